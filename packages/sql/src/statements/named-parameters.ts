import { convertValue, Decimal, dataType, type InputValue, isDate, isDecimal, showValue } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { Parameter, Statement } from '../driver';
import { parameterMismatch } from '../errors';
import { definesRoutine } from '../text/scripts';
import { neighbour, type Token, textAt, tokenize } from '../text/tokens';
import { type Binding, bindTokens, findPlaceholders, type Placeholder } from './binding';
import { forDatabase } from './portable';

/** A value for a parameter, or an array of them for `IN (@name)`. */
export type SqlArgument = InputValue | readonly InputValue[];

/** Values in the order in which their names first appear, or one object that has them by name. */
export type SqlArguments = readonly SqlArgument[] | readonly [Readonly<Record<string, SqlArgument>>];

const DATETIME = dataType('datetime');
const STATEMENT_START = /^(;|select|set|insert|update|delete|merge|exec|execute|if|while|begin|with|return|print)$/;

/** `name` is what an error calls the value. */
export function toParameter(name: string, value: unknown): Parameter {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return { value };
  if (typeof value === 'number' && Number.isFinite(value)) return { value };
  if (typeof value === 'bigint') return { value: new Decimal(String(value)) };
  if (isDecimal(value) && value.isFinite()) return { value };
  if (ArrayBuffer.isView(value)) return { value: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
  const moment = isDate(value) ? convertValue(DATETIME, value) : undefined;
  if (moment !== undefined) return { value: moment, type: DATETIME };
  throw parameterMismatch(`${name} cannot be ${showValue(value)}`);
}

function isByName(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return !(Array.isArray(value) || ArrayBuffer.isView(value) || isDate(value) || isDecimal(value));
}

/** The indexes of the `@` signs that are T-SQL's own: declared variables, and the names in `EXEC p @name = …`. */
function ownSigns(tokens: readonly Token[], places: readonly Placeholder[]): Set<number> {
  const declared = new Set<string>();
  const signs = new Set<number>();
  let statement = '';
  let depth = 0;
  tokens.forEach(({ text }, at) => {
    const word = text.toLowerCase();
    if (word === '(' || word === ')') depth += word === '(' ? 1 : -1;
    else if (depth === 0 && (word === 'declare' || STATEMENT_START.test(word))) statement = word;
    if (word !== '@') return;
    const before = textAt(tokens, neighbour(tokens, at, -1));
    const startsItem = before === 'declare' || (before === ',' && depth === 0);
    if (statement === 'declare' && startsItem) declared.add(textAt(tokens, at + 1));
    if (statement.startsWith('exec') && textAt(tokens, neighbour(tokens, at + 1, 1)) === '=') signs.add(at);
  });
  for (const { at, name } of places) if (declared.has(name)) signs.add(at);
  return signs;
}

function parametersIn(tokens: readonly Token[], isRoutine: boolean, dialect: Dialect): Placeholder[] {
  const found = isRoutine ? [] : findPlaceholders(tokens, '@');
  const own = ownSigns(tokens, found);
  const isLink = (at: number) => dialect.atSign === 'link' && /^(word|quoted)$/.test(tokens[at - 1]?.kind ?? '');
  return found.filter(({ at }) => !own.has(at) && !isLink(at));
}

function valuesByName(names: readonly string[], values: SqlArguments): Map<string, unknown> {
  const [first] = values;
  if (values.length === 1 && isByName(first)) {
    return new Map(Object.entries(first).map(([name, value]) => [name.replace(/^@/, '').toLowerCase(), value]));
  }
  if (values.length > names.length) {
    throw parameterMismatch(`${values.length} values were given for ${names.length} parameters`);
  }
  return new Map(values.map((value, at) => [names[at] as string, value]));
}

/** The statement for a text with `@name` parameters. */
export function bindNamed(text: string, values: SqlArguments, dialect: Dialect): Statement {
  const written = tokenize(text, dialect);
  const words = written.flatMap(({ kind, text }) => (kind === 'blank' ? [] : text.toLowerCase()));
  const isRoutine = definesRoutine({ words });
  const tokens = isRoutine ? written : forDatabase(written, dialect);
  const asWritten = parametersIn(written, isRoutine, dialect);
  // Values by position follow the text as it was written, whatever a rewrite has moved.
  const names = [...new Set(asWritten.map(({ name }) => name))];
  const given = valuesByName(names, values);
  const bindings = new Map<string, Binding>();
  for (const name of names) {
    const value = given.get(name);
    if (value === undefined && dialect.atSign === 'variable') continue;
    if (value === undefined) throw parameterMismatch(`No value was given for @${name}`);
    const convert = (item: unknown) => toParameter(`@${name}`, item);
    bindings.set(name, Array.isArray(value) ? value.map(convert) : convert(value));
  }
  const places = (tokens === written ? asWritten : parametersIn(tokens, isRoutine, dialect)).filter(({ name }) =>
    bindings.has(name),
  );
  return bindTokens(tokens, new Map(places.map(({ at, name }) => [at, bindings.get(name) as Binding])), dialect);
}
