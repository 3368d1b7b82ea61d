import type { RowContext } from '@pbds/expression';
import { type Cell, writeRow } from './cells';
import { Output, Piece } from './output';
import type { Chunks, RowWriter } from './types';

/** The fixed text of a row, before each cell and lastly after them all. It can be kept for many writers. */
export class Joints {
  readonly ofFirstRow: readonly Piece[];
  readonly ofLaterRows: readonly Piece[];

  constructor(texts: readonly string[], betweenRows = '') {
    this.ofFirstRow = texts.map((text) => new Piece(text));
    this.ofLaterRows = this.ofFirstRow.with(0, new Piece(betweenRows + texts[0]));
  }
}

/** A document whose rows all have the same fixed text around their cells. */
export interface TableLayout {
  readonly head: string;
  readonly joints: Joints;
  readonly tail: string;
  cells(rows: RowContext): Cell[];
}

/** The joints of a row of `count` cells. */
export function joints(count: number, first: string, between: string, last: string): Joints {
  return new Joints(count === 0 ? [first + last] : [first, ...new Array<string>(count - 1).fill(between), last]);
}

/** Declared once, since a generator function made for each writer would slow small documents down. */
function* filled(out: Output, count: number, fill: (start: number) => number): Chunks {
  for (let index = 0; index < count; ) {
    index = fill(index);
    yield out.take();
  }
}

export function tableWriter(layout: TableLayout): RowWriter {
  const out = new Output();
  const { ofFirstRow, ofLaterRows } = layout.joints;
  let written = 0;

  /** Gives the index of the first row that did not fit in the chunk. */
  function fill({ slots }: RowContext, cells: readonly Cell[], start: number): number {
    let index = start;
    for (; index < slots.length && !out.isFull; index++) {
      writeRow(written++ > 0 ? ofLaterRows : ofFirstRow, cells, slots.at(index), out);
    }
    return index;
  }

  return {
    start: () => [Buffer.from(layout.head)],
    write(rows) {
      const cells = layout.cells(rows);
      return filled(out, rows.slots.length, (start) => fill(rows, cells, start));
    },
    end: () => [Buffer.from(layout.tail)],
  };
}

/** A whole document, from rows that are all at hand. */
export function* writeAll(writer: RowWriter, batches: Iterable<RowContext>): Chunks {
  yield* writer.start();
  for (const rows of batches) yield* writer.write(rows);
  yield* writer.end();
}
