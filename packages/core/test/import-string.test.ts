import fs from 'node:fs';
import path from 'node:path';
import { define, scratchFile, scratchFolder } from '@pbds/testing';
import { configureLimits } from '@pbds/values';
import { DataStore } from '../src/index';

const COLUMNS = ['id long', 'name char(5)', 'fee decimal(2)'];
const open = (more = {}, environment = undefined) =>
  new DataStore(define({ columns: COLUMNS, ...more }), undefined, environment);
const rows = (ds) => ds.toJSON().map(Object.values);

describe('ImportString', () => {
  test('appends NewModified! rows, and leaves empty fields unset', () => {
    const ds = open();
    expect(ds.ImportString('1\tRex\t1.5\tsurplus\r\n\r\n2\t\n3\r')).toBe(3);
    expect(rows(ds)).toEqual([
      [1, 'Rex', 1.5],
      [2, null, null],
      [3, null, null],
    ]);
    expect([0, 1, 2].map((column) => ds.GetItemStatus(2, column, 'Primary!'))).toEqual([
      'NewModified!',
      'DataModified!',
      'NotModified!',
    ]);
  });

  test.each(['CSV!', 'csv!', 'CSV', 2, '2'])('takes the type as %j', (type) => {
    const ds = open();
    expect(ds.ImportString(type, 'h\n1,"a,b"', 2)).toBe(1);
    expect(rows(ds)).toEqual([[1, 'a,b', null]]);
  });

  test('takes a block of the text to a target column', () => {
    const ds = open();
    expect(ds.ImportString('x\ta\t1\t9\nx\tb\t2\t9\nx\tc\t3\t9', 2, 2, 2, 3, 2)).toBe(1);
    expect(rows(ds)).toEqual([[null, 'b', 2]]);
  });

  test.each([
    [[''], -1],
    [['1', 2], -1],
    [['XML!', '<a/>'], -1],
    [['1', -1], -3],
    [['1', 2, 1], -3],
    [['1', 0, 0, 0, 0, 4], -3],
    [['dBASE3!', '1'], -3],
    [['1\n1.5'], -4],
    [['1\ttoo long'], -4],
    [['XML!', '<a><b>1</b><c>x</c><d>1</d>'], -11],
    [['1', null], null],
  ])('%j gives %s and changes nothing', (args, code) => {
    const ds = open();
    ds.ImportString('7');
    expect(ds.ImportString(...args)).toBe(code);
    ds.InsertRow(0);
    expect(rows(ds)).toEqual([
      [7, null, null],
      [null, null, null],
    ]);
  });

  test('lastError has the line, column, value and cause', () => {
    const ds = open();
    ds.ImportString('1\t"a\nb"\n2\tBo\tx\n');
    expect(ds.lastError.details).toEqual({ line: 3, column: 'fee', value: 'x', cause: 'it is not a valid decimal(2)' });
  });

  test.each([
    ['1;1,5', /";" parts the fields, use importRows/],
    ['1\t1,5', /locale, or use importRows/],
    ['1\t1\t31/12/2023', /locale, or use importRows/],
    ['1.5', /not a valid long$/],
  ])('the refusal of %j says what would read it', (text, message) => {
    const ds = open({ columns: ['id long', 'fee decimal(2)', 'day date'] });
    expect([ds.ImportString(text), ds.lastError.message]).toEqual([-4, expect.stringMatching(message)]);
  });

  test('a long text whose last rows are not plain gives each row once, or none', () => {
    const [ds, plain] = [open(), '1\tRex\t1.5\n'.repeat(9000)];
    expect([ds.ImportString(`${plain}2\tBo\t 2\n`), ds.ImportString(`${plain}2\tBo\tx\n`)]).toEqual([9001, -4]);
    expect([ds.RowCount(), ds.GetItemNumber(9001, 'fee'), ds.lastError.details.line]).toEqual([9001, 2, 9001]);
  });

  test('follows the locale', () => {
    const ds = open({ columns: ['fee decimal(2)', 'day date'] }, { locale: { decimalMark: ',', dateOrder: 'dmy' } });
    expect([ds.ImportString('1,5\t1.2.2024'), ds.ImportString('1.234')]).toEqual([1, -4]);
    expect(rows(ds)).toEqual([[1.5, '2024-02-01']]);
  });

  test('refuses a composite DataWindow', () => expect(open({ style: 'composite' }).ImportString('1')).toBe(-13));
});

