// Variables, members and elements: reading them, assigning to them and passing them by ref.
import {
  convert,
  isAssignable,
  isCopied,
  isNumber,
  isSameType,
  type Typed,
  type TypedOf,
  type Variable,
} from '@pbds/powerscript';
import { isSubclass } from '../analysis/classes';
import { at, atom, awaited, type Code, callText, hanging, LEVEL, list, quoted } from '../text/code';
import { boxed, isHandle, owned, validated } from './conversions';
import { isWhole } from './numbers';
import type { Writer } from './writer';

export const isLocal = ({ scope }: Variable): boolean => scope === 'local' || scope === 'parameter';

/** Whether TypeScript and we both follow what is assigned to it. */
export const isTracked = (writer: Writer, variable: Variable): boolean =>
  isLocal(variable) && !writer.isBoxed(variable) && !['any', 'object', 'array', 'cursor'].includes(variable.type.kind);

/** A constant that is written as a literal cannot be null. Any other is worked out each time it is read. */
export const isLiteralConstant = ({ isConstant, initial, type }: Variable): boolean =>
  isConstant === true &&
  !['any', 'object', 'array'].includes(type.kind) &&
  (initial?.kind === 'unary' ? initial.operand : initial)?.kind === 'literal';

/** What stands before the dot. With `grows`, an element past the end of its array is made, as for an assignment. */
export function receiver(writer: Writer, target: Typed, grows = false): string {
  const reaches = grows && isCopied(target.type) && !writer.substitutes.has(target);
  if (reaches && target.kind === 'element') return element(writer, target, 'reach').text;
  if (reaches && target.kind === 'variable') return variableText(writer, target, true);
  return at(LEVEL.atom, validated(writer, target));
}

function holderOf(writer: Writer, { variable, target }: TypedOf<'variable'>, grows: boolean): string {
  if (target !== undefined) return receiver(writer, target, grows);
  if (variable.owner) return writer.module.nameOf(variable.owner);
  if (variable.scope === 'global' && variable.isConstant) return writer.module.globals('Globals');
  if (variable.scope === writer.declaredScope) return 'this';
  return variable.scope === 'global' ? writer.module.globals('globals') : 'shared';
}

export function variableText(writer: Writer, node: TypedOf<'variable'>, grows = false): string {
  const { variable } = node;
  if (!isLocal(variable)) return `${holderOf(writer, node, grows)}.${writer.module.analysis.names.of(variable)}`;
  const name = writer.locals.names.get(variable) ?? variable.name;
  return writer.isBoxed(variable) ? `${name}.value` : name;
}

export function variableValue(writer: Writer, node: TypedOf<'variable'>): Code {
  const { variable, type } = node;
  const isPresent = isTracked(writer, variable)
    ? !writer.locals.nullable.has(variable) || writer.flow.isPresent(variable)
    : isCopied(type) ||
      type.kind === 'cursor' ||
      writer.isRequired(variable) ||
      isLiteralConstant(variable) ||
      variable.system?.type === 'dwobject';
  return atom(variableText(writer, node), !isPresent);
}

/** A subscript that would overflow is out of bounds either way. */
function subscripts(writer: Writer, args: readonly Typed[]): string[] {
  return args.map((node) => {
    const code = writer.value(
      node.kind === 'convert' && isWhole(node.value.type) && !writer.substitutes.has(node) ? node.value : node,
    );
    return (node.type.kind === 'long' && node.kind !== 'convert' ? (code.uncut ?? code) : code).text;
  });
}

export function element(writer: Writer, { target, args, type }: TypedOf<'element'>, method = 'get'): Code {
  const text = callText(`${receiver(writer, target, method !== 'get')}.${method}`, subscripts(writer, args));
  return atom(text, !isCopied(type));
}

const dotPath = (writer: Writer, { target, args }: TypedOf<'dot'>) =>
  callText(`${receiver(writer, target)}.at`, subscripts(writer, args));

export function dotValue(writer: Writer, node: TypedOf<'dot'>): Code {
  const path = dotPath(writer, node);
  if (node.type.kind !== 'any') return atom(path);
  return writer.module.analysis.waits.awaits(node)
    ? awaited(atom(`${path}.valueAsync()`, true))
    : atom(`${path}.value`, true);
}

/** Notes what TypeScript learns from an assignment. */
export function noteAssignment(
  writer: Writer,
  target: TypedOf<'variable'>,
  text: string,
  code: Code,
  isNarrowed: boolean,
): void {
  const { variable } = target;
  if (isTracked(writer, variable)) {
    if (code.isNullable) writer.noteNullable(variable);
    writer.flow = writer.flow.withPresent(variable, !code.isNullable);
  }
  writer.flow = writer.flow.withNarrowed(text, isNarrowed);
}

