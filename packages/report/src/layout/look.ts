import type { Lettering } from '../fonts/lettering';
import { type Box, type Font, type Pen, PIXEL } from '../page';
import { BLACK, colorOf } from './colors';
import type { Units } from './measures';

/** A property's value, by its name. */
export type Read = (name: string) => string | undefined;

/** How a control looks at one row. */
export interface Look extends Box, Lettering {
  readonly background: string | undefined;
  readonly border: number;
  readonly format: string;
  /** A text's words, or a picture's file. */
  readonly text: string;
  readonly pen: Pen | undefined;
  readonly fill: string | undefined;
  readonly radius: number;
  /** Whether a line runs from the bottom left of its box to the top right. */
  readonly rises: boolean;
}

const ALIGNMENTS = ['left', 'right', 'center', 'justify'] as const;
/** By `pen.style`: solid, dash, dot, dash-dot and dash-dot-dot. The next is no line. */
const DASHES = [undefined, [6, 3], [1, 2], [6, 2, 1, 2], [6, 2, 1, 2, 1, 2]];
const NO_PEN = 5;
const NO_BRUSH = 7;
const LARGEST_FONT = 1000;

export const isOn = (text: string | undefined) => /^\s*(yes|true|-?0*[1-9])/i.test(text ?? '');

/** In a label, an ampersand marks an accelerator key, and two stand for one. */
export const withoutAccelerator = (text: string) =>
  text.includes('&') ? text.replace(/&(&|[\p{L}\p{N}])/gu, '$1') : text;

function fontOf(read: Read, { step }: Units): Font {
  const height = Number.parseFloat(read('font.height') ?? '') || -10;
  const points = Math.min(LARGEST_FONT, height < 0 ? -height : height * step * 0.85);
  return {
    face: read('font.face') ?? 'Arial',
    size: Math.max(1, Math.round(points / PIXEL)) * PIXEL,
    isBold: Number(read('font.weight')) >= 600,
    isItalic: isOn(read('font.italic')),
  };
}

export function lookOf(kind: string, read: Read, units: Units): Look {
  const number = (name: string) => Number.parseFloat(read(name) ?? '') || 0;
  const color = (name: string) => colorOf(Number.parseFloat(read(name) ?? ''));
  const across = (name: string) => units.across(number(name));
  const down = (name: string) => units.down(number(name));
  const [x1, y1, x2, y2] =
    kind === 'line' ? [across('x1'), down('y1'), across('x2'), down('y2')] : [across('x'), down('y'), 0, 0];
  const box =
    kind === 'line'
      ? { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) }
      : { x: x1, y: y1, width: Math.max(0, across('width')), height: Math.max(0, down('height')) };
  const penColor = number('pen.style') === NO_PEN ? undefined : read('pen.color') ? color('pen.color') : BLACK;
  return {
    ...box,
    font: fontOf(read, units),
    color: color('color') ?? BLACK,
    background: number('background.mode') === 1 ? undefined : color('background.color'),
    border: kind === 'button' ? 2 : number('border'),
    alignment: kind === 'button' ? 'center' : (ALIGNMENTS[number('alignment')] ?? 'left'),
    isUnderlined: isOn(read('font.underline')),
    isStruck: isOn(read('font.strikethrough')),
    isTurned: number('font.escapement') === 900,
    format: read('format') ?? '',
    text: read(kind === 'bitmap' ? 'filename' : 'text') ?? '',
    pen:
      penColor === undefined
        ? undefined
        : { color: penColor, width: Math.max(0.5, across('pen.width')), dashes: DASHES[number('pen.style')] },
    fill: number('brush.hatch') === NO_BRUSH ? undefined : color('brush.color'),
    radius: across('ellipsewidth') / 2,
    rises: (x2 - x1) * (y2 - y1) < 0,
  };
}
