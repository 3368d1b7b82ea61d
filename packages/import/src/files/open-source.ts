import path from 'node:path';
import { DataStoreError } from '@pbds/values';
import { decodeFile, FileDecoder } from '../bytes/decoding';
import { openInput, readWhole } from '../bytes/input';
import { looksLikeDbase } from '../dbase/header';
import { dbaseSource } from '../dbase/source';
import { openDbase } from '../dbase/table';
import { textSource } from '../delimited/source';
import { badImportFile, emptyFile } from '../errors';
import { jsonSource } from '../json/source';
import type { ColumnNames } from '../table/headings';
import type { FileOptions } from '../table/options';
import type { Source } from '../table/source';
import { xmlSource } from '../xml/source';
import { importTemplateOf } from '../xml/template-import';

const SAMPLE_BYTES = 65_536;

const OTHER_KINDS: [start: string, advice: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV'],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['%PDF-', 'a PDF document'],
];

const webPage = () => badImportFile('The file is a web page; open it in a spreadsheet, and save it as .xlsx or CSV');

/** Many programs save a table as a web page, and name it .xls. */
const hasHtmlTable = (sample: string) =>
  /^\s*</.test(sample) && /<table[\s>]/i.test(sample) && /<t[dh][\s>]/i.test(sample);

function markupSource(xml: string, names: ColumnNames, options: FileOptions): Source {
  const isPage = options.rowsAt === undefined && /<html[\s>]/i.test(xml.slice(0, 2000));
  if (isPage && importTemplateOf(names.definition, names.fields) === undefined) throw webPage();
  try {
    return xmlSource(xml, names, options);
  } catch (error) {
    throw error instanceof DataStoreError && error.code === 'BAD_XML' && hasHtmlTable(xml) ? webPage() : error;
  }
}

/** Files are often misnamed, so their first characters count for more than their extension. */
function formatOf(sample: string, extension: string): 'xml' | 'json' | 'csv' {
  const start = sample.trimStart();
  if (extension === '.xml' ? start.startsWith('<') : /^<([?!]|[\w:.-]+(\s+[\w:.-]+=|>\s*<))/.test(start)) return 'xml';
  if (/^\.(nd)?jsonl?$/.test(extension) || /^(\[\s*(\{|\[|\]\s*$)|\{\s*")/.test(start)) return 'json';
  return 'csv';
}

export async function openSource(file: string | Uint8Array, names: ColumnNames, options: FileOptions): Promise<Source> {
  const input = await openInput(file);
  const head = await input.read(0, SAMPLE_BYTES);
  const magic = String.fromCharCode(...head.subarray(0, 8));
  const other = OTHER_KINDS.find(([start]) => magic.startsWith(start));
  if (other !== undefined) throw badImportFile(`The file is ${other[1]}`);
  if (options.format === 'xlsx' || magic.startsWith('PK\x03\x04')) {
    const { xlsxSource } = await import('../xlsx/source');
    return xlsxSource(await readWhole(input, 'xlsxBytes'), names, options);
  }
  const extension = typeof file === 'string' ? path.extname(file).toLowerCase() : '';
  if (options.format === undefined ? looksLikeDbase(head) : options.format === 'dbf') {
    return dbaseSource(await openDbase(file, await readWhole(input, 'importFileBytes'), options), names, options);
  }
  const sample = new FileDecoder(options).decode(head, head.length === input.size);
  if (sample.trim() === '' && head.length === input.size) throw emptyFile();
  const format = options.format ?? formatOf(sample, extension);
  if (format === 'xml') return markupSource(decodeFile(await readWhole(input, 'xmlLength'), options), names, options);
  if (format === 'json') return jsonSource(decodeFile(await readWhole(input, 'jsonLength'), options), names, options);
  if (options.format === undefined && hasHtmlTable(sample)) throw webPage();
  return textSource(input, sample, names, options, /^\.(tsv|tab|txt)$/.test(extension) ? '\t' : ',');
}
