import fs from 'node:fs';
import { DataStore } from '@pbds/core';
import { convertSrd } from '@pbds/srd';
import { define, fuzzRuns, inRepository, mutated } from '@pbds/testing';
import { configureLimits } from '@pbds/values';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { importRows } from '../src/index';

const PET = define({
  columns: ['id long', 'name char(20)', ['fee decimal(2)', { validation: 'real(GetText()) < 5000' }], 'born date'],
  controls: [{ kind: 'text', name: 'born_t', properties: { text: 'Date of\r\nBirth:' } }],
});
const CLEAN = [
  [1, 'Zoë', 1234.5, '2023-12-31'],
  [2, 'Bo, Jr', null, '2024-02-01'],
];

async function read(content, options = {}, definition = PET) {
  const ds = new DataStore(definition);
  await importRows(ds, Buffer.from(content), options);
  return ds.toJSON().map(Object.values);
}

const failure = (...args) =>
  read(...args).then(
    () => undefined,
    (error) => error,
  );

test('many imported rows filter and sort by their text', async () => {
  const ds = new DataStore(PET);
  const lines = Array.from({ length: 1500 }, (_, at) => `${at + 1},${['Cy', 'Bo', 'Al'][at % 3]},1,2024-01-01`);
  await importRows(ds, Buffer.from(lines.join('\n')));
  ds.SetFilter("name <> 'Bo'");
  ds.Filter();
  ds.SetSort('name A, id D');
  ds.Sort();
  expect([ds.RowCount(), ds.GetItem(1, 'id'), ds.GetItem(501, 'id')]).toEqual([1000, 1500, 1498]);
});

test('every sample file gives the same rows', async () => {
  const sample = (name) => fs.readFileSync(inRepository('fixtures/samples', name));
  const definition = convertSrd(sample('d_deliveries.srd'));
  const expected = await read(sample('deliveries.csv'), {}, definition);
  expect(expected[0]).toEqual([1, 'Café Trois Ponts', '2024-03-01', 1234.5, 1200, '2024-03-04 09:15:00', '01067']);
  for (const type of ['tsv', 'xml', 'json', 'xlsx'])
    expect(await read(sample(`deliveries.${type}`), {}, definition)).toEqual(expected);
});

test.each([
  ['no headings', '1,Zoë,1234.5,2023-12-31\n2,"Bo, Jr",,2024-02-01'],
  [
    'a title, labels and semicolons',
    'Pets\r\n\r\nNAME;Id;date of birth;Fee\r\nZoë;1;31.12.2023;1.234,50 €\r\n;;;\r\nBo, Jr;2;01.02.2024;\r\n',
  ],
  ['a separator line', 'sep=|\nid|name|fee|born\n1|Zoë|1,234.50|12/31/23\n2|Bo, Jr|NULL|2/1/24\n'],
  ['spaces after commas', 'id, name, fee, born\n1, Zoë, 1234.5, 31-Dec-23\n2, "Bo, Jr", , 01-Feb-24\n'],
  [
    'an index column and repeated headings',
    ',id,name,fee,born\n0,1,Zoë,1234.5,20231231\n,id,name,fee,born\n1,2,"Bo, Jr",,"Thursday, February 1st, 2024"\n',
  ],
  [
    'UTF-16',
    Buffer.from('id\tname\tfee\tborn\r\n1\tZoë\t１２３４．５\t2023/12/31\r\n2\tBo, Jr\t\t2024/2/1\r\n', 'utf16le'),
  ],
  [
    'XML in any order',
    '<a name="pets"><p id="1"><born>2023-12-31</born><name>Zoë</name><fee>1234.5</fee></p><p id="2" name="Bo, Jr" born="2024-02-01"/></a>',
  ],
  [
    'wrapped JSON',
    '{"count":2,"data":[{"id":1,"name":"Zoë","fee":"1234.5","born":"2023-12-31"},{"Born":"2024-02-01","ID":"2","name":"Bo, Jr"}]}',
  ],
  [
    'JSON Lines',
    '{"id":1,"name":"Zoë","fee":1234.5,"born":"2023-12-31"}\n{"id":2,"name":"Bo, Jr","born":"2024-02-01"}\n',
  ],
])('reads a file with %s', async (_, content) => expect(await read(content)).toEqual(CLEAN));

test.each([
  ['id,born\n1,01/02/2024', { dateOrder: 'dmy' }, [1, null, null, '2024-02-01']],
  ['id,born\n1,24-03-01', { dateOrder: 'ymd' }, [1, null, null, '2024-03-01']],
  ['id;fee\n1;1.234', { decimalMark: ',' }, [1, null, 1234, null]],
  ['id,naem\n1,Rex', { ignoreUnknown: true }, [1, null, null, null]],
])('%j is refused until %j settles it', async (text, options, row) => {
  expect(await failure(text)).toMatchObject({ code: 'AMBIGUOUS_INPUT', details: { option: Object.keys(options)[0] } });
  expect(await read(text, options)).toEqual([row]);
});

