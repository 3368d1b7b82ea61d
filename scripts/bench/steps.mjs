// One step of a script's loop, in a small store and in one ten times as large. Its cost must not grow with the rows.
import assert from 'node:assert/strict';
import { DataStore } from 'pb-datastore';
import { count, printHeading, printRow } from './measure.mjs';

const SIZES = [10_000, 100_000];
const [FIRST_STEPS, STEPS, ROUNDS, MOST_RATIO] = [100, 1000, 7, 3];

const COLUMNS = { id: 'long', name: 'char(20)', dept: 'long', amount: 'decimal(2)' };
const COMPUTES = {
  total: 'sum(amount for all)',
  running: 'cumulativesum(amount for all)',
  next_id: 'max(id for all) + 1',
  subtotal: 'sum(amount for group 1)',
};

const definition = {
  formatVersion: 1,
  name: 'd_steps',
  release: '22',
  style: 'tabular',
  source: { kind: 'external' },
  arguments: [],
  columns: Object.entries(COLUMNS).map(([name, type]) => ({ name, type, dbName: name })),
  groups: [{ level: 1, by: ['dept'] }],
  controls: [
    ...Object.keys(COLUMNS).map((name, at) => ({ kind: 'column', name, band: 'detail', id: at + 1, properties: {} })),
    ...Object.entries(COMPUTES).map(([name, expression]) => ({
      kind: 'compute',
      name,
      band: 'detail',
      expression,
      properties: {},
    })),
  ],
  properties: {},
  sections: [],
};

function filled(rows) {
  const ds = new DataStore(definition);
  const lines = Array.from({ length: rows }, (_, at) => `${at + 1}\tname ${at + 1}\t${Math.floor(at / 50)}\t1.00`);
  assert.equal(ds.ImportString(lines.join('\n')), rows);
  return ds;
}

const edited = (name) => (ds, row) => ds.SetItem(row, 'amount', (row % 9) + 1) && ds.GetItemNumber(row, name) > 0;

/** Each is given a row from all over the store, and gives true when it has worked. */
const WORK = {
  'SetItem, then a Sum': edited('total'),
  'SetItem, then a CumulativeSum': edited('running'),
  "SetItem, then its group's Sum": edited('subtotal'),
  'InsertRow, SetItem, then a Sum': (ds) => edited('total')(ds, ds.InsertRow(0)),
  'InsertRow with Max + 1': (ds) => ds.SetItem(ds.InsertRow(0), 'id', ds.GetItem(1, 'next_id')) === 1,
  "InsertRow, then a group's Sum": (ds, row) => ds.InsertRow(0) && ds.GetItemNumber(row, 'subtotal') === 50,
  "InsertRow, GroupCalc, then a group's Sum": (ds, row) =>
    ds.InsertRow(0) && ds.GroupCalc() && ds.GetItemNumber(row, 'subtotal') === 50,
  "InsertRow and DeleteRow, then a group's Sum": (ds, row) =>
    ds.DeleteRow(ds.InsertRow(0)) && ds.GetItemNumber(row, 'subtotal') === 50,
  'Find by a number': (ds, row) => ds.Find(`id = ${row}`, 1, ds.RowCount()) === row,
  'Find by text, between edits': (ds, row) =>
    ds.SetItem(row, 'name', `new ${row}`) && ds.Find(`name = 'new ${row}'`, 1, ds.RowCount()) === row,
  ModifiedCount: (ds) => ds.ModifiedCount() === ds.RowCount(),
  'GetRowFromRowId after Sort': (ds, row) => ds.GetRowFromRowId(row) === ds.RowCount() + 1 - row,
  'Modify of a colour, then a Sum': (ds, row) =>
    ds.Modify(`name.color=${row}`) === '' && ds.GetItemNumber(row, 'total') > 0,
};

/** The time of a step in microseconds. The first steps build what later ones keep up to date, and are not timed. */
function timeOf(name, rows) {
  const ds = filled(rows);
  if (name.endsWith('Sort')) assert.equal(ds.SetSort('id D') + ds.Sort(), 2);
  const run = (first, end) => {
    for (let step = first; step < end; step++) assert.ok(WORK[name](ds, 1 + ((step * 7919) % rows)));
  };
  for (let row = 1; row <= rows; row += 50) ds.GetItem(row, 'subtotal');
  run(0, FIRST_STEPS);
  globalThis.gc();
  const start = performance.now();
  run(FIRST_STEPS, FIRST_STEPS + STEPS);
  return ((performance.now() - start) * 1000) / STEPS;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function steps() {
  printHeading('step', ...SIZES.map((rows) => `${count(rows)} rows`), 'ratio', 'target');
  const ratios = Object.keys(WORK).map((name) => {
    const rounds = Array.from({ length: ROUNDS }, () => SIZES.map((rows) => timeOf(name, rows)));
    const [small, large] = SIZES.map((_, size) => median(rounds.map((times) => times[size])));
    const verdict = large > small * MOST_RATIO ? `${MOST_RATIO}, missed` : MOST_RATIO;
    printRow(name, `${small.toFixed(2)} µs`, `${large.toFixed(2)} µs`, (large / small).toFixed(1), verdict);
    return large / small;
  });
  console.log(`\nThe median ratio is ${median(ratios).toFixed(1)}, and the worst ${Math.max(...ratios).toFixed(1)}.`);
}
