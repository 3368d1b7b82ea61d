import Papa from 'papaparse';
import { countLineEnds, type Records, scanRecords } from './scanner';

/** Small enough that a piece's arrays die young. */
const PIECE_LENGTH = 32_768;

export function occurrences(text: string, piece: string): number {
  let count = 0;
  for (let at = text.indexOf(piece); at !== -1; at = text.indexOf(piece, at + 1)) count++;
  return count;
}

/** The whole lines of the text by papaparse; undefined where it would not read them as PowerBuilder does. */
function parseRegular(text: string, delimiter: string, firstLine: number): Records | undefined {
  const whole = text.slice(0, text.lastIndexOf('\n') + 1);
  const [feeds, returns] = [occurrences(whole, '\n'), occurrences(whole, '\r')];
  if (feeds === 0 || (returns !== 0 && (returns !== feeds || occurrences(whole, '\r\n') !== feeds))) return undefined;
  // It would take this character for a byte-order mark, and drop it.
  if (whole.startsWith('\ufeff')) return undefined;
  const { data: rows, errors } = Papa.parse<string[]>(whole, { delimiter, newline: returns === 0 ? '\n' : '\r\n' });
  if (errors.length > 0) return undefined;
  // It gives an empty record after the last line end.
  rows.pop();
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
    private readonly isPadded = false,
  ) {}

  /** The length of the record that is still open. */
  get pending(): number {
    return this.rest.length;
  }

  *push(text: string): Generator<Records> {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      this.rest += text.slice(at, at + PIECE_LENGTH);
      if (this.rest.length < this.wanted) continue;
      const { rest, separator, line, isPadded } = this;
      const regular = isPadded ? undefined : parseRegular(rest, separator, line);
      yield this.take(regular ?? scanRecords(rest, separator, line, false, isPadded));
    }
  }

  end(): Records {
    return this.take(scanRecords(this.rest, this.separator, this.line, true, this.isPadded));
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
