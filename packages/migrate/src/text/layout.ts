// Lays lines out within a width. A general formatter would be many times slower, and would lose which line is which.

/** The marks of a group and its possible breaks. Text from a script never holds them, since it is escaped. */
export const BREAKS = {
  open: '\x01',
  close: '\x02',
  /** A blank, or a new line. */
  space: '\x03',
  /** Nothing, or a new line. */
  first: '\x04',
  /** Nothing, or a new line at the indentation of what is around the group. */
  last: '\x05',
  /** The same, after a comma. */
  lastOfList: '\x06',
} as const;

const WIDTH = 120;
const INDENT = '  ';
const MARKS = new RegExp(`([${Object.values(BREAKS).join('')}\\n])`);
const UNSEEN = new RegExp(`[${Object.values(BREAKS).join('').replace(BREAKS.space, '')}]`, 'g');

export interface Line {
  text: string;
  readonly depth: number;
  /** The PowerScript line that it comes from, or 0. */
  readonly source: number;
  comment?: string;
}

/** The text on one line. */
export const flat = (text: string): string => text.replace(UNSEEN, '').replaceAll(BREAKS.space, ' ');

/** Whether the group that opens at `start` fits in `room`, with what follows it up to the next possible break. */
function fits(pieces: readonly string[], start: number, room: number): boolean {
  let [left, depth, isPast] = [room, 0, false];
  for (let index = start; index < pieces.length && left >= 0; index++) {
    const piece = pieces[index] ?? '';
    if (index % 2 === 0) left -= piece.length;
    else if (piece === BREAKS.open) depth++;
    else if (piece === BREAKS.close) isPast ||= --depth === 0;
    else if (isPast) return true;
    else if (piece === '\n') return false;
    else if (piece === BREAKS.space) left--;
  }
  return left >= 0;
}

function broken(text: string, depth: number): string[] {
  const pieces = text.split(MARKS);
  const lines: string[] = [];
  /** For each open group, whether it is broken. */
  const groups: boolean[] = [];
  let [line, level] = [INDENT.repeat(depth), depth];
  const startLine = (indent: number, ending = '') => {
    lines.push(line + ending);
    line = INDENT.repeat(indent);
  };
  for (const [index, piece] of pieces.entries()) {
    const isBroken = groups.at(-1) ?? false;
    if (index % 2 === 0) line += piece;
    else if (piece === BREAKS.open) {
      groups.push(groups.at(-1) !== false && !fits(pieces, index, WIDTH - line.length));
      if (groups.at(-1)) level++;
    } else if (piece === BREAKS.close) level -= groups.pop() ? 1 : 0;
    else if (piece === '\n') startLine(level + 1);
    else if (!isBroken) line += piece === BREAKS.space ? ' ' : '';
    else if (piece === BREAKS.space || piece === BREAKS.first) startLine(level);
    else startLine(level - 1, piece === BREAKS.lastOfList ? ',' : '');
  }
  return [...lines, line];
}

/** The text of a file, and the source line of each of its lines. */
export function layOut(lines: readonly Line[]): { text: string; sources: number[] } {
  const texts: string[] = [];
  const sources: number[] = [];
  for (const { text, depth, source, comment } of lines) {
    const whole = text === '' ? '' : INDENT.repeat(depth) + (text.startsWith('//') ? text : flat(text));
    for (const part of whole.length <= WIDTH && !whole.includes('\n') ? [whole] : broken(text, depth)) {
      texts.push(part);
      sources.push(source);
    }
    if (comment !== undefined) texts.push(`${texts.pop()} ${comment}`);
  }
  return { text: `${texts.join('\n')}\n`, sources };
}

/** Collects the lines of a file or a script. */
export class Lines {
  readonly all: Line[] = [];
  source = 0;

  constructor(public depth = 0) {}

  add(text: string): Line {
    const line = { text, depth: this.depth, source: this.source };
    this.all.push(line);
    return line;
  }

  /** An empty line, except at the start of a block or after another. */
  separate(): void {
    const text = this.all.at(-1)?.text;
    if (text && !/^(?!\/\/).*[{:]$/s.test(text)) this.add('');
  }

  indented(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }

  append(lines: readonly Line[]): void {
    for (const line of lines) this.all.push(line);
  }
}
