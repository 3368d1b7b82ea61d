import { showValue } from '@pbds/values';
import { type CellProblem, problemText } from '../errors';

const MOST_NAMED = 10;

/** The first few of some names, in quotes. */
export const listed = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).map(showValue).join(', ') +
  (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '');

/** Gathers what is said of single rows and values, so that a file gives one note of each kind however long it is. */
export class Notes {
  private readonly kinds = new Map<string, { first: CellProblem; lines: number[]; count: number }>();

  constructor(private readonly unit: string) {}

  /** A note on a whole row has an empty `column`. */
  add(note: CellProblem): void {
    const key = note.column + note.cause;
    const kind = this.kinds.get(key) ?? { first: note, lines: [], count: 0 };
    if (kind.count === 0) this.kinds.set(key, kind);
    if (kind.count++ < MOST_NAMED) kind.lines.push(note.line);
  }

  addRow(line: number, cause: string): void {
    this.add({ line, column: '', value: '', cause });
  }

  get messages(): string[] {
    return [...this.kinds.values()].map(({ first, lines, count }) => {
      const others = `${lines.slice(1).join(', ')}${count > lines.length ? ` and ${count - lines.length} more` : ''}`;
      const also = count > 1 ? `. Likewise in ${this.unit.toLowerCase()}${count > 2 ? 's' : ''} ${others}` : '';
      return problemText(first, this.unit) + also;
    });
  }
}
