import type { DataContext, RawValue, ResultColumn } from '@pbds/sql';
import type { Value } from '@pbds/values';
import { badResult } from '../errors';
import { present, readValue } from '../model/field-types';
import { type Item, put } from '../model/objects';
import type { Column, Shape } from '../model/structure';
import { type Arguments, type Query, toStatement } from './query';

export type RawRow = readonly RawValue[];

export interface Result {
  readonly columns: readonly ResultColumn[];
  readonly rows: readonly RawRow[];
}

/** Reads a result to its end, or until it has `enough` rows. */
export async function fetchRows(
  context: DataContext,
  query: Query,
  args: Arguments,
  enough = Infinity,
): Promise<Result> {
  const rows: RawRow[] = [];
  let columns: Result['columns'] = [];
  for await (const batch of context.query(toStatement(query, args, context.dialect))) {
    columns = batch.columns;
    for (const row of batch.rows) rows.push(row);
    if (rows.length >= enough) return { columns, rows: rows.slice(0, enough) };
  }
  return { columns, rows };
}

export function columnValue(shape: Shape, column: Column, raw: RawValue | undefined, trimSpaces: boolean): Value {
  const value = raw === undefined ? undefined : readValue(column.codec, raw, trimSpaces);
  if (value === undefined) throw badResult(shape.name, column.field ?? column.name, raw);
  return value;
}

/** `places` has the index in the row of each of the model's fields. */
export function readItem(shape: Shape, row: RawRow, places: readonly number[], trimSpaces: boolean): Item {
  const item: Item = {};
  shape.columns.forEach((column, at) => {
    const raw = row[places[at] as number];
    const value = present(column.codec, columnValue(shape, column, raw, trimSpaces));
    if (value === undefined) throw badResult(shape.name, column.field, raw);
    if (column.jsonIgnore || column.field === '__proto__') put(item, column.field, value, column.jsonIgnore);
    else item[column.field] = value;
  });
  return item;
}
