// Rows that go from the SELECT to a format as they are. No expression runs, so no request needs a store of its own.
import { setImmediate } from 'node:timers/promises';
import { convertArguments, DataStore, locatedFailure, shapeOf, storeOf, withControlBlobs } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { formatNamed, type RowShape, type TextOptions } from '@pbds/export';
import type { RowContext } from '@pbds/expression';
import { appendBatch, BATCH_ROWS, buildSelect, type DataContext } from '@pbds/sql';
import { ColumnTable, DataStoreError, SlotList } from '@pbds/values';
import { Pieces } from './pieces';
import type { StreamOptions } from './row-stream';

/** Their writers read only the cells. */
const PLAIN_FORMATS: ReadonlySet<string> = new Set(['json', 'dwjson', 'csv', 'text']);

/** A table that has held no more rows than this is kept for the next export. */
const MOST_SPARE_ROWS = 16;

/** What all plain exports of one DataWindow share. */
export class PlainExport {
  private static readonly known = new WeakMap<Definition, PlainExport | undefined>();
  private readonly shape: RowShape;
  private readonly newRows: () => RowContext;
  private spare: RowContext | undefined;

  private constructor(private readonly definition: Definition) {
    const store = storeOf(new DataStore(definition));
    this.shape = shapeOf(store);
    this.newRows = () =>
      Object.assign(store.view.contextOf(new SlotList()), { table: new ColumnTable(this.shape.fields) });
  }

  /** Undefined if the DataWindow or the options ask for more than the SELECT's rows. */
  static of(definition: Definition, format: string, options: StreamOptions): PlainExport | undefined {
    const { filter, sort, offset, limit, computes, onRead, onProgress } = options;
    const isAskedMore = (filter ?? sort ?? offset ?? limit ?? onRead ?? onProgress) !== undefined || computes;
    if (isAskedMore || !PLAIN_FORMATS.has(format)) return undefined;
    if (!PlainExport.known.has(definition))
      PlainExport.known.set(definition, isPlain(definition) ? new PlainExport(definition) : undefined);
    return PlainExport.known.get(definition);
  }

  /** As `streamExport`. */
  async *chunks(
    context: DataContext,
    format: string,
    options: StreamOptions & TextOptions,
  ): AsyncGenerator<Uint8Array, void> {
    const { definition } = this;
    const { signal, isReadWhole } = options;
    const args = convertArguments(definition, options.args ?? []);
    const writer = formatNamed(format).createWriter(this.shape, options);
    const pieces = new Pieces(options);
    let rows: RowContext | undefined;
    let count = 0;
    try {
      const { sql, parameters, resultSet, preview } = buildSelect(definition, args, context.dialect);
      for await (const batch of context.query({ sql, parameters, resultSet, preview, isReadWhole }, { signal })) {
        if (rows === undefined) {
          rows = this.spare ?? this.newRows();
          this.spare = undefined;
          for (const chunk of writer.start()) pieces.add(chunk);
        }
        const { table, slots } = rows;
        appendBatch(table, withControlBlobs(definition, batch), {
          trimSpaces: context.trimSpaces,
          firstRow: count + 1,
        });
        count += table.length;
        while (slots.length > table.length) slots.remove(slots.length - 1);
        slots.pushRange(slots.length, table.length);
        for (const chunk of writer.write(rows)) if (pieces.add(chunk)) yield pieces.take();
        table.truncate(0);
        // An embedded database never waits, and would keep signals and other requests from their turn.
        if (count >= BATCH_ROWS) await setImmediate();
      }
    } catch (error) {
      throw error instanceof DataStoreError ? locatedFailure(definition.name, error) : error;
    }
    if (count <= MOST_SPARE_ROWS) this.spare = rows;
    for (const chunk of writer.end()) pieces.add(chunk);
    if (pieces.bytes > 0) yield pieces.take();
  }
}

function isPlain({ source, crosstab, filter, sort, groups }: Definition): boolean {
  const criteria = [filter, sort, ...groups.map((group) => group.sort)];
  return source.kind !== 'external' && !crosstab && !criteria.some((text) => text?.trim());
}
