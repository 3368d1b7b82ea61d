import { read, refusal, workbook } from './reading';

/** One value in a column of this type. */
async function one(type, text, options = {}) {
  const { rows, notes, bad } = await read(`id\tv\n1\t${text}\n`, { separator: '\t', ...options }, [
    'id long',
    `v ${type}`,
  ]);
  return { value: rows[0]?.[1], said: [...bad, ...notes].join('\n'), isBad: bad.length > 0 };
}

test.each([
  ['decimal(2)', '12,-', '12.00'],
  ['decimal(2)', '12.--', '12.00'],
  ['decimal(2)', "CHF 1'200.–", '1200.00'],
  ['decimal(2)', '1.200,- €', '1200.00'],
  ['decimal(2)', '-12,-', '-12.00'],
  ['decimal(2)', '12:- kr', '12.00'],
  ['decimal(2)', '12,50-', '-12.50'],
  ['decimal(2)', '12-', '-12.00'],
  ['decimal(2)', 'kr 12,50', '12.50'],
  ['decimal(2)', '$ -', '0.00'],
  ['decimal(2)', '+0000012.50', '12.50'],
  ['number', '+1.25000000000000E+001', '12.5'],
  ['long', 't', '1'],
  ['number', 'f', '0'],
  ['blob', '\\x4142', 'QUI='],
  ['blob', '0x414243', 'QUJD'],
  ['date', '2024-03-01Z', '2024-03-01'],
  ['date', '2024-03-01+01:00', '2024-03-01'],
  ['datetime', '2024-03-01 10:00:00+00', '2024-03-01 10:00:00'],
  ['datetime', '2024-03-01 10:00:00.1230000 +01:00', '2024-03-01 10:00:00.123000'],
  ['datetime', '01-MAR-24 10.00.00.000000 PM', '2024-03-01 22:00:00'],
  ['datetime', '01-MAR-24 10.00.00.500000000 AM -05:00', '2024-03-01 10:00:00.500000'],
  ['datetime', '31.12.23 10.00.00,000000000', '2023-12-31 10:00:00'],
  ['datetime', '2024-03-01-10.00.00.000000000000', '2024-03-01 10:00:00'],
  ['datetime', '20240301100000', '2024-03-01 10:00:00'],
  ['datetime', '20240301T100000Z', '2024-03-01 10:00:00'],
  ['datetime', 'Mar  1 2024 10:00AM', '2024-03-01 10:00:00'],
  ['time', '10.30.00', '10:30:00'],
  ['time', '10:30:00+02', '10:30:00'],
])('%s reads %j as %s', async (type, text, value) => expect((await one(type, text)).value).toBe(value));

test.each([
  ['date', '45292', { serialDates: true }, '--serial-dates', '2024-01-01'],
  ['date', '31-dic-2023', { language: 'es' }, '--language es', '2023-12-31'],
  ['date', '1. Mrz 2024', { language: 'de' }, '--language de', '2024-03-01'],
  ['date', '1 марта 2024', { language: 'ru' }, '--language ru', '2024-03-01'],
  ['date', '99/12/30', { dateOrder: 'ymd' }, '--date-order ymd', '1999-12-30'],
  ['decimal(3)', '12,5 %', { percent: 'fraction' }, '--percent', '0.125'],
  ['long', '12%', { percent: 'number' }, '--percent', '12'],
  ['long', 'n/a', { nullText: 'n/a' }, '--null-text n/a', null],
])('%s refuses %j, and names the option %j that reads it', async (type, text, options, flag, value) => {
  expect(await one(type, text)).toMatchObject({ isBad: true, said: expect.stringContaining(flag) });
  expect((await one(type, text, options)).value).toBe(value);
});

test.each([
  ['time', '10:00-12:00', /not a valid time$/],
  ['datetime', '2024-03-01 10:00:00 CET', /time zone is a name/],
  ['decimal(2)', '12 kg', /"kg" is no known currency/],
  ['long', '4E+12', /shortened/],
])('%s refuses %j', async (type, text, cause) => {
  expect(await one(type, text)).toMatchObject({ isBad: true, said: expect.stringMatching(cause) });
});

