import type { Lettering } from '../fonts/lettering';
import type { Box } from '../page';

export type ChartKind = 'area' | 'bar' | 'column' | 'line' | 'pie' | 'scatter';

export interface Series {
  readonly name: string;
  /** One for each category. */
  readonly points: readonly (number | null)[];
}

export interface Chart {
  readonly kind: ChartKind;
  readonly isStacked: boolean;
  readonly title: string;
  readonly categoryTitle: string;
  readonly valueTitle: string;
  readonly hasLegend: boolean;
  readonly face: string;
  readonly categories: readonly string[];
  /** Where a scatter graph puts each category. */
  readonly positions: readonly number[];
  readonly series: readonly Series[];
  /** The ends of the value axis, when the design fixes them. */
  readonly limits: readonly [number, number] | undefined;
  format(value: number): string;
}

/** Writes a graph's small text. */
export interface Labeller {
  readonly height: number;
  width(text: string): number;
  write(text: string, box: Omit<Box, 'height'> & { height?: number }, style?: Partial<Lettering>): void;
}

const PALETTE = '3b6fb6 e08a2e 4c9f58 c8474b 8a68b3 3aa6b0 d6b83a 8c6248 d57fb5 7f7f7f 9fbf4a 27406b'.split(' ');

export const colorAt = (index: number) => `#${PALETTE[index % PALETTE.length]}`;
