import path from 'node:path';
import { fuzzRuns, scratchFolder } from '@pbds/testing';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { dbase, read, refusal } from './reading';

const NAME = [['NAME', 'C', 12]];
const bytesOf = (text, encoding) => iconv.encode(text, encoding).toString('latin1');
const names = async (file, options = {}) => (await read(file, options, ['name char(600)'])).rows.flat();
const inFolder = (files) => ({ path: path.join(scratchFolder(files), Object.keys(files)[0]) });

const PETS = dbase(
  [
    ['BORN', 'D', 8],
    ['CUSTOMER_N', 'C', 4],
    ['FEE', 'N', 6],
    ['TAME', 'L', 1],
  ],
  ['20240301Rex  1.250T', '20240302Gone', '        Bo  ******?', '00000000 Cy       n'],
  { deleted: [1] },
);
const COLUMNS = ['customer_name char(9)', 'born date', 'fee decimal(3)', 'tame long'];

test('fields go to the columns whose names they begin, and deleted records are noted', async () => {
  expect(await read(PETS, {}, COLUMNS)).toEqual({
    rows: [
      ['Rex', '2024-03-01', '1.250', '1'],
      [' Cy', null, null, '0'],
    ],
    notes: ['Skipped 1 record that is marked as deleted'],
    bad: [expect.stringMatching(/^Row 3, column fee/)],
  });
});

test.each([
  [0x4d, 'gbk', '王'],
  [0x7a, 'gbk', '王小明先生'],
  [0x79, 'cp949', '김'],
  [0x13, 'shift_jis', '山田'],
  [0xca, 'windows-1254', 'Yılmaz'],
  [0x26, 'cp866', 'Иванов'],
  [0x96, 'maccyrillic', 'Иванов'],
  [0, 'utf-8', '王'],
])('the mark %i means %s', async (mark, encoding, name) => {
  expect(await names(dbase(NAME, [bytesOf(name, encoding)], { mark }))).toEqual([name]);
});

test('with no mark, one guess covers the table, and a .cpg file or an option overrules it', async () => {
  const file = dbase(NAME, ['Zo\xeb', 'Ren\xe9', '\xc3\xa9']);
  expect(await read(file, {}, ['name char(9)'])).toMatchObject({
    rows: [['Zoë'], ['René'], ['Ã©']],
    notes: [expect.stringContaining('windows-1252')],
  });
  expect((await names(file, { encoding: 'windows-1251' }))[0]).toBe('Zoл');
  expect((await names(inFolder({ 'a.dbf': file, 'a.cpg': '1251' })))[0]).toBe('Zoл');
});

describe('memos', () => {
  const table = (version) => dbase([['NAME', 'M', 10]], ['1'.padStart(10)], { version });
  const memo = (head, block) => Buffer.from(head.padEnd(512, '\0') + block, 'latin1');
  const long = 'x'.repeat(550);

  test.each([
    ['dBASE III', 0x83, 'a.DBT', memo('', `${long}\x1a\x1a`), long],
    ['dBASE IV', 0x8b, 'a.dbt', memo('', '\xff\xff\x08\0\x0b\0\0\0Rexxx'), 'Rex'],
    ['FoxPro', 0xf5, 'a.fpt', memo('\0\0\0\0\0\0\x02\0', '\0\0\0\x01\0\0\0\x03Rexxx'), 'Rex'],
  ])('of %s are read from the file beside the table', async (_, version, name, bytes, text) => {
    expect(await names(inFolder({ 'a.dbf': table(version), [name]: bytes }))).toEqual([text]);
  });

  test('that are missing are noted', async () => {
    expect((await read(table(0x83), {}, ['name char(9)'])).notes[0]).toMatch(/NAME is left null.*\.dbt/);
  });
});

test("Visual FoxPro's binary fields and nulls are read", async () => {
  const record = Buffer.alloc(25);
  record.writeInt32LE(-7);
  record.writeBigInt64LE(125_000n, 4);
  record.writeInt32LE(2_460_371, 12);
  record.writeInt32LE(36_000_000, 16);
  record[24] = 2;
  const fields = [
    ['A', 'I', 4, 2],
    ['B', 'Y', 8],
    ['C', 'T', 8],
    ['D', 'I', 4, 2],
    ['_NullFlags', '0', 1],
  ];
  const file = dbase(fields, [record.toString('latin1')], { version: 0x30 });
  const { rows } = await read(file, {}, ['a long', 'b decimal(2)', 'c datetime', 'd long']);
  expect(rows).toEqual([['-7', '12.50', '2024-03-01 10:00:00', null]]);
});

test('a damaged table ends in a coded error', () => {
  const damaged = fc
    .tuple(fc.array(fc.tuple(fc.nat(PETS.length - 1), fc.nat(255)), { maxLength: 4 }), fc.nat(PETS.length * 4))
    .map(([edits, length]) => edits.reduce((bytes, edit) => bytes.with(...edit), PETS).subarray(0, length));
  const isCoded = async (file) =>
    expect((await refusal(file, { format: 'dbf' }, COLUMNS))?.name ?? 'DataStoreError').toBe('DataStoreError');
  return fc.assert(fc.asyncProperty(damaged, isCoded), { seed: 19, numRuns: fuzzRuns(400) });
});
