import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '@pbds/testing';
import { pets } from './pets';

const target = (name) => path.join(scratchFolder(), name);

async function saved(name, save) {
  const file = target(name);
  expect(await save(file)).toBe(1);
  return fs.readFileSync(file);
}

const CSV =
  'id,kind,name,fee,seen\r\n1,cat,"Zoë ""Z"", <b>",12.50,2024-03-05 07:08:09.130000\r\n2,cat,,0.00,\r\n3,dog,Rex,-0.05,\r\n';

test.each([
  [undefined, Buffer.from(CSV, 'latin1')],
  ['EncodingUTF8!', Buffer.from(`\ufeff${CSV}`)],
  ['encodingutf16le!', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
  ['EncodingUTF16BE!', Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16()],
  [{ encoding: 'utf8', byteOrderMark: false }, Buffer.from(CSV)],
])('CSV! in %j', async (encoding, bytes) => {
  expect(await saved('a.csv', (file) => pets().SaveAs(file, 'CSV!', true, encoding))).toEqual(bytes);
});

test('Text! is DataWindow.Data with a last line end, and takes date patterns', async () => {
  const ds = pets();
  const text = await saved('a.txt', (file) => ds.SaveAs(file, 'Text!', false));
  expect(text.toString('latin1')).toBe(`${ds.Describe('DataWindow.Data')}\r\n`);
  const dated = await saved('a.txt', (file) => ds.SaveAs(file, 1, false, { datetimeFormat: 'mm/dd/yyyy' }));
  expect(String(dated)).toContain('\t12.50\t03/05/2024\r\n');
});

test('formulas are kept unless asked otherwise, and later edits do not reach the file', async () => {
  const ds = pets();
  ds.SetItem(3, 'name', '=1');
  expect(
    String(await saved('a.csv', (file) => ds.SaveAs(file, 'CSV!', false, { neutralizeFormulas: true }))),
  ).toContain(",'=1,");
  const text = await saved('a.csv', (file) => [ds.SaveAs(file), ds.Reset()][0]);
  expect(String(text)).toContain(',=1,');
});

test('a type that is not written, or a character that the code page lacks, fails and writes nothing', async () => {
  const [ds, file] = [pets(), target('a.csv')];
  expect([await ds.SaveAs(file, 'PSReport!'), ds.lastError.code]).toEqual([-1, 'UNSUPPORTED_FORMAT']);
  ds.SetItem(3, 'name', '犬');
  expect([await ds.SaveAs(file), ds.lastError.code]).toEqual([-1, 'NOT_REPRESENTABLE']);
  expect(fs.readdirSync(path.dirname(file))).toEqual([]);
  const xml = await saved('a.xml', (name) => ds.SaveAs(name, 'XML!', true, 'EncodingANSI!'));
  expect(String(xml)).toMatch(/encoding="windows-1252".*<name>&#29356;</s);
});

test.each(['Excel!', 'Excel5!', 'excel8!', 0, 14, 18])(
  '%s is an .xls workbook, of data or of the display',
  async (type) => {
    for (const method of ['SaveAs', 'SaveDisplayedDataAs']) {
      const bytes = await saved('a.xls', (file) => pets()[method](file, type));
      expect([bytes.toString('hex', 0, 4), bytes.includes('Rex')]).toEqual(['d0cf11e0', true]);
    }
  },
);

test('with no type an .xls file is text, and there is no clipboard', async () => {
  const ds = pets();
  expect(String(await saved('a.xls', (file) => ds.SaveAs(file)))).toMatch(/^id\tkind/);
  expect([await ds.SaveAs('', 'Clipboard!', false), ds.lastError.message]).toEqual([
    -1,
    expect.stringMatching(/no clipboard.*DataWindow\.Data/),
  ]);
});

test.each([undefined, 'EncodingUTF8!', 'EncodingUTF16LE!', 'cp850'])('dBASE3! in %s imports back', async (encoding) => {
  const [ds, back, file] = [pets(), pets(), target('a.dbf')];
  back.Reset();
  expect([await ds.SaveAs(file, 'dBASE3!', true, encoding), await back.ImportFile(file)]).toEqual([1, 3]);
  expect([back.Describe('DataWindow.Data'), back.lastError]).toEqual([ds.Describe('DataWindow.Data'), undefined]);
});

test('SQLInsert! makes a table named after the file', async () => {
  const sql = String(await saved('animals.sql', (file) => pets().SaveAs(file, 'SQLInsert!')));
  expect(sql).toMatch(/^CREATE TABLE animals \(/);
  expect(sql).toContain("INSERT INTO animals VALUES (\r\n\t2,\r\n\t'cat',\r\n\tNULL,\r\n\t0.00,\r\n\tNULL);\r\n");
});

describe('what is displayed', () => {
  const report = () =>
    pets({
      columns: [
        ['id long', { control: { visible: '0' } }],
        ['kind char(9)', { values: [{ display: 'Cat', data: 'cat' }], control: { 'edit.codetable': true } }],
        ['name char(20)', { control: { visible: '0' } }],
        ['fee decimal(2)', { control: { format: '$0.0', alignment: '1' } }],
      ],
      groups: [['kind']],
      controls: [
        { kind: 'text', name: 'fee_t', band: 'header', properties: { text: 'Fee <$>', x: '310' } },
        { kind: 'compute', band: 'trailer.1', expression: 'sum(fee for group 1)', properties: { x: '290' } },
      ],
    });

  test('is saved band by band, each control under the nearest column', async () => {
    const csv = await saved('a.csv', (file) => report().SaveDisplayedDataAs(file, 'CSV!'));
    expect(String(csv).split('\r\n')).toEqual([
      ',Fee <$>',
      'Cat,$12.5',
      'Cat,$0.0',
      ',12.50',
      'dog,-$0.1',
      ',-0.05',
      '',
    ]);
    const text = await saved('a.txt', (file) => report().SaveAsFormattedText(file, 'EncodingANSI!', ';', "'", '\n'));
    expect(String(text)).toMatch(/^'';'Fee <\$>'\n'Cat';'\$12.5'\n/);
  });

  test('is the HTML table', () => {
    const html = report()
      .Describe('DataWindow.Data.HTMLTable')
      .replace(/\s*\r\n\s*/g, '');
    expect(html).toContain(
      '<TR><TH>kind</TH><TH>Fee &lt;$&gt;</TH></TR><TR><TD>Cat</TD><TD ALIGN=right>$12.5</TD></TR>',
    );
  });
});
