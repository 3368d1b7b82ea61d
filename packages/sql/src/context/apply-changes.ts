import { dataType, type Field, type Value } from '@pbds/values';
import type { ApplyOptions, ChangeResult, Connection, Driver, RawValue, RowChange, TableChange } from '../driver';
import { atChange, checkSignal, coded, rowChanged, transactionAborted, unfitValue } from '../errors';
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

/** Changes to tables that follow one another go to the driver together, so that it can batch them. */
async function apply(connection: Connection, changes: readonly RowChange[], options: ApplyOptions): Promise<void> {
  for (let at = 0; at < changes.length; ) {
    checkSignal(options);
    const start = at++;
    const change = changes[start] as RowChange;
    if (change.kind === 'procedure') {
      options.report({ count: 1, readBack: (await connection.call(change, options)).output });
    } else if (change.kind === 'sql') {
      options.report({ count: await connection.execute({ sql: change.text, parameters: [] }, options), readBack: [] });
    } else {
      while (at < changes.length && 'table' in (changes[at] as RowChange)) at++;
      await connection.applyTableChanges(changes.slice(start, at) as TableChange[], options);
    }
    // Outside the transaction, the next change would be committed alone.
    if (!connection.inTransaction) throw transactionAborted();
  }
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
    await apply(connection, changes, { ...options, report });
    return results;
  } catch (error) {
    throw atChange(coded(error, driver, options), Math.min(results.length, changes.length - 1));
  }
}
