export { importDelimited } from './delimited/import-delimited';
export { badImportValue, badJsonCell, badShape, type CellProblem, noRows } from './errors';
export { type Conversion, jsonText, setJsonValue } from './json/cells';
export { plainRow, type RowDocument, rowDocument, type SourceRow } from './json/documents';
export { JsonNumber, JsonObject, type JsonValue, readJson } from './json/reader';
export { cutTo, type ImportRange, RowWriter, type Validator, WHOLE_INPUT } from './row-writer';
export { importDefaultXml, type Trace } from './xml/default-import';
