export { type DecodingOptions, decodeFile } from './bytes/decoding';
export { openInput, readWhole } from './bytes/input';
export { readText } from './bytes/read-text';
export { isDbase } from './dbase/header';
export { importDbase } from './dbase/import-dbase';
export { type DbaseTable, openDbase } from './dbase/table';
export { withAdvice } from './delimited/advice';
export { importDelimited } from './delimited/import-delimited';
export {
  badImportValue,
  badJsonCell,
  badShape,
  type CellProblem,
  emptyFile,
  importNote,
  noRows,
  problemText,
} from './errors';
export { type BadRow, badRowOf, FileReader, type FileRow } from './files/file-reader';
export { type Conversion, hasOffset, jsonText, setJsonValue } from './json/cells';
export { plainRow, type RowDocument, readRowDocument, rowDocument, type SourceRow } from './json/documents';
export {
  JsonNumber,
  JsonObject,
  type JsonValue,
  type LazyJson,
  type List,
  readJson,
  readJsonLazily,
} from './json/reader';
export { cutTo, type ImportRange, RowWriter, type Validator, WHOLE_INPUT } from './row-writer';
export { CAUSE_HEADING } from './table/headings';
export type { FileOptions } from './table/options';
export { importDefaultXml, type Trace } from './xml/default-import';
export { importTemplateOf, importTemplateXml } from './xml/template-import';
