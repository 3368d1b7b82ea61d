import { checkLimit, positionAt } from '@pbds/values';
import { FileDecoder } from '../bytes/decoding';
import type { Input } from '../bytes/input';
import { badImportFile, giving, orElse } from '../errors';
import type { ColumnNames } from '../table/headings';
import type { FileOptions } from '../table/options';
import type { Source, SourceBatch } from '../table/source';
import { type Dialect, findDialect, SEPARATOR_LINE, unescaped } from './dialect';
import { columnStarts, cutLine } from './fixed-width';
import { RecordSplitter } from './records';
import type { Records } from './scanner';

const PIECE_BYTES = 65_536;
const WHOLE_LINES: Dialect = { separator: '\uffff', quote: '', isPadded: false, hasEscapes: false };
const IF_NO_QUOTES = `if the file's quotes are part of its text, ${giving('quote', 'none')}`;

type Shape = (records: Records) => Omit<SourceBatch, 'progress'>;

async function* batchesOf(input: Input, dialect: Dialect, options: FileOptions, shape: Shape) {
  const decoder = new FileDecoder(options);
  const splitter = new RecordSplitter(dialect.separator, dialect);
  for (let at = 0; at < input.size; at += PIECE_BYTES) {
    const end = Math.min(input.size, at + PIECE_BYTES);
    const text = decoder.decode(await input.read(at, PIECE_BYTES), end === input.size);
    for (const records of splitter.push(at === 0 ? text.replace(SEPARATOR_LINE, '') : text)) {
      yield { ...shape(records), progress: end / input.size };
    }
    checkLimit('recordLength', splitter.pending, `The record at line ${splitter.line}, whose quote may not be closed,`);
  }
  yield { ...shape(splitter.end()), progress: 1 };
}

/** Two stray quotes, such as ditto marks, make one value of all that lies between them. */
function swallowedRows({ rows, lines, nextLine }: Records, separator: string): Map<number, string> | undefined {
  if (nextLine - (lines[0] ?? nextLine) === rows.length) return undefined;
  const doubts = new Map<number, string>();
  rows.forEach((row, index) => {
    const line = lines[index] as number;
    if ((lines[index + 1] ?? nextLine) === line + 1) return;
    const parts = row.join(separator).split(/\r\n?|\n/);
    const isWhole = (part: string) => part.split(separator).length >= row.length;
    if (row.length > 1 ? parts.filter((part) => part !== '').every(isWhole) : parts[0] === '') {
      doubts.set(line, `a quoted value runs over lines that look like whole rows; ${IF_NO_QUOTES}`);
    }
  });
  return doubts;
}

function delimitedShape({ separator, hasEscapes }: Dialect): Shape {
  const plain = (row: string[]) =>
    row[0] === '\\.' ? row : row.map((cell) => (cell.includes('\\') ? unescaped(cell) : cell));
  return (records) => ({
    rows: hasEscapes ? records.rows.map(plain) : records.rows,
    lines: records.lines,
    faults: records.faults && new Map([...records.faults].map(([line, fault]) => [line, `${fault}; ${IF_NO_QUOTES}`])),
    doubts: swallowedRows(records, separator),
  });
}

function alignedShape(starts: readonly number[]): Shape {
  return ({ rows: whole, lines }) => {
    const rows = whole.map((row) => cutLine(row.join(WHOLE_LINES.separator), starts));
    const strays = lines.filter((_, index) => rows[index]?.length === 1 && rows[index][0]?.trim());
    return { rows, lines, faults: new Map(strays.map((line) => [line, 'its values do not stand under the headings'])) };
  };
}

/** Delimited or aligned text, read as a stream. `sample` is its decoded start, and `expected` the likely separator. */
export function textSource(
  input: Input,
  sample: string,
  names: ColumnNames,
  options: FileOptions,
  expected: string,
): Source {
  if (sample.includes('\0')) {
    const { line } = positionAt(sample, sample.indexOf('\0'));
    throw badImportFile(`Line ${line} has a NUL character, so the file is damaged or is not text`, { line });
  }
  const starts = options.separator === undefined ? columnStarts(sample) : undefined;
  if (starts !== undefined) {
    options.onWarning?.(`The columns are taken to stand where the dashes under the headings do${orElse('separator')}`);
    const batches = () => batchesOf(input, WHOLE_LINES, options, alignedShape(starts));
    return { unit: 'Line', isPadded: true, prefersPoint: true, batches };
  }
  const dialect = findDialect(sample, names, options, expected);
  const { separator, isPadded, hasEscapes } = dialect;
  const batches = () => batchesOf(input, dialect, options, delimitedShape(dialect));
  return { unit: 'Line', separator, isPadded, prefersPoint: separator === ',' || hasEscapes, batches };
}
