import type { CompiledSort } from '@pbds/expression';
import type { ColumnTable } from '@pbds/values';
import { DELETE, FILTER, PRIMARY } from '../enums';
import type { Buffers } from './buffers';
import type { ResultSet } from './result-set';
import type { RowData } from './row-data';

/** Which buffer each row was in, and where. */
interface Arrangement {
  readonly data: RowData;
  readonly primary: Uint32Array;
  readonly filtered: Uint32Array;
  readonly order: CompiledSort | undefined;
}

function arrangementOf({ data, primary, filtered, order }: Buffers): Arrangement {
  return { data, primary: primary.slice(), filtered: filtered.slice(), order };
}

/** Does nothing if rows have come or gone since, as the caller's own changes must stay. */
function putBack(buffers: Buffers, { data, primary, filtered, order }: Arrangement): void {
  const isLive = (slot: number) => buffers.primary.indexOf(slot) !== -1 || buffers.filtered.indexOf(slot) !== -1;
  const hasAsMany = buffers.primary.length + buffers.filtered.length === primary.length + filtered.length;
  if (buffers.data !== data || !hasAsMany || !primary.every(isLive) || !filtered.every(isLive)) return;
  buffers.arrange(primary, filtered);
  buffers.keepOrder(order);
}

/**
 * Rows that arrive over time, while handlers and other code may use the store. They go to whichever buffers the
 * result set has at the moment, and `undo` takes back what the load did and nothing else.
 */
export class Load {
  private readonly before: Buffers;
  private arrangement: Arrangement | undefined;
  /** The buffers that this load put in place of the earlier ones. */
  private own: Buffers | undefined;
  private onUndo: (() => void) | undefined;
  /** The buffers that rows last went to, and the runs of their ids, each from its first up to its end. */
  private target: Buffers | undefined;
  private runs: { first: number; end: number }[] = [];

  constructor(private readonly rows: ResultSet) {
    this.before = rows.buffers;
  }

  get hasReplaced(): boolean {
    return this.own !== undefined;
  }

  /** Puts other rows, by default none, in place of those that are there. `onUndo` is called if those come back. */
  replace(data?: RowData, onUndo?: () => void): void {
    this.rows.requireCurrent();
    this.onUndo = onUndo;
    this.own = this.rows.replace(data);
  }

  /** Has `undo` also put the earlier rows back in their order, for a load that goes on to filter and sort. */
  keepArrangement(): void {
    this.arrangement = arrangementOf(this.before);
  }

  /** Appends the rows that `write` adds to the table to the primary buffer, all or none. Gives the first one's slot. */
  add(write: (table: ColumnTable) => void): number {
    this.rows.requireCurrent();
    const { buffers } = this.rows;
    const { data } = buffers;
    const start = data.table.length;
    try {
      write(data.table);
    } catch (error) {
      data.truncate(start);
      throw error;
    }
    if (buffers !== this.target) [this.target, this.runs] = [buffers, []];
    const [first, end, last] = [buffers.idOf(start), buffers.idOf(data.table.length), this.runs.at(-1)];
    if (last?.end === first) last.end = end;
    else this.runs.push({ first, end });
    buffers.append(PRIMARY, start, data.table.length);
    return start;
  }

  undo(): void {
    const { rows, target, runs, arrangement } = this;
    if (rows.buffers === this.own) {
      rows.putBack(this.before);
      this.onUndo?.();
      return;
    }
    if (target === rows.buffers) {
      const isLoaded = (slot: number) => {
        const id = target.idOf(slot);
        return runs.some(({ first, end }) => id >= first && id < end);
      };
      for (const buffer of [PRIMARY, FILTER, DELETE] as const) target.discardWhere(buffer, isLoaded);
    }
    if (arrangement && rows.buffers === this.before) putBack(this.before, arrangement);
  }
}
