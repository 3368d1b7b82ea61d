import path from 'node:path';
import { DataStoreError, inFile } from '@pbds/values';
import { decodeSource } from '../code-page';
import { pblEntries } from './pbl';
import { definitionsIn, type FoundDefinition, isSource, type ReadOptions, reportingFor } from './read-definitions';
import { listSourceFiles, type Reporting, readWithin, SCRIPT_FILE, type SourceFile } from './source-files';

/** The export of an object that holds PowerScript. */
export interface FoundScript {
  /** The export's name with no folder, such as `n_orders.sru`. */
  readonly file: string;
  /** Where it is, for messages: a file, or `library.pbl/n_orders.sru`. */
  readonly place: string;
  readonly text: string;
}

export interface ApplicationSources {
  /** In the order in which names resolve. A name may be repeated. */
  readonly scripts: AsyncIterable<FoundScript>;
  readonly definitions: AsyncIterable<FoundDefinition>;
}

/** Reads what `readDefinitions` does, and the exports of all other objects too. */
export async function readApplication(paths: readonly string[], options: ReadOptions): Promise<ApplicationSources> {
  const reporting = reportingFor(options);
  const sources = (await listSourceFiles(paths, reporting, true)).filter(isSource);
  const ofKinds = (...kinds: SourceFile['kind'][]) => sources.filter(({ kind }) => kinds.includes(kind));
  return {
    scripts: scriptsIn(ofKinds('script', 'pbl'), reporting),
    definitions: definitionsIn(ofKinds('srd', 'json', 'pbl'), reporting),
  };
}

async function* scriptsIn(sources: readonly SourceFile[], reporting: Reporting): AsyncGenerator<FoundScript> {
  const orReported = async <Result>(place: string, read: () => Result | Promise<Result>) => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      reporting.fail(inFile(error, place));
      return undefined;
    }
  };
  for (const { file, kind } of sources) {
    const warned = new Set<string>();
    const decode = (bytes: Buffer) =>
      decodeSource(bytes, reporting.encoding, (message) => {
        if (warned.size < warned.add(message).size) reporting.warn(`${file}: ${message}`);
      });
    if (kind === 'script') {
      const text = await orReported(file, async () => decode(await readWithin('scriptBytes', file)));
      if (text !== undefined) yield { file: path.basename(file), place: file, text };
      continue;
    }
    const entries = await orReported(file, async () => pblEntries(await readWithin('pblBytes', file), SCRIPT_FILE));
    for (const entry of entries ?? []) {
      const place = `${file}${path.sep}${entry.file}`;
      const text = await orReported(place, () => decode(entry.exported()));
      if (text !== undefined) yield { file: entry.file, place, text };
    }
  }
}
