import path from 'node:path';
import {
  type Chunks,
  dbaseTable,
  delimitedWriter,
  encodeChunks,
  formatOfFile,
  type PdfOptions,
  plainJsonWriter,
  type QuotedTextOptions,
  quotedTextWriter,
  type RowShape,
  type RowWriter,
  sqlWriter,
  type TextOptions,
  unsupportedFormat,
  writeAll,
  xlsWriter,
  xlsxWriter,
  xmlDocument,
  xmlWriter,
} from '@pbds/export';
import { checkEncoding, invalidArgument } from '@pbds/values';
import type { AnyCase } from '../enums';
import { notApplicable } from '../errors';
import { displayedRows, htmlTable } from './displayed';
import { noClipboard } from './errors';
import { ALL_BUFFERS, jsonChunks } from './export-json';
import type { Family } from './family';
import { printed } from './printing';
import { shapeOf } from './source';

/** The types that are written, with PowerBuilder's numbers. It has no SaveAsType for JSON. */
const TYPES = [
  { name: 'Excel!', number: 0, format: 'xls' },
  { name: 'Text!', number: 1, format: 'text' },
  { name: 'CSV!', number: 2, format: 'csv' },
  { name: 'dBASE3!', number: 8, format: 'dbf' },
  { name: 'SQLInsert!', number: 9, format: 'sql' },
  { name: 'HTMLTable!', number: 13, format: 'html' },
  { name: 'Excel5!', number: 14, format: 'xls' },
  { name: 'XML!', number: 15, format: 'xml' },
  { name: 'PDF!', number: 17, format: 'pdf' },
  { name: 'Excel8!', number: 18, format: 'xls' },
  { name: 'XLSX!', number: 24, format: 'xlsx' },
  { name: 'JSON!', number: undefined, format: 'json' },
  { name: 'DWJSON!', number: undefined, format: 'dwjson' },
] as const;

const ENCODINGS = new Map([
  ['encodingansi!', 'ANSI'],
  ['encodingutf8!', 'UTF-8'],
  ['encodingutf16le!', 'UTF-16LE'],
  ['encodingutf16be!', 'UTF-16BE'],
]);
const WORKBOOKS = ['xls', 'xlsx'];

const ansiOf = ({ view }: Family) => view.host.ansi ?? 'windows-1252';

export type SaveAsType = AnyCase<(typeof TYPES)[number]['name']> | number;

/** One of PowerBuilder's four, or the name of a code page such as `gbk`. */
export type Encoding =
  AnyCase<'EncodingANSI!' | 'EncodingUTF8!' | 'EncodingUTF16LE!' | 'EncodingUTF16BE!'> | (string & {});

export interface SaveAsOptions extends Omit<TextOptions, 'headings'>, PdfOptions {
  readonly encoding?: Encoding;
  /** Whether a Unicode file starts with its byte-order mark. The default is true, except for JSON in UTF-8. */
  readonly byteOrderMark?: boolean;
}

/** A file to write. Its chunks are made from the rows as they are taken. */
export interface FileOutput {
  readonly file: string;
  readonly chunks: Chunks;
  /** Whether expressions are evaluated for it. */
  readonly evaluates?: boolean;
}

const NO_DISPLAYED_DATA = ['composite', 'graph', 'ole', 'richtext', 'label'];

export const saveOptions = (given: Encoding | SaveAsOptions | undefined): SaveAsOptions =>
  typeof given === 'object' ? given : { encoding: given };

function formatOf(file: string, type: SaveAsType | undefined, allowed: readonly (typeof TYPES)[number][] = TYPES) {
  // As in PowerBuilder, an .xls file is text unless its type is named.
  const implied = typeof file === 'string' ? formatOfFile(file)?.name.replace(/^xls$/, 'text') : undefined;
  const wanted = String(type ?? implied ?? 'text')
    .toLowerCase()
    .replace(/!$/, '');
  if (wanted === 'clipboard' || wanted === '10') throw noClipboard();
  if (typeof file !== 'string' || file === '') throw invalidArgument('A file name is needed');
  const found = allowed.find(({ name, number, format }) =>
    [name.slice(0, -1).toLowerCase(), String(number), format].includes(wanted),
  );
  if (found === undefined)
    throw unsupportedFormat(
      type ?? wanted,
      allowed.map(({ name }) => name),
    );
  return found.format;
}

/** The name that iconv and an XML declaration know. */
function encodingOf(store: Family, given: Encoding | undefined): string | undefined {
  if (given === undefined) return undefined;
  const name = typeof given === 'number' ? [...ENCODINGS.values()][given] : ENCODINGS.get(String(given).toLowerCase());
  const encoding = name === 'ANSI' ? ansiOf(store) : (name ?? String(given).replace(/^utf-?(\d+)/i, 'UTF-$1'));
  checkEncoding(encoding);
  return encoding;
}

