// Removing the types of a large application takes seconds, so the JavaScript is kept for its next start.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Less source than this is done in a tenth of a second, which is not worth a folder in the user's project. */
const WORTH_KEEPING = 1_000_000;

const hashOf = (...parts: (string | Buffer)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');

/** It lies inside the application's folder, so whoever can change it could change the code too. */
export class LoadCache {
  private readonly folder: string;
  private readonly made = new Map<string, string>();
  private sourceBytes = 0;

  /** `recipe` names all that decides the JavaScript of a source. `variant` keeps apart two recipes that are both in use. */
  constructor(
    private readonly application: string,
    variant: string,
    private readonly recipe: string,
  ) {
    this.folder = path.join(application, 'node_modules/.cache/pb-datastore', variant);
  }

  /** The JavaScript for a file's present content. */
  codeOf(file: string, source: Buffer, make: () => string): string {
    const entry = path.join(this.folder, hashOf(path.relative(this.application, file)));
    // At the end, so that an entry which was cut short does not pass.
    const seal = hashOf(this.recipe, source);
    this.sourceBytes += source.length;
    const kept = orNothing(() => fs.readFileSync(entry, 'utf8'));
    if (kept?.endsWith(seal)) return kept.slice(0, -seal.length);
    const code = make();
    this.made.set(entry, code + seal);
    return code;
  }

  /** A folder that cannot be written only makes the next start as slow as this one. */
  save(): void {
    if (this.sourceBytes < WORTH_KEEPING) return;
    for (const [entry, text] of this.made) {
      const partial = `${entry}.${process.pid}`;
      const isSaved = orNothing(() => {
        fs.mkdirSync(this.folder, { recursive: true });
        fs.writeFileSync(partial, text);
        fs.renameSync(partial, entry);
        return true;
      });
      if (isSaved) continue;
      orNothing(() => fs.rmSync(partial));
      break;
    }
    this.made.clear();
  }
}

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
