import { type Item, line } from '../page';
import { type BandAtRows, HAIR, isInWidth, type Piece } from './band-cells';
import { drawBorder, drawControl } from './controls';
import { type Band, holdsText } from './plan';
import type { Scene } from './scene';

const GRID_PEN = { color: '#a0a0a0', width: 0.5 };

function drawBackdrop(out: Item[], scene: Scene, band: Band, x: number, y: number, height: number): void {
  const { color, gridEdges } = band;
  if (height <= 0) return;
  if (color) {
    const width = gridEdges?.at(-1) ?? (Number.isFinite(scene.width) ? scene.width : scene.sheet.width - x);
    out.push({ kind: 'box', x, y, width, height, fill: color });
  }
}

function drawGridLines(out: Item[], scene: Scene, band: Band, x: number, y: number, height: number): void {
  const { gridEdges } = band;
  if (gridEdges === undefined || height <= 0) return;
  const right = x + (gridEdges.at(-1) as number);
  for (const edge of gridEdges) out.push(line(x + edge, y, x + edge, y + height, GRID_PEN));
  if (band !== scene.plan.detail || scene.plan.levels.length > 0) out.push(line(x, y, right, y, GRID_PEN));
  out.push(line(x, y + height, right, y + height, GRID_PEN));
}

/** A band whose controls neither grow nor move. */
export function drawRigid(out: Item[], { scene, band, rows }: BandAtRows, x: number, y: number): void {
  const { height } = band;
  if (height === 0) return;
  scene.rowHeight = scene.plan.detail.height;
  drawBackdrop(out, scene, band, x, y, height);
  for (const part of band.parts) {
    const row = rows.row + part.rowOffset;
    if ((part.rowOffset > 0 && row >= rows.end) || !scene.isVisible(part, row)) continue;
    const look = scene.look(part, row);
    if (look.y >= height + HAIR || (look.y >= height && holdsText(part)) || !isInWidth(scene, part, look)) continue;
    const box = {
      x: x + look.x + part.shift,
      y: y + look.y,
      width: look.width,
      height: Math.min(look.height, height - look.y),
    };
    drawControl(out, scene, part, row, box, look);
  }
  drawGridLines(out, scene, band, x, y, height);
}

/** Expressions are asked again, since they can now know the page's rows and the row's height. */
export function drawPieces(
  out: Item[],
  { scene, band }: BandAtRows,
  pieces: readonly Piece[],
  x: number,
  y: number,
  height: number,
): void {
  const byPart = new Map(pieces.map((piece) => [piece.cell.part, piece]));
  drawBackdrop(out, scene, band, x, y, height);
  for (const part of band.parts) {
    const piece = byPart.get(part);
    scene.rowHeight = band === scene.plan.detail ? height : scene.plan.detail.height;
    if (piece === undefined || !scene.isVisible(part, piece.cell.row)) continue;
    const { cell, box, report, lines, isSplit } = piece;
    const look = scene.look(part, cell.row);
    const top = box.y + look.y - cell.look.y;
    const tall = look.height === cell.look.height || lines ? box.height : look.height;
    const drawn = {
      x: x + box.x + look.x - cell.look.x,
      y: y + top,
      width: look.width,
      height: Math.min(tall, Math.max(0, height - top)),
    };
    if (part.control.kind === 'report') {
      report?.draw(out, drawn.x, drawn.y);
      if (drawn.height > 0) drawBorder(out, look.border, drawn);
    } else {
      const isSame = lines && (isSplit || scene.shown(part, cell.row, look).text === cell.text);
      drawControl(out, scene, part, cell.row, drawn, look, isSame ? lines : undefined);
    }
  }
  drawGridLines(out, scene, band, x, y, height);
}
