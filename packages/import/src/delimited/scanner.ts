/** Records, each with the line that it starts on. */
export interface Records {
  readonly rows: string[][];
  readonly lines: number[];
  /** How much of the text they cover. */
  readonly length: number;
  /** The line after the last of them. */
  readonly nextLine: number;
  /** What is wrong with the quotes of some records, by line. PowerBuilder reads such records without a word. */
  readonly faults?: ReadonlyMap<number, string>;
}

/** How fields are written. */
export interface FieldStyle {
  /** Empty for text in which no character quotes. */
  readonly quote: string;
  /** Whether spaces may come before a quote. */
  readonly isPadded: boolean;
}

export const USUAL_STYLE: FieldStyle = { quote: '"', isPadded: false };

const [LF, CR, SPACE] = [10, 13, 32];

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

function closingQuote(text: string, opening: number, quote: string): number {
  let at = text.indexOf(quote, opening + 1);
  while (at !== -1 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at;
}

function fieldEnd(text: string, start: number, separator: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator || code === LF || code === CR) return at;
  }
  return text.length;
}

/**
 * Splits text by PowerBuilder's rules: a quote is special only as a field's first character, what follows the closing
 * quote is dropped, an unclosed quote takes the rest, and CRLF, LF and CR may be mixed.
 * Unless the text is the last piece, a record that may go on is left unread.
 */
export function scanRecords(
  text: string,
  separator: string,
  firstLine: number,
  isLast: boolean,
  { quote, isPadded } = USUAL_STYLE,
): Records {
  const found = { rows: [] as string[][], lines: [] as number[], length: 0, nextLine: firstLine };
  const faults = new Map<number, string>();
  const [separatorCode, quoteCode] = [separator.charCodeAt(0), quote === '' ? -1 : quote.charCodeAt(0)];
  while (found.length < text.length) {
    const row: string[] = [];
    let lineCount = 1;
    let end = found.length - 1;
    do {
      const first = end + 1;
      let start = first;
      while (isPadded && separator !== ' ' && text.charCodeAt(start) === SPACE) start++;
      if (text.charCodeAt(start) !== quoteCode) {
        end = fieldEnd(text, start, separatorCode);
        row.push(text.slice(first, end));
        continue;
      }
      const closing = closingQuote(text, start, quote);
      end = closing === -1 ? text.length : fieldEnd(text, closing + 1, separatorCode);
      const value = text.slice(start + 1, closing === -1 ? end : closing);
      if (closing === -1) faults.set(found.nextLine, 'a quote is never closed');
      else if (text.slice(closing + 1, end).trim() !== '') {
        faults.set(found.nextLine, 'text follows a closing quote; a quote inside a quoted value must be doubled');
      }
      lineCount += countLineEnds(value);
      row.push(value.replaceAll(quote + quote, quote));
    } while (text.charCodeAt(end) === separatorCode);
    if (!isLast && end >= text.length - (text.charCodeAt(end) === CR ? 1 : 0)) {
      faults.delete(found.nextLine);
      break;
    }
    found.rows.push(row);
    found.lines.push(found.nextLine);
    found.nextLine += lineCount;
    found.length = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
  }
  return { ...found, faults };
}
