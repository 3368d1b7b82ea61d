// A .pbl file is a tree of directory nodes whose entries point at chains of data blocks.
import { pblDamaged } from '../errors';

export interface PblEntry {
  /** The object's name. In an ANSI library its code page is not yet known, so it is read as Latin-1. */
  readonly name: string;
  /** The name of the file that exporting it would give. */
  readonly file: string;
  /** The bytes that exporting the object would give. Throws if its blocks are damaged. */
  exported(): Buffer;
}

const NODE = { size: 3072, left: 4, right: 12, count: 20, entries: 32 };
const BLOCK = { next: 4, used: 8, payload: 10, capacity: 502 };
const FORMS = {
  ansi: { encoding: 'latin1', unit: 1, root: 1024, mark: '' },
  unicode: { encoding: 'utf16le', unit: 2, root: 1536, mark: '\ufeff' },
} as const;

/** The objects of a library whose file names match, by name. */
export function pblEntries(bytes: Buffer, wanted = /\.srd$/i): PblEntry[] {
  return new PblReader(bytes).entries().filter(({ file }) => wanted.test(file));
}

class PblReader {
  private readonly form: (typeof FORMS)[keyof typeof FORMS];
  /** No block belongs to two chains. Refusing a second visit stops circles, and bounds the work by the file's size. */
  private readonly visited = new Set<number>();

  constructor(private readonly bytes: Buffer) {
    if (bytes.toString('latin1', 0, 4) !== 'HDR*') throw pblDamaged(0, 'this is not a PowerBuilder library');
    this.form = bytes[5] === 0 ? FORMS.unicode : FORMS.ansi;
  }

  entries(): PblEntry[] {
    const entries: PblEntry[] = [];
    const nodes: number[] = [this.form.root];
    for (const node of nodes) {
      this.visit(node, 'NOD*', NODE.size);
      entries.push(...this.entriesOf(node));
      nodes.push(...[NODE.left, NODE.right].map((link) => this.bytes.readUInt32LE(node + link)).filter(Boolean));
    }
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private *entriesOf(node: number): Generator<PblEntry> {
    const { bytes, form } = this;
    let at = node + NODE.entries;
    for (let left = bytes.readUInt16LE(node + NODE.count); left > 0; left--) {
      const fields = at + 4 + 4 * form.unit;
      const nameStart = fields + 16;
      this.visit(at, 'ENT*', nameStart - at);
      at = nameStart + bytes.readUInt16LE(fields + 14);
      if (at > node + NODE.size) throw pblDamaged(nameStart, 'a name runs past the end of its directory node');
      const file = bytes.toString(form.encoding, nameStart, at - form.unit);
      yield { name: file.slice(0, -4), file, exported: () => this.exported(file, fields) };
    }
  }

  private exported(file: string, fields: number): Buffer {
    const { bytes, form } = this;
    const content = this.chain(bytes.readUInt32LE(fields), bytes.readUInt32LE(fields + 4));
    const commentEnd = bytes.readUInt16LE(fields + 12) * form.unit;
    const comment = content.toString(form.encoding, 0, commentEnd).replaceAll('\r', '~r').replaceAll('\n', '~n');
    const header = `${form.mark}$PBExportHeader$${file}\r\n${comment && `$PBExportComments$${comment}\r\n`}`;
    return Buffer.concat([Buffer.from(header, form.encoding), content.subarray(commentEnd)]);
  }

  private chain(first: number, size: number): Buffer {
    const pieces: Buffer[] = [];
    for (let block = first; block !== 0; block = this.bytes.readUInt32LE(block + BLOCK.next)) {
      this.visit(block, 'DAT*', BLOCK.payload);
      const used = Math.min(this.bytes.readUInt16LE(block + BLOCK.used), BLOCK.capacity);
      pieces.push(this.bytes.subarray(block + BLOCK.payload, block + BLOCK.payload + used));
    }
    const content = Buffer.concat(pieces);
    if (content.length !== size) throw pblDamaged(first, `the object has ${content.length} bytes of its ${size}`);
    return content;
  }

  private visit(offset: number, tag: string, size: number): void {
    if (offset + size > this.bytes.length) throw pblDamaged(offset, `the library ends before this ${tag} block does`);
    if (this.bytes.toString('latin1', offset, offset + 4) !== tag) throw pblDamaged(offset, `expected a ${tag} block`);
    if (this.visited.has(offset)) throw pblDamaged(offset, `this ${tag} block is linked twice`);
    this.visited.add(offset);
  }
}
