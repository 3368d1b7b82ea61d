export { exportTemplate, type TemplateSource } from './export-template';
export type { FileForm, ImportOptions, ImportResult } from './importing/file-run';
export { importRows, importToDatabase, scanRows } from './importing/import-rows';
export { DataPacker, type PackageFormat } from './packing/data-packer';
export { DataUnpacker } from './packing/data-unpacker';
export type { FieldSchema, FieldsOf, ModelShape } from './packing/models';
export { PlainExport } from './streaming/plain-export';
export type { StreamOptions } from './streaming/row-stream';
export { countRows, type ExportOptions, exportToFile, streamExport, streamRows, streamTo } from './streaming/streaming';
