import fs from 'node:fs';
import path from 'node:path';
import { type Library, loadLibrary, trustedDefinition } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { readDefinitions } from '@pbds/srd';
import { usage } from '../usage';

export interface SourceFlags {
  readonly library?: string[];
  readonly app?: string;
  readonly db?: string;
}

/** Commands take this from here with the rest of what they share. */
export { usage };

const isFile = (dataWindow: string) => /\.(srd|json)$/i.test(dataWindow) || path.basename(dataWindow) !== dataWindow;

/** Finds `DW`: a name in --library, or the path of a `.srd` or `.json` file. */
export async function openDataWindow(
  dataWindow: string,
  flags: SourceFlags,
): Promise<{ definition: Definition; library: Library }> {
  const library = await loadLibrary(flags.library ?? []);
  if (flags.app !== undefined)
    await (await (await import('@pbds/migrate')).loadApplication(flags.app)).application.complete(library);
  if (!isFile(dataWindow)) {
    if (flags.library === undefined && flags.app === undefined)
      throw usage(`To find ${dataWindow}, give --library, or give the path of its file`);
    return { definition: library.get(dataWindow), library };
  }
  if (fs.statSync(dataWindow, { throwIfNoEntry: false })?.isDirectory())
    throw usage(`${dataWindow} is a folder, not a DataWindow`);
  const found = await readDefinitions(dataWindow, {
    onWarning: (message) => console.error(`pbds: warning: ${message}`),
  });
  const [first] = found;
  if (first === undefined || found.length > 1)
    throw usage(`${dataWindow} is not one DataWindow; use it with --library`);
  return { definition: first.definition, library: library.add(trustedDefinition(first.definition)) };
}

export function requireDatabase({ db }: SourceFlags): string {
  if (!db) throw usage('Give the database with --db, or set PBDS_DB');
  return db;
}
