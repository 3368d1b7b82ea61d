import fs from 'node:fs';
import { invalidArgument } from './error';

const millimetres = (width: number, height: number) => [(width * 72) / 25.4, (height * 72) / 25.4] as const;

/** Upright, in points. */
export const PAPERS = {
  letter: [612, 792],
  legal: [612, 1008],
  tabloid: [792, 1224],
  statement: [396, 612],
  executive: [522, 756],
  folio: [612, 936],
  a3: millimetres(297, 420),
  a4: millimetres(210, 297),
  a5: millimetres(148, 210),
  b4: millimetres(250, 354),
  b5: millimetres(182, 257),
} as const;

export type PaperName = keyof typeof PAPERS;
export const PAPER_NAMES = Object.keys(PAPERS) as [PaperName, ...PaperName[]];

/** What PowerBuilder takes from the printer and the machine. */
export interface PrintOptions {
  /** For a DataWindow that leaves its paper to the printer. The default is `letter`. */
  readonly paper?: PaperName;
  /** For a DataWindow that leaves its orientation to the printer. */
  readonly landscape?: boolean;
  /** Shrinks a report that is too wide, which otherwise goes on to further pages. */
  readonly fitToWidth?: boolean;
  /** Folders of TrueType and OpenType fonts, tried before the machine's. */
  readonly fonts?: readonly string[];
  /** False leaves out the machine's fonts, so that every machine prints alike. */
  readonly machineFonts?: boolean;
  /** The only folders that pictures are read from. */
  readonly pictures?: readonly string[];
  /** Fails, and does not only tell, when a letter, a picture or a nested report cannot be printed. */
  readonly strict?: boolean;
}

export function checkPrintOptions({ paper, fonts = [], pictures = [] }: PrintOptions): void {
  if (paper !== undefined && !PAPER_NAMES.includes(paper))
    throw invalidArgument(`The paper ${paper} is not known; use ${PAPER_NAMES.join(', ')}`);
  for (const [kind, folders] of Object.entries({ fonts, pictures })) {
    if (!Array.isArray(folders)) throw invalidArgument(`The option ${kind} is a list of folders`);
    const missing = folders.find((folder) => !fs.statSync(String(folder), { throwIfNoEntry: false })?.isDirectory());
    if (missing !== undefined) throw invalidArgument(`The folder of ${kind} ${missing} does not exist`);
  }
}
