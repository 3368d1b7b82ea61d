import { define, expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import fc from 'fast-check';
import { DataStore, importJsonStrictly, Library } from '../src/index';

const PET = define({
  columns: [
    'id long',
    ['name char(5)', { validation: "GetText() <> 'bad'", control: { 'dddw.name': 'd_names' } }],
    'fee decimal(2)',
  ],
  table: 'pet',
});
const library = new Library().add(define({ name: 'd_names', columns: ['code char(5)'] }));
const open = () => new DataStore(PET, library);
const rows = (ds) => ds.toJSON().map(Object.values);
const envelope = (body, method = 0) => JSON.stringify({ version: 1, 'mapping-method': method, dataobject: body });
const CHANGES = envelope({
  'primary-rows': [
    { 'row-status': -1, columns: { Id: [1], Name: ['Rex'] } },
    { 'row-status': 1, columns: { Id: [2], Name: ['Bo', 1, 'Bob'] } },
  ],
  'filter-rows': [{ 'row-status': 3, columns: { Id: [3, 1, null] } }],
  'delete-rows': [{ 'row-status': 0, columns: { Id: [4] } }],
  dwchilds: { name: [{ code: 'Rex' }] },
});

test('plain JSON goes by position or by key, with exact numbers', () => {
  const ds = open();
  expect(ds.ImportJson('[{"9":1,"1":"Rex","x":12345678901234567890.12}]')).toBe(1);
  expect(ds.ImportJsonByKey('{"FEE":true,"id":2}')).toBe(1);
  expect(ds.ImportJson(JSON.stringify(ds), 'Primary!', 1, 1, 2, 3, 2)).toBe(1);
  expect(rows(ds)).toEqual([
    [1, 'Rex', '12345678901234567890.12'],
    [2, null, 1],
    [null, 'Rex', '12345678901234567890.12'],
  ]);
  expect(ds.ModifiedCount()).toBe(3);
});

test('DataWindow JSON restores buffers, statuses, originals and children', () => {
  const ds = open();
  expect(ds.ImportJson(CHANGES)).toBe(4);
  expect([ds.RowCount(), ds.FilteredCount(), ds.DeletedCount()]).toEqual([2, 1, 1]);
  expect([1, 2].map((row) => ds.GetItemStatus(row, 'name', 'Primary!'))).toEqual(['NotModified!', 'DataModified!']);
  expect(ds.GetItemString(2, 'name', 'Primary!', true)).toBe('Bob');
  expect(rows(ds.GetChild('name'))).toEqual([['Rex']]);
  expect(open().ImportJson(CHANGES, 'Delete!')).toBe(1);
});

test('mapping method 1 goes by the index of meta-columns', () => {
  const ds = open();
  ds.ImportJson(envelope({ 'meta-columns': [{ name: 'a', index: 2 }], 'primary-rows': [{ columns: { a: [5] } }] }, 1));
  expect(rows(ds)).toEqual([[null, null, 5]]);
});

test('skipped and cut cells are reported', () => {
  const [ds, error] = [open(), {}];
  expect(ds.ImportJsonByKey('[{"id":"1","name":"abcdefg","other":1},{"id":"2"}]', error)).toBe(1);
  expect(rows(ds)).toEqual([[null, 'abcde', null]]);
  expect(error.value.split('\r\n').slice(0, 2)).toEqual([
    'Total errors: 4',
    'Row 1, node "id" in the JSON object has a different data type from column 1 in the Primary buffer.',
  ]);
  expect(ds.lastError.code).toBe('BAD_JSON_CELL');
});

test.each([
  [['[{"id":null}]'], 0],
  [['[]'], -2],
  [['[{"id":1}]', 'Primary!', 2], -2],
  [['[{"id":1}]', 'Other!'], -3],
  [['[{"id":1}'], -4],
  [['[{"id":1},2]'], -5],
  [['{"rows":[{"id":1}]}'], -5],
  [[envelope({ 'primary-rows': [{ 'row-status': 7, columns: { id: [1] } }] })], -5],
  [[null], null],
])('ImportJson of %j gives %s', (args, code) => {
  const ds = open();
  expect([ds.ImportJson(...args), ds.RowCount()]).toEqual([code, 0]);
});

test('ImportRowFromJson inserts a NotModified! row', () => {
  const ds = open();
  expect([
    ds.ImportRowFromJson('{"id":1}', 0),
    ds.ImportRowFromJson('{"id":2}', 1),
    ds.ImportRowFromJson('[{"id":3}]', 0),
  ]).toEqual([1, 1, -5]);
  expect([rows(ds).map(([id]) => id), ds.ModifiedCount()]).toEqual([[2, 1], 0]);
});

describe('importJsonStrictly', () => {
  const changed = (columns) => envelope({ 'primary-rows': [{ columns: { id: [1] } }, { 'row-status': 1, columns }] });

  test.each([
    [{ id: ['x', 1, 1] }, 'id'],
    [{ id: [1, 1, 'x'] }, 'id'],
    [{ name: ['abcdef', 1, 'a'] }, 'name'],
    [{ name: ['bad', 1, 'a'] }, 'name'],
    [{ id: [1], ID: [2] }, 'ID'],
    [{ constructor: [1] }, 'constructor'],
  ])('refuses %j', (columns, column) => {
    const ds = open();
    const error = thrownBy(() => importJsonStrictly(ds, changed(columns), { validate: true }));
    expect(error).toMatchObject({ code: 'BAD_JSON_CELL', details: { row: 2, column } });
    expect(ds.RowCount()).toBe(0);
  });

  test.each(['bad', 'abcdefg'])('keeps the unchanged value %s as it is', (name) => {
    const ds = open();
    expect(importJsonStrictly(ds, changed({ name: [name] }), { validate: true })).toBe(2);
    expect(ds.GetItemString(2, 'name')).toBe(name);
  });

  test('damaged documents end in a coded error', () => {
    const documents = mutated([CHANGES], ['null', '[]', '{}', '1e999', '"x"', ',', '-1', '"id":[1],']);
    const load = (text) =>
      expectCodedOrFine(() => [open().ImportJson(text), importJsonStrictly(open(), text, { validate: true })]);
    fc.assert(fc.property(documents, load), { seed: 6, numRuns: fuzzRuns(1000) });
  });
});

test('a time with an offset is skipped, and the zone is named as the cause', () => {
  const ds = new DataStore(define({ columns: ['id long', 'seen datetime'] }));
  expect(ds.ImportJson('[{"id":1,"seen":"2024-03-01T10:00:00+01:00"}]')).toBe(1);
  expect([ds.GetItem(1, 'seen'), ds.lastError.message]).toEqual([null, expect.stringContaining('time zone')]);
});
