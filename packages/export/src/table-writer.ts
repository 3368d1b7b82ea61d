import type { RowContext } from '@pbds/expression';
import type { CellWriter } from './cells';
import { Output, Piece } from './output';
import type { Chunks, RowWriter } from './types';

/** A document whose rows all have the same fixed text around their cells. */
export interface TableLayout {
  readonly head: string;
  /** The text before each cell, and lastly after the row. */
  readonly joints: readonly string[];
  readonly betweenRows?: string;
  readonly tail: string;
  cells(rows: RowContext): CellWriter[];
}

/** The joints of a row of `count` cells. */
export function joints(count: number, first: string, between: string, last: string): string[] {
  return count === 0 ? [first + last] : [first, ...new Array<string>(count - 1).fill(between), last];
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
  const pieces = layout.joints.map((text) => new Piece(text));
  const laterStart = new Piece((layout.betweenRows ?? '') + layout.joints[0]);
  let written = 0;

  /** Gives the index of the first row that did not fit in the chunk. */
  function fill({ slots }: RowContext, cells: readonly CellWriter[], start: number): number {
    let index = start;
    for (; index < slots.length && !out.isFull; index++) {
      const slot = slots.at(index);
      out.piece(written++ > 0 ? laterStart : (pieces[0] as Piece));
      for (let column = 0; column < cells.length; column++) {
        (cells[column] as CellWriter)(slot, out);
        out.piece(pieces[column + 1] as Piece);
      }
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
