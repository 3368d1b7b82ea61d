export { encodeChunks, textOf } from './encoding';
export { unsupportedFormat } from './errors';
export { xlsWriter } from './excel/xls';
export { xlsxWriter } from './excel/xlsx';
export { safeFileStem } from './file-name';
export { hasEnded, processMark, removeDrafts, writeFileWhole } from './files';
export { FORMAT_NAMES, FORMATS, type Format, type FormatName, formatNamed, formatOfFile } from './formats';
export { dbaseTable } from './formats/dbase';
export {
  delimitedWriter,
  neutralizeFormula,
  type QuotedTextOptions,
  quotedTextWriter,
  type TextOptions,
} from './formats/delimited';
export { htmlWriter } from './formats/html';
export {
  bufferJsonWriter,
  type ColumnBlock,
  DATAWINDOW_JSON_IDENTITY,
  dataWindowJsonHead,
  plainJsonWriter,
  type RowChanges,
} from './formats/json';
export { sqlWriter } from './formats/sql';
export { type TemplateOptions, templateWriter } from './formats/template';
export { isModelEntry, isScalar, objectSource } from './object-source';
export { writeAll } from './table-writer';
export type { Chunks, PdfOptions, RowShape, RowSource, RowWriter } from './types';
export { xmlDocument, xmlDtd, xmlSchema, xmlTemplateFault, xmlTemplateFunctions, xmlWriter } from './xml/document';
export { jsonFromXml, xmlFromJson } from './xml/json-mirror';