/** What a list converts by itself needs no conversion written. */
const asGiven = (value: Typed): Typed =>
  value.kind === 'convert' &&
  (value.type.kind === 'array'
    ? /^(any|array)$/.test(value.value.type.kind)
    : isNumber(value.type) && isNumber(value.value.type))
    ? value.value
    : value;

export function listItems(writer: Writer, { args, type }: TypedOf<'list'>): string {
  const holdsAny = type.kind === 'array' && type.element.kind === 'any';
  const items = args.map((item) =>
    holdsAny
      ? boxed(writer, writer.value(item), item.type)
      : isHandle(item.type)
        ? owned(writer, item)
        : writer.value(asGiven(item)),
  );
  return list(
    '[',
    items.map(({ text }) => text),
    ']',
  );
}

/** An assignment, as an expression with no `;`. */
export function assignment(writer: Writer, target: Typed, value: Typed): string {
  if (target.kind === 'dot') return `${dotPath(writer, target)}.value = ${hanging(writer.value(value))}`;
  const stored = () => {
    if (value.kind !== 'null' || target.type.kind !== 'any') return owned(writer, value);
    const before = target.kind === 'element' ? element(writer, target, 'reach') : writer.value(target);
    return atom(writer.call('nullOf', before.text), true);
  };
  if (target.kind === 'element') {
    const indexes = subscripts(writer, target.args);
    const code = isCopied(target.type) || isNumber(target.type) ? writer.value(asGiven(value)) : stored();
    const place = indexes.length === 1 ? indexes : [list('[', indexes, ']')];
    return callText(`${receiver(writer, target.target, true)}.set`, [...place, code.text]);
  }
  if (target.kind !== 'variable') throw new TypeError(`Cannot assign to ${target.kind}`);
  const text = variableText(writer, target, true);
  if (target.type.kind === 'array') {
    return callText(`${text}.assign`, [
      value.kind === 'list' ? listItems(writer, value) : writer.value(asGiven(value)).text,
    ]);
  }
  if (isCopied(target.type)) return writer.call('assign', text, writer.value(value).text);
  const code = writer.isRequired(target.variable) ? validated(writer, value, stored()) : stored();
  const source = value.kind === 'convert' ? value.value : value;
  noteAssignment(writer, target, text, code, value.kind === 'null' || writer.isNarrowed(source, code));
  const isAppended = value.kind === 'concat' && value.args[0] === target && code.text.startsWith(`${text} +`);
  return isAppended
    ? `${text} += ${hanging({ ...code, text: code.text.slice(text.length + 3) })}`
    : `${text} = ${hanging(code)}`;
}

/** The argument for a `ref` parameter. */
export function reference(writer: Writer, { value, type }: TypedOf<'reference'>): Code {
  const { module } = writer;
  const isPlace = isAssignable(value);
  if (isCopied(type)) {
    if (value.type.kind === 'object' && !isSameType(value.type, type)) return writer.value(convert(value, type));
    return atom(isPlace ? receiver(writer, value, true) : owned(writer, value).text);
  }
  if (!isPlace) return atom(`${module.runtime('ref')}<${module.type(type)}>(${writer.value(value).text})`);
  const direct = isDirect(writer, value, type) ? directReference(writer, value) : undefined;
  if (direct !== undefined) return atom(direct);
  return writer.later(() => {
    const name = writer.temporary('value');
    const written = writer.standIn(atom(name, true), type);
    const read = `() => ${writer.value(convert(value, type)).text}`;
    const write = `(${name}) => { ${assignment(writer, value, convert(written, value.type))}; }`;
    writer.release(name);
    return atom(callText(`${module.runtime('refBy')}<${module.type(type)}>`, [read, write]));
  });
}

/** Whether the callee may read and write the variable with no conversion. */
function isDirect(writer: Writer, { type: own }: Typed, type: Typed['type']): boolean {
  if (own.kind === 'object' && type.kind === 'object') {
    return !isCopied(own) && isSubclass(writer.module.analysis.program, own.class, type.class);
  }
  const isRounded =
    own.kind === 'decimal' && type.kind === 'decimal' && own.scale !== undefined && own.scale !== type.scale;
  return isSameType(own, type) && !isRounded;
}

function directReference(writer: Writer, value: Typed): string | undefined {
  if (value.kind === 'element') return element(writer, value, 'ref').text;
  if (value.kind !== 'variable' || writer.isRequired(value.variable)) return undefined;
  const { variable } = value;
  const { names, usage } = writer.module.analysis;
  if (isLocal(variable)) return writer.locals.names.get(variable);
  if (variable.owner && usage.accessOf(variable) !== 'public') return undefined;
  return writer.call('refTo', holderOf(writer, value, true), quoted(names.of(variable)));
}
