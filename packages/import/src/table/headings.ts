import { columnLabel, type Definition } from '@pbds/definition';
import type { Field } from '@pbds/values';
import { type Cell, cellText, isBlank } from './source';

/** The heading of the column that a file of rejected rows gives the cause in. It is never imported. */
export const CAUSE_HEADING = 'import_error';

/** Headings are looked for among this many rows that are not empty. */
const MOST_TITLE_ROWS = 50;

const exactly = (name: string) => name.trim().toLowerCase();
const loosely = (name: string) => exactly(name.normalize('NFKD').replace(/[^\p{L}\p{N}]/gu, ''));

/** Finds columns by name, label or database name, in any letter case and with any spacing or punctuation. */
export class ColumnNames {
  private readonly columns = new Map<string, number>();

  constructor(
    readonly definition: Definition,
    readonly fields: readonly Field[],
  ) {
    const names = fields.map(({ name }) => name);
    const labels = names.map((name) => columnLabel(definition, name) ?? '');
    const dbNames = definition.columns.map(({ dbName }) => dbName.slice(dbName.lastIndexOf('.') + 1));
    for (const spell of [exactly, loosely]) {
      for (const spellings of [names, labels, dbNames].map((list) => list.map(spell))) {
        spellings.forEach((spelling, column) => {
          const isUnique = spellings.indexOf(spelling) === spellings.lastIndexOf(spelling);
          if (spelling !== '' && isUnique && !this.columns.has(spelling)) this.columns.set(spelling, column);
        });
      }
    }
  }

  /** The column counted from 0, or -1. */
  find(heading: string): number {
    return heading.length > 500 ? -1 : (this.columns.get(exactly(heading)) ?? this.columns.get(loosely(heading)) ?? -1);
  }

  /** How many columns a row names; 0 unless it looks like a row of headings. */
  score(row: readonly Cell[]): number {
    const texts = row.filter((cell) => !isBlank(cell)).map(cellText);
    const columns = texts.map((text) => this.find(text));
    const count = new Set(columns.filter((column) => column !== -1)).size;
    const others = texts.filter((_, at) => columns[at] === -1);
    const hasValues = others.some((text) => /^[\d\s.,:/+-]+$/.test(text));
    return count > others.length || (count > 0 && !hasValues && (count > 1 || others.length < 2)) ? count : 0;
  }

  /** The first of the rows that name the most columns; index -1 if none does. */
  bestRow(rows: readonly (readonly Cell[])[]): { index: number; score: number } {
    let best = { index: -1, score: 0 };
    for (let index = 0, filled = 0; index < rows.length && filled < MOST_TITLE_ROWS; index++) {
      const row = rows[index] as readonly Cell[];
      if (row.every(isBlank)) continue;
      // Further down, one word that is also a column's name is more likely a value.
      const least = filled++ === 0 || this.fields.length === 1 ? 1 : 2;
      const score = this.score(row);
      if (score > best.score && score >= least) best = { index, score };
    }
    return best;
  }
}
