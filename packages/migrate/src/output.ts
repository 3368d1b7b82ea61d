// Writes the output folder. A list of hashes tells our own files from those that the user has edited or added.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { writeFileWhole } from '@pbds/export';
import { fileError } from '@pbds/values';

const RECORD = '.migrated.json';
/** All that we ever write. A record that names anything else is not followed. */
const OWN_PATH = /^(definitions\/)?[^/\\:]+\.(ts|json|md)$/;

/** A checkout on Windows may change line ends, which is no edit. */
const hashOf = (text: string) => createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 32);

function readIfThere(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw fileError('read', file, cause);
  }
}

/** With no readable record, every file that differs counts as edited. */
function readRecord(file: string): Map<string, unknown> {
  const text = readIfThere(file) ?? '{}';
  try {
    return new Map(Object.entries(JSON.parse(text)).filter(([name]) => OWN_PATH.test(name)));
  } catch {
    return new Map();
  }
}

export class Output {
  /** The files that were left as the user has them, although the translation differs. */
  readonly kept: string[] = [];
  private readonly before: Map<string, unknown>;
  private readonly after = new Map<string, unknown>();

  constructor(
    private readonly folder: string,
    private readonly overwrites: boolean,
  ) {
    this.before = readRecord(path.join(folder, RECORD));
  }

  async write(name: string, text: string): Promise<void> {
    const present = readIfThere(path.join(this.folder, name));
    const [ours, theirs] = [hashOf(text), present === undefined ? undefined : hashOf(present)];
    const isEdited = theirs !== undefined && theirs !== ours && theirs !== this.before.get(name);
    if (isEdited && !this.overwrites) {
      this.kept.push(name);
      this.after.set(name, this.before.get(name));
      return;
    }
    if (theirs !== ours) await this.save(name, text);
    this.after.set(name, ours);
  }

  /** With `removesStale`, deletes our own unedited files that this run did not write again. */
  async finish(removesStale: boolean): Promise<void> {
    const written = new Set([...this.after.keys()].map((name) => name.toLowerCase()));
    for (const [name, hash] of this.before) {
      const file = path.join(this.folder, name);
      const present = written.has(name.toLowerCase()) ? undefined : readIfThere(file);
      if (present === undefined) continue;
      if (removesStale && hashOf(present) === hash) fs.rmSync(file);
      else this.after.set(name, hash);
    }
    const entries = [...this.after].sort(([a], [b]) => (a < b ? -1 : 1));
    await this.save(RECORD, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
  }

  private async save(name: string, text: string): Promise<void> {
    const file = path.join(this.folder, name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
    } catch (cause) {
      throw fileError('write', file, cause);
    }
    await writeFileWhole(file, [Buffer.from(text)]);
  }
}
