import fs from 'node:fs';
import { parseDefinition } from '@pbds/definition';
import {
  codeTableText,
  convertSrd,
  parseCodeTable,
  parseControl,
  quoteText,
  unescapeTildes,
  writeSyntax,
} from '@pbds/srd';
import { expectCodedOrFine, fuzzRuns, inRepository, mutated, srdText, thrownBy } from '@pbds/testing';
import fc from 'fast-check';
import iconv from 'iconv-lite';

const shop = (name) => fs.readFileSync(inRepository('fixtures/shop', `${name}.srd`));
const SHOP = ['d_customers', 'd_products', 'd_orders', 'd_order_items', 'd_sales_by_customer'];
const withInitial = (text, rest = '') => srdText(`column=(type=char(99) name=a initial=${quoteText(text)} )`, rest);

const ODDITIES = `HA$PBExportHeader$d_odd.srd\r\n$PBExportComments$Pets (old "one\nrelease 10.5;
datawindow(processing=4 print.margin.left = 110 grid.lines=007 )
header[2](height=80 )
//detail(height=1 )
detail(height=76 )
table(column=(type=long dbname="pet.id" key=yes )
 column=(type=char(0) name=n$1 dbname="pet.name" values="N//A	-//-/Dog	D/" )
 column=(type=datetime name=seen dbname="seen" )
 crosstabdata(1)="2000 2" procedure="1 execute dbo.pets;1 @id = :id" unbound = "yes"arguments=(("id", number, "x?#"),("kinds", stringlist))
 update="pet" updatewhere=2 updatekeyinplace=yes
 delete.type=SP delete.method="dbo.drop_pet;1" delete.method.arguments=(("id",column=("id",orig,in)),("at",expression=("today()")),("x",unused)) )
data(1,"Rex ~"R~"",2020-01-02 03:04:05:250000,null null null )
group(level=1 by=("n$1" , "year(seen)" ) sort="sum(#1 for group 1) D " header.height=4 )
column(band=detail id=2 name=n$1 dddw.name= dddw.lines=0 color="0~tif(id>9,255,0)"__proto__="kept" constructor=1 )
compute(band=trailer.1 expression="id[-1]"border="0" )
report(band=detail dataobject="d_visits" nest_arguments=(("id"),("'x'")) name=r )
crosstab(band = foreground rows = "a" columns = "b" values="sum(c for crosstab)" sourcenames="a, b, c" )
sparse(names="a	b")xhtmlgen()tree(type=1 level(n=1 ) level(n=2 ) leaf() )
export.xml(headGroups="1" template=(name="t1" xml="<a b=~"~~ttoday()~"/>") template=(comment="c" name="t2" xml=""))
Start of PowerBuilder Binary Data Section : Do NOT Edit\r\n0Aff("\0`;

test('an export gives its columns, source, arguments and update rules', () => {
  expect(convertSrd(shop('d_orders'))).toMatchObject({
    name: 'd_orders',
    comment: 'The orders of one customer',
    style: 'grid',
    source: { kind: 'sql', text: expect.stringContaining('= :customer') },
    arguments: [{ name: 'customer', type: 'string' }],
    update: { table: 'orders', where: 1, keyInPlace: false },
    columns: [
      { name: 'id', type: 'long', dbName: 'orders.id', key: true, identity: true },
      { name: 'customer_id', type: 'char(4)' },
      { name: 'ordered', type: 'date' },
      { name: 'amount', type: 'decimal(2)' },
    ],
  });
});

