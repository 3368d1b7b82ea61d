// Embedded SQL. Its text goes into a template, and every host variable is a bound value.
import { type CursorSource, convert, TYPES, type Typed, type TypedSql, type TypedSqlText } from '@pbds/powerscript';
import { isImmediate } from '../analysis/waits';
import { atom, callText, escaped, list, quoted } from '../text/code';
import { boxed, validated } from './conversions';
import { assignment, noteAssignment, receiver, variableText } from './places';
import type { Writer } from './writer';

const QUOTED = /('[^']*'|"[^"]*")/g;

/** A date is text in TypeScript, so it says what it is. */
function host(writer: Writer, node: Typed): string {
  const code = writer.value(node);
  return /date|time/.test(node.type.kind) ? boxed(writer, code, node.type).text : code.text;
}

function template(writer: Writer, parts: TypedSqlText): string {
  const unquoted = parts.flatMap((part) => (typeof part === 'string' ? part.replace(QUOTED, '_') : '_')).join('');
  const margin = (unquoted.match(/\n */g) ?? []).reduce(
    (least, each) => Math.min(least, each.length - 1),
    unquoted.length,
  );
  const pieces = parts.map((part) => {
    if (typeof part !== 'string') return `\${${host(writer, part)}}`;
    // A line end is kept as one, to be indented, unless it is inside quotes.
    const stretches = part.split(QUOTED);
    const lineByLine = (text: string) =>
      text
        .split('\n')
        .map((line, index) => escaped(index > 0 ? line.slice(margin) : line, '`'))
        .join('\n');
    return stretches.map((text, index) => (index % 2 === 1 ? escaped(text, '`') : lineByLine(text))).join('');
  });
  return `${writer.module.runtime('sql')}\`${pieces.join('')}\``;
}

/** DECLARE. Its variables are read when it is opened. */
export function cursorOf(writer: Writer, source: CursorSource): string {
  return writer.later(() => {
    const object = `() => ${validated(writer, source.kind === 'dynamic' ? source.area : source.transaction).text}`;
    if (source.kind === 'dynamic') return writer.call('dynamicCursor', object);
    if (source.kind === 'query') return writer.call('cursor', object, `() => ${template(writer, source.text)}`);
    const args = source.args.map(({ name, value, isOutput }) => {
      const typed = () => writer.call('toAny', writer.value(value).text, writer.module.typeValue(value.type));
      const fields = [
        name && `name: ${quoted(name)}`,
        `value: ${isOutput ? typed() : host(writer, value)}`,
        isOutput && 'output: true',
      ];
      return `{ ${fields.filter(Boolean).join(', ')} }`;
    });
    return writer.call('procedure', object, quoted(source.name), `() => ${list('[', args, ']')}`);
  });
}

export function writeSql(writer: Writer, { verb, target, text, args, into }: TypedSql): void {
  const { module, lines } = writer;
  const types = into.map(({ variable }) => module.typeValue(variable.type));
  const given = [
    ...(into.length > 0 ? [list('[', types, ']')] : []),
    ...(text ? [template(writer, text)] : []),
    ...args.map((node) => (node.type.kind === 'object' ? validated(writer, node).text : host(writer, node))),
  ];
  const request = `${isImmediate(verb) ? '' : 'await '}${callText(`${receiver(writer, target)}.${verb}`, given)}`;
  const isSimple = ({ variable, indicator }: TypedSql['into'][number]) =>
    variable.kind === 'variable' && indicator === undefined && !variableText(writer, variable).includes('(');
  if (into.length === 0) lines.add(`${request};`);
  else if (into.every(isSimple)) {
    const names = into.flatMap(({ variable }) => {
      if (variable.kind !== 'variable') return [];
      const name = variableText(writer, variable);
      noteAssignment(writer, variable, name, atom(name, true), false);
      return name;
    });
    const variables = list('[', names, ']');
    lines.add(`${variables} = (${request}) ?? ${variables};`);
  } else writeStoring(writer, request, into);
}

/** With no row, no element may be made and no indicator set. */
function writeStoring(writer: Writer, request: string, into: TypedSql['into']): void {
  const { module, lines } = writer;
  const row = writer.temporary('row');
  const rowType = list(
    '[',
    into.map(({ variable }) => module.type(variable.type)),
    ']',
  );
  lines.add(`const ${row}: ${rowType} | undefined = ${request};`);
  lines.add(`if (${row}) {`);
  const before = writer.flow;
  const store = (place: Typed, text: string, type: Typed['type']) => {
    const value = writer.standIn(atom(text, true), type);
    lines.add(`${assignment(writer, place, convert(value, place.type))};`);
  };
  lines.indented(() => {
    for (const [index, { variable, indicator }] of into.entries()) {
      store(variable, `${row}[${index}]`, variable.type);
      if (indicator) store(indicator, writer.call('indicator', `${row}[${index}]`), TYPES.integer);
    }
  });
  writer.flow = writer.flow.narrowedAs(before);
  lines.add('}');
}
