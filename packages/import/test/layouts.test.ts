import { scratchFile } from '@pbds/testing';
import { readText } from '../src/index';
import { read, refusal, workbook } from './reading';

const FEES = ['id long', 'name char(30)', 'fee decimal(2)'];
const TWO = [
  ['1', 'Rex', '2.50'],
  ['2', 'Bo', '3.00'],
];
const CSV = 'id,name,fee\n1,Rex,2.5\n2,Bo,3\n';
const SHEET = [
  ['id', 'name', 'fee'],
  [1, 'Rex', 2.5],
  [2, 'Bo', 3],
];
const readFees = (content, options = {}) => read(content, options, FEES);

test('a plain file gets no note', async () => expect(await readFees(CSV)).toEqual({ rows: TWO, notes: [], bad: [] }));

describe('totals and footnotes', () => {
  test.each([
    ['a label and a sum', `${CSV},Total,5.5\n`],
    ['no empty cell', `${CSV}2,Grand Total:,5.5\n`],
    ['no label', `${CSV},,5.5\n`],
    ['nulls for labels', `${CSV}NULL,NULL,5.5\n`],
    ['a longer label', `${CSV},East Total,5.5\n`],
    ['a Chinese label', `${CSV},合计,5.5\n`],
    ['a label in a number column', `${CSV}Total,,9\n`],
    ['a table that starts in column B', workbook([...SHEET, [null, 'Total', 5.5]].map((row) => [null, ...row]))],
    ['a footnote', workbook([...SHEET, [], [null, 'Printed on 3 May']])],
  ])('%s makes a bad row, which can be skipped', async (_, content) => {
    expect(await readFees(content)).toMatchObject({ rows: TWO, bad: [expect.stringMatching(/looks like.*--totals/)] });
    expect(await readFees(content, { totals: 'skip' })).toEqual({
      rows: TWO,
      notes: expect.arrayContaining([expect.stringMatching(/^(Line|Row) [45]: it is skipped as a/)]),
      bad: [],
    });
  });

  test('subtotals are judged by the rows since earlier ones', async () => {
    const text = `${CSV},East Total,5.5\n3,Cy,1\n4,Di,7\n,West Total,8\n,,13.5\n`;
    const { rows, bad } = await readFees(text);
    expect([rows.length, bad.map((cause) => cause.split(':')[0])]).toEqual([4, ['Line 4', 'Line 7', 'Line 8']]);
  });

  test.each([',Total,9', ',Alle,5.5', ',Prices include tax,'])('%j is imported with a note', async (line) => {
    expect(await readFees(`${CSV}${line}\n`)).toMatchObject({
      rows: { length: 3 },
      notes: [expect.stringMatching(/^Line 4: it is taken as data, but may be/)],
    });
  });

  test.each(['3,Cy,5.5', '3,Total Care Ltd,1', '3,,', '3,Summer,'])('%j is data', async (line) => {
    expect(await readFees(`${CSV}${line}\n4,Di,1\n`)).toMatchObject({ rows: { length: 4 }, notes: [], bad: [] });
  });

  test('a batch that is written twice counts once', async () => {
    const text = `${CSV}3,Cy,1.001\n,Total,6.5\n`;
    expect(await read(text, {}, FEES, 2)).toEqual(await readFees(text));
  });

  test('a total that is left in a file of rejected rows is refused again', async () => {
    const [cause] = (await readFees(`${CSV},,5.5\n`)).bad;
    const { rows, bad } = await readFees(`import_error,id,name,fee\n"${cause}",,,5.5\n`);
    expect([rows, bad]).toEqual([[], [cause.replace('Line 4', 'Line 2')]]);
  });

  test.each(['Total,3.5', '\nPrinted on 3 May,'])('%j is noted also where the columns are text', async (line) => {
    const { notes } = await read(`name,fee\nRex,3.5\nBo,\n${line}\n`, {}, ['name char(20)', 'fee char(9)']);
    expect(notes).toEqual([expect.stringContaining('but may be')]);
  });

  test('a real row that adds up can be kept', async () => {
    expect(await readFees(`${CSV},Total,5.5\n`, { totals: 'keep' })).toMatchObject({ rows: { length: 3 }, notes: [] });
  });
});

