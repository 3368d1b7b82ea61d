import fs from 'node:fs';
import path from 'node:path';
import { asBuffer, checkLimit, messageOf } from '@pbds/values';
import { decode as decodeBmp } from 'bmp-ts';
import { LRUCache } from 'lru-cache';
import { GifReader } from 'omggif';
import PDFDocument from 'pdfkit';
import { PNG } from 'pngjs';
import type { Notes } from './notes';
import type { Picture } from './page';

const KEPT_BYTES = 64 * 2 ** 20;

const checkSize = (width: number, height: number) =>
  checkLimit('picturePixels', Math.abs(width * height), 'The size of the picture');

/** PDFKit reads transparent and interlaced PNGs only asynchronously, so every kind is laid on white. */
function plainPng(width: number, height: number, rgba: Uint8Array): Buffer {
  const data = asBuffer(rgba);
  return PNG.sync.write({ width, height, data } as PNG, { colorType: 2 });
}

function fromGif(bytes: Buffer): Buffer {
  const gif = new GifReader(bytes);
  checkSize(gif.width, gif.height);
  const rgba = new Uint8Array(gif.width * gif.height * 4);
  gif.decodeAndBlitFrameRGBA(0, rgba);
  return plainPng(gif.width, gif.height, rgba);
}

function fromBmp(bytes: Buffer): Buffer {
  checkSize(bytes.readInt32LE(18), bytes.readInt32LE(22));
  const { width, height, data } = decodeBmp(bytes, { toRGBA: true });
  // Windows ignores the fourth byte of a pixel.
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return plainPng(width, Math.abs(height), data);
}

function fromPng(bytes: Buffer): Buffer {
  checkSize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  const { width, height, data } = PNG.sync.read(bytes);
  return plainPng(width, height, data);
}

/** Tried on a document of its own, so that a broken file cannot spoil the real one. */
function fromJpeg(bytes: Buffer): Buffer {
  new PDFDocument().image(bytes);
  return bytes;
}

const READERS: readonly (readonly [signature: string, read: (bytes: Buffer) => Buffer])[] = [
  ['\xff\xd8', fromJpeg],
  ['\x89PNG', fromPng],
  ['GIF8', fromGif],
  ['BM', fromBmp],
];

function readPicture(file: string): Picture {
  checkLimit('pictureBytes', fs.statSync(file).size, 'The size of the file');
  const bytes = fs.readFileSync(file);
  const reader = READERS.find(([signature]) => bytes.toString('latin1', 0, signature.length) === signature);
  if (reader === undefined) throw new Error('it is not a JPEG, PNG, GIF or BMP file');
  return { bytes: reader[1](bytes) };
}

/** Finds pictures by the names that a DataWindow or its data gives, which are never used as paths. */
export class Pictures {
  private readonly known = new LRUCache<string, { picture?: Picture }>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ picture }) => Math.min(KEPT_BYTES, 1024 + (picture?.bytes.length ?? 0)),
  });
  private readonly listings = new Map<string, ReadonlyMap<string, fs.Dirent>>();

  constructor(
    private readonly folders: readonly string[],
    private readonly notes: Notes,
  ) {}

  /** Undefined, with a note, if it cannot be had. */
  named(name: string): Picture | undefined {
    // A name such as `Print!` is one of PowerBuilder's own icons.
    if (name.trim() === '' || name.endsWith('!')) return undefined;
    const entry = this.known.get(name) ?? { picture: this.load(name) };
    this.known.set(name, entry);
    return entry.picture;
  }

  private load(name: string): Picture | undefined {
    const file = this.find(name.trim().toLowerCase().split(/[\\/]/));
    const where = this.folders.length > 0 ? 'is not in the folders of pictures' : 'needs a folder of pictures';
    try {
      if (file !== undefined) return readPicture(file);
      this.notes.loss(`The picture ${name} ${where}`);
    } catch (error) {
      this.notes.loss(
        `The picture ${name} cannot be read: ${(error as NodeJS.ErrnoException).syscall ? (error as NodeJS.ErrnoException).code : messageOf(error)}`,
      );
    }
    return undefined;
  }

  /** The longest end of the name that leads to a file. Links are not followed, since they may lead out of the folder. */
  private find(steps: readonly string[]): string | undefined {
    for (let start = 0; start < steps.length; start++) {
      for (const folder of this.folders) {
        const file = steps.slice(start).reduce<string | undefined>((place, step, at, all) => {
          const entry = place === undefined ? undefined : this.listing(place).get(step);
          const isRight = at === all.length - 1 ? entry?.isFile() : entry?.isDirectory();
          return isRight ? path.join(place as string, entry?.name as string) : undefined;
        }, folder);
        if (file !== undefined) return file;
      }
    }
    return undefined;
  }

  private listing(folder: string): ReadonlyMap<string, fs.Dirent> {
    const listing =
      this.listings.get(folder) ??
      new Map(fs.readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name.toLowerCase(), entry]));
    this.listings.set(folder, listing);
    return listing;
  }
}
