// A whole number is sent as an integer, which PostgreSQL will not narrow for a function that takes a smallint.
import {
  effectsOf,
  isBuiltIn,
  joined,
  placesOf,
  postgresDialect,
  type RawBatch,
  type Statement,
  textAt,
  tokenize,
} from '@pbds/sql';

/** By a function's name: whether it is the only one of that name, and takes a smallint. */
export type KnownFunctions = Map<string, boolean>;

const FIND_FUNCTIONS = `SELECT proname::text, count(*) = 1 AND bool_or('int2'::regtype::oid = ANY (proargtypes))
  FROM pg_proc WHERE proname = ANY ($1::name[]) GROUP BY proname`;

const WHOLE_ARGUMENT = /([(,]|=>)\s*\$\d+::integer\s*[,)]/;

export const passesIntegers = (sql: string): boolean =>
  WHOLE_ARGUMENT.test(sql) && effectsOf(sql, postgresDialect).leftovers !== 'none';

/** The text with the integers that go to such a function made smallints where they fit. Those it widens by itself. */
export async function withSmallIntegers(
  { sql, parameters }: Statement,
  known: KnownFunctions,
  ask: (statement: Statement) => Promise<RawBatch[]>,
): Promise<string> {
  const tokens = tokenize(sql, postgresDialect);
  const casts = placesOf(tokens).flatMap(({ call }, at) => {
    if (tokens[at]?.text !== '::' || !WHOLE_ARGUMENT.test(joined(tokens.slice(Math.max(0, at - 5), at + 4)))) return [];
    return textAt(tokens, at + 1) === 'integer' && /^\w+$/.test(call) && !isBuiltIn(call) ? [{ at, call }] : [];
  });
  const unknown = casts.map(({ call }) => call).filter((call) => !known.has(call));
  if (unknown.length > 0) {
    const [found] = await ask({ sql: FIND_FUNCTIONS, parameters: [{ value: `{${unknown.join(',')}}` }] });
    for (const [name, isNarrow] of found?.rows ?? []) known.set(String(name), isNarrow === true);
  }
  const texts = tokens.map(({ text }) => text);
  for (const { at, call } of casts) {
    const fits = Math.abs(Number(parameters[Number(texts[at - 1]) - 1]?.value)) < 2 ** 15;
    if (fits && known.get(call)) texts[at + 1] += '::smallint';
  }
  return texts.join('');
}
