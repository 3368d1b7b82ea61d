export { borrowDatabase, openDriver, type SqliteOptions } from './driver';
export type { SqliteDatabase } from './handle';
