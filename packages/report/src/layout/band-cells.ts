// What the measuring of a band hands to its drawing.
import type { Line } from '../fonts/lines';
import type { Box } from '../page';
import type { Look } from './look';
import { type Band, holdsText, type Part } from './plan';
import type { Flow, Scene, Slice } from './scene';
import type { Spot } from './sliding';

/** Lengths that differ by less than this are equal. */
export const HAIR = 0.01;

/** The rows that one band shows: one, or in an N-up report several. */
export interface Rows {
  readonly row: number;
  readonly end: number;
}

export interface Cell extends Spot {
  readonly row: number;
  readonly look: Look;
  left: number;
  /** The text of a control that grows, and its lines that are still to be placed. */
  text?: string;
  lines?: readonly Line[];
  report?: Flow | undefined;
  /** Where it would be if nothing were in its way. Undefined once that depends on others alone. */
  home: number | undefined;
  state: 'waiting' | 'begun' | 'done';
}

/** What is drawn of a cell on one page. */
export interface Piece {
  readonly cell: Cell;
  readonly box: Box;
  readonly lines?: readonly Line[] | undefined;
  readonly report?: Slice | undefined;
  readonly isSplit?: boolean;
}

export interface BandAtRows {
  readonly scene: Scene;
  readonly band: Band;
  readonly rows: Rows;
}

export function isInWidth(scene: Scene, part: Part, look: Look): boolean {
  if (look.x + part.shift < scene.width) return true;
  if (holdsText(part)) scene.sheet.notes.remark(`${scene.nameOf(part)} lies outside the box of its nested report`);
  return false;
}
