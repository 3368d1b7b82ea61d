import path from 'node:path';
import { invalidArgument, showValue } from '@pbds/values';
import { decodeFile, FileDecoder } from '../bytes/decoding';
import { openInput, readWhole } from '../bytes/input';
import { textSource } from '../delimited/source';
import { badImportFile, emptyFile } from '../errors';
import { jsonSource } from '../json/source';
import type { ColumnNames } from '../table/headings';
import { FILE_FORMATS, type FileOptions, type Source } from '../table/source';
import { xmlSource } from '../xml/source';

const SAMPLE_BYTES = 65_536;

const OTHER_KINDS: [start: string, advice: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV'],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['%PDF-', 'a PDF document'],
];

function checkOptions(options: FileOptions): void {
  const choices = { format: FILE_FORMATS, decimalMark: ['.', ','], dateOrder: ['dmy', 'mdy', 'ymd'] };
  for (const [name, allowed] of Object.entries<readonly unknown[]>(choices)) {
    const given = options[name as keyof FileOptions];
    if (given === undefined || allowed.includes(given)) continue;
    throw invalidArgument(`The option ${name} is one of ${allowed.map(showValue).join(' ')}, not ${showValue(given)}`);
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
  checkOptions(options);
  const input = await openInput(file);
  const head = await input.read(0, SAMPLE_BYTES);
  const magic = String.fromCharCode(...head.subarray(0, 8));
  const other = OTHER_KINDS.find(([start]) => magic.startsWith(start));
  if (other !== undefined) throw badImportFile(`The file is ${other[1]}`);
  if (options.format === 'xlsx' || magic.startsWith('PK\x03\x04')) {
    const { xlsxSource } = await import('../xlsx/source');
    return xlsxSource(await readWhole(input, 'xlsxBytes'), names, options);
  }
  const sample = new FileDecoder(options).decode(head, head.length === input.size);
  if (sample.trim() === '' && head.length === input.size) throw emptyFile();
  const format = options.format ?? formatOf(sample, typeof file === 'string' ? path.extname(file).toLowerCase() : '');
  if (format === 'xml') return xmlSource(decodeFile(await readWhole(input, 'xmlLength'), options), names);
  if (format === 'json') return jsonSource(decodeFile(await readWhole(input, 'jsonLength'), options), names);
  return textSource(input, sample, names, options);
}
