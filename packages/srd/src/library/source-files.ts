// From the paths that a user names to the files that hold its objects, in the order in which names resolve.
import fs from 'node:fs/promises';
import path from 'node:path';
import { checkLimit, DataStoreError, fileError, inFile, type Limits } from '@pbds/values';
import { decodeSource } from '../code-page';
import { badLibraryList, unknownFileKind } from '../errors';
import { findListed, LIST_READERS } from './library-lists';

export interface SourceFile {
  readonly file: string;
  readonly kind: 'srd' | 'json' | 'pbl' | 'script';
  /** Found in a folder, and not asked for by name. */
  readonly isFound: boolean;
}

export interface Reporting {
  readonly encoding: string | undefined;
  warn(message: string): void;
  fail(error: DataStoreError): void;
}

/** Lists come first, so that a folder's libraries are read in their search order. */
const KIND_ORDER = [
  ['pbsln', 'pbw'],
  ['pbproj', 'pbt'],
  ['srd', 'json', 'pbl', 'script'],
];

/** The exports of functions, structures, user objects, applications, windows and menus. */
export const SCRIPT_FILE = /\.sr[fsuawm]$/i;

const kindOf = (file: string) => (SCRIPT_FILE.test(file) ? 'script' : path.extname(file).slice(1).toLowerCase());

const orUnreadable = <Result>(file: string, work: Promise<Result>): Promise<Result> =>
  work.catch((cause) => Promise.reject(fileError('read', file, cause)));

export async function readWithin(limit: keyof Limits, file: string): Promise<Buffer> {
  checkLimit(limit, (await orUnreadable(file, fs.stat(file))).size, 'The size of the file');
  return orUnreadable(file, fs.readFile(file));
}

export async function listSourceFiles(
  paths: readonly string[],
  reporting: Reporting,
  takesScripts = false,
): Promise<SourceFile[]> {
  const lister = new Lister(reporting, takesScripts);
  for (const file of paths) await lister.add(file, false);
  for (const error of lister.errors) reporting.fail(error);
  return lister.files;
}

class Lister {
  readonly files: SourceFile[] = [];
  readonly errors: DataStoreError[] = [];
  /** Targets share libraries, and links can lead in circles. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly reporting: Reporting,
    private readonly takesScripts: boolean,
  ) {}

  async add(file: string, isFound: boolean): Promise<void> {
    await this.guarded(file, async () => {
      if (!(await this.isNew(file))) return;
      const kind = kindOf(file);
      const stats = await orUnreadable(file, fs.stat(file));
      if (stats.isDirectory()) await this.addFolder(file);
      else if (!stats.isFile()) throw unknownFileKind();
      else if (LIST_READERS.has(kind)) await this.addList(file, isFound);
      else if (kind === 'srd' || kind === 'json' || kind === 'pbl') this.files.push({ file, kind, isFound });
      else if (kind === 'script' && this.takesScripts) this.files.push({ file, kind, isFound });
      else throw unknownFileKind();
    });
  }

  private async guarded(file: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      this.errors.push(inFile(error, file));
    }
  }

  private async isNew(file: string): Promise<boolean> {
    const real = await orUnreadable(file, fs.realpath(file));
    return this.seen.size < this.seen.add(real).size;
  }

  private async addFolder(folder: string): Promise<void> {
    const found: string[] = [];
    await this.walk(folder, found);
    const wanted = this.takesScripts ? found : found.filter((file) => kindOf(file) !== 'script');
    for (const kinds of KIND_ORDER) {
      for (const file of wanted) if (kinds.includes(kindOf(file))) await this.add(file, true);
    }
  }

  private async walk(folder: string, found: string[]): Promise<void> {
    const entries = await orUnreadable(folder, fs.readdir(folder, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const file = path.join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await fs.stat(file).catch(() => entry) : entry;
      if (!target.isDirectory()) found.push(file);
      else await this.guarded(file, async () => ((await this.isNew(file)) ? this.walk(file, found) : undefined));
    }
  }

  /** A list that only happens to lie in a folder may be stale, so its faults are warnings. */
  private async addList(file: string, isFound: boolean): Promise<void> {
    const { encoding, warn } = this.reporting;
    const report = (error: DataStoreError) => (isFound ? warn(error.message) : this.errors.push(error));
    let list: string[];
    try {
      const text = decodeSource(await readWithin('srdBytes', file), encoding, (message) => warn(`${file}: ${message}`));
      list = LIST_READERS.get(kindOf(file))?.(text) ?? [];
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      report(inFile(error, file));
      return;
    }
    for (const listed of list) {
      const shown = listed.replaceAll('\\\\', '\\');
      if (/\.(pbd|pbx|dll)$/i.test(listed)) {
        warn(`${file}: ${shown} is compiled and holds no source, so it is passed over`);
        continue;
      }
      const found = await findListed(path.dirname(file), listed);
      if (found === undefined) report(inFile(badLibraryList(`it lists ${shown}, which is not there`), file));
      else await this.add(found, isFound);
    }
  }
}
