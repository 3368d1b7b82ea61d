import fs from 'node:fs';
import path from 'node:path';
import { formatNamed, objectSource, plainJsonWriter, textOf, writeAll, writeFileWhole, xlsxWriter } from '@pbds/export';
import { fuzzRuns, scratchFolder } from '@pbds/testing';
import { ColumnTable, Decimal, dataType, SlotList } from '@pbds/values';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';

function written(format, items, options = {}) {
  const source = objectSource(items);
  return textOf(writeAll(formatNamed(format).createWriter(source, options), [source.rows]));
}

test('JSON and CSV are read back by other parsers', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.stringMatching(/^[a,"\r\n\t\\]*$/));
  const row = fc.record({ s: text, n: fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })) });
  const agree = (rows) => {
    expect(written('json', rows)).toBe(JSON.stringify(rows));
    const { data } = Papa.parse(written('csv', rows, { neutralizeFormulas: false }), {
      delimiter: ',',
      newline: '\r\n',
    });
    expect(data.slice(1, -1)).toEqual(rows.map(({ s, n }) => [s, String(n)]));
  };
  fc.assert(fc.property(fc.array(row, { minLength: 1 }), agree), { seed: 7, numRuns: fuzzRuns(200) });
});

test('a cell of each type is written as its vector spells it', () => {
  const digits = fc.stringMatching(/^-?\d{1,12}(\.\d{0,10}0{0,3})?$/);
  const moment = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const cell = fc.oneof(
    fc.tuple(fc.constantFrom('decimal', 'number', ...[0, 1, 2, 4, 9, 10, 17].map((n) => `decimal(${n})`)), digits),
    fc.tuple(fc.constant('longlong'), fc.oneof(fc.integer(), fc.bigInt(-(2n ** 62n), 2n ** 62n))),
    fc.tuple(fc.constantFrom('date', 'time', 'datetime'), fc.option(moment)),
  );
  const agrees = ([type, value]) => {
    const fields = [{ name: 'v', type: dataType(type) }];
    const table = new ColumnTable(fields);
    const vector = table.vector(0);
    expect(vector.set(table.addRows(), value)).toBe(true);
    const rows = [{ table, slots: SlotList.range(0, 1) }];
    const text = vector.text(0);
    const isNumber = /^(dec|num|long)/.test(type);
    const json = value === null ? 'null' : isNumber ? text.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1') : `"${text}"`;
    expect(textOf(writeAll(plainJsonWriter({ fields }), rows))).toBe(`[{"v":${json}}]`);
    expect(textOf(writeAll(formatNamed('csv').createWriter({ fields }, {}), rows))).toBe(`v\r\n${text}\r\n`);
  };
  fc.assert(fc.property(cell, agrees), { seed: 7, numRuns: fuzzRuns(500) });
});

test('chunks that are kept stay whole while other documents are written', () => {
  const rows = (word) => Array.from({ length: 9000 }, (_, n) => ({ n, s: word.repeat(n === 5000 ? 90_000 : n % 20) }));
  const [kept, other] = [rows('kept'), rows('ö€')];
  const source = objectSource(kept);
  const chunks = [];
  for (const chunk of writeAll(plainJsonWriter(source), [source.rows])) {
    chunks.push(chunk);
    expect(written('json', other) === JSON.stringify(other)).toBe(true);
  }
  expect(Buffer.concat(chunks).toString() === JSON.stringify(kept)).toBe(true);
});

test('CSV neutralises what a spreadsheet would run, but no number', () => {
  const rows = ['=1+1', '@x', '-2+3', '\t=x', ' =x', '-5', 'a=b'].map((s) => ({ '=s': s, n: -1 }));
  const lines = written('csv', rows).split('\r\n');
  expect(lines).toEqual(["'=s,n", "'=1+1,-1", "'@x,-1", "'-2+3,-1", "'\t=x,-1", "' =x,-1", '-5,-1', 'a=b,-1', '']);
});

test('markup in values and names stays text', () => {
  const rows = [{ '1 <b>': '<i>&\u0001\r' }];
  expect(written('xml', rows)).toContain('<rows_row><_1__b_>&lt;i&gt;&amp;\ufffd&#13;</_1__b_></rows_row>');
  expect(written('html', rows)).toMatch(/<TH>1 &lt;b&gt;<\/TH>.*<TD>&lt;i&gt;&amp;/s);
  expect(written('sql', [{ order: "o'k" }])).toContain(`"order" text);\r\nINSERT INTO rows VALUES (\r\n\t'o''k');`);
});

test('a workbook has typed cells, no formulas, and further sheets when one is full', () => {
  const source = objectSource([
    { s: '=A1', n: new Decimal('1.5'), at: new Date('2024-03-01T12:00:00Z') },
    { s: '_x0041_\u0001', n: new Decimal('12345678901234567890'), at: null },
  ]);
  const files = unzipSync(Buffer.concat([...writeAll(xlsxWriter(source, true, 2), [source.rows])]));
  const sheet = (number) => strFromU8(files[`xl/worksheets/sheet${number}.xml`]);
  expect(sheet(1)).toContain(
    '<c r="A2" t="inlineStr"><is><t>=A1</t></is></c><c r="B2"><v>1.5</v></c><c r="C2" s="3"><v>45352.5</v></c>',
  );
  expect(sheet(2)).toMatch(/<t>at<\/t>.*<t>_x005F_x0041__x0001_<\/t>.*<t>12345678901234567890<\/t><\/is><\/c><\/row>/);
  expect(strFromU8(files['xl/workbook.xml'])).toContain('name="Sheet2"');
});

test('a failed write leaves the old file and nothing else', async () => {
  const folder = scratchFolder({ 'a.txt': 'old' });
  async function* failing() {
    yield Buffer.from('new');
    throw new Error('stopped');
  }
  await expect(writeFileWhole(path.join(folder, 'a.txt'), failing())).rejects.toThrow('stopped');
  expect([fs.readdirSync(folder), fs.readFileSync(path.join(folder, 'a.txt'), 'utf8')]).toEqual([['a.txt'], 'old']);
  await expect(writeFileWhole(path.join(folder, 'no/a.txt'), [])).rejects.toMatchObject({ code: 'FILE_UNWRITABLE' });
});