test('the oddities of real exports are all read', () => {
  const definition = convertSrd(ODDITIES);
  expect(definition).toMatchObject({
    name: 'd_odd',
    comment: 'Pets (old "one',
    release: '10.5',
    style: 'crosstab',
    source: { kind: 'procedure' },
    properties: { 'print.margin.left': 110, 'grid.lines': { word: '007' } },
    tableProperties: { unbound: 'yes', 'crosstabdata(1)': '2000 2' },
    groups: [{ level: 1, by: ['n$1', 'year(seen)'], sort: 'sum(#1 for group 1) D ' }],
    crosstab: { rows: 'a', columns: 'b', sourceNames: 'a, b, c' },
    xmlTemplates: [{ name: 't1', xml: '<a b="~ttoday()"/>' }, { name: 't2' }],
  });
  expect(definition.arguments.flatMap(Object.values)).toEqual(['id', 'number', 'kinds', 'stringlist']);
  expect(definition.columns[0].name).toBe('');
  expect(definition.columns[1].values.flatMap(Object.values)).toEqual(['N/A', '-/-', 'Dog', 'D']);
  expect(definition.updateProcedures.delete.arguments).toEqual([
    { name: 'id', from: 'column', value: 'id', original: true, direction: 'in' },
    { name: 'at', from: 'expression', value: 'today()' },
    { name: 'x', from: 'unused', value: '' },
  ]);
  expect(definition.rows).toEqual([
    ['1', 'Rex "R"', '2020-01-02 03:04:05.250000'],
    [null, null, null],
  ]);
  const [column, compute, report] = definition.controls;
  expect(JSON.stringify(column.properties)).toBe(
    '{"dddw.name":{"word":""},"dddw.lines":0,"color":"0\\tif(id>9,255,0)","__proto__":"kept","constructor":1}',
  );
  expect(compute).toEqual({ kind: 'compute', band: 'trailer.1', expression: 'id[-1]', properties: { border: '0' } });
  expect(report).toMatchObject({ dataObject: 'd_visits', nestArguments: ['id', "'x'"] });
  expect(definition.sections.map(({ name }) => name).join()).toBe('header[2],detail,sparse,xhtmlgen,tree,export.xml');
});

function expectRoundTrip(definition) {
  const { comment: _, ...rest } = definition;
  const json = JSON.stringify(rest);
  expect(JSON.stringify(parseDefinition(JSON.parse(json)))).toBe(json);
  const back = convertSrd(writeSyntax(definition), { name: definition.name });
  expect(JSON.parse(JSON.stringify(back))).toEqual(JSON.parse(json));
}

test.each([...SHOP.map((name) => [name, shop(name)]), ['d_odd', ODDITIES]])(
  '%s survives JSON and its own syntax',
  (_, source) => {
    const definition = convertSrd(source);
    expect(writeSyntax(definition)).toMatch(/^release /);
    expectRoundTrip(definition);
  },
);

test('the name comes from the option, then the header, then a default', () => {
  const names = [convertSrd(ODDITIES, { name: 'd_mine' }), convertSrd(ODDITIES), convertSrd(srdText())];
  expect(names.map(({ name }) => name)).toEqual(['d_mine', 'd_odd', 'datawindow']);
});

test('arguments that only the PBSELECT declares are found', () => {
  const select = 'PBSELECT(TABLE(NAME="t") COLUMN(NAME="t.a")) ARG(NAME = "ids" TYPE = numberlist)';
  const definition = convertSrd(srdText(`column=(type=long name=a) retrieve=${quoteText(select)}`));
  expect(definition.arguments).toEqual([{ name: 'ids', type: 'numberlist' }]);
});

describe('encodings', () => {
  const read = (bytes, encoding = undefined) => {
    const warnings = [];
    const { columns } = convertSrd(bytes, { encoding, onWarning: (message) => warnings.push(message) });
    return [columns[0].initial, warnings.join()];
  };

  test.each(['utf8', 'utf16le', 'utf16be'])('%s needs no guess, with or without a mark', (encoding) => {
    for (const addBOM of [true, false]) {
      expect(read(iconv.encode(withInitial('Café 😀'), encoding, { addBOM }))).toEqual(['Café 😀', '']);
    }
  });

  test.each([
    ['windows-1252', 'Größe der Lösung, ação', 0],
    ['windows-1253', 'Πελάτης', 161],
    ['windows-1251', 'Заказчик', 204],
    ['shift_jis', '表示ソート', -128],
    ['gbk', '客户名称', 134],
    ['gbk', '订单数量', 0],
    ['cp949', '고객 이름', 0],
  ])('%s is guessed, with a warning', (encoding, text, charset) => {
    const bytes = iconv.encode(withInitial(text, `text(band=header font.charset="${charset}" )`), encoding);
    expect(read(bytes)).toEqual([text, expect.stringContaining(`guess, ${encoding};`)]);
  });

  test('half a character does not spoil the rest', () => {
    const bytes = iconv.encode(withInitial(`${'订单数量'.repeat(5)}?`, 'text(band=header font.charset="134")'), 'gbk');
    bytes[bytes.indexOf('?')] = 0xb6;
    expect(read(bytes)).toEqual([`${'订单数量'.repeat(5)}\ufffd`, expect.stringContaining('1 of the bytes')]);
  });

  test('a named encoding overrides the guess, but not a mark', () => {
    expect(read(iconv.encode(withInitial('Łódź'), 'windows-1250'), 'windows-1250')).toEqual(['Łódź', '']);
    expect(read(Buffer.from(`\ufeff${withInitial('Łódź')}`), 'gbk')).toEqual(['Łódź', '']);
    expect(thrownBy(() => read(Buffer.from(srdText()), 'klingon')).code).toBe('INVALID_ARGUMENT');
  });

  test('a hex run may end a bare name', () => {
    const { columns } = convertSrd(srdText('column=(type=long name=caf$$HEX2$$e9002000$$ENDHEX$$dbname="c")'));
    expect(columns).toEqual([{ name: 'café', type: 'long', dbName: 'c' }]);
  });
});

