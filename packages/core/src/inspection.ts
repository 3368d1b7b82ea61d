// What console.log shows of a store.
import type { InspectOptions } from 'node:util';
import { isDecimal, type Value } from '@pbds/values';
import type { View } from './evaluate/view';
import { rowReader } from './rows/plain-rows';

const MOST_ROWS = 20;

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** A decimal shows as its digits, and not as the object that holds them. */
const shown = (value: Value) =>
  isDecimal(value) ? { [Symbol.for('nodejs.util.inspect.custom')]: () => value.toFixed() } : value;

export function inspected(
  { buffers, design }: View,
  name: string,
  depth: number,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const { primary, filtered, deleted, data } = buffers;
  const others = { modified: data.modifiedCount, filtered: filtered.length, deleted: deleted.length };
  const counts = [
    `${primary.length} ${primary.length === 1 ? 'row' : 'rows'}`,
    ...Object.entries(others).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : [])),
  ];
  const title = design.isBlank ? 'DataStore (no DataWindow)' : `${`DataStore ${name}`.trim()} (${counts.join(', ')})`;
  if (depth < 0 || primary.length === 0) return title;
  const most = Math.min(
    primary.length,
    options.maxArrayLength === null ? primary.length : Math.min(options.maxArrayLength ?? 0, MOST_ROWS),
  );
  const read = rowReader(design.fields, shown);
  // An array of the full length makes inspect say how many more rows there are.
  const rows: unknown[] = new Array(primary.length);
  for (let index = 0; index < most; index++) rows[index] = read(data.table, primary.at(index));
  return `${title} ${inspect(rows, { ...options, depth: 2, maxArrayLength: most })}`;
}
