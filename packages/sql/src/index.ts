export { lastingController, offAbort, onAbort } from './aborting';
export { DataContext } from './context/data-context';
export { type ContextOptions, inherit, type SessionOptions, type TransactionOptions } from './context/options';
export type {
  PositionalStatement,
  ProcedureOptions,
  ProcedureResult,
  RowBatch,
  RowSchema,
  SqlExecutor,
} from './context/sql-executor';
export {
  type Bind,
  type Dialect,
  ISOLATIONS,
  type Isolation,
  type Narrowing,
  type SourceCall,
} from './dialects/dialect';
export { DIALECTS, dialectNamed } from './dialects/list';
export { mssqlDialect, mssqlTypeFor } from './dialects/mssql';
export { postgresDialect } from './dialects/postgres';
export { sqliteDialect } from './dialects/sqlite';
export { bareUnlessReserved, hex, inOperator, plainText, quoteName, quoteText, STANDARD } from './dialects/standard';
export * from './driver';
export {
  badDatabaseUrl,
  checkSignal,
  connectionFailed,
  contextClosed,
  isPoolExhausted,
  parameterMismatch,
  poolExhausted,
  rowChanged,
  transactionAborted,
  transactionMisused,
  unsupportedByDatabase,
} from './errors';
export { withAnsiJoins } from './joins';
export { odbcString } from './odbc-string';
export { pbSelectToSql } from './pbselect';
export { type AppendOptions, appendBatch, fromRaw } from './rows/append-batch';
export { collectResultSets, Inbox } from './rows/inbox';
export type { SqlRow, SqlValue } from './rows/plain-rows';
export { previewSql } from './statements/binding';
export * from './statements/changes';
export { inlineValue, rowVersionBytes } from './statements/literals';
export type { SqlArgument, SqlArguments } from './statements/named-parameters';
export * from './statements/names';
export type { PositionalValue } from './statements/positional';
export { buildSelect, type Selecting, sourceSql } from './statements/select';
export { type Effects, effectsOf, isBuiltIn, type TransactionStep, transactionStep } from './text/effects';
export { placesOf } from './text/places';
export { changesRows, type ScriptStatement, splitScript, statementTexts } from './text/scripts';
export { joined, neighbour, type Token, textAt, tokenize } from './text/tokens';
