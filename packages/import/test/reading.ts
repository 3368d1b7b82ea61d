// What the tests of ordinary files share.
import { define } from '@pbds/testing';
import { ColumnTable, dataType } from '@pbds/values';
import { strToU8, zipSync } from 'fflate';
import { FileReader, problemText } from '../src/index';

export const PET = ['id long', 'name char(20)', 'fee decimal(2)', 'born date'];

/** The rows as text, with all that was said of the file. A string is the content, and `{ path }` names a file. */
export async function read(content, options = {}, columns = PET, writings = 1) {
  const definition = define({ columns });
  const fields = definition.columns.map(({ name, type }) => ({ name, type: dataType(type) }));
  const table = new ColumnTable(fields);
  const [notes, bad] = [[], []];
  const onWarning = (note) => notes.push(note);
  const reader = await FileReader.open(content.path ?? Buffer.from(content), definition, fields, {
    ...options,
    onWarning,
  });
  for await (const batch of reader.batches()) {
    const start = table.length;
    for (let again = 1; again < writings; again++) reader.write(batch, table, {});
    table.truncate(start);
    for (const { problems } of reader.write(batch, table, {}).bad) {
      bad.push(...problems.map((problem) => problemText(problem, reader.source.unit)));
    }
  }
  const rows = Array.from({ length: table.length }, (_, slot) =>
    table.vectors.map((vector) => (vector.isNull(slot) ? null : vector.text(slot))),
  );
  return { rows, notes, bad };
}

export const refusal = (...args) =>
  read(...args).then(
    () => undefined,
    (error) => error,
  );

export const xmlText = (text) => text.replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A workbook of one sheet. A cell is text, a number, `[number, format]` or null. */
export function workbook(rows, merged = []) {
  const formats = [...new Set(rows.flat().flatMap((cell) => (Array.isArray(cell) ? [cell[1]] : [])))];
  const cellXml = (cell, reference) => {
    if (cell === null || cell === '') return '';
    if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${xmlText(cell)}</t></is></c>`;
    const [value, format] = [cell].flat();
    return `<c r="${reference}" s="${formats.indexOf(format) + 1}"><v>${value}</v></c>`;
  };
  const rowXml = (row, at) =>
    `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`;
  const each = (items, write) => items.map(write).join('');
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/><Relationship Id="b" Type="x/styles" Target="b.xml"/></Relationships>',
    'xl/a.xml': `<worksheet><sheetData>${each(rows, rowXml)}</sheetData>${each(merged, (range) => `<mergeCell ref="${range}"/>`)}</worksheet>`,
    'xl/b.xml': `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`)}</numFmts><cellXfs><xf/>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
}

/** A dBASE table. A field is `[name, type, length]`; a record is its bytes, one to a character, after the first. */
export function dbase(fields, records, { version = 3, mark = 0, deleted = [] } = {}) {
  const header = Buffer.alloc(33 + fields.length * 32);
  const width = fields.reduce((sum, [, , length]) => sum + length, 1);
  header.set([version, 124, 3, 1, records.length]);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(width, 10);
  header[29] = mark;
  fields.forEach(([name, type, length, flags = 0], at) => {
    header.write(name.padEnd(11, '\0') + type, 32 + at * 32);
    header.set([length, 0, flags], 48 + at * 32);
  });
  header[header.length - 1] = 0x0d;
  const body = records.map((record, at) => `${deleted.includes(at) ? '*' : ' '}${record}`.padEnd(width)).join('');
  return Buffer.concat([header, Buffer.from(`${body}\x1a`, 'latin1')]);
}