test.each([
  ['', 1, 1, 'expected "release"'],
  [srdText('column=(type=long name=a dbname="a )'), 3, 39, 'no closing quote'],
  [srdText('column=(type=money name=a)'), 3, 15, '"money" is not a datatype'],
  [srdText('x="$$HEX1$$e900$$ENDHEX$$" column=(name=a)'), 3, 34, 'has no type'],
  [srdText('arguments=(("a", cursor))'), 3, 7, 'unknown type "cursor"'],
  [srdText('update="t" updatewhere=3'), 3, 18, 'must be 0, 1 or 2'],
  [srdText(undefined, 'text(band=header'), 4, 5, 'never closed'],
  [srdText(undefined, 'table()'), 4, 1, 'only one table'],
  ['release 9;\ndatawindow(processing=0)', 2, 25, 'without a table'],
])('a fault is placed and named: %#', (text, line, column, cause) => {
  const error = thrownBy(() => convertSrd(text));
  expect(error).toMatchObject({
    code: 'SRD_SYNTAX',
    details: { line, column },
    message: expect.stringContaining(cause),
  });
});

test('stored values that cannot be kept give a warning', () => {
  const warnings = [];
  const text = srdText('column=(type=date name=a) column=(type=long name=b)', 'data(2024-02-31,1,2024-02-01,)');
  const { rows } = convertSrd(text, { onWarning: (message) => warnings.push(message) });
  expect(rows.flat()).toEqual([null, '1', '2024-02-01', null]);
  expect(warnings).toEqual([expect.stringContaining('3 values'), expect.stringContaining('row 1, column 1')]);
});

test.each(['(', '(a=', 'a('])('deep nesting of %s is refused', (level) => {
  expect(thrownBy(() => convertSrd(srdText(`a=(${level.repeat(100_000)}`))).code).toBe('LIMIT_EXCEEDED');
});

test('parseControl reads exactly one control', () => {
  const control = parseControl(`compute(band=Detail expression='a + ~'b~'' name=c X="4")`);
  expect(control).toEqual({
    kind: 'compute',
    name: 'c',
    band: 'detail',
    expression: "a + 'b'",
    properties: { x: '4' },
  });
  for (const text of ['detail(height=1)', 'text() text()'])
    expect(thrownBy(() => parseControl(text)).code).toBe('SRD_SYNTAX');
});

test('escapes are undone one level at a time', () => {
  expect(unescapeTildes('~~~"a~~t~t~065~h42~o103~\\')).toBe('~"a~t\tABC\\');
});

const awkward = fc.string({ unit: fc.constantFrom(...'~"\'t/ \r\n0é', '$$HEX1$$e900$$ENDHEX$$') });

test('any text survives quoting, and any value a code table', () => {
  const entry = fc.record({ display: awkward.filter((text) => !text.startsWith('/')), data: awkward });
  const property = fc.property(awkward, fc.array(entry), (text, entries) => {
    expect(convertSrd(withInitial(text)).columns[0].initial).toBe(text);
    expect(parseCodeTable(codeTableText(entries))).toEqual(entries);
  });
  fc.assert(property, { seed: 1, numRuns: fuzzRuns(300) });
});

test('damaged source gives a coded error, or a valid definition whose syntax converts', () => {
  const fragments = ['(', ')', '"', "'", '~', '=', ',', ' ', 'null', '/*', '//', '$$HEX1$$', 'column=(', 'data('];
  const property = fc.property(mutated([ODDITIES], fragments), (text) => {
    let definition;
    expectCodedOrFine(() => {
      definition = convertSrd(text);
    });
    if (definition) expect(convertSrd(writeSyntax(parseDefinition(definition))).columns).toEqual(definition.columns);
  });
  fc.assert(property, { seed: 2, numRuns: fuzzRuns(600) });
});