function encoded(chunks: Chunks, encoding: string, options: SaveAsOptions, isMarkup = false): Chunks {
  return encodeChunks(chunks, encoding, { mark: options.byteOrderMark ?? true, isMarkup });
}

function tableWriterOf(format: string, shape: RowShape, headings: boolean, options: SaveAsOptions): RowWriter {
  if (format === 'xlsx') return xlsxWriter(shape, headings);
  if (format === 'xls') return xlsWriter(shape, headings);
  return delimitedWriter(shape, format === 'csv' ? ',' : '\t', { ...options, headings });
}

function xmlFiles(store: Family, file: string, options: SaveAsOptions): FileOutput[] {
  const shape = shapeOf(store);
  const { dir, name } = path.parse(file);
  const xmlOptions = { fileName: name, encoding: encodingOf(store, options.encoding) };
  const { encoding, metadata } = xmlDocument(shape, xmlOptions);
  const markup = (chunks: Chunks) => encoded(chunks, encoding, options, true);
  const rows = writeAll(xmlWriter(shape, xmlOptions), [store.view.printContext()]);
  const document = { file, chunks: markup(rows), evaluates: true };
  if (metadata === undefined) return [document];
  return [document, { file: path.join(dir, metadata.fileName), chunks: markup([Buffer.from(metadata.text)]) }];
}

/** What SaveAs writes. */
export function dataFiles(
  store: Family,
  file: string,
  type: SaveAsType | undefined,
  headings: boolean,
  options: SaveAsOptions,
): FileOutput[] {
  const format = formatOf(file, type);
  if (format === 'xml') return xmlFiles(store, file, options);
  if (format === 'pdf') return [{ file, chunks: printed(store, store.view.printContext(), options), evaluates: true }];
  const shape = shapeOf(store);
  const all = (writer: RowWriter) => writeAll(writer, [store.view.printContext()]);
  if (format === 'json' || format === 'dwjson') {
    const encoding = encodingOf(store, options.encoding) ?? 'UTF-8';
    const chunks =
      format === 'json' ? all(plainJsonWriter(shape)) : jsonChunks(store, { buffers: ALL_BUFFERS, format: true });
    return [
      { file, chunks: encoded(chunks, encoding, { byteOrderMark: options.byteOrderMark ?? encoding !== 'UTF-8' }) },
    ];
  }
  const encoding = encodingOf(store, options.encoding) ?? ansiOf(store);
  if (format === 'dbf') {
    // A dBASE table cannot be in UTF-16, and PowerBuilder ignores the encoding for it.
    const codePage = /^(utf-?(16|32)|ucs)/i.test(encoding) ? ansiOf(store) : encoding;
    return [{ file, chunks: dbaseTable(shape, store.view.printContext(), codePage) }];
  }
  if (format === 'html')
    return [{ file, chunks: encoded(htmlTable(store, encoding), encoding, options, true), evaluates: true }];
  const chunks = all(
    format === 'sql' ? sqlWriter(shape, path.parse(file).name) : tableWriterOf(format, shape, headings, options),
  );
  return [{ file, chunks: WORKBOOKS.includes(format) ? chunks : encoded(chunks, encoding, options) }];
}

/** What SaveDisplayedDataAs writes. */
export function displayedFiles(
  store: Family,
  file: string,
  type: SaveAsType | undefined,
  options: SaveAsOptions,
): FileOutput[] {
  const { name, style } = store.view.definition;
  if (NO_DISPLAYED_DATA.includes(style))
    throw notApplicable(`${name} has the style ${style}, which has no displayed data`);
  const allowed = TYPES.filter((each) => ['text', 'csv', ...WORKBOOKS].includes(each.format));
  const format = formatOf(file, type, allowed);
  const { shape, batches } = displayedRows(store);
  const table = writeAll(tableWriterOf(format, shape, false, options), batches);
  const chunks = WORKBOOKS.includes(format)
    ? table
    : encoded(table, encodingOf(store, options.encoding) ?? ansiOf(store), options);
  return [{ file, chunks, evaluates: true }];
}

/** What SaveAsFormattedText writes. */
export function formattedFiles(
  store: Family,
  file: string,
  encoding: Encoding | undefined,
  options: QuotedTextOptions,
): FileOutput[] {
  formatOf(file, 'Text!');
  if (![options.separator, options.quote, options.lineEnding].every((text) => typeof text === 'string')) {
    throw invalidArgument('The separator, the quote and the line ending are strings');
  }
  const { shape, batches } = displayedRows(store);
  const chunks = encoded(
    writeAll(quotedTextWriter(shape, options), batches),
    encodingOf(store, encoding) ?? ansiOf(store),
    {},
  );
  return [{ file, chunks, evaluates: true }];
}
