import path from 'node:path';
import { DataStore, importRows } from '@pbds/api';
import { define, fuzzRuns, scratchFolder } from '@pbds/testing';
import fc from 'fast-check';

const definition = define({
  columns: [
    'id long',
    'constructor char(60)',
    'fee decimal(4)',
    'ratio number',
    'day date',
    'at time',
    'seen datetime',
    'data blob',
  ],
  table: 'pet',
});
const folder = scratchFolder();
const runs = { seed: 6, numRuns: fuzzRuns(40) };

const characters = fc.constantFrom(...'ab é€😀,;\t"\'<&>=\\_\n', '\r\n', '_x0041_', ']]>');
const moment = fc.date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
const decimal = fc.tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.nat(9999)).map(([whole, part]) => `${whole}.${part}`);
const optional = [
  fc.string({ unit: characters, maxLength: 8 }),
  decimal,
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  moment,
  moment,
  moment,
  fc.uint8Array({ minLength: 1 }),
];
const tables = fc.array(fc.tuple(fc.integer(), ...optional.map((values) => fc.option(values))), {
  minLength: 1,
  maxLength: 6,
});

function filled(table) {
  const ds = new DataStore(definition);
  for (const values of table) {
    const row = ds.InsertRow(0);
    for (const [at, value] of values.entries()) expect(ds.SetItem(row, at + 1, value)).toBe(1);
  }
  return ds;
}

// Only JSON can tell an empty string from null, and PowerBuilder reads an element of white space as empty.
const emptyIsNull = (text) => text || null;
const blankIsNull = (text) => (text?.trim() ? text : null);

test.each([
  ['Text!', 'a.txt', emptyIsNull, (ds, file) => ds.ImportFile(file, 2)],
  ['CSV!', 'a.csv', emptyIsNull, (ds, file) => ds.ImportFile(file, 2)],
  ['XML!', 'a.xml', blankIsNull, (ds, file) => ds.ImportFile(file)],
  ['XLSX!', 'a.xlsx', emptyIsNull, (ds, file) => importRows(ds, file)],
])('what SaveAs writes as %s imports back equal', (type, name, expected, load) =>
  fc.assert(
    fc.asyncProperty(tables, async (table) => {
      const [file, copy] = [path.join(folder, name), new DataStore(definition)];
      expect(await filled(table).SaveAs(file, type, true, 'EncodingUTF8!')).toBe(1);
      await load(copy, file);
      expect(copy.lastError).toBeUndefined();
      expect(copy.ExportJson()).toBe(filled(table.map((values) => values.with(1, expected(values[1])))).ExportJson());
    }),
    runs,
  ),
);

test('plain JSON imports back equal', () => {
  fc.assert(
    fc.property(tables, (table) => {
      const [ds, copy] = [filled(table), new DataStore(definition)];
      expect([copy.ImportJson(ds.ExportJson()), copy.ExportJson()]).toEqual([table.length, ds.ExportJson()]);
    }),
    runs,
  );
});

test.each([
  ['DataWindow JSON', (from, to) => to.ImportJson(from.ExportJson(false, true))],
  ['DataWindow XML', (from, to) => to.ImportXml(from.ExportXml())],
])('%s brings back buffers, statuses and originals', (_, transfer) => {
  fc.assert(
    fc.property(tables, fc.nat(), (table, pick) => {
      const [ds, copy] = [filled([...table, ...table]), new DataStore(definition)];
      ds.ResetUpdate();
      ds.SetItem(1, (pick % 8) + 1, null);
      ds.SetItem(ds.InsertRow(0), 'id', 1);
      ds.InsertRow(0);
      ds.DeleteRow(2);
      ds.SetFilter('isNull(id) or id > 0');
      ds.Filter();
      expect(transfer(ds, copy)).toBe(table.length * 2 + 2);
      expect(copy.ExportJson(false, true)).toBe(ds.ExportJson(false, true));
    }),
    runs,
  );
});
