import type { ChangeResult, ColumnValue, DataContext, TableChange } from '@pbds/sql';
import { DataStoreError, type Value } from '@pbds/values';
import { atPath } from '../errors';
import type { Column, Shape } from '../model/structure';

/** The rows that a save wrote, at every level. */
export interface SaveResult {
  readonly affectedCount: number;
  readonly insertedCount: number;
  readonly modifiedCount: number;
  readonly deletedCount: number;
}

/** @internal */
export interface Write {
  readonly change: TableChange;
  readonly path: string;
  /** A later write counts its row. */
  readonly isInterim?: boolean | undefined;
}

/** @internal */
export const columnValues = (values: Iterable<readonly [Column, Value]>): ColumnValue[] =>
  Array.from(values, ([{ name, codec }, value]) => ({ column: name, type: codec.type, value }));

/** @internal */
export function deleteWhere(
  shape: Shape,
  where: Iterable<readonly [Column, Value]>,
  path: string,
  expectRows: 'one' | 'any',
): Write {
  const change = {
    kind: 'delete',
    table: shape.table,
    values: [],
    where: columnValues(where),
    readBack: [],
    expectRows,
  } as const;
  return { change, path };
}

/** @internal Sends changes, and counts the rows that they touch. */
export class Writer {
  private readonly counts = { insert: 0, update: 0, delete: 0 };

  constructor(readonly context: DataContext) {}

  get result(): SaveResult {
    const { insert, update, delete: deleted } = this.counts;
    return {
      affectedCount: insert + update + deleted,
      insertedCount: insert,
      modifiedCount: update,
      deletedCount: deleted,
    };
  }

  /** With `counted` false, the rows are ones that a later statement counts. */
  async send(writes: readonly Write[], counted = true): Promise<ChangeResult[]> {
    try {
      const results = await this.context.applyChanges(writes.map(({ change }) => change));
      for (const [at, { change, isInterim }] of writes.entries())
        if (counted && !isInterim) this.counts[change.kind] += results[at]?.count ?? 0;
      return results;
    } catch (error) {
      const failed = error instanceof DataStoreError && writes[error.details.changeIndex as number];
      throw failed ? atPath(error, failed.path) : error;
    }
  }
}
