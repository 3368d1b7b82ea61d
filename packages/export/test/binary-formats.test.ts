// The files are read back by xlrd and dbfread, which share no code with us.
import { spawnSync } from 'node:child_process';
import { dbaseTable, objectSource, writeAll, xlsWriter } from '@pbds/export';
import { fuzzRuns, scratchFile, thrownBy } from '@pbds/testing';
import { ColumnTable, dataType, SlotList } from '@pbds/values';
import fc from 'fast-check';

const python = ['/usr/bin/python3', 'python3', 'python'].find(
  (command) => spawnSync(command, ['-c', 'import xlrd, dbfread']).status === 0,
);
const isRequired = process.env.CI === 'true' || process.env.PBDS_REQUIRE_SERVERS === '1';
const withPython = python || isRequired ? test : test.skip;

function readBy(expression, chunks) {
  const script = `import dbfread, json, sys, xlrd; file = sys.argv[1]; print(json.dumps(${expression}, default=str))`;
  const file = scratchFile('table', Buffer.concat([...chunks]));
  const { stdout, stderr } = spawnSync(python ?? 'python3', ['-c', script, file], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const CELL = 'str(xlrd.xldate_as_datetime(c.value, 0)) if c.ctype == 3 else None if c.ctype == 0 else c.value';
const workbookOf = (source, headings = false) => writeAll(xlsWriter(source, headings), [source.rows]);
const readXls = (source, headings = false) =>
  readBy(
    `[[${CELL} for c in row] for row in xlrd.open_workbook(file).sheet_by_index(0).get_rows()]`,
    workbookOf(source, headings),
  );

function typed(columns, rows) {
  const fields = columns.map((text) => ({ name: text.split(' ')[0], type: dataType(text.split(' ')[1]) }));
  const table = new ColumnTable(fields);
  for (const row of rows) {
    const slot = table.addRows();
    for (const [column, value] of row.entries()) table.vector(column).set(slot, value);
  }
  return { name: 'rows', fields, scope: { fields }, rows: { table, slots: SlotList.range(0, rows.length) } };
}

const PETS = typed(
  ['id longlong', 'name char(4)', 'fee decimal(2)', 'born date', 'seen_at_the_vet datetime', 'seen_at_the_fair time'],
  [
    [1, '=1+1', '-12.5', '2024-03-01', '2024-03-01 13:05:00', '06:30:00'],
    ['1234567890123456789', '007', null, '1899-12-31', null, null],
    [3, 'Šíša', 0, null, null, null],
  ],
);

describe('.xls', () => {
  withPython('has typed cells, and text stays text', () => {
    expect(readXls(PETS, true)).toEqual([
      PETS.fields.map(({ name }) => name),
      [1, '=1+1', -12.5, '2024-03-01 00:00:00', '2024-03-01 13:05:00', '1899-12-31 06:30:00'],
      ['1234567890123456789', '007', null, '1899-12-31', null, null],
      [3, 'Šíša', 0, null, null, null],
    ]);
    expect(readXls(typed(['id long'], []))).toEqual([]);
  });

  withPython('strings of any length may cross the ends of records', () => {
    const unit = fc.constantFrom('a', 'é', '王', '😀', 'a😀', '\r\n');
    const text = fc.tuple(unit, fc.oneof(fc.nat(20), fc.nat(10_000))).map(([each, times]) => each.repeat(times));
    const texts = fc.sample(text, { seed: 19, numRuns: Math.min(fuzzRuns(300), 10_000) });
    expect(readXls(objectSource(texts.map((s) => ({ s })))).flat()).toEqual(texts);
  });

  withPython('a full sheet of over 7 MB is whole, and one more row is refused', () => {
    const rows = Array.from({ length: 65_536 }, (_, n) => [n, String(n).padEnd(220, 'x')]);
    const source = typed(['n long', 's char(220)'], rows);
    const ends = 'xlrd.open_workbook(file).sheet_by_index(0).row_values(65535)';
    expect(readBy(ends, workbookOf(source))).toEqual(rows.at(-1));
    expect(thrownBy(() => [...workbookOf(source, true)])).toMatchObject({
      code: 'NOT_REPRESENTABLE',
      message: expect.stringMatching(/65,536 rows.*XLSX!/),
    });
  });
});

describe('dBASE', () => {
  const readDbf = (source, encoding) => readBy('list(dbfread.DBF(file))', dbaseTable(source, source.rows, encoding));

  withPython('has typed fields, distinct names and the mark of its code page', () => {
    const [first, second, third] = readDbf(PETS, 'windows-1250');
    expect(first).toEqual({
      ID: 1,
      NAME: '=1+1',
      FEE: -12.5,
      BORN: '2024-03-01',
      SEEN_AT_TH: '2024-03-01 13:05:00',
      SEEN_AT__2: '06:30:00',
    });
    expect([second.FEE, second.BORN, third.NAME, third.BORN]).toEqual([null, '1899-12-31', 'Šíša', null]);
    expect(readDbf(typed(['名字 char(2)'], [['王五']]), 'gbk')).toEqual([{ 名字: '王五' }]);
  });

  withPython('no digit is lost', () => {
    const source = typed(['a number', 'b decimal(2)'], [[1e-7, '12345678901234567890.12']]);
    expect(readDbf(source, 'windows-1252')).toEqual([{ A: 1e-7, B: '12345678901234567890.12' }]);
  });

  test.each([
    ['x'.repeat(255), /note has a text of 255 bytes/],
    ['王', /not in the code page/],
  ])('text that a field cannot hold is refused', (text, message) => {
    const source = typed(['note char(500)'], [[text]]);
    expect(thrownBy(() => [...dbaseTable(source, source.rows, 'windows-1252')]).message).toMatch(message);
  });
});
