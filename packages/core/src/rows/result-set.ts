import type { Argument } from '@pbds/definition';
import type { Field, Value } from '@pbds/values';
import type { Design } from '../design/design';
import { notApplicable, storeChanged } from '../errors';
import { Buffers, type PrimaryWatcher } from './buffers';
import { RowData } from './row-data';
import { Turns } from './turns';

export type ArgumentValue = Value | Value[];

/** The values of the last Retrieve, and the arguments that they were given for. */
export interface Arguments {
  readonly declared: readonly Argument[];
  readonly values: readonly ArgumentValue[];
}

const NO_ARGUMENTS: Arguments = { declared: [], values: [] };

export type CriterionKind = 'filter' | 'sort';

/** The text of a filter or a sort. Its names are those of the store that set it, which may be any that shares the rows. */
export interface Criterion {
  readonly text: string;
  readonly author: { readonly design: Design };
}

/** What was typed in query mode, by row and column. */
export type QueryCells = readonly (readonly (string | undefined)[] | undefined)[];

export interface RowsWatcher extends PrimaryWatcher {
  /** The groups are to be found anew. */
  regroup(): void;
  /** A row of these buffers was copied from another, both given by id. */
  copied(source: number, copy: number): void;
}

/** Rows with their criteria, their arguments and the calls that wait for them. Stores that share data share this. */
export class ResultSet {
  readonly turns = new Turns();
  private readonly watchers: RowsWatcher[] = [];
  private shown: Buffers;
  /** The rows that query mode hides. */
  private hidden: Buffers | undefined;
  private cells: QueryCells = [];
  private sortsQuery = false;
  private given = NO_ARGUMENTS;
  private criteria: Readonly<Record<CriterionKind, Criterion>>;
  private loads = 0;
  private isRetired = false;

  constructor(fields: readonly Field[], criteria: Record<CriterionKind, Criterion>) {
    this.shown = new Buffers(new RowData(fields), this.watchers);
    this.criteria = criteria;
  }

  get buffers(): Buffers {
    return this.shown;
  }

  get arguments(): Arguments {
    return this.given;
  }

  get isInQueryMode(): boolean {
    return this.hidden !== undefined;
  }

  /** Whether the first row of the query cells holds the order, and not criteria. */
  get hasQuerySort(): boolean {
    return this.sortsQuery;
  }

  get queryCells(): QueryCells {
    return this.cells;
  }

  watch(watcher: RowsWatcher): void {
    this.watchers.push(watcher);
  }

  unwatch(watcher: RowsWatcher): void {
    this.watchers.splice(this.watchers.indexOf(watcher), 1);
  }

  regroup(): void {
    for (const watcher of this.watchers) watcher.regroup();
  }

  noteCopy(source: number, copy: number): void {
    for (const watcher of this.watchers) watcher.copied(source, copy);
  }

  criterion(kind: CriterionKind): Criterion {
    return this.criteria[kind];
  }

  setCriterion(kind: CriterionKind, criterion: Criterion): void {
    this.criteria = { ...this.criteria, [kind]: criterion };
  }

  setArguments(given: Arguments): void {
    this.given = given;
  }

  /** Replaces all rows: by default with none. */
  replace(data = new RowData(this.shown.data.table.fields)): Buffers {
    this.shown = new Buffers(data, this.watchers);
    return this.shown;
  }

  /** Undoes `replace`. */
  putBack(buffers: Buffers): void {
    this.shown = buffers;
  }

  /** Throws if query mode cannot be entered now. */
  requireNoLoad(): void {
    if (this.loads > 0) throw notApplicable('Query mode cannot be entered while rows are being retrieved');
  }

  /** Hides the rows behind empty buffers, or shows them again. */
  setQueryMode(on: boolean): void {
    if (on === this.isInQueryMode) return;
    const { shown, hidden } = this;
    if (hidden) this.putBack(hidden);
    else this.replace();
    this.hidden = on ? shown : undefined;
  }

  setQuerySort(on: boolean): void {
    if (on !== this.sortsQuery && this.cells.length > 0)
      this.cells = on ? [undefined, ...this.cells] : this.cells.slice(1);
    this.sortsQuery = on;
  }

  setQueryCells(cells: QueryCells): void {
    this.cells = cells;
  }

  setQueryCell(row: number, column: number, text: string): void {
    const [cells, line] = [[...this.cells], [...(this.cells[row - 1] ?? [])]];
    line[column] = text;
    cells[row - 1] = line;
    this.cells = cells;
  }

  /** Counts a retrieval as under way, until the function that this gives is called. */
  beginLoad(): () => void {
    this.loads++;
    return () => this.loads--;
  }

  /** Its store has gone over to other rows, so the calls that were made for these must not go on. */
  retire(): void {
    this.isRetired = true;
  }

  requireCurrent(): void {
    if (this.isRetired) throw storeChanged();
  }
}
