import path from 'node:path';
import { invalidArgument } from '@pbds/values';
import { unsupportedFormat } from '../errors';
import { XLS_MEDIA_TYPE, xlsWriter } from '../excel/xls';
import { xlsxWriter } from '../excel/xlsx';
import { XLSX_MEDIA_TYPE } from '../excel/xlsx-parts';
import type { PdfOptions, RowShape, RowWriter } from '../types';
import { xmlWriter } from '../xml/document';
import { delimitedWriter, type TextOptions } from './delimited';
import { htmlWriter } from './html';
import { bufferJsonWriter, dataWindowJsonHead, plainJsonWriter } from './json';
import { sqlWriter } from './sql';

export type FormatName = 'csv' | 'text' | 'xml' | 'json' | 'dwjson' | 'xlsx' | 'xls' | 'html' | 'sql' | 'pdf';

/** A format as the command line, the server and batch jobs write it: UTF-8, with headings, formulas neutralised. */
export interface Format {
  readonly name: FormatName;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
  createWriter(shape: RowShape, options?: TextOptions & PdfOptions): RowWriter;
}

const delimited =
  (separator: '\t' | ','): Format['createWriter'] =>
  (shape, options) =>
    delimitedWriter(shape, separator, { ...options, neutralizeFormulas: options?.neutralizeFormulas ?? true });

const textFormat = (
  name: FormatName,
  extension: string,
  type: string,
  createWriter: Format['createWriter'],
): Format => ({
  name,
  extension,
  mediaType: `${type}; charset=utf-8`,
  createWriter,
});

function pdfWriter({ name, print }: RowShape, options: PdfOptions = {}): RowWriter {
  if (print === undefined) throw invalidArgument(`${name} has no layout to print`);
  return { needsAllRows: true, start: () => [], write: (rows) => print(rows, options), end: () => [] };
}

export const FORMATS: readonly Format[] = [
  textFormat('csv', 'csv', 'text/csv', delimited(',')),
  textFormat('text', 'txt', 'text/tab-separated-values', delimited('\t')),
  textFormat('xml', 'xml', 'application/xml', (shape) => xmlWriter(shape, { encoding: 'UTF-8' })),
  textFormat('json', 'json', 'application/json', (shape) => plainJsonWriter(shape)),
  textFormat('dwjson', 'json', 'application/json', (shape) =>
    bufferJsonWriter(shape, undefined, {
      head: `${dataWindowJsonHead(shape.name, shape.fields)},"primary-rows":`,
      tail: '}}',
    }),
  ),
  {
    name: 'xlsx',
    extension: 'xlsx',
    mediaType: XLSX_MEDIA_TYPE,
    createWriter: (shape, options) => xlsxWriter(shape, options?.headings ?? true),
  },
  {
    name: 'xls',
    extension: 'xls',
    mediaType: XLS_MEDIA_TYPE,
    createWriter: (shape, options) => xlsWriter(shape, options?.headings ?? true),
  },
  textFormat('html', 'html', 'text/html', (shape, options) =>
    htmlWriter(shape, { headings: options?.headings, charset: 'utf-8' }),
  ),
  textFormat('sql', 'sql', 'application/sql', (shape) => sqlWriter(shape, shape.name)),
  { name: 'pdf', extension: 'pdf', mediaType: 'application/pdf', createWriter: pdfWriter },
];

export const FORMAT_NAMES: readonly FormatName[] = FORMATS.map((format) => format.name);

/** By name, in any letter case. Throws if there is none. */
export function formatNamed(name: string): Format {
  const format = FORMATS.find((each) => each.name === String(name).toLowerCase());
  if (format === undefined) throw unsupportedFormat(name, FORMAT_NAMES);
  return format;
}

const OTHER_EXTENSIONS = new Map([
  ['tsv', 'text'],
  ['htm', 'html'],
]);

/** The format that a file's extension stands for, if any. */
export function formatOfFile(file: string): Format | undefined {
  const wanted = path.extname(file).slice(1).toLowerCase();
  return FORMATS.find(
    ({ name, extension }) => extension === wanted || name === (OTHER_EXTENSIONS.get(wanted) ?? wanted),
  );
}
