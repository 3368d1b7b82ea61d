import { convertValue, type DataType, type InputValue, showValue } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import type { Parameter, Statement } from '../driver';
import { parameterMismatch } from '../errors';
import { withoutSlashComments } from '../text/escapes';
import { type Token, tokenize } from '../text/tokens';
import { type Binding, bindTokens } from './binding';
import { toParameter } from './named-parameters';
import { forDatabase } from './portable';

/** A value whose type cannot be seen from it, such as a date or a null. */
export interface TypedValue {
  readonly value: InputValue;
  readonly type: DataType;
}

export type PositionalValue = InputValue | TypedValue | readonly (InputValue | TypedValue)[];

const isTyped = (given: unknown): given is TypedValue =>
  typeof given === 'object' && given !== null && 'type' in given && 'value' in given;

function parameterFor(name: string, given: unknown): Parameter {
  if (!isTyped(given)) return toParameter(name, given);
  const value = convertValue(given.type, given.value);
  if (value === undefined)
    throw parameterMismatch(`${name} must be a ${given.type.name}, not ${showValue(given.value)}`);
  return { value, type: given.type };
}

const MARK: Token = { kind: 'symbol', text: '?' };

/** The statement for a text with a `?` for each value, or for the parts of a template. */
export function bindPositional(
  text: string | readonly string[],
  values: readonly PositionalValue[],
  dialect: Dialect,
): Statement {
  // PostgreSQL has operators with this sign.
  const isOperator = values.length === 0 && dialect.hasDollarQuotes;
  const written =
    typeof text === 'string'
      ? tokenize(text, dialect).map((token) => (token.text === '?' && !isOperator ? MARK : token))
      : text.flatMap((part, at) => (at === 0 ? tokenize(part, dialect) : [MARK, ...tokenize(part, dialect)]));
  const bindings = new Map<Token, Binding>();
  // Each mark becomes a sign and a name, like any other placeholder.
  const named = written.flatMap((token): Token[] => {
    if (token !== MARK) return [token];
    const [sign, number, given] = [{ ...MARK }, bindings.size + 1, values[bindings.size]];
    const convert = (item: unknown) => parameterFor(`Value ${number}`, item);
    bindings.set(sign, Array.isArray(given) ? given.map(convert) : convert(number > values.length ? null : given));
    return [sign, { kind: 'word', text: String(number) }];
  });
  if (bindings.size !== values.length) {
    throw parameterMismatch(`${values.length} values were given for ${bindings.size} parameters`);
  }
  const tokens = forDatabase(withoutSlashComments(named), dialect);
  const bound = tokens.flatMap((token, at) =>
    bindings.has(token) ? [[at, bindings.get(token) as Binding] as const] : [],
  );
  return bindTokens(tokens, new Map(bound), dialect);
}
