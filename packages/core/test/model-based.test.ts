import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { BUFFERS, calls, isModified, newModel, perform, runsOf, sharedStores } from './model';

const rowNumbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const countsOf = (ds) => [ds.RowCount(), ds.DeletedCount(), ds.FilteredCount()];
const sumOf = (rows) => rows.reduce((sum, row) => sum + row.dept, 0);

function observed(ds) {
  const primary = rowNumbers(ds.RowCount());
  return {
    lists: countsOf(ds).map((count, buffer) =>
      rowNumbers(count).map((row) => ({
        id: ds.GetRowIdFromRow(row, buffer),
        dept: ds.GetItemNumber(row, 'dept', buffer),
        original: ds.GetItemNumber(row, 'dept', buffer, true),
        status: ds.GetItemStatus(row, 0, buffer),
        flagged: ds.GetItemStatus(row, 'dept', buffer) === 'DataModified!',
      })),
    ),
    modified: ds.ModifiedCount(),
    current: ds.GetRow(),
    text: ds.GetText(),
    sum: Number(ds.Evaluate('sum(dept for all)')),
    totals: primary.map((row) => ds.GetItemNumber(row, 'total')),
    running: primary.map((row) => ds.GetItemNumber(row, 'running')),
    found: ds.Find('dept = 20', 1, ds.RowCount()),
  };
}

function expected({ lists, groups }, cursor) {
  const [primary, , filtered] = lists;
  const marks = groups ?? runsOf(primary);
  const groupOf = (row) => primary.filter((other) => marks.get(other) === marks.get(row));
  return {
    lists: lists.map((list) => list.map((row) => ({ original: row.dept, ...row }))),
    modified: [...primary, ...filtered].filter(isModified).length,
    current: Math.min(cursor.number, primary.length),
    text: String((cursor.pending ?? primary[cursor.number - 1])?.dept ?? ''),
    sum: sumOf(primary),
    totals: primary.map((row) => (marks.get(row) === undefined ? null : sumOf(groupOf(row)) * 1.5)),
    running: primary.map((_, at) => sumOf(primary.slice(0, at + 1))),
    found: primary.findIndex((row) => row.dept === 20) + 1,
  };
}

test('rows, statuses, cursors, pending text, groups and totals of two sharing stores match the model after every call', () => {
  fc.assert(
    fc.property(calls, (steps) => {
      const [stores, model] = [sharedStores(), newModel()];
      for (const step of steps) {
        perform(stores, model, step);
        expect(stores.map(observed)).toEqual(model.cursors.map((cursor) => expected(model, cursor)));
      }
    }),
    { seed: 6, numRuns: fuzzRuns(120) },
  );
});

const EXPRESSIONS = [
  'avg(dept for group 1)',
  'max(dept) - min(dept)',
  'count(dept for all distinct)',
  'median(dept for group 1)',
  'sum(if(isrowmodified(), 1, 0))',
  'sum(if(getrow() = currentrow(), dept, 0))',
  'sum(dept[-1])',
  'sum(total) + last(dept for group 1)',
  'cumulativepercent(dept for group 1)',
  "sum(long(describe('dept.color')))",
];

const READS = [
  observed,
  (ds) => rowNumbers(ds.RowCount()).map((row) => ds.FindGroupChange(row, 1)),
  (ds) =>
    BUFFERS.map((buffer, at) => rowNumbers(countsOf(ds)[at]).map((row) => ds.GetItemNumber(row, 'total', buffer))),
  (ds) => ds.Describe('DataWindow.Data.HTMLTable DataWindow.Data.XML'),
  (ds) => Buffer.from(ds.GetFullState()).toString(),
  ...EXPRESSIONS.map((text) => (ds) => rowNumbers(ds.RowCount()).map((row) => String(ds.Evaluate(text, row)))),
];

test('no read changes a later answer', () => {
  const reads = fc.infiniteStream(fc.array(fc.tuple(fc.nat(1), fc.nat(READS.length - 1)), { maxLength: 4 }));
  fc.assert(
    fc.property(calls, reads, (steps, between) => {
      const answers = (afterEachCall) => {
        const [stores, model] = [sharedStores(), newModel()];
        for (const step of steps) {
          perform(stores, model, step);
          afterEachCall(stores);
        }
        return stores.map((ds) => READS.map((read) => read(ds)));
      };
      const reading = (stores) => between.next().value.map(([who, read]) => READS[read](stores[who]));
      expect(answers(reading)).toEqual(answers(() => {}));
    }),
    { seed: 8, numRuns: fuzzRuns(120) },
  );
});
