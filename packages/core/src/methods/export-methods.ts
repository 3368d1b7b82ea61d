import { ImportMethods } from './import-methods';

/** Writing rows as text, files, XML and JSON. */
export class ExportMethods<Row, Args extends readonly unknown[]> extends ImportMethods<Row, Args> {}
