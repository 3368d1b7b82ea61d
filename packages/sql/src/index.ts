export { type ContextOptions, DataContext, type TransactionOptions } from './context/data-context';
export type { ProcedureOptions, ProcedureResult, RowSchema, SqlExecutor } from './context/sql-executor';
export { type Bind, type Dialect, ISOLATIONS, type Isolation, type SourceCall } from './dialects/dialect';
export { DIALECTS, dialectNamed } from './dialects/list';
export { mssqlDialect, mssqlTypeFor } from './dialects/mssql';
export { postgresDialect } from './dialects/postgres';
export { sqliteDialect } from './dialects/sqlite';
export { plainText } from './dialects/standard';
export * from './driver';
export {
  badDatabaseUrl,
  checkSignal,
  connectionFailed,
  contextClosed,
  transactionAborted,
  transactionMisused,
  unsupportedByDatabase,
} from './errors';
export { pbSelectToSql } from './pbselect';
export { type AppendOptions, appendBatch, fromRaw } from './rows/append-batch';
export { collectResultSets, Inbox } from './rows/inbox';
export type { SqlRow, SqlValue } from './rows/plain-rows';
export { previewSql } from './statements/binding';
export * from './statements/changes';
export { rowVersionBytes } from './statements/literals';
export type { SqlArgument, SqlArguments } from './statements/named-parameters';
export * from './statements/names';
export { buildSelect, sourceSql } from './statements/select';
export { tokenize } from './statements/tokens';