test('a value far down settles the first ones, and one that contradicts them is refused', async () => {
  const text = `id,born\n${'1,01/02/2024\n'.repeat(8000)}1,13/02/2024\n`;
  expect((await read(text))[0][3]).toBe('2024-02-01');
  expect(await failure(`${text}1,02/13/2024\n`)).toMatchObject({ code: 'AMBIGUOUS_INPUT', details: { line: 8003 } });
});

test('bad rows fail the import, or go to onBadRow', async () => {
  const text =
    'id,name,fee,born\n1,Rex,1,\nx,Bo,9000,\n3,Bo, Jr,1,2024-01-01\n4,"a"b,1,\n1.23457E+11,,,\nTotal,,3,\n5,\'=a,1,\n6,"open,1,\n';
  const ds = new DataStore(PET);
  await expect(importRows(ds, Buffer.from(text))).rejects.toMatchObject({
    code: 'BAD_IMPORT_ROWS',
    details: { count: 6, line: 3, column: 'id', value: 'x' },
  });
  expect(ds.RowCount()).toBe(0);
  const bad = [];
  expect(await read(text, { onBadRow: ({ line, problems }) => bad.push([line, problems.length]) })).toEqual([
    [1, 'Rex', 1, null],
    [5, '=a', 1, null],
  ]);
  expect(bad).toEqual([
    [3, 2],
    [4, 1],
    [5, 1],
    [6, 1],
    [7, 1],
    [9, 1],
  ]);
});

test.each([
  ['', 'EMPTY_FILE'],
  ['id,name,ID\n1,a,2', 'BAD_IMPORT_FILE'],
  ['<a><r><id>1</id><more><name>Rex</name></more></r></a>', 'BAD_IMPORT_FILE'],
  ['PK\x03\x04 cut short', 'BAD_IMPORT_FILE'],
])('%j fails with %s', async (text, code) => expect((await failure(text))?.code).toBe(code));

describe('workbooks', () => {
  const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const HEADINGS = `<row>${['id', 'name', 'fee', 'born'].map(inline).join('')}</row>`;
  const ROWS =
    '<row r="3"><c r="A3"><v>1</v></c><c r="B3" t="s"><v>0</v></c><c r="C3" s="2"><f>1+1</f><v>0.30000000000000004</v></c><c r="D3" s="1"><v>45352</v></c></row><row r="4"><c r="A4"><v>2</v></c></row>';
  function workbook(sheets, properties = '') {
    const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
    const parts = {
      'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${sheets.map((_, at) => `<sheet name="S${at}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((_, at) => link(`r${at}`, 'worksheet', `/xl/s${at}.xml`)).join('')}${link('a', 'sharedStrings', 'a.xml')}${link('b', 'styles', 'b.xml')}</Relationships>`,
      'xl/a.xml': '<sst><si><r><t>R</t></r><r><t>ex</t></r><rPh><t>guide</t></rPh></si></sst>',
      'xl/b.xml':
        '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.00 &quot;days&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
      ...Object.fromEntries(
        sheets.map((rows, at) => [
          `xl/s${at}.xml`,
          `<worksheet><sheetData>${rows}</sheetData><mergeCells><mergeCell ref="B3:B4"/></mergeCells></worksheet>`,
        ]),
      ),
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  }

  test('reads shared strings, merged cells and both date systems', async () => {
    expect(await read(workbook([`<row>${inline('Notes')}</row>`, HEADINGS + ROWS]))).toEqual([
      [1, 'Rex', 0.3, '2024-03-01'],
      [2, 'Rex', null, null],
    ]);
    expect((await read(workbook([HEADINGS + ROWS], 'date1904="1"')))[0][3]).toBe('2028-03-02');
  });

  test('asks which of two fitting sheets is meant', async () => {
    const file = workbook([HEADINGS, HEADINGS + ROWS]);
    expect((await failure(file)).details.option).toBe('sheet');
    expect(await read(file, { sheet: 's1' })).toHaveLength(2);
  });

  test('limits the unpacked size', async () => {
    const before = configureLimits({ xlsxBytes: 5000 });
    const error = await failure(workbook([HEADINGS.repeat(100)])).finally(() => configureLimits(before));
    expect(error.message).toMatch(/unpacked size.*xlsxBytes/);
  });

  test('damaged files of every kind end in a coded error', () => {
    const texts = [
      'id;name;fee;born\n1;"a";1,5;31.12.2023\n',
      '<a><r id="1"><name>a</name></r></a>',
      '{"a":[{"id":1,"born":"1/1/24"}]}',
    ];
    const fragments = [...'";,\n<>[]{}-.9e', '99999999999', '<c>', 'NULL'];
    const flipped = fc.tuple(fc.nat(), fc.nat(255)).map(([at, byte]) => {
      const bytes = workbook([HEADINGS + ROWS]);
      return bytes.with(at % bytes.length, byte);
    });
    const files = fc.oneof(
      mutated(texts, fragments),
      mutated([ROWS], fragments).map((rows) => workbook([HEADINGS + rows])),
      flipped,
    );
    const isCoded = async (file) =>
      expect((await failure(file)) ?? { name: 'DataStoreError' }).toHaveProperty('name', 'DataStoreError');
    return fc.assert(fc.asyncProperty(files, isCoded), { seed: 6, numRuns: fuzzRuns(600) });
  });
});