describe('what database tools export', () => {
  const ROWS = [
    ['1', "O'Neil", '2.50'],
    ['2', null, null],
  ];
  test.each([
    ['PostgreSQL COPY', "1\tO'Neil\t2.50\n2\t\\N\t\\N\n\\.\n"],
    ['psql', " id |  name  | fee  \n----+--------+------\n  1 | O'Neil | 2.50\n  2 |        |     \n(2 rows)\n\n"],
    ['sqlcmd -s, -W', "id,name,fee\r\n--,----,---\r\n1,O'Neil,2.50\r\n2,NULL,NULL\r\n\r\n(2 rows affected)\r\n"],
    ['sqlcmd -W', "id name fee\n-- ---- ---\n1 O'Neil 2.50\n2 NULL NULL\n\n(2 Zeilen betroffen)\n"],
    [
      'sqlcmd',
      "Changed database context to 'shop'.\nid   name     fee  \n---- -------- -----\n   1 O'Neil    2.50\n   2 NULL      NULL\n\n(2 rows affected)\n",
    ],
    [
      'SQL*Plus',
      "\n\tID NAME       FEE\n---------- -------- -----\n\t 1 O'Neil     2.5\n\n\tID NAME       FEE\n---------- -------- -----\n\t 2\n\n2 rows selected.\n",
    ],
    ['SQL Anywhere', "'id','name','fee'\r\n1,'O''Neil',2.50\r\n2,,\r\n"],
    ['SQL Anywhere with no headings', "1,'O''Neil',2.50\r\n2,,"],
    ['DB2', '1,"O\'Neil",+00002.50\n2,,\n'],
    ['FOR XML RAW', '<row id="1" name="O\'Neil" fee="2.50"/><row id="2"/>'],
    ['carets', "id^name^fee\n1^O'Neil^2.50\n2^^\n"],
  ])('%s', async (_, text) => expect(await readFees(text)).toMatchObject({ rows: ROWS, bad: [] }));

  test('escapes are read where the tool writes them, and otherwise kept', async () => {
    const names = async (...args) => (await readFees(...args)).rows.map((row) => row[1]);
    expect(await names('1\t"a"\\tb\\\\\t\\N\n2\tc\t1\n')).toEqual(['"a"\tb\\', 'c']);
    expect(await names("1,'a,\\x0ab',1\n")).toEqual(['a,\nb']);
    expect(await names('1\tC:\\temp\t1\n')).toEqual(['C:\\temp']);
    expect(await names('1\ta\\nb\t1\n', { escapes: true })).toEqual(['a\nb']);
    expect(await names("1,'tis',1\n2,Bo,1\n")).toEqual(["'tis'", 'Bo']);
  });
});

describe('text', () => {
  test('ditto marks that swallow a row are noted, and can be read as text', async () => {
    const [text, columns] = ['id\tname\n1\tBolt\n2\t"\n3\t"\n', FEES.slice(0, 2)];
    expect((await read(text, {}, columns)).notes).toContainEqual(expect.stringMatching(/^Line 3: .*--quote none/));
    expect((await read(text, { quote: 'none' }, columns)).rows.map((row) => row[1])).toEqual(['Bolt', '"', '"']);
    expect((await read('id,name\n1,"a\nb"\n', {}, columns)).notes).toEqual([]);
  });

  test.each([
    [CSV.replaceAll(',', ';'), /separator is taken to be ";".*--separator/],
    [CSV.replace('2.5', '"2,5"'), /decimal mark of fee.*"2,5" in line 2 was read as 2.5.*--decimal-mark/],
    [CSV.replaceAll(',', ', '), /--no-trim/],
    [`Pets\n${CSV}`, /1 row above the headings in line 2.*--header-row/],
    [`${CSV}id,name,fee\n`, /^Line 4: .*repeat of the headings/],
    [`${CSV},,\n`, /^Line 4: it has no values/],
    [',id,name,fee\n0,1,Rex,2.5\n1,2,Bo,3\n', /^Line 2: field 1 has no heading/],
  ])('%j is read with a note', async (text, note) => {
    expect(await readFees(text)).toEqual({ rows: TWO, notes: [expect.stringMatching(note)], bad: [] });
  });

  test('the row of the headings can be given', async () => {
    const text = 'id,name,fee\n9,Old,9\n\nNr,Tier,Preis\n1,Rex,2.5\n2,Bo,3\n';
    expect(await readFees(text, { headerRow: 4 })).toEqual({ rows: TWO, notes: [], bad: [] });
    expect((await refusal(text, { headerRow: 3 })).message).toBe('Line 3 holds no headings');
  });

  test('a job file or template in a code page must be saved as UTF-8', async () => {
    const file = scratchFile('jobs.json', Buffer.from('"\xc7\xe0\xea\xe0\xe7\xfb"', 'latin1'));
    await expect(readText(file)).rejects.toThrow(/code page is unknown; save the file as UTF-8$/);
  });

  test('a web page is named as one', async () => {
    const page = '<title></title>\r\n<TABLE BORDER=1>\r\n<TR><TH>Id</TH></TR></TABLE>';
    expect((await refusal(page)).message).toMatch(/web page/);
  });
});

