import Papa from 'papaparse';
import { countLineEnds, type Records, scanRecords, USUAL_STYLE } from './scanner';

/** Small enough that a piece's arrays die young. */
const PIECE_LENGTH = 32_768;

export function occurrences(text: string, piece: string): number {
  let count = 0;
  for (let at = text.indexOf(piece); at !== -1; at = text.indexOf(piece, at + 1)) count++;
  return count;
}

/** Whether every CR has an LF after it, and so every one of the LFs a CR before it. */
function hasOnlyPairs(text: string, feeds: number): boolean {
  let count = 0;
  for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 2), count++) {
    if (text.charCodeAt(at + 1) !== 10) return false;
  }
  return count === feeds;
}

function papaRows(lines: string, delimiter: string, newline: '\n' | '\r\n'): string[][] | undefined {
  // papaparse's own arrays stay reachable until a full collection, which is slow unless they are emptied.
  const taken: string[][][] = [];
  const complete = ({ data }: Papa.ParseResult<string[]>) => taken.push(data.splice(0));
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter, newline, complete });
  data.length = 0;
  const rows = taken.pop();
  // It gives an empty record after the last line end.
  rows?.pop();
  return errors.length === 0 ? rows : undefined;
}

/** The whole lines of the text by papaparse; undefined where it would not read them as PowerBuilder does. */
function parseRegular(text: string, delimiter: string, firstLine: number): Records | undefined {
  const whole = text.slice(0, text.lastIndexOf('\n') + 1);
  const feeds = occurrences(whole, '\n');
  const newline = whole.includes('\r') ? '\r\n' : '\n';
  if (feeds === 0 || (newline === '\r\n' && !hasOnlyPairs(whole, feeds))) return undefined;
  // It would take this character for a byte-order mark, and drop it.
  if (whole.startsWith('\ufeff')) return undefined;
  const rows = papaRows(whole, delimiter, newline);
  if (rows === undefined) return undefined;
  let nextLine = firstLine;
  const lines = rows.map((row) => {
    const line = nextLine;
    nextLine += rows.length === feeds ? 1 : 1 + countLineEnds(row.join());
    return line;
  });
  return { rows, lines, length: whole.length, nextLine };
}

/** Splits delimited text into records. The text may come in pieces that end anywhere. */
export class RecordSplitter {
  private rest = '';
  /** The line that the next record starts on. */
  line = 1;
  /** A long record is tried again only when its text has doubled, which keeps the work linear. */
  private wanted = 0;

  constructor(
    private readonly separator: string,
    private readonly style = USUAL_STYLE,
  ) {}

  /** The length of the record that is still open. */
  get pending(): number {
    return this.rest.length;
  }

  *push(text: string): Generator<Records> {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      this.rest += text.slice(at, at + PIECE_LENGTH);
      if (this.rest.length < this.wanted) continue;
      const { rest, separator, line, style } = this;
      const regular = style.isPadded || style.quote !== '"' ? undefined : parseRegular(rest, separator, line);
      yield this.take(regular ?? scanRecords(rest, separator, line, false, style));
    }
  }

  end(): Records {
    return this.take(scanRecords(this.rest, this.separator, this.line, true, this.style));
  }

  private take(records: Records): Records {
    this.rest = this.rest.slice(records.length);
    this.line = records.nextLine;
    this.wanted = this.rest.length * 2;
    return records;
  }
}

export function* splitRecords(text: string, separator: string): Generator<Records> {
  const splitter = new RecordSplitter(separator);
  yield* splitter.push(text);
  yield splitter.end();
}
