// Lists the fonts in folders by reading only their names, since fontkit would read each file whole.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface FontFile {
  readonly file: string;
  /** Its place in a collection. */
  readonly index: number;
  /** In lower case, in each language that the font has. */
  readonly families: readonly string[];
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

type Read = (offset: number, length: number) => Buffer;

const FAMILY_NAME = 1;
const MAC_PLATFORM = 1;
const MOST_FONTS_IN_A_FILE = 256;
const MOST_TABLE_BYTES = 2 ** 20;
const MUST_NOT_BE_EMBEDDED = 2;

export function machineFontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '' } = process.env;
  const home = (...steps: string[]) => path.join(os.homedir(), ...steps);
  if (process.platform === 'win32')
    return [path.join(WINDIR, 'Fonts'), path.join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')];
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', home('Library', 'Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', home('.fonts'), home('.local', 'share', 'fonts')];
}

function familiesIn(names: Buffer): string[] {
  const families = new Set<string>();
  for (let record = 0; record < names.readUInt16BE(2); record++) {
    const field = (index: number) => names.readUInt16BE(6 + record * 12 + index * 2);
    if (field(3) !== FAMILY_NAME) continue;
    const start = names.readUInt16BE(4) + field(5);
    const bytes = Buffer.from(names.subarray(start, start + field(4)));
    families.add(
      (field(0) === MAC_PLATFORM ? bytes.toString('latin1') : bytes.swap16().toString('utf16le')).toLowerCase(),
    );
  }
  return [...families];
}

/** Undefined for a font that has no outlines, or whose licence forbids embedding. */
function fontAt(read: Read, start: number): Omit<FontFile, 'file' | 'index'> | undefined {
  const directory = read(start + 12, read(start + 4, 2).readUInt16BE() * 16);
  const places = new Map<string, readonly [number, number]>();
  for (let at = 0; at < directory.length; at += 16)
    places.set(directory.toString('latin1', at, at + 4), [
      directory.readUInt32BE(at + 8),
      directory.readUInt32BE(at + 12),
    ]);
  const [names, head, metrics] = ['name', 'head', 'OS/2']
    .map((tag) => places.get(tag))
    .map((place) => place && read(...place));
  if (!names || !head || !(places.has('glyf') || places.has('CFF '))) return undefined;
  if (((metrics?.readUInt16BE(8) ?? 0) & 15) === MUST_NOT_BE_EMBEDDED) return undefined;
  const style = head.readUInt16BE(44);
  return { families: familiesIn(names), isBold: (style & 1) !== 0, isItalic: (style & 2) !== 0 };
}

function fontsInFile(file: string): FontFile[] {
  const descriptor = fs.openSync(file, 'r');
  const read: Read = (offset, length) => {
    const bytes = Buffer.alloc(Math.min(length, MOST_TABLE_BYTES));
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, offset));
  };
  try {
    const isCollection = read(0, 4).toString('latin1') === 'ttcf';
    const length = isCollection ? Math.min(read(8, 4).readUInt32BE(), MOST_FONTS_IN_A_FILE) : 1;
    return Array.from({ length }, (_, index) => {
      const font = fontAt(read, isCollection ? read(12 + index * 4, 4).readUInt32BE() : 0);
      return font ? [{ file, index, ...font }] : [];
    }).flat();
  } finally {
    fs.closeSync(descriptor);
  }
}

/** What cannot be read has no fonts; text that needed them is reported. */
function orNone<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

const listed = new Map<string, { readonly changed: number | undefined; readonly fonts: readonly FontFile[] }>();

/** The fonts in a folder and the folders inside it. */
export function fontsIn(folder: string): readonly FontFile[] {
  const [changed] = orNone(() => [fs.statSync(folder).mtimeMs]);
  const known = listed.get(folder);
  if (known && known.changed === changed) return known.fonts;
  const names = orNone(() => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }));
  const files = names.filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name)).sort();
  const fonts = files.flatMap((name) => orNone(() => fontsInFile(path.join(folder, name))));
  listed.set(folder, { changed, fonts });
  return fonts;
}