describe('XML', () => {
  const [rex, bo] = ['<id>1</id><name>Rex</name><fee>2.5</fee>', '<id>2</id>'];

  test.each([
    [`<r><cats><p>${rex}</p></cats><dogs><p>${bo}</p></dogs></r>`, /\/r\/cats\/p and in \/r\/dogs\/p/, '/r/*/p'],
    [`<r><row1>${rex}</row1><row2>${bo}</row2></r>`, /\/r\/row1 and in \/r\/row2/, 'row1,row2'],
  ])('rows at two paths are refused until both are named', async (xml, message, rowsAt) => {
    expect((await refusal(xml, {}, FEES)).message).toMatch(message);
    expect(await readFees(xml, { rowsAt })).toEqual({ rows: [TWO[0], ['2', null, null]], notes: [], bad: [] });
  });

  test.each(['Big<br/>dog', '<b>Big</b>'])('a value of %s makes a bad row', async (name) => {
    const { rows, bad } = await readFees(`<r><p>${rex}</p><p>${bo}<name>${name}</name></p></r>`);
    expect([rows, bad]).toEqual([[TWO[0]], [expect.stringMatching(/column name.*holds elements/)]]);
  });

  test('every value outside the rows is named', async () => {
    const row = '<p>odd<id>1</id><name>Rex</name><fee unit="EUR">2.5</fee><vet><id>7</id></vet></p>';
    const { rows, notes } = await readFees(`<r made="today">${row}<cat>${bo}</cat></r>`);
    expect(rows).toEqual([TWO[0]]);
    expect(notes[0].match(/"[^"]*"/g).sort()).toEqual(
      ['/r/cat/id', '/r/made', '/r/p/fee/unit', '/r/p/text()', '/r/p/vet/id'].map((path) => `"${path}"`),
    );
  });
});

describe('JSON', () => {
  const LIST = '[{"id":1,"name":"Rex","fee":2.5},{"id":2,"name":"Bo","fee":3}]';

  test.each([
    [`{"id":7,"name":"export","rows":${LIST}}`, /from rows, and "id", "name" left out/],
    [`{"status":"ok","data":{"total":2,"items":${LIST}}}`, /from data.items, and "status", "data.total"/],
    [`{"links":[{"rel":"next"}],"items":${LIST}}`, /"links" left out/],
    ['{"columns":["name","id","fee"],"index":[0,1],"data":[["Rex",1,2.5],["Bo",2,3]]}', /"index" left out/],
  ])('finds the rows of %s', async (json, note) => {
    expect(await readFees(json)).toEqual({ rows: TWO, notes: [expect.stringMatching(note)], bad: [] });
  });

  test('of two lists, one must be named', async () => {
    const json = `{"old":[{"id":0,"name":"","fee":0}],"new":${LIST}}`;
    expect((await refusal(json, {}, FEES)).message).toMatch(/"old", "new".*--rows-at/);
    expect((await readFees(json, { rowsAt: 'new' })).rows).toEqual(TWO);
  });

  test('rows that are members of an object are refused, and not cut to the first', async () => {
    const json = '{"a":{"id":1,"name":"Rex"},"b":{"id":2,"name":"Bo"}}';
    expect((await refusal(json, {}, FEES)).message).toMatch(/members of an object/);
  });

  test('an object with a list of something else is one row', async () => {
    const { rows, notes } = await readFees('{"id":1,"name":"Rex","fee":2.5,"visits":[{"id":9,"on":"x","by":"y"}]}');
    expect([rows, notes.join()]).toEqual([[TWO[0]], expect.stringMatching(/one row.*"visits"/)]);
  });
});
