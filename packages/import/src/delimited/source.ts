import { checkLimit, invalidArgument, positionAt } from '@pbds/values';
import { FileDecoder } from '../bytes/decoding';
import type { Input } from '../bytes/input';
import { badImportFile } from '../errors';
import type { ColumnNames } from '../table/headings';
import { type FileOptions, isBlank, type Source, type SourceBatch } from '../table/source';
import { RecordSplitter } from './records';
import { scanRecords } from './scanner';

const PIECE_BYTES = 65_536;
const SEPARATORS = [',', '\t', ';', '|'];
/** Excel's way to name the separator in a file's first line. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[^\S\r\n]*(?=[\r\n])/i;

function sampleRows(sample: string, separator: string): string[][] {
  const { rows } = scanRecords(sample, separator, 1, true, true);
  return rows.filter((row) => !row.every(isBlank)).slice(0, 200);
}

/** Headings count most, then rows of the expected width, then rows that are split at all. */
function fitness(rows: string[][], names: ColumnNames): number {
  const { index, score } = names.bestRow(rows);
  const width = rows[index]?.length ?? names.fields.length;
  const share = (test: (row: string[]) => boolean) => rows.filter(test).length / Math.max(1, rows.length);
  return score * 100 + share((row) => row.length === width) * 10 + share((row) => row.length > 1);
}

function findSeparator(sample: string, names: ColumnNames, { separator, format }: FileOptions): string {
  if (separator !== undefined && (separator.length !== 1 || /["\r\n]/.test(separator))) {
    throw invalidArgument('The separator must be one character, and not a quote or a line end');
  }
  const named = separator ?? SEPARATOR_LINE.exec(sample)?.[1] ?? (format === 'text' ? '\t' : undefined);
  if (named !== undefined) return named;
  const scores = SEPARATORS.map((each) => fitness(sampleRows(sample, each), names));
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** Spaces around headings, or after every separator, are layout. Elsewhere they may be part of a value. */
function isPadded(sample: string, separator: string, names: ColumnNames): boolean {
  const rows = sampleRows(sample, separator);
  const hasSpace = (cell: string) => cell !== cell.trim() && !isBlank(cell);
  if (rows[names.bestRow(rows).index]?.some(hasSpace)) return true;
  const unquoted = sample
    .replace(/"[^"]*"/g, '""')
    .split(separator)
    .slice(1);
  return unquoted.length > 1 && unquoted.filter((piece) => piece.startsWith(' ')).length > unquoted.length * 0.6;
}

/** Delimited text, read as a stream. `sample` is its decoded start. */
export function textSource(input: Input, sample: string, names: ColumnNames, options: FileOptions): Source {
  if (sample.includes('\0')) {
    const { line } = positionAt(sample, sample.indexOf('\0'));
    throw badImportFile(`Line ${line} has a NUL character, so the file is damaged or is not text`, { line });
  }
  const separator = findSeparator(sample, names, options);
  const padded = isPadded(sample, separator, names);
  async function* batches(): AsyncGenerator<SourceBatch> {
    const decoder = new FileDecoder(options);
    const splitter = new RecordSplitter(separator, padded);
    for (let at = 0; at < input.size; at += PIECE_BYTES) {
      const end = Math.min(input.size, at + PIECE_BYTES);
      const text = decoder.decode(await input.read(at, PIECE_BYTES), end === input.size);
      for (const records of splitter.push(at === 0 ? text.replace(SEPARATOR_LINE, '') : text)) {
        yield { ...records, progress: end / input.size };
      }
      checkLimit(
        'recordLength',
        splitter.pending,
        `The record at line ${splitter.line}, whose quote may not be closed,`,
      );
    }
    yield { ...splitter.end(), progress: 1 };
  }
  return { unit: 'Line', separator, isPadded: padded, prefersPoint: separator === ',', batches };
}