describe('ItemError', () => {
  const ruled = () =>
    open({
      columns: [['id long', { validation: 'long(GetText()) > 0', validationMessage: "'too low'" }], 'name char(5)'],
    });

  test.each([
    [0, -4, []],
    [1, -4, []],
    [
      2,
      2,
      [
        [1, 'a'],
        [-1, 'abcde'],
      ],
    ],
    [
      3,
      2,
      [
        [1, 'a'],
        [null, null],
      ],
    ],
  ])('the action %i gives %i', (action, result, expected) => {
    const ds = ruled();
    const seen = [];
    ds.on('ItemError', (event) => seen.push(event) && action);
    expect(ds.ImportString('1\ta\n-1\tabcdefg')).toBe(result);
    expect(rows(ds)).toEqual(expected);
    expect(seen[0]).toMatchObject({ row: 2, column: 'id', data: '-1', message: 'too low' });
  });

  test('a handler can set the cell and add rows', () => {
    const ds = ruled();
    ds.on('ItemError', ({ row }) => {
      ds.SetItem(row, 'id', ds.GetItemNumber(row - 1, 'id') + 1);
      ds.InsertRow(1);
      return 3;
    });
    expect(ds.ImportString('1\ta\nx\tb\n5\tc')).toBe(3);
    expect(rows(ds)).toEqual([
      [null, null],
      [1, 'a'],
      [2, 'b'],
      [5, 'c'],
    ]);
    expect(ds.GetItemStatus(3, 'name', 'Primary!')).toBe('DataModified!');
  });

  test('a handler that resets the store fails the import, and its Reset stands', () => {
    const ds = ruled();
    ds.ImportString('9');
    ds.on('ItemError', () => ds.Reset() + 2);
    expect(ds.ImportString('1\nx\n2')).toBe(-4);
    expect(rows(ds)).toEqual([]);
  });
});

describe('XML', () => {
  test('default import skips schemas and comments, and reads nil, CDATA and any name', () => {
    const ds = open();
    const schema = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="a"/></xs:schema>';
    const row =
      '<p:r><__proto__>1</__proto__><n><!-- none --></n><constructor><![CDATA[<a>]]></constructor><f xsi:nil="true"/></p:r>';
    expect(ds.ImportString(`<?xml version="1.0"?><all>${schema}${row}\n${row}</all>`, 2)).toBe(1);
    expect(rows(ds)).toEqual([[1, '<a>', null]]);
  });

  const templated = (xml, more = {}, properties = {}) =>
    open({
      xmlTemplates: [{ name: 't', xml }],
      sections: [{ name: 'import.xml', properties: { usetemplate: 't', ...properties } }],
      ...more,
    });
  const PETS =
    '<pets><title>name</title><pet key="id" __pbband="detail"><n>name</n><again>id</again></pet><cost><net>fee</net></cost></pets>';
  const DOCUMENT =
    '<p:pets><title>All</title><p:pet key="1"><x><n>no</n></x><n>Rex</n></p:pet><cost><net>1.5</net></cost><pet key="2"><again>9</again></pet></p:pets>';

  test('a template maps attributes, nested elements and siblings of the Detail Start', () => {
    const ds = templated(PETS);
    expect([ds.ImportString('XML!', DOCUMENT), ds.ImportString('XML!', DOCUMENT, 1, 1, 0, 0, 2)]).toEqual([2, 1]);
    expect(rows(ds)).toEqual([
      [1, 'Rex', 1.5],
      [2, null, null],
      [null, 'Rex', 1.5],
    ]);
  });

  test("with no Detail Start, a group's values go to each of its rows", () => {
    const ds = templated('<all><group of="name"><row><id>id</id><fee>fee</fee></row></group></all>');
    const groups =
      '<group of="a"><row><fee>5</fee><id>1</id></row><row><id>2</id></row></group><group of="b"><row><id>3</id></row></group>';
    expect(ds.ImportString('XML!', `<all>${groups}</all>`)).toBe(3);
    expect(rows(ds)).toEqual([
      [1, 'a', 5],
      [2, 'a', null],
      [3, 'b', null],
    ]);
  });

  test('a template that is missing, foreign or only of a nested report fails', () => {
    expect(templated(PETS, {}, { usetemplate: 'other' }).ImportString('XML!', DOCUMENT)).toBe(-12);
    expect(templated('<a><b>other</b></a>').ImportString('XML!', DOCUMENT)).toBe(-12);
    expect(templated(PETS).ImportString('XML!', '<a><b>1</b></a>')).toBe(-12);
    const controls = [{ kind: 'report', name: 'dw_1', dataObject: 'd_other', properties: {} }];
    expect(templated('<a><b>dw_1</b></a>', { controls }).ImportString('XML!', DOCUMENT)).toBe(-14);
  });

  test('the trace log lists what was read', () => {
    const tracefile = path.join(scratchFolder(), 'trace.log');
    templated(PETS, {}, { trace: '1', tracefile }).ImportString('XML!', DOCUMENT);
    expect(fs.readFileSync(tracefile, 'utf8')).toContain(
      'ATTRIBUTE: key: 1\nELEMENT: n: Rex\nELEMENT: net: 1.5\n--- ROW\n',
    );
  });
});

