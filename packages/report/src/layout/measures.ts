import { type Definition, propertyText } from '@pbds/definition';
import { invalidArgument, PAPERS, type PrintOptions } from '@pbds/values';
import type { Notes } from '../notes';
import { PIXEL } from '../page';

/** Turns a DataWindow's lengths into points. */
export interface Units {
  across(length: number): number;
  down(length: number): number;
  /** The points in one unit down. */
  readonly step: number;
}

const onPixels = (points: number) => (length: number) => Math.round((length * points) / PIXEL) * PIXEL;
const exact = (step: number): Units => ({ across: (length) => length * step, down: (length) => length * step, step });

/** PowerBuilder's own units, which are not square; pixels; thousandths of an inch, and of a centimetre. */
const UNITS: readonly Units[] = [
  { across: onPixels((PIXEL * 7) / 32), down: onPixels(PIXEL / 4), step: PIXEL / 4 },
  exact(PIXEL),
  exact(0.072),
  exact(0.072 / 2.54),
];

export const numberIn = (definition: Definition, name: string) =>
  Number.parseFloat(propertyText(definition.properties, name) ?? '') || 0;

export const unitsOf = (definition: Definition): Units => UNITS[numberIn(definition, 'units')] ?? (UNITS[0] as Units);

export interface Paper {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** What the margins leave. */
  readonly innerWidth: number;
  readonly innerHeight: number;
}

/** By `print.paper.size`, from 1. */
const SIZES = 'letter letter tabloid tabloid legal statement executive a3 a4 a4 a5 b4 b5 folio'.split(
  ' ',
) as (keyof typeof PAPERS)[];
/** The points in a unit of `print.custompage`, by the sizes that stand for a custom page. */
const CUSTOM_STEPS = new Map([
  [255, PIXEL],
  [256, 72 / 25.4],
]);
const LEAST_ROOM = 18;

function sheetOf(definition: Definition, { paper = 'letter' }: PrintOptions, notes: Notes): readonly [number, number] {
  const size = numberIn(definition, 'print.paper.size');
  const custom = (side: string) => numberIn(definition, `print.custompage.${side}`) * (CUSTOM_STEPS.get(size) ?? 0);
  if (custom('width') > 0 && custom('length') > 0) return [custom('width'), custom('length')];
  const named = SIZES[size - 1];
  if (size !== 0 && named === undefined)
    notes.remark(`${definition.name} asks for paper size ${size}, and got ${paper}`);
  return PAPERS[named ?? paper];
}

export function paperOf(definition: Definition, options: PrintOptions, notes: Notes): Paper {
  const { across, down } = unitsOf(definition);
  const [short, long] = sheetOf(definition, options, notes);
  const orientation = numberIn(definition, 'print.orientation');
  const [width, height] = orientation === 1 || (orientation === 0 && options.landscape) ? [long, short] : [short, long];
  const margin = (side: string) => Math.max(0, numberIn(definition, `print.margin.${side}`));
  const [left, top] = [across(margin('left')), down(margin('top'))];
  const [innerWidth, innerHeight] = [width - left - across(margin('right')), height - top - down(margin('bottom'))];
  if (Math.min(innerWidth, innerHeight) < LEAST_ROOM)
    throw invalidArgument(`The margins of ${definition.name} leave no room on its paper`);
  return { width, height, left, top, innerWidth, innerHeight };
}
