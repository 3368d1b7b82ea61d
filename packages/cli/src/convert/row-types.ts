import fs from 'node:fs';
import path from 'node:path';
import { Design, type ItemKind } from '@pbds/core';
import { type Argument, argumentType, type Definition, fieldsOf } from '@pbds/definition';
import type { Compiled } from '@pbds/expression';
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

const HEADER = '// Written by pbds convert --types.\n';

/** No DataWindow's name has a dot, so this file is never one's own. */
export const INDEX_FILE = 'datawindows.generated.d.ts';

/** The kinds as which a computed field of each type can be read. */
const COMPUTED: Partial<Record<Compiled['type'], readonly ItemKind[]>> = {
  string: ['string'],
  number: ['double'],
  decimal: ['decimal'],
  boolean: ['string', 'integer'],
  date: ['date', 'datetime'],
  datetime: ['date', 'datetime'],
  time: ['time'],
};
const ANY_KIND: readonly ItemKind[] = ['string', 'decimal', 'date', 'time', 'datetime'];

/** Words that cannot label a member of a tuple. */
const RESERVED =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

const identifier = (text: string) => text.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}_$])/u, '_');

const member = (key: string, type: string) => `  ${identifier(key) === key ? key : JSON.stringify(key)}: ${type};\n`;

/** A declaration file with the type arguments of `DataStore`: `d_orders` gives DOrdersRow, DOrdersArgs and DOrdersKinds. */
export function typeDeclarations(definition: Definition): string {
  const words = definition.name.toLowerCase().split(/[_\s-]+/);
  const name = identifier(words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(''));
  const members = fieldsOf(definition).map((field) =>
    member(field.name.toLowerCase(), `${TYPES[field.type.kind].cell} | null`),
  );
  const row = `export type ${name}Row = {\n${members.join('')}${computesMember(definition)}};\n`;
  const args = `export type ${name}Args = [${definition.arguments.map(tupleMember).join(', ')}];\n`;
  const kinds = `export type ${name}Kinds = {\n${kindMembers(definition).join('')}};\n`;
  const imports = /[:|(] ?Decimal\b/.test(row + args) ? "import type { Decimal } from 'pb-datastore';\n" : '';
  return `${HEADER}${imports}\n${row}\n${args}\n${kinds}`;
}

function kindMembers(definition: Definition): string[] {
  const kinds = new Map<string, readonly ItemKind[]>();
  for (const { name, type } of fieldsOf(definition)) {
    kinds.set(name.toLowerCase(), [type.name === 'timestamp' ? 'timestamp' : type.kind]);
  }
  for (const { kind, name } of definition.controls) {
    if (kind !== 'compute' || !name || kinds.has(name.toLowerCase())) continue;
    kinds.set(name.toLowerCase(), computedKinds(definition, name));
  }
  return [...kinds].map(([name, all]) => member(name, all.map((kind) => `'${kind}'`).join(' | ')));
}

/** The type of a global function's result is not known here, nor that of an expression with a fault. */
function computedKinds(definition: Definition, name: string): readonly ItemKind[] {
  const design = Design.of(definition);
  return COMPUTED[design.expressionIfValid(design.control(name)?.expression ?? '')?.type ?? 'unknown'] ?? ANY_KIND;
}

/**
 * Lists the DataWindows of all the declaration files in a folder, those of earlier runs too. It changes no type until a
 * program adds it to the package's `DataWindows`.
 */
export function indexDeclarations(folder: string): string {
  const entries = new Map<string, string>();
  for (const file of fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .sort()) {
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n');
    const type = text.startsWith(HEADER) && /^export type (\S+)Kinds = /m.exec(text)?.[1];
    if (!type) continue;
    const stem = file.slice(0, -'.d.ts'.length);
    const name = stem.replace(/%([\dA-F]{2})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    const from = `import(${JSON.stringify(`./${stem}.js`)}).${type}`;
    for (const key of [name, name.toLowerCase()]) entries.set(key, `[${from}Row, ${from}Args, ${from}Kinds]`);
  }
  return `${HEADER}\nexport interface DataWindows {\n${[...entries].map(([key, types]) => member(key, types)).join('')}}\n`;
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
