// Filter and Sort of many kinds beside Arquero. Both must give the same rows in the same order.
import assert from 'node:assert/strict';
import { from } from 'arquero';
import { connect, convertSrd, DataStore } from 'pb-datastore';
import { ARGUMENTS, COLUMNS, COMPUTES, FILTERS, makeOrders, SORTS } from './arranging-cases.mjs';
import { count, printHeading, printRow, race, roundsFor } from './measure.mjs';

const columns = Object.entries(COLUMNS);
const definition = convertSrd(
  `release 22;
  datawindow(processing=0)
  table(${columns.map(([name, type]) => `column=(type=${type} name=${name} dbname="${name}")`).join(' ')}
    retrieve="select ${columns.map(() => 'null').join(', ')} where 0" arguments=(${ARGUMENTS.map(({ name, type }) => `("${name}", ${type})`).join(', ')}))
  ${Object.entries(COMPUTES)
    .map(([name, expression]) => `compute(band=detail name=${name} expression="${expression}")`)
    .join('\n')}`,
  { name: 'd_orders' },
);

async function storeOf(rows) {
  const db = await connect('sqlite::memory:');
  const ds = new DataStore(definition, db);
  assert.equal(await ds.Retrieve(...ARGUMENTS.map(({ value }) => value)), 0);
  await db.close();
  for (const values of rows) {
    const row = ds.InsertRow(0);
    for (const [name, type] of columns) {
      const value = values[name];
      ds.SetItem(row, name, type.startsWith('date') && value !== null ? new Date(value) : value);
    }
  }
  return ds;
}

/** Races each case, and prints the median and the worst of our time over Arquero's. */
async function raceAll(kind, cases, ds, { reset, ours, theirs, indexOf = (id) => id - 1 }) {
  const size = ds.RowCount();
  const indexes = () => new Uint32Array(ds.RowCount()).map((_, at) => indexOf(ds.GetItem(at + 1, 'id')));
  const ratios = [];
  printHeading(`${kind} of ${count(size)} rows`, 'ours', 'Arquero', 'ratio');
  for (const [text, ...counterpart] of cases) {
    const expected = Buffer.from(theirs(...counterpart).buffer);
    const check = (given) => assert.ok(expected.equals(Buffer.from(given.buffer)), `The rows of ${text} differ`);
    const [own, other] = await race(
      [
        { prepare: reset, run: () => ours(text), check: () => check(indexes()) },
        { run: () => theirs(...counterpart), check },
      ],
      roundsFor(size),
      // The sweeping that follows a forced collection lasts longer than these jobs, and would be timed with them.
      { collects: false },
    );
    ratios.push(own / other);
    printRow(`\`${text}\``, `${own.toFixed(1)} ms`, `${other.toFixed(1)} ms`, (own / other).toFixed(2));
  }
  reset();
  ratios.sort((a, b) => a - b);
  const median = (ratios[(ratios.length - 1) >> 1] + ratios[ratios.length >> 1]) / 2;
  printRow(`all ${cases.length}`, '', '', `median ${median.toFixed(2)}, worst ${ratios.at(-1).toFixed(2)}`);
}

export async function arranging({ sizes, only }) {
  for (const size of sizes) {
    const rows = makeOrders(size);
    const [ds, table] = [await storeOf(rows), from(rows)];
    const filter = (text) => assert.equal(ds.SetFilter(text) + ds.Filter(), 2, text);
    const sort = (text) => assert.equal(ds.SetSort(text) + ds.Sort(), 2, text);
    if (only('filter')) {
      const theirs = (test) => table.filter(test).indices();
      await raceAll('Filter', FILTERS, ds, { reset: () => filter(''), ours: filter, theirs });
    }
    if (only('sortedFilter')) {
      // Arquero is given its rows in that order, while ours stay where they were loaded.
      const sorted = rows.toSorted((a, b) => a.day - b.day);
      const places = new Map(sorted.map(({ id }, at) => [id, at]));
      const ordered = from(sorted);
      sort('day A, id A');
      const theirs = (test) => ordered.filter(test).indices();
      const indexOf = (id) => places.get(id);
      await raceAll('Filter after a Sort', FILTERS, ds, { reset: () => filter(''), ours: filter, theirs, indexOf });
    }
    if (only('sort')) {
      const theirs = (keys, derived) => (derived ? table.derive(derived) : table).orderby(...keys).indices();
      await raceAll('Sort', SORTS, ds, { reset: () => sort('id A'), ours: sort, theirs });
    }
  }
}
