import { DatabaseMethods } from './database-methods';

/** Reading rows from text, files, XML and JSON. */
export class ImportMethods<Row, Args extends readonly unknown[]> extends DatabaseMethods<Row, Args> {}
