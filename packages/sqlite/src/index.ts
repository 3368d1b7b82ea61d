export { borrowDatabase, openDriver, type SqliteOptions } from './driver';
export { explain as explainSqlite } from './failures';
export type { SqliteDatabase } from './handle';
export { argumentValue, columnValue, dataWindowType } from './values';
