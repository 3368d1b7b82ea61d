import { type Field, isTemporal, type Vector } from '@pbds/values';
import { Zip, ZipDeflate } from 'fflate';
import { notRepresentable } from '../errors';
import { Output } from '../output';
import { escapeXml, NOT_IN_XML } from '../styles';
import type { RowShape, RowWriter } from '../types';
import { DATE_WIDTH, sheetValue, styleOf } from './sheet-values';
import { SHEET_START, sheetPath, workbookParts } from './xlsx-parts';

const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
/** Where the sizes in a ZIP file without its 64-bit extension end, less room for the last chunks. */
const MOST_BYTES = 2 ** 32 - 2 ** 26;

function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** An inline string is never a formula. */
function textCell(text: string): string {
  const coded = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  const safe = escapeXml(text.replace(/_(?=x[\da-f]{4}_)/gi, coded).replace(NOT_IN_XML, coded));
  return ` t="inlineStr"><is><t${/^\s|\s$/.test(text) ? ' xml:space="preserve"' : ''}>${safe}</t></is></c>`;
}

/** A cell after its reference. */
function cell(vector: Vector, slot: number, field: Field): string {
  const value = sheetValue(vector, slot, field);
  if (typeof value === 'string') return textCell(value);
  const style = styleOf(field);
  return `${style === 0 ? '' : ` s="${style}"`}><v>${value}</v></c>`;
}

/** A workbook with typed cells. Rows past the end of a sheet go on in the next. */
export function xlsxWriter({ fields }: RowShape, headings: boolean, rowsPerSheet = MOST_ROWS): RowWriter {
  if (fields.length > MOST_COLUMNS) throw notRepresentable(`An Excel sheet holds ${MOST_COLUMNS} columns`);
  const letters = fields.map((_, column) => columnLetters(column));
  const out = new Output();
  const ready: Uint8Array[] = [];
  let [sheets, row, sheetBytes, fileBytes] = [0, 0, 0, 0];
  const zip = new Zip((error, chunk) => {
    fileBytes += chunk?.length ?? 0;
    if (error || fileBytes > MOST_BYTES)
      throw notRepresentable(`The workbook cannot be packed: ${error?.message ?? 'it is over 4 GB'}`);
    ready.push(chunk);
  });
  const addFile = (path: string) => {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    return file;
  };
  let sheet: ZipDeflate;

  function addRow(cellAt: (column: number) => string | undefined): void {
    let text = `<row r="${++row}">`;
    for (let column = 0; column < letters.length; column++) {
      const content = cellAt(column);
      if (content !== undefined) text += `<c r="${letters[column]}${row}"${content}`;
    }
    out.text(`${text}</row>`);
  }

  function openSheet(): void {
    sheet = addFile(`xl/${sheetPath(++sheets)}`);
    [row, sheetBytes] = [0, 0];
    const widths = fields
      .map(({ type }, at) => (isTemporal(type) ? `<col min="${at + 1}" max="${at + 1}" width="${DATE_WIDTH}"/>` : ''))
      .join('');
    out.text(`${SHEET_START}${widths && `<cols>${widths}</cols>`}<sheetData>`);
    if (headings) addRow((column) => textCell((fields[column] as Field).name));
  }

  function closeSheet(): void {
    out.text('</sheetData></worksheet>');
    sheet.push(out.take(), true);
  }

  return {
    start() {
      openSheet();
      return ready.splice(0);
    },
    *write({ table, slots }) {
      for (let index = 0; index < slots.length; index++) {
        const slot = slots.at(index);
        if (row === rowsPerSheet || sheetBytes > MOST_BYTES) {
          closeSheet();
          openSheet();
        }
        addRow((column) => {
          const vector = table.vector(column);
          return vector.isNull(slot) ? undefined : cell(vector, slot, fields[column] as Field);
        });
        if (!out.isFull) continue;
        sheetBytes += out.length;
        sheet.push(out.take());
        yield* ready.splice(0);
      }
    },
    end() {
      closeSheet();
      for (const [path, xml] of workbookParts(sheets)) addFile(path).push(Buffer.from(xml), true);
      zip.end();
      return ready.splice(0);
    },
  };
}
