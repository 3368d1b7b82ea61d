// What the layout gives and a writer draws. Lengths are points from the top left corner, and colours are `#rrggbb`.

/** A screen's pixel, on which PowerBuilder's positions and font sizes fall. */
export const PIXEL = 0.75;

export interface Font {
  readonly face: string;
  readonly size: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Pen {
  readonly color: string;
  readonly width: number;
  readonly dashes?: readonly number[];
}

export type Point = readonly [x: number, y: number];

/** One line of text. `y` is its baseline. */
export interface TextItem {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly text: string;
  readonly font: Font;
  readonly color: string;
  /** The share of its natural width at which it is drawn. */
  readonly squeeze: number;
  /** The box that it was set in, which a break between pages across avoids. */
  readonly cell: Box;
  /** Whether it reads upwards from its point. */
  readonly isTurned?: boolean;
}

export interface ShapeItem extends Box {
  readonly kind: 'box' | 'ellipse';
  readonly radius?: number;
  readonly pen?: Pen | undefined;
  readonly fill?: string | undefined;
}

/** Straight lines through points. With a fill it is closed. */
export interface PathItem {
  readonly kind: 'path';
  readonly points: readonly Point[];
  readonly pen?: Pen | undefined;
  readonly fill?: string | undefined;
}

/** A JPEG, or a PNG with no transparency. */
export interface Picture {
  readonly bytes: Buffer;
}

export interface PictureItem extends Box {
  readonly kind: 'picture';
  readonly picture: Picture;
}

export type Item = TextItem | ShapeItem | PathItem | PictureItem;

export interface Page {
  readonly width: number;
  readonly height: number;
  /** Where on the paper the items' origin lies, and how much they are enlarged. */
  readonly origin: Point;
  readonly scale: number;
  /** The part of the paper that may be drawn on, when the items go on to another page. */
  readonly clip?: Box;
  readonly items: readonly Item[];
}

export const line = (x1: number, y1: number, x2: number, y2: number, pen: Pen): PathItem => ({
  kind: 'path',
  points: [
    [x1, y1],
    [x2, y2],
  ],
  pen,
});
