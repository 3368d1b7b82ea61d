// One band at one row: its controls grown and slid, and split between pages when they must be.
import { propertyFlag } from '@pbds/definition';
import { lineHeight, paragraphsOf, wrapped } from '../fonts/lines';
import type { Box } from '../page';
import { type BandAtRows, type Cell, HAIR, isInWidth, type Piece, type Rows } from './band-cells';
import { drawPieces, drawRigid } from './band-drawing';
import { textBox } from './controls';
import { type Band, holdsText, type Part } from './plan';
import type { Flow, Scene, Slice } from './scene';
import { isAbove, slidLeft, topOf } from './sliding';

const FRAMES = ['line', 'rectangle', 'roundrectangle', 'groupbox'];

const moves = ({ grows, slidesUp, slidesLeft, control }: Part) =>
  grows || slidesLeft || slidesUp !== undefined || control.kind === 'report';
const rigidBands = new WeakMap<Band, boolean>();

function isRigid(band: Band): boolean {
  const isKnown = rigidBands.get(band) ?? (!band.grows && !band.parts.some(moves));
  rigidBands.set(band, isKnown);
  return isKnown;
}

export class BandFlow implements Flow, BandAtRows {
  private cells: Cell[] | undefined;
  /** The room that the design leaves under the lowest control. */
  private spare = 0;

  constructor(
    readonly scene: Scene,
    readonly band: Band,
    readonly rows: Rows,
  ) {}

  get hasReports(): boolean {
    return this.band.grows && this.band.parts.some(({ control }) => control.kind === 'report');
  }

  next(room: number, isForced: boolean): Slice | undefined {
    const { band } = this;
    if (this.cells === undefined && !band.grows) {
      if (band.height > room + HAIR && !isForced) return undefined;
      if (band.height === 0 || (band.height <= room + HAIR && isRigid(band)))
        return { height: band.height, isLast: true, draw: (out, x, y) => drawRigid(out, this, x, y) };
    }
    const isWhole = this.cells === undefined;
    this.cells ??= this.measure();
    const pieces = this.fill(this.cells, room, isForced);
    const isLast = this.cells.every(({ state }) => state === 'done');
    if (pieces.length === 0 && !isLast) return undefined;
    const needed = this.heightOf(pieces, isWhole && isLast);
    if (!band.grows && isWhole && isLast) return this.slice(pieces, Math.min(band.height, Math.max(room, 0)), true);
    return this.slice(pieces, Math.max(0, Math.min(needed, room)), isLast);
  }

  private slice(pieces: readonly Piece[], height: number, isLast: boolean): Slice {
    return { height, isLast, draw: (out, x, y) => drawPieces(out, this, pieces, x, y, height) };
  }

  private heightOf(pieces: readonly Piece[], isWhole: boolean): number {
    const shrinks = this.band.parts.some(({ slidesUp, control }) => slidesUp || control.kind === 'report');
    const filled = pieces.filter(({ cell }) => !cell.isEmpty);
    const lowest = filled.reduce((most, { box }) => Math.max(most, box.y + box.height), 0) + this.spare;
    return isWhole && !shrinks ? Math.max(this.band.height, lowest) : lowest;
  }

  /** The band's controls from the top down, with their text broken into lines. */
  private measure(): Cell[] {
    const { scene, band, rows } = this;
    const { fonts } = scene.sheet;
    const cells: Cell[] = [];
    scene.rowHeight = scene.plan.detail.height;
    for (const part of band.parts) {
      const row = rows.row + part.rowOffset;
      if (part.visible === false || (part.rowOffset > 0 && row >= rows.end)) continue;
      const look = scene.look(part, row);
      if ((!band.grows && look.y >= band.height + HAIR) || !isInWidth(scene, part, look)) continue;
      const design = { x: look.x + part.shift, y: look.y, width: look.width, height: look.height };
      const isEmpty = !scene.isVisible(part, row);
      const cell: Cell = {
        part,
        row,
        look,
        design,
        left: design.x,
        isEmpty,
        placed: undefined,
        home: look.y,
        state: 'waiting',
      };
      cells.push(cell);
      if (isEmpty || !part.grows || !holdsText(part) || look.width <= 0) continue;
      const { text, isFigure } = scene.shown(part, row, look);
      cell.isEmpty = text.trim() === '';
      const lines = isFigure
        ? []
        : wrapped(
            fonts,
            paragraphsOf(text),
            look.font,
            part.wraps ? textBox(design, look).width : Number.POSITIVE_INFINITY,
          );
      if (lines.length > 1) Object.assign(cell, { text, lines });
    }
    const lowest = cells.reduce((most, { design }) => Math.max(most, design.y + design.height), 0);
    this.spare = Math.max(0, band.height - lowest);
    if (cells.some(({ part }) => part.slidesLeft))
      for (const [cell, left] of slidLeft(cells, (spot) => this.inkWidth(spot as Cell))) (cell as Cell).left = left;
    return cells.sort((a, b) => a.design.y - b.design.y || a.design.x - b.design.x);
  }