test.each([
  ['char(20)', '4.00638E+12', '4.00638E+12', /shortened/],
  ['number', '4.00638E+12', '4006380000000', /shortened/],
  ['decimal(2)', '1.0050', '1.01', /rounded/],
  ['decimal(2)', '1e-3', '0.00', /rounded/],
  ['date', '2024-03-01 10:00', '2024-03-01', /time of day is dropped/],
  ['time', '2024-03-01 10:00', '10:00:00', /date is dropped/],
  ['datetime', '2024-03-01T00:30:00+01:00', '2024-03-01 00:30:00', /--offsets utc/],
  ['char(20)', "'=A1", '=A1', /--keep-guards/],
])('%s takes %j with a note, or refuses it when strict', async (type, text, value, note) => {
  expect(await one(type, text)).toEqual({ value, isBad: false, said: expect.stringMatching(note) });
  expect((await one(type, text, { strict: true })).isBad).toBe(true);
});

test('an offset can move a time to UTC', async () => {
  expect(await one('datetime', '2024-03-01T00:30:00+01:00', { offsets: 'utc' })).toMatchObject({
    value: '2024-02-29 23:30:00',
    said: '',
  });
});

test('a short year that could come first is noted', async () => {
  const text = 'born\n24/03/15\n24/04/01\n23/12/30\n';
  expect((await read(text, {}, ['born date'])).notes).toEqual([
    expect.stringMatching(/taken to be dmy.*2015-03-24, where ymd would give 2024-03-15.*--date-order/),
  ]);
  expect(await read(text, { dateOrder: 'ymd' }, ['born date'])).toEqual({
    rows: [['2024-03-15'], ['2024-04-01'], ['2023-12-30']],
    notes: [],
    bad: [],
  });
});

test('amounts in two currencies are noted, once however many there are', async () => {
  const { notes } = await read(`id,name,fee,born\n1,a,$5,\n${'2,b,€6,\n'.repeat(14)}`);
  expect(notes).toEqual([
    expect.stringMatching(/^Line 3, column fee.*in \$\. Likewise in lines 4, .*, 12 and 4 more$/),
  ]);
});

describe('null words', () => {
  const text = `id,name,fee,born\n1,NULL,1,\n${'2,Bo,2,\n'.repeat(9000)}`;

  test('one that is first met far down counts throughout', async () => {
    const { rows, bad } = await read(`${text}3,Cy,NULL,\n`);
    expect([rows[0][1], rows.at(-1)[2], bad]).toEqual([null, null, []]);
  });

  test('one that only text columns have stays, with a note', async () => {
    const { rows, notes } = await read(text);
    expect([rows[0][1], notes]).toEqual(['NULL', [expect.stringContaining('--null-text NULL')]]);
  });
});

describe('workbook cells', () => {
  const hours = (value) => workbook([['v'], [[value, '[h]:mm']]]);

  test('bracketed hours are a length of time', async () => {
    expect((await read(hours(1.34375), {}, ['v char(20)'])).rows).toEqual([['32:15:00']]);
    expect((await read(hours(1.34375), {}, ['v time'])).bad).toEqual([expect.stringMatching(/"32:15:00".*length/)]);
    expect((await read(hours(0.34375), {}, ['v time'])).rows).toEqual([['08:15:00']]);
  });

  test('a merged amount is noted, and filling can be turned off', async () => {
    const file = workbook(
      [
        ['name', 'fee', 'id'],
        ['Rex', 100, 7],
        [null, null, 8],
      ],
      ['A2:A3', 'B2:B3'],
    );
    const { rows, notes } = await read(file);
    expect(rows[1]).toEqual(['8', 'Rex', '100.00', null]);
    expect(notes.filter((note) => note.includes('merged'))).toEqual([expect.stringMatching(/^Row 3, column fee/)]);
    expect((await read(file, { fillMerged: false })).rows[1]).toEqual(['8', null, null, null]);
  });

  test('a number past 15 digits is noted', async () => {
    const { notes } = await read(workbook([['v'], [4111111111111110]]), {}, ['v char(20)']);
    expect(notes).toEqual([expect.stringContaining('only 15 digits')]);
  });
});

test.each([{ language: 'zz' }, { totals: 'drop' }, { headerRow: 0 }, { quote: '`' }])(
  '%j is no option',
  async (options) => expect((await refusal('id\n1', options)).code).toBe('INVALID_ARGUMENT'),
);
