import { checkLimit } from '@pbds/values';
import { badImportFile } from '../errors';
import type { ColumnNames } from './headings';
import { batchesOf, type Cell, type Source } from './source';

/** Gathers rows whose cells have names into a table. Each column has one heading, however its key is spelled. */
export class KeyedRows {
  private readonly headings: string[] = [];
  /** By key and by column. */
  private readonly positions = new Map<string | number, number>();
  private readonly rows: Cell[][] = [];
  private readonly lines: number[] = [];

  constructor(
    private readonly names: ColumnNames,
    private readonly unit: Source['unit'],
  ) {}

  add(keys: readonly string[], cells: readonly Cell[], line: number): void {
    const row: Cell[] = [];
    keys.forEach((key, at) => {
      const position = this.positionOf(key);
      if (row[position] !== undefined && this.names.find(key) !== -1) {
        throw badImportFile(`${this.unit} ${line} has ${key} twice`, { line, column: key });
      }
      row[position] = cells[at] as Cell;
    });
    this.rows.push(row);
    this.lines.push(line);
  }

  source(): Source {
    const { unit, headings, rows, lines } = this;
    return { unit, headings, prefersPoint: true, batches: () => batchesOf(rows, lines) };
  }

  private positionOf(key: string): number {
    let position = this.positions.get(key);
    if (position === undefined) {
      const column = this.names.find(key);
      position = this.positions.get(column) ?? this.headings.push(key) - 1;
      checkLimit('importColumns', this.headings.length, 'The number of different keys');
      this.positions.set(key, position);
      if (column !== -1) this.positions.set(column, position);
    }
    return position;
  }
}
