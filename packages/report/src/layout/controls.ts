// Draws one control in the box that the layout gave it.
import { formatColor } from '@pbds/values';
import { setLabel, setLines } from '../fonts/lettering';
import { fitted, type Line, lineHeight, paragraphsOf } from '../fonts/lines';
import { type Box, type Item, line, PIXEL } from '../page';
import { drawCheckBox, drawRadioButtons } from './choices';
import { BLACK, colorOf, WHITE } from './colors';
import { drawGraph } from './graph';
import type { Look } from './look';
import type { Part } from './plan';
import type { Scene } from './scene';

const THIN = { color: BLACK, width: 0.5 };
const GREY = { color: '#808080', width: 0.5 };
const [SHADOW, BOX, RESIZE, UNDERLINE] = [1, 2, 3, 4];
/** A last line is printed if this much of it is inside its box. */
const MOST_OF_A_LINE = 0.7;

/** A border lies just outside its box. The raised and lowered ones are grey on paper. */
export function drawBorder(out: Item[], border: number, box: Box): void {
  if (border <= 0) return;
  const [x, y, width, height] = [box.x - PIXEL / 2, box.y - PIXEL / 2, box.width + PIXEL, box.height + PIXEL];
  const [right, bottom] = [x + width, y + height];
  if (border === UNDERLINE) out.push(line(x, bottom, right, bottom, THIN));
  else out.push({ kind: 'box', x, y, width, height, pen: border <= BOX ? THIN : GREY });
  if (border !== SHADOW) return;
  const points = [
    [x + 2, bottom + 1],
    [right + 1, bottom + 1],
    [right + 1, y + 2],
  ] as const;
  out.push({ kind: 'path', points, pen: { color: BLACK, width: 2 } });
}

/** What a control's border leaves for its text. */
export function textBox(box: Box, { border }: Look): Box {
  return border <= 0 || border === UNDERLINE
    ? box
    : { ...box, x: box.x + PIXEL, width: Math.max(1, box.width - 2 * PIXEL) };
}

function drawPicture(out: Item[], scene: Scene, name: string, box: Box): void {
  const picture = scene.sheet.pictures.named(name);
  if (picture) out.push({ kind: 'picture', ...box, picture });
}

function isRepeat(scene: Scene, part: Part, row: number, look: Look, text: string): boolean {
  if (row === scene.pageRows?.[0] || scene.breakAt(row) < scene.plan.levels.length) return false;
  // A column shows again when one to its left has changed.
  return scene.plan.detail.parts.every((other) => {
    if (!other.hidesRepeats || other.look.x > part.look.x) return true;
    const now = other === part ? text : scene.shown(other, row, other.look).text;
    return now === scene.shown(other, row - 1, other === part ? look : other.look).text;
  });
}

/** `lines` are those of a control that grew, or the ones of them that are on this page. */
function drawText(
  out: Item[],
  scene: Scene,
  part: Part,
  row: number,
  box: Box,
  look: Look,
  lines?: readonly Line[],
): void {
  const { fonts, notes } = scene.sheet;
  const { kind } = part.control;
  const { text, value, isFigure } = scene.shown(part, row, look);
  if (part.hidesRepeats && row > 0 && isRepeat(scene, part, row, look, text)) return;
  if (part.showsAs === 'picture') drawPicture(out, scene, text, box);
  else if (part.showsAs === 'checkbox') drawCheckBox(out, scene, part, value, box, look);
  else if (part.showsAs === 'radiobuttons') drawRadioButtons(out, scene, part, value, box, look);
  else {
    const color = look.format.includes('[') ? colorOf(formatColor(value, look.format) ?? -1) : undefined;
    const style = color ? { ...look, color } : look;
    const cell = textBox(box, look);
    const [width, height] = look.isTurned ? [cell.height, cell.width] : [cell.width, cell.height];
    const room = {
      width,
      lines: Math.max(1, Math.floor(height / lineHeight(look.font) + 1 - MOST_OF_A_LINE)),
      wraps: part.wraps,
    };
    const overflow = isFigure
      ? 'squeeze'
      : kind === 'text' && look.border === 0 && !scene.clipsText
        ? 'overrun'
        : 'cut';
    const paragraphs = lines ? [] : paragraphsOf(part.showsAs === 'password' ? '*'.repeat(text.length) : text);
    const set = lines ? { lines, squeeze: 1, isCut: false } : fitted(fonts, paragraphs, look.font, room, overflow);
    if (set.isCut) notes.remark(`Text was cut to fit ${scene.nameOf(part)}`);
    setLines(out, fonts, set, cell, style);
  }
}

function drawGroupBox(out: Item[], scene: Scene, caption: string, box: Box, look: Look): void {
  const height = lineHeight(look.font);
  const width = Math.min(scene.sheet.fonts.width(caption, look.font), Math.max(1, box.width - 12));
  out.push({ kind: 'box', ...box, y: box.y + height / 2, height: box.height - height / 2, pen: GREY });
  if (caption === '') return;
  out.push({ kind: 'box', x: box.x + 4, y: box.y, width: width + 4, height, fill: look.background ?? WHITE });
  setLabel(out, scene.sheet.fonts, caption, { x: box.x + 6, y: box.y, width, height }, look);
}

export function drawControl(
  out: Item[],
  scene: Scene,
  part: Part,
  row: number,
  box: Box,
  look: Look,
  lines?: readonly Line[],
): void {
  const { kind } = part.control;
  const { pen, fill, radius, rises, background } = look;
  scene.x = box.x;
  if (kind === 'line') {
    const [top, bottom] = [box.y, box.y + box.height];
    if (pen) out.push(line(box.x, rises ? bottom : top, box.x + box.width, rises ? top : bottom, pen));
    return;
  }
  if (box.width <= 0 || box.height <= 0) return;
  switch (kind) {
    case 'rectangle':
    case 'roundrectangle':
    case 'ellipse':
      out.push({ kind: kind === 'ellipse' ? kind : 'box', ...box, radius, pen, fill });
      return;
    case 'groupbox':
      drawGroupBox(out, scene, scene.shown(part, row, look).text, box, look);
      return;
    case 'bitmap':
      drawPicture(out, scene, look.text, box);
      break;
    case 'graph':
      drawGraph(out, scene, part, row, box);
      if (look.border === RESIZE) return;
      break;
    case 'text':
    case 'button':
    case 'column':
    case 'compute':
      if (background) out.push({ kind: 'box', ...box, fill: background });
      drawText(out, scene, part, row, box, look, lines);
      break;
    default:
      scene.sheet.notes.loss(`The ${kind} ${scene.nameOf(part)} cannot be printed`);
  }
  drawBorder(out, look.border, box);
}
