// Finds out from the start of a text file how its fields are parted, quoted and escaped.
import { showValue } from '@pbds/values';
import { giving, orElse } from '../errors';
import type { ColumnNames } from '../table/headings';
import type { FileOptions } from '../table/options';
import { isBlank } from '../table/source';
import { type FieldStyle, scanRecords } from './scanner';

export interface Dialect extends FieldStyle {
  readonly separator: string;
  readonly hasEscapes: boolean;
}

const SEPARATORS = [',', '\t', ';', '|'];
/** Tried when none of the usual ones parts the lines. Those in common text need headings to vouch for them. */
const RARE_SEPARATORS = ['^', '~', '¦', '\x01', '\x1f'];
const SEPARATORS_IN_TEXT = [':', '#', '!', ' '];
/** Excel's way to name the separator in a file's first line. */
export const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[^\S\r\n]*(?=[\r\n])/i;
const LONG_SAMPLE = 8192;
const ESCAPE = /\\(?:([\\bfnrtv])|x([\da-fA-F]{2}))/g;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function unescaped(text: string): string {
  if (text === '\\N') return '';
  return text.replace(ESCAPE, (_, letter: string, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPED[letter] ?? letter),
  );
}

function sampleRows(sample: string, separator: string, quote: string): string[][] {
  const { rows, lines, faults } = scanRecords(sample, separator, 1, true, { quote, isPadded: true });
  return rows.filter((row, at) => !row.every(isBlank) && !faults?.has(lines[at] as number)).slice(0, 200);
}

/** Headings count most, then rows of the expected width, then rows that are split at all. */
function trial(sample: string, separator: string, quote: string, names: ColumnNames) {
  const rows = sampleRows(sample, separator, quote);
  const { index, score } = names.bestRow(rows);
  const width = rows[index]?.length ?? names.fields.length;
  const share = (test: (row: string[]) => boolean) => rows.filter(test).length / Math.max(1, rows.length);
  const [fitting, split] = [share((row) => row.length === width), share((row) => row.length > 1)];
  return { separator, score, fitting, fitness: score * 100 + fitting * 10 + split };
}

function findSeparator(sample: string, quote: string, names: ColumnNames): string {
  const best = (separators: string[]) =>
    separators.map((each) => trial(sample, each, quote, names)).sort((a, b) => b.fitness - a.fitness);
  const [usual] = best(SEPARATORS) as [ReturnType<typeof trial>];
  if (usual.score > 0 || usual.fitting > 0.5 || names.fields.length === 1) return usual.separator;
  const rare = best([...RARE_SEPARATORS, ...SEPARATORS_IN_TEXT]).find(
    ({ separator, score, fitting }) => fitting >= 0.5 && (score > 1 || RARE_SEPARATORS.includes(separator)),
  );
  return (rare ?? usual).separator;
}

/** SQL Anywhere puts all text in apostrophes, and nothing else: outside them there are only numbers and dates. */
function isInApostrophes(sample: string): boolean {
  const quoted = /(?<=^|[,;\t|^~])'(?:[^']|'')*'(?=[,;\t|^~]|$)/gm;
  const lines = sample.slice(0, Math.max(sample.lastIndexOf('\n'), 0) || undefined);
  const body = lines.replace(/^[\w,;\t|^~]+[\r\n]/, '');
  const unquoted = body.replace(quoted, '');
  // The sample may end inside a value.
  const rest = lines.length < LONG_SAMPLE ? unquoted : unquoted.replace(/'[^']*$/, '');
  return unquoted.length < body.length && /^[\d\s,;|^~./:+-]*$/.test(rest.replace(/\(?NULL\)?|0x[\da-f]*|\de/gi, ''));
}

/** Spaces around headings, or after every separator, are layout. Elsewhere they may be part of a value. */
function isPadded(sample: string, separator: string, quote: string, names: ColumnNames): boolean {
  const rows = sampleRows(sample, separator, quote);
  const hasSpace = (cell: string) => cell !== cell.trim() && !isBlank(cell);
  if (rows[names.bestRow(rows).index]?.some(hasSpace)) return true;
  const unquoted = sample
    .replace(quote === "'" ? /'[^']*'/g : /"[^"]*"/g, '""')
    .split(separator)
    .slice(1);
  return unquoted.length > 1 && unquoted.filter((piece) => piece.startsWith(' ')).length > unquoted.length * 0.6;
}

/** `expected` is the separator that the file's name implies. Whatever else is guessed is noted. */
export function findDialect(sample: string, names: ColumnNames, options: FileOptions, expected: string): Dialect {
  const note = (isGuessed: boolean, message: string) => isGuessed && options.onWarning?.(message);
  let quote = options.quote?.replace('none', '') ?? (isInApostrophes(sample) ? "'" : '"');
  const named = options.separator ?? SEPARATOR_LINE.exec(sample)?.[1] ?? (options.format === 'text' ? '\t' : undefined);
  const separator = named ?? findSeparator(sample, quote, names);
  const isOther = named === undefined && separator !== expected && sample.includes(separator);
  note(isOther, `The separator is taken to be ${showValue(separator)}${orElse('separator')}`);

  // PostgreSQL's COPY in its text format, and MySQL's, have escapes in place of quotes.
  const hasOnlyEscapes = !/\\(?![N.]|$)/.test(sample.replace(ESCAPE, ''));
  const isCopy = separator === '\t' && hasOnlyEscapes && /(^|\t)\\[N.](\t|$)/m.test(sample);
  const hasEscapes = options.escapes ?? (isCopy || (quote === "'" && hasOnlyEscapes));
  if (options.escapes === undefined && sample.includes('\\')) {
    note(hasEscapes, `\\n, \\t and \\\\ are taken for escapes, and \\N for null${orElse('!escapes')}`);
    const mayHave = !hasEscapes && separator === '\t' && hasOnlyEscapes;
    note(mayHave, `Backslashes are kept as they are; if they start escapes, ${giving('escapes')}`);
  }
  if (options.quote === undefined) {
    const hasBareText = /[\n\t][^\P{L}"]/u.test(sample.slice(sample.indexOf('\n')));
    if (isCopy && hasEscapes && hasBareText) quote = '';
    note(quote === "'", `Apostrophes are taken for quotes${orElse('quote')}`);
    note(quote === '' && sample.includes('"'), `Quotes are taken as part of the text${orElse('quote')}`);
  }
  const padded = options.trim ?? isPadded(sample, separator, quote, names);
  note(padded && !options.trim, `The spaces around values are taken off${orElse('!trim')}`);
  return { separator, quote, hasEscapes, isPadded: padded };
}
