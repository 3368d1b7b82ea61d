import type { RowShape, RowWriter } from '@pbds/export';
import { isNumeric } from '@pbds/values';
import widthOf from 'string-width';
import { printable } from '../printable';

/** Columns are as wide as the first rows need, up to this. Longer text pushes its line out; it is never cut. */
const WIDEST = 40;
const SAMPLE = 1000;

/** Rows for people to read. */
export function terminalTable({ fields }: RowShape, headings: boolean): RowWriter {
  const names = fields.map(({ name }) => printable(name));
  let widths: number[] | undefined;
  let count = 0;
  const line = (cells: readonly string[]) => {
    const padded = fields.map(({ type }, column) => {
      const cell = cells[column] ?? '';
      const room = ' '.repeat(Math.max(0, (widths?.[column] ?? 0) - widthOf(cell)));
      return isNumeric(type) ? room + cell : cell + room;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  const head = (rows: readonly string[][]) => {
    if (widths) return '';
    widths = names.map((name, at) =>
      Math.max(widthOf(name), ...rows.map((row) => Math.min(WIDEST, widthOf(row[at] ?? '')))),
    );
    return headings ? line(names) + line(widths.map((width) => '-'.repeat(width))) : '';
  };
  return {
    start: () => [],
    *write({ table, slots }) {
      for (let start = 0; start < slots.length; start += SAMPLE) {
        const rows = Array.from(slots.slice(start, Math.min(slots.length, start + SAMPLE)), (slot) =>
          fields.map((_, column) => printable(table.vector(column).text(slot))),
        );
        count += rows.length;
        yield Buffer.from(head(rows) + rows.map(line).join(''));
      }
    },
    end: () => [Buffer.from(head([]) + (headings ? `(${count} ${count === 1 ? 'row' : 'rows'})\n` : ''))],
  };
}