describe('ImportFile', () => {
  const TEXT = '1\tZoë\r\n';
  test.each([
    ['a.txt', Buffer.from(TEXT)],
    ['a.TXT', Buffer.from(`${TEXT}\x1a`, 'latin1')],
    ['a.txt', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['a.csv', Buffer.from('\ufeff1,Zoë')],
    ['a.xml', Buffer.from('<?xml version="1.0" encoding="macintosh"?><a><b>1</b><c>Zo\x91</c></a>', 'latin1')],
    ['a.xml', Buffer.from('<?xml version="1.0" encoding="UTF-16LE"?><a><b>1</b><c>Zoë</c></a>')],
  ])('reads %s in encoding %#', async (name, bytes) => {
    const ds = open();
    expect(await ds.ImportFile(scratchFile(name, bytes))).toBe(1);
    expect(rows(ds)).toEqual([[1, 'Zoë', null]]);
  });

  test('takes a type without an extension, and an encoding', async () => {
    const ds = open();
    const file = scratchFile('a.csv', Buffer.from('1,\xcc\xe8\xf0', 'latin1'));
    expect(await ds.ImportFile('CSV!', file.slice(0, -4), 1, { encoding: 'windows-1251' })).toBe(1);
    expect(ds.GetItemString(1, 'name')).toBe('Мир');
  });

  test('leaves a guessed code page in lastError', async () => {
    const [guessed, told] = [open(), open()];
    const file = scratchFile('a.csv', Buffer.from('1,Y\xfdl', 'latin1'));
    expect([await guessed.ImportFile(file), await told.ImportFile(file, { encoding: 'cp1254' })]).toEqual([1, 1]);
    expect(guessed.lastError).toMatchObject({ code: 'IMPORT_NOTE', message: expect.stringMatching(/a\.csv.*1252/) });
    expect([told.GetItemString(1, 'name'), told.lastError]).toEqual(['Yıl', undefined]);
  });

  test('reads dBASE III without its deleted records', async () => {
    const head = Buffer.alloc(97);
    head.set([3, 0, 0, 0, 2, 0, 0, 0, 97, 0, 8]);
    head.write('N', 43);
    head.write('C', 75);
    [head[48], head[80], head[96]] = [2, 5, 13];
    const ds = open();
    expect(await ds.ImportFile(scratchFile('a.dbf', Buffer.concat([head, Buffer.from('* 1Gone   2Rex  ')])))).toBe(1);
    expect(rows(ds)).toEqual([[2, 'Rex', null]]);
    expect(await ds.ImportFile(scratchFile('a.dbf', head))).toBe(-4);
  });

  test('gives the file codes', async () => {
    const folder = scratchFolder({ 'empty.txt': '', 'a.doc': '1', 'a.dbf': '0 table', 'a.txt': '1\n2\n' });
    const code = (name) => open().ImportFile(path.join(folder, name));
    expect(await Promise.all(['empty.txt', 'none.txt', 'a.doc', 'a.dbf'].map(code))).toEqual([-2, -5, -8, -10]);
    const before = configureLimits({ importFileBytes: 2 });
    expect(await code('a.txt').finally(() => configureLimits(before))).toBe(-15);
  });
});
