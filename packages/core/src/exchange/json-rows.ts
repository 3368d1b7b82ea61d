import {
  type Conversion,
  cutTo,
  hasOffset,
  type ImportRange,
  type JsonValue,
  jsonText,
  type RowDocument,
  type SourceRow,
  setJsonValue,
} from '@pbds/import';
import { createVector, sameValue, type Vector } from '@pbds/values';
import { type BufferId, isNew, NEW_MODIFIED, type StatusId } from '../enums';
import type { View } from '../evaluate/view';
import type { RowData } from '../rows/row-data';

/** A cell that was not imported as it stood. */
export interface CellNote {
  readonly kind: 'type' | 'zone' | 'cut' | 'unknown' | 'repeated';
  readonly buffer: BufferId;
  /** Counted from 1 among the source's rows for that buffer. */
  readonly row: number;
  readonly key: string;
  /** Counted from 0; -1 for an unknown key. */
  readonly column: number;
  readonly value: JsonValue;
}

export interface JsonRowOptions {
  readonly mapping: RowDocument['mapping'];
  readonly range: ImportRange;
  readonly conversion: Conversion;
  /** The status of a row of plain JSON. */
  readonly plainStatus: StatusId;
  /** Leaves long text whole where Update will not write it, so that it still matches the database. */
  readonly keepsUnchanged?: boolean;
  readonly note: (note: CellNote) => void;
}

const [UNKNOWN, OUT_OF_RANGE, REPEATED] = [-1, -2, -3];

/** Appends rows of JSON to a store's table, with their statuses and original values. It puts them in no buffer. */
export class JsonRowWriter {
  private readonly data: RowData;
  /** One cell of each column's type, in which an original value is converted. */
  private readonly scratch: Vector[] = [];
  private keys: readonly string[] = [];
  private columns: number[] = [];

  constructor(
    private readonly view: View,
    private readonly options: JsonRowOptions,
  ) {
    this.data = view.buffers.data;
  }

  /** Gives the new slot, or -1 if no cell of the row could be taken. */
  add(source: SourceRow, buffer: BufferId, row: number): number {
    const { data } = this;
    const slot = data.table.addRows();
    const status = source.status ?? this.options.plainStatus;
    const columns = this.columnsOf(source.keys);
    let taken = 0;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at] as number;
      if (column === OUT_OF_RANGE) continue;
      const kind =
        column >= 0 ? this.put(slot, column, source, at, status) : column === UNKNOWN ? 'unknown' : 'repeated';
      if (kind === undefined || kind === 'cut') taken++;
      if (kind === undefined) continue;
      const [key, value] = [source.keys[at] as string, source.values[at] as JsonValue];
      this.options.note({ kind, buffer, row, key, column: Math.max(column, UNKNOWN), value });
    }
    if (taken === 0) {
      data.truncate(slot);
      return -1;
    }
    data.setStatus(slot, status);
    return slot;
  }

  private put(slot: number, column: number, source: SourceRow, at: number, status: StatusId) {
    const { data, options } = this;
    const vector = data.table.vector(column);
    const value = source.values[at] as JsonValue;
    const given = source.originals?.[at];
    const original = given === undefined || (given === null && isNew(status)) ? null : this.converted(column, given);
    if (original === undefined || !setJsonValue(vector, slot, value, options.conversion)) {
      return hasOffset(vector.type, value) ? 'zone' : 'type';
    }
    const isModified = source.modified?.[at] ?? (status === NEW_MODIFIED && value !== null);
    if (isModified) data.setCellModified(slot, column, true);
    if (original !== null && (isModified || !sameValue(original.exact(0), vector.exact(slot)))) {
      data.setOriginal(slot, column, original.exact(0));
    }
    const { length } = vector.type;
    if (length === 0 || typeof value !== 'string' || value.length <= length) return undefined;
    if (options.keepsUnchanged && !isModified && !isNew(status)) return undefined;
    vector.set(slot, cutTo(jsonText(value), length));
    return 'cut';
  }

  /** A vector whose first slot holds the value; undefined if the value is of another type. */
  private converted(column: number, value: JsonValue): Vector | undefined {
    let vector = this.scratch[column];
    if (vector === undefined) {
      vector = createVector(this.view.design.field(column).type);
      vector.resize(1);
      this.scratch[column] = vector;
    }
    return setJsonValue(vector, 0, value, this.options.conversion) ? vector : undefined;
  }

  private columnsOf(keys: readonly string[]): number[] {
    if (keys === this.keys) return this.columns;
    const seen = new Set<number>();
    this.keys = keys;
    this.columns = keys.map((key, at) => {
      const column = this.columnOf(key, at);
      if (column >= 0 && seen.has(column)) return REPEATED;
      seen.add(column);
      return column;
    });
    return this.columns;
  }

  private columnOf(key: string, at: number): number {
    const { mapping, range } = this.options;
    const { design } = this.view;
    if (mapping === 'key') return design.findColumn(key);
    const index = mapping === 'position' ? at : (mapping.get(key.toLowerCase()) ?? UNKNOWN);
    if (index < 0) return UNKNOWN;
    if (index + 1 < range.startColumn || index >= range.endColumn) return OUT_OF_RANGE;
    const column = index + range.targetColumn - range.startColumn;
    return column < design.fields.length ? column : UNKNOWN;
  }
}
