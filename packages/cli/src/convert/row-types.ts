import { type Argument, argumentType, type Definition, fieldsOf } from '@pbds/definition';
import type { ValueKind } from '@pbds/values';

/** What a cell of each kind gives, and what an argument of that kind takes. */
const TYPES: Record<ValueKind, { cell: string; argument: string }> = {
  string: { cell: 'string', argument: 'string' },
  integer: { cell: 'number', argument: 'number | bigint' },
  double: { cell: 'number', argument: 'number | bigint | Decimal' },
  decimal: { cell: 'Decimal', argument: 'Decimal | number | bigint | string' },
  date: { cell: 'string', argument: 'string | Date' },
  time: { cell: 'string', argument: 'string | Date' },
  datetime: { cell: 'string', argument: 'string | Date' },
  blob: { cell: 'Uint8Array', argument: 'Uint8Array' },
};

/** Words that cannot label a member of a tuple. */
const RESERVED =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

const identifier = (text: string) => text.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}_$])/u, '_');

/** A declaration file with the two type arguments of `DataStore`: `d_orders` gives DOrdersRow and DOrdersArgs. */
export function typeDeclarations(definition: Definition): string {
  const words = definition.name.toLowerCase().split(/[_\s-]+/);
  const name = identifier(words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(''));
  const members = fieldsOf(definition).map((field) => {
    const key = field.name.toLowerCase();
    return `  ${identifier(key) === key ? key : JSON.stringify(key)}: ${TYPES[field.type.kind].cell} | null;\n`;
  });
  const row = `export type ${name}Row = {\n${members.join('')}${computesMember(definition)}};\n`;
  const args = `export type ${name}Args = [${definition.arguments.map(tupleMember).join(', ')}];\n`;
  const imports = /[:|(] ?Decimal\b/.test(row + args) ? "import type { Decimal } from 'pb-datastore';\n" : '';
  return `// Written by pbds convert --types.\n${imports}\n${row}\n${args}`;
}

/** Rows do not hold the computed fields. This member, which never has a value, lets GetItem take their names. */
function computesMember({ controls }: Definition): string {
  const names = controls.flatMap(({ kind, name }) =>
    kind === 'compute' && name ? JSON.stringify(name.toLowerCase()) : [],
  );
  return names.length === 0 ? '' : `  readonly '#computes'?: ${[...new Set(names)].join(' | ')};\n`;
}

function tupleMember(argument: Argument): string {
  const { type, isList } = argumentType(argument);
  const item = `${TYPES[type.kind].argument} | null`;
  return `${identifier(argument.name).replace(RESERVED, '$&_')}: ${isList ? `readonly (${item})[]` : item}`;
}
