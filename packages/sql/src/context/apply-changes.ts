import { dataType, type Field, type Value } from '@pbds/values';
import type { ApplyOptions, ChangeResult, Connection, Driver, RawValue, RowChange } from '../driver';
import { atChange, coded, rowChanged, unfitValue } from '../errors';
import { fromRaw } from '../rows/append-batch';
import { isOutput } from '../statements/changes';

const NOTHING: readonly Value[] = Object.freeze([]);

function readBackFields(change: RowChange): Field[] {
  if (change.kind === 'sql') return [];
  if (change.kind !== 'procedure') return change.readBack.map(({ column, type }) => ({ name: column, type }));
  return change.arguments.filter(isOutput).map(({ name, type }) => ({ name, type: type ?? dataType('char') }));
}

function checked(change: RowChange, { count, readBack }: ChangeResult<RawValue>, trimSpaces: boolean): ChangeResult {
  if (count !== 1 && 'table' in change && change.expectRows !== 'any') throw rowChanged(change.table, count);
  if (readBack.length === 0) return { count, readBack: NOTHING };
  const values = readBackFields(change).map((field, at) => {
    const value = fromRaw(field.type, readBack[at] ?? null, trimSpaces);
    if (value === undefined) throw unfitValue(field, readBack[at]);
    return value;
  });
  return { count, readBack: values };
}

/** Has the driver run the changes, checks each result, and puts any failure down to its change. */
export async function applyChecked(
  driver: Driver,
  connection: Connection,
  changes: readonly RowChange[],
  options: Omit<ApplyOptions, 'report'>,
): Promise<ChangeResult[]> {
  const results: ChangeResult[] = [];
  const report = (result: ChangeResult<RawValue>) => {
    results.push(checked(changes[results.length] as RowChange, result, options.trimSpaces));
  };
  try {
    await connection.applyChanges(changes, { ...options, report });
    return results;
  } catch (error) {
    throw atChange(coded(error, driver, options), Math.min(results.length, changes.length - 1));
  }
}