  private inkWidth({ part, row, look }: Cell): number {
    if (!holdsText(part) || part.showsAs) return look.width;
    const text = this.scene.shown(part, row, look).text.trimEnd();
    if (text === '') return 0;
    return look.alignment === 'left' && look.border === 0
      ? Math.min(look.width, this.scene.sheet.fonts.width(text, look.font))
      : look.width;
  }

  /** Places what fits of the controls that are left, each after those that must stay above it. */
  private fill(cells: readonly Cell[], room: number, isForced: boolean): Piece[] {
    const pieces: Piece[] = [];
    const deferred: Cell[] = [];
    let hasMoved = cells.some(({ state }) => state !== 'waiting');
    for (const cell of cells) cell.placed = undefined;
    for (const cell of cells.filter(({ state }) => state !== 'done')) {
      const above = hasMoved || cell.part.slidesUp ? cells.filter((other) => isAbove(other, cell)) : [];
      const isBegun = cell.state === 'begun';
      const isFirst = pieces.every((piece) => piece.cell.isEmpty);
      if (!isBegun && above.some(({ state }) => state !== 'done')) {
        cell.home = undefined;
        continue;
      }
      let top = isBegun ? 0 : topOf(cell, above, cell.home);
      // Empty space alone is not worth a page.
      if (isForced && isFirst && top >= room) top = 0;
      const breaksPage =
        !isBegun && !isFirst && this.band.grows && propertyFlag(cell.part.control.properties, 'newpage');
      const piece = breaksPage
        ? undefined
        : this.place(cell, top, room - top, isForced && (isFirst || isBegun), isForced);
      if (piece) pieces.push(piece);
      else {
        cell.home = breaksPage ? 0 : top;
        if (!breaksPage) deferred.push(cell);
      }
      cell.placed = piece?.box;
      hasMoved ||=
        cell.state !== 'done' || cell.isEmpty || top !== cell.design.y || piece?.box.height !== cell.design.height;
    }
    const highest = Math.min(...deferred.map(({ home }) => home as number));
    for (const cell of deferred) cell.home = (cell.home as number) - highest;
    return pieces;
  }

  private place(cell: Cell, y: number, room: number, isForced: boolean, maySplit: boolean): Piece | undefined {
    const { part, design, look, lines } = cell;
    const boxOf = (height: number) => ({ x: cell.left, y, width: design.width, height });
    const inBand = this.band.grows ? Number.POSITIVE_INFINITY : this.band.height - y;
    if (part.control.kind === 'report' && !cell.isEmpty) return this.placeReport(cell, boxOf, room, isForced, inBand);
    if (lines && this.band.grows) {
      const step = lineHeight(look.font);
      const fitting = Math.max(isForced ? 1 : 0, Math.floor((room + HAIR) / step));
      if (fitting < lines.length && (!maySplit || fitting <= 0)) return undefined;
      const [here, isSplit] = [lines.slice(0, fitting), cell.state === 'begun' || fitting < lines.length];
      cell.lines = lines.slice(fitting);
      cell.state = cell.lines.length > 0 ? 'begun' : 'done';
      return {
        cell,
        box: boxOf(Math.max(here.length * step, isSplit ? 0 : Math.min(design.height, room))),
        lines: here,
        isSplit,
      };
    }
    const height = lines
      ? Math.max(design.height, Math.min(inBand, lines.length * lineHeight(look.font)))
      : design.height;
    const isShortened = cell.isEmpty || (maySplit && room > 0 && FRAMES.includes(part.control.kind));
    if (Math.min(height, inBand) > room + HAIR && !isForced && !isShortened) return undefined;
    cell.state = 'done';
    return { cell, box: boxOf(Math.max(0, Math.min(height, room))) };
  }

  private placeReport(
    cell: Cell,
    boxOf: (height: number) => Box,
    room: number,
    isForced: boolean,
    inBand: number,
  ): Piece | undefined {
    const { scene } = this;
    const { part, design } = cell;
    const flows = part.grows && this.band.grows;
    const ownRoom = flows ? room : Math.min(part.grows ? inBand : design.height, inBand);
    if (ownRoom > room + HAIR && !isForced) return undefined;
    if (cell.state === 'waiting') cell.report = scene.openNested(part, cell.row, design.width);
    const report = cell.report?.next(Math.min(ownRoom, room), isForced || !flows);
    if (cell.report && report === undefined) return undefined;
    if (!flows && report?.isLast === false) scene.noteCut(part);
    cell.state = flows && report?.isLast === false ? 'begun' : 'done';
    cell.isEmpty = part.grows && !report?.height;
    return { cell, box: boxOf(part.grows ? (report?.height ?? 0) : design.height), report };
  }
}
