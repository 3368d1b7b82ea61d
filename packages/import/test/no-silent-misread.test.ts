// Known rows are written in many spellings and layouts. They must come back, or a message must name what differs.
import { fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { read, workbook, xmlText } from './reading';

const HEADINGS = ['id', 'name', 'fee', 'born'];
const NAMES = ['Rex', 'Zoë', "O'Neil", 'Bo, Jr', 'a;b', '5" pipe', '"', 'two\nlines', 'Total', 'NULL', 'Dvořák', '007'];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MS_PER_DAY = 86_400_000;

const orNull = (values) => fc.option(values, { freq: 8 });
const pet = fc.record({
  name: orNull(fc.constantFrom(...NAMES)),
  cents: orNull(
    fc.oneof(
      fc.integer({ min: -99_999, max: 99_999_999 }),
      fc.nat(3000).map((whole) => whole * 100),
    ),
  ),
  day: orNull(fc.integer({ min: 0, max: 28_000 })),
});
const isoDate = (day) => new Date(day * MS_PER_DAY).toISOString().slice(0, 10);

/** Each takes the whole part, in groups of three digits, and the cents. */
const AMOUNTS = [
  ['.', (sign, groups, cents) => `${sign}${groups.join('')}.${cents}`],
  [',', (sign, groups, cents) => `${sign}${groups.join('')},${cents}`],
  ['.', (sign, groups, cents) => `${sign}${groups.join(',')}${cents === '00' ? '' : `.${cents}`}`],
  [',', (sign, groups, cents) => `${sign}${groups.join('.')}${cents === '00' ? '' : `,${cents}`}`],
  ['.', (sign, groups, cents) => (sign ? `($${groups.join(',')}.${cents})` : `$${groups.join(',')}.${cents}`)],
  [',', (sign, groups, cents) => `${sign}${groups.join('.')},${cents === '00' ? '-' : cents} €`],
  ['.', (sign, groups, cents) => `CHF ${sign}${groups.join("'")}.${cents === '00' ? '–' : cents}`],
  [',', (sign, groups, cents) => `${groups.join('\u00a0')},${cents}${sign}`],
];
const DATES = [
  ['ymd', (y, m, d) => `${y}-${m}-${d}`],
  ['ymd', (y, m, d) => `${y}${m}${d}`],
  ['ymd', (y, m, d) => `${y.slice(2)}/${m}/${d}`],
  ['ymd', (y, m, d) => `${y.slice(2)}.${m}.${d}`],
  ['ymd', (y, m, d) => `${y}-${m}-${d}-00.00.00.000000`],
  ['dmy', (y, m, d) => `${d}.${m}.${y}`],
  ['dmy', (y, m, d) => `${d}/${m}/${y.slice(2)}`],
  ['dmy', (y, m, d) => `${d}-${MONTHS[m - 1].toUpperCase()}-${y.slice(2)}`],
  ['mdy', (y, m, d) => `${Number(m)}/${Number(d)}/${y}`],
  ['mdy', (y, m, d) => `${m}-${d}-${y.slice(2)}`],
  ['mdy', (y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`],
];
/** By the total of the fees. */
const EXTRAS = {
  none: () => [],
  total: (sum) => [['', 'Total', sum, '']],
  foreignTotal: (sum) => [['', 'Kokku', sum, '']],
  bareTotal: (sum) => [['', '', sum, '']],
  footnote: () => [[], ['', 'Printed on 3 May', '', '']],
  headings: () => [HEADINGS],
};

const style = fc.record({
  format: fc.constantFrom('csv', 'csv', 'csv', 'xlsx', 'xml', 'json'),
  amount: fc.constantFrom(...AMOUNTS),
  date: fc.constantFrom(...DATES),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  title: fc.constantFrom([], [['Pets of the month'], []]),
  extra: fc.constantFrom(...Object.keys(EXTRAS)),
  separator: fc.constantFrom(',', ';', '\t', '|', '^'),
  quote: fc.constantFrom('"', '"', "'", 'none'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  nullText: fc.constantFrom('', '', '(null)'),
  encoding: fc.constantFrom('utf-8', 'utf-16', 'windows-1250'),
  variant: fc.nat(2),
});

function amountText(cents, [, spell]) {
  const groups = Math.floor(Math.abs(cents) / 100).toLocaleString('en-US');
  return spell(cents < 0 ? '-' : '', groups.split(','), String(Math.abs(cents) % 100).padStart(2, '0'));
}

const WRITERS = {
  csv(lines, { separator, quote, lineEnd, encoding }) {
    const needsQuotes = (text) => text.includes(separator) || (quote === "'" ? /[^\d.-]/ : /["\n]/).test(text);
    const field = (text) =>
      quote !== 'none' && needsQuotes(text) ? quote + text.replaceAll(quote, quote + quote) + quote : text;
    fc.pre(quote !== 'none' || !lines.flat().some((text) => text.includes(separator) || text.includes('\n')));
    return iconv.encode(lines.map((cells) => cells.map(field).join(separator) + lineEnd).join(''), encoding);
  },
  xlsx: (lines, { variant }) => workbook(lines.map((cells) => [...new Array(variant).fill(''), ...cells])),
  xml([headings, ...lines], { variant }) {
    const each = (cells, write) => cells.map((text, at) => (text ? write(headings[at], xmlText(text)) : '')).join('');
    const rows = lines.map((cells) =>
      variant === 0
        ? `<p${each(cells, (name, text) => ` ${name}="${text}"`)}/>`
        : `<p>${each(cells, (name, text) => `<${name}>${text}</${name}>`)}</p>`,
    );
    return variant === 2 ? `<r><a>${rows[0]}</a><b>${rows.slice(1).join('\n')}</b></r>` : `<r>${rows.join('\n')}</r>`;
  },
  json([headings, ...lines], { variant }) {
    const arrays = lines.map((cells) => cells.map((text) => text || null));
    const rows = arrays.map((cells) => Object.fromEntries(cells.map((text, at) => [headings[at], text])));
    return JSON.stringify([rows, { id: 9, name: 'export', p: rows }, { columns: headings, p: arrays }][variant]);
  },
};

/** The file, the rows that it holds, the options that describe it, and the line of its extra row. */
function written(pets, how) {
  const { format, amount, date, order, nullText } = how;
  const isLaidOut = format === 'csv' || format === 'xlsx';
  const body = pets.map(({ name, cents, day }, at) => [
    String(at + 1),
    name ?? nullText,
    cents === null ? nullText : amountText(cents, amount),
    day === null ? nullText : date[1](...isoDate(day).split('-')),
  ]);
  const sum = pets.reduce((total, { cents }) => total + cents, 0);
  // A row with neither a known label nor a sum has nothing to show that it is a total.
  const extra = isLaidOut && sum !== 0 ? EXTRAS[how.extra](amountText(sum, amount)) : [];
  const ordered = [HEADINGS, ...body, ...extra].map((cells) => (cells.length ? order.map((at) => cells[at]) : cells));
  const rows = pets.map(({ name, cents, day }, at) => [
    String(at + 1),
    name,
    cents === null ? null : (cents / 100).toFixed(2),
    day === null ? null : isoDate(day),
  ]);
  const options = {
    decimalMark: amount[0],
    dateOrder: date[0],
    nullText,
    ...(format === 'csv' && { separator: how.separator, quote: how.quote, encoding: how.encoding }),
    ...(format === 'xml' && { rowsAt: 'p' }),
    totals: extra.length > 0 ? 'skip' : 'keep',
  };
  return { file: WRITERS[format]([...(isLaidOut ? how.title : []), ...ordered], how), rows, options };
}

/** What a message must speak of, to explain a wrong value in each column. */
const EXPLAINED_BY = [/^$/, /--encoding|--quote|--null-text/, /mark of fee/, /dates in born/];
const files = fc.tuple(fc.array(pet, { minLength: 1, maxLength: 6 }), style);

test('with no options, every difference is refused or named', async () => {
  let [count, exact] = [0, 0];
  const holds = async ([pets, how]) => {
    const { file, rows } = written(pets, how);
    count++;
    const result = await read(file).catch((error) => {
      expect(error.message).toMatch(/--[a-z]/);
    });
    if (result === undefined) return;
    const said = result.notes.join('\n');
    const swallows = /look like whole rows/.test(said);
    const missing = rows.filter(([id]) => !result.rows.some((row) => row[0] === id));
    if (missing.length > 0 && !swallows) expect(result.bad.length).toBeGreaterThan(0);
    for (const row of swallows ? [] : result.rows) {
      const known = rows.find(([id]) => id === row[0]);
      // Once a row or its amount is not read rightly, the sums cannot show a total.
      if (known === undefined && result.bad.length === 0) expect(said).toMatch(/but may be|mark of fee/);
      for (const [at, value] of known?.entries() ?? []) if (row[at] !== value) expect(said).toMatch(EXPLAINED_BY[at]);
    }
    exact += Number(JSON.stringify(result.rows) === JSON.stringify(rows));
  };
  await fc.assert(fc.asyncProperty(files, holds), { seed: 19, numRuns: fuzzRuns(1000) });
  // A reader that refused everything would also pass so far.
  expect(exact / count).toBeGreaterThan(0.5);
});

test('with the options that describe it, every file gives its rows', () => {
  const holds = async ([pets, how]) => {
    // Skipping totals takes a real row that is named so along with them.
    fc.pre(how.extra === 'none' || pets.every(({ name }) => name !== 'Total'));
    const { file, rows, options } = written(pets, how);
    expect(await read(file, options)).toMatchObject({ rows, bad: [] });
  };
  return fc.assert(fc.asyncProperty(files, holds), { seed: 19, numRuns: fuzzRuns(500) });
});
