import { invalidArgument } from '@pbds/values';
import { type Dialect, ISOLATIONS, type Isolation } from '../dialects/dialect';
import type { ServerMessage } from '../driver';

export interface ContextOptions {
  /** `return` makes a failed Retrieve or Update return -1, as in PowerBuilder. The default is `throw`. */
  readonly errors?: 'throw' | 'return';
  /** Takes trailing blanks off the strings that Retrieve reads. */
  readonly trimSpaces?: boolean;
  /** Compares with a null retrieval argument as written, where `= :a` would otherwise become IS NULL. */
  readonly generateEqualsNull?: boolean;
  /** Quotes every name of a PBSELECT and of Update, so that its case counts. */
  readonly delimitIdentifier?: boolean;
  /** With `false`, an INSERT names every updatable column, so nulls win over defaults. The default is `true`. */
  readonly disableBind?: boolean;
  /** Statements that run on each connection before its first use, such as `SET LOCK_TIMEOUT 5000`. */
  readonly setup?: string | readonly string[];
  /** The isolation level of all work that does not ask for another. */
  readonly isolation?: Isolation;
  /** Takes what the server says that is no error: PRINT, notices and warnings. */
  readonly onMessage?: (message: ServerMessage) => void;
}

export interface SessionOptions extends ContextOptions {
  /** With `false`, work is saved only by `commit`, as by default in PowerBuilder. The default is `true`. */
  readonly autoCommit?: boolean;
}

export interface TransactionOptions {
  readonly isolation?: Isolation;
}

export function checkIsolation(isolation: string | undefined): Isolation | undefined {
  const known = ISOLATIONS.find((name) => name === String(isolation).toLowerCase());
  if (known || isolation === undefined) return known;
  throw invalidArgument(`There is no isolation level "${isolation}". The levels are ${ISOLATIONS.join(', ')}`);
}

/** The statements that bring a connection to the state that the options ask for. */
export function setupStatements({ setup = [], isolation }: ContextOptions, dialect: Dialect): string[] {
  const statements = [setup].flat();
  if (statements.some((sql) => typeof sql !== 'string')) {
    throw invalidArgument('The option setup must be a statement or an array of statements');
  }
  const level = checkIsolation(isolation);
  return level && dialect.sessionIsolation ? [dialect.sessionIsolation(level), ...statements] : statements;
}

const variants = new WeakMap<Dialect, Map<string, Dialect>>();

/** The dialect as the options would have it. Equal options give the same object, by which statements are cached. */
export function dialectFor(dialect: Dialect, options: ContextOptions): Dialect {
  const { generateEqualsNull = false, delimitIdentifier = false } = options;
  if (!generateEqualsNull && !delimitIdentifier) return dialect;
  const known = variants.get(dialect) ?? new Map<string, Dialect>();
  const key = `${generateEqualsNull} ${delimitIdentifier}`;
  const identifier = (name: string) => (delimitIdentifier ? dialect.quote(name) : dialect.identifier(name));
  const variant: Dialect = known.get(key) ?? Object.assign(Object.create(dialect), { generateEqualsNull, identifier });
  variants.set(dialect, known.set(key, variant));
  return variant;
}

/** `options` over `inherited`, where an option that is undefined counts as left out. */
export function inherit<Options extends object>(inherited: Options, options: Options): Options {
  return { ...inherited, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
}
