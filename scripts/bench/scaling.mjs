// The loops that PowerScript is written in, at one size and at ten times that.
import assert from 'node:assert/strict';
import { DataStore } from 'pb-datastore';
import { definition } from './data.mjs';
import { count, printHeading, printRow, race } from './measure.mjs';

function times(rows, step) {
  let total = 0;
  for (let row = 1; row <= rows; row++) total += step(row);
  return total;
}

function filled(rows) {
  const ds = new DataStore(definition);
  times(rows, (row) => ds.InsertRow(0) + ds.SetItem(row, 'quantity', row % 2) + ds.SetItem(row, 'amount', 1));
  ds.ResetUpdate();
  return ds;
}

function findAll(ds, rows) {
  let hits = 0;
  for (let row = ds.Find('quantity = 1', 1, rows); row > 0; row = ds.Find('quantity = 1', row + 1, rows + 1)) hits += 2;
  return hits;
}

/** Each gives the number of rows when it has worked. */
const LOOPS = {
  'InsertRow(0)': (ds, rows) => times(rows, () => Math.sign(ds.InsertRow(0))),
  'InsertRow(1)': (ds, rows) => times(rows, () => ds.InsertRow(1)),
  SetItem: (ds, rows) => times(rows, (row) => ds.SetItem(row, 'quantity', 5)),
  GetItem: (ds, rows) => times(rows, (row) => ds.GetItem(row, 'quantity') * 2),
  'GetItem of a running total': (ds, rows) => times(rows, (row) => ds.GetItemNumber(row, 'running') / row),
  'Find from the last hit': findAll,
  'DeleteRow(1)': (ds, rows) => times(rows, () => ds.DeleteRow(1)),
};

export async function scaling({ sizes }) {
  const [small, large] = [sizes.at(-1) / 10, sizes.at(-1)];
  printHeading('loop', `${count(small)} rows`, `${count(large)} rows`, 'ratio', 'target');
  for (const [name, loop] of Object.entries(LOOPS)) {
    const at = (rows) => ({
      prepare: () => filled(rows),
      run: (ds) => loop(ds, rows),
      check: (done) => assert.equal(done, rows),
    });
    const [short, long] = await race([at(small), at(large)], 5);
    printRow(
      name,
      `${short.toFixed(1)} ms`,
      `${long.toFixed(1)} ms`,
      (long / short).toFixed(1),
      long > short * 12 ? '12, missed' : 12,
    );
  }
}
