// What a text may do besides giving rows, told from its words alone.
import type { Dialect } from '../dialects/dialect';
import type { Leftovers } from '../driver';
import { changesRows, definesRoutine, type ScriptStatement, splitScript } from './scripts';
import { tokenize } from './tokens';

/** `savepoint` is any other statement about the open transaction. */
export type TransactionStep = 'begin' | 'commit' | 'rollback' | 'savepoint';

export interface Effects {
  /** Whether it may change data. A function in a SELECT is taken not to. */
  readonly writes: boolean;
  readonly leftovers: Leftovers;
  readonly steps: readonly TransactionStep[];
}

const words = (text: string) => new Set(text.split(/\s+/));

const READING_VERBS = words(`( begin close deallocate declare else end fetch if open print raiserror return select set
  show table use values waitfor while`);
const SESSION_VERBS = words('attach detach listen load pragma prepare reset discard setuser use');
const SESSION_ROUTINES = words(`set_config setseed pg_advisory_lock pg_advisory_lock_shared pg_try_advisory_lock
  pg_try_advisory_lock_shared sp_set_session_context sp_getapplock sp_setapprole`);

/** What may stand before a parenthesis without being a function that could change the session. */
const BUILT_IN =
  words(`abs age all and any array array_agg as avg between bool_and bool_or by case cast ceil ceiling char
  char_length coalesce concat concat_ws conflict count date date_part date_trunc decimal dense_rank distinct else except
  exists extract filter first_value floor from greatest group having ilike in initcap intersect join lag last_value
  lateral lead least left length like limit lower lpad ltrim max min mod not now nullif numeric offset on or over
  position power rank replace returning right round row row_number rpad rtrim select set sign some split_part sqrt
  string_agg strpos substr substring sum then time timestamp to_char to_date to_number to_timestamp trim trunc union
  unnest upper using values varchar when where`);

export const isBuiltIn = (name: string): boolean => BUILT_IN.has(name);

export function transactionStep({ verb, words }: ScriptStatement, { scripts }: Dialect): TransactionStep | undefined {
  const [, second = ''] = words;
  switch (verb) {
    case 'begin':
      return scripts === undefined || /^(tran|transaction|distributed)$/.test(second) ? 'begin' : undefined;
    case 'start':
      return second === 'transaction' ? 'begin' : undefined;
    case 'end':
      return scripts === undefined ? 'commit' : undefined;
    case 'commit':
      return 'commit';
    case 'abort':
    case 'rollback':
      return words.includes('to') ? 'savepoint' : 'rollback';
    case 'save':
    case 'savepoint':
    case 'release':
      return 'savepoint';
    default:
      return verb === 'set' && second === 'transaction' && scripts !== 'transact' ? 'savepoint' : undefined;
  }
}

function writes(statement: ScriptStatement): boolean {
  const { verb, words } = statement;
  if (!READING_VERBS.has(verb)) return true;
  return words.some((word, at) => {
    if (word === 'into') return verb !== 'fetch';
    // A named query may change rows, and so may a block. FOR UPDATE only locks them.
    return /^(insert|update|delete|merge)$/.test(word) && !/^(for|key|\.)$/.test(words[at - 1] ?? '');
  });
}

function changesSession({ verb, words }: ScriptStatement): boolean {
  const [, second = ''] = words;
  if (verb === 'set') return !/^(@.*|local|constraints)$/.test(second);
  if (SESSION_VERBS.has(verb) || /^(alter session|exec as|execute as)$/.test(`${verb} ${second}`)) return true;
  if (verb === 'declare' && words.includes('cursor')) return true;
  return words.some((word, at) => {
    if (SESSION_ROUTINES.has(word)) return true;
    const isTemporary = /^(\[?#.*|temp|temporary|pg_temp)$/.test(word);
    return isTemporary && ((verb === 'create' && at < 6) || words[at - 1] === 'into');
  });
}

function leftoversOf(statement: ScriptStatement, dialect: Dialect): Leftovers {
  const { verb, words } = statement;
  if (changesSession(definesRoutine(statement) ? { ...statement, words: words.slice(0, 6) } : statement)) {
    return 'certain';
  }
  if (transactionStep(statement, dialect)) return 'none';
  if (verb !== 'select' && verb !== '(' && !changesRows(statement)) return 'possible';
  // A function of Transact-SQL can change nothing.
  if (dialect.scripts === 'transact') return words.some((word) => /^exec(ute)?$/.test(word)) ? 'possible' : 'none';
  const isCall = (word: string, at: number) =>
    words[at + 1] === '(' && /^["\p{L}_]/u.test(word) && !BUILT_IN.has(word) && words[at - 1] !== 'into';
  return words.some(isCall) ? 'possible' : 'none';
}

export const worse = (a: Leftovers, b: Leftovers): Leftovers => (a === 'certain' || b === 'none' ? a : b);

function readEffects(sql: string, dialect: Dialect): Effects {
  const statements = splitScript(tokenize(sql, dialect), dialect);
  const steps = statements.map((statement) => transactionStep(statement, dialect));
  return {
    writes: statements.some((statement, at) => (steps[at] ? statement.verb === 'rollback' : writes(statement))),
    leftovers: statements.map((statement) => leftoversOf(statement, dialect)).reduce(worse, 'none'),
    steps: steps.filter((step) => step !== undefined),
  };
}

/** A server sends the same texts again and again. */
const known = new Map<string, { dialect: Dialect; effects: Effects }>();
const [MOST_KNOWN, LONGEST_KNOWN] = [500, 10_000];

export function effectsOf(sql: string, dialect: Dialect): Effects {
  const found = known.get(sql);
  if (found?.dialect === dialect) return found.effects;
  const effects = readEffects(sql, dialect);
  if (known.size >= MOST_KNOWN) known.clear();
  if (sql.length <= LONGEST_KNOWN) known.set(sql, { dialect, effects });
  return effects;
}

/** Whether the text may leave a transaction open. On SQLite a savepoint begins one too. */
export function opensTransaction({ steps }: Effects): boolean {
  const count = (wanted: TransactionStep) => steps.filter((step) => step === wanted).length;
  return count('begin') > count('commit') || steps.at(-1) === 'begin' || steps[0] === 'savepoint';
}
