import { safeFileStem } from '@pbds/export';
import type { Source } from '@pbds/powerscript';
import { readApplication } from '@pbds/srd';
import { DataStoreError } from '@pbds/values';
import { type DataWindowUse, useOf } from './analysis/waits';
import { DEFINITIONS_FOLDER, jsonText } from './files/application-files';
import { Output } from './output';
import type { Report } from './report';
import { translate } from './translate';

export interface MigrateOptions {
  readonly out: string;
  /** The code page of ANSI sources. By default it is guessed. */
  readonly encoding?: string;
  /** Translates windows, menus and visual user objects too. */
  readonly windows?: boolean;
  /** Overwrites the files that the user has edited. */
  readonly force?: boolean;
  onWarning(message: string): void;
  /** Takes the error of each file that could not be read. The others are still translated. */
  onError(error: DataStoreError): void;
}

export interface Migration extends Report {
  /** The files that were left as the user has them. */
  readonly kept: readonly string[];
}

/** Reads an application's files, libraries, targets or workspaces, and writes its translation. */
export async function migrate(paths: readonly string[], options: MigrateOptions): Promise<Migration> {
  const { out, encoding, force = false, onWarning } = options;
  const [unread, warned] = [new Set<string>(), new Set<string>()];
  // A library is read twice, for its DataWindows and for its scripts, but its faults are told once.
  const inputs = await readApplication(paths, {
    encoding,
    onWarning: (message) => warned.size < warned.add(message).size && onWarning(message),
    onError: (error) => unread.size < unread.add(error.message).size && options.onError(error),
  });
  const output = new Output(out, force);
  const dataWindows: DataWindowUse[] = [];
  for await (const { definition } of inputs.definitions) {
    dataWindows.push(useOf(definition));
    await output.write(`${DEFINITIONS_FOLDER}/${safeFileStem(definition.name)}.json`, jsonText(definition));
  }
  const sources: Source[] = [];
  for await (const source of inputs.scripts) sources.push(source);
  const { files, report, outcomes } = translate(sources, {
    dataWindows,
    windows: options.windows,
    unread: [...unread],
  });
  if (sources.length + dataWindows.length === 0) {
    if (unread.size > 0) return { ...report, kept: [] };
    throw new DataStoreError('NO_SCRIPTS', `Found no PowerBuilder object in ${paths.join(', ')}`);
  }
  for (const { error } of outcomes) if (error) options.onError(error);
  for (const [name, text] of files) await output.write(name, text);
  // What is missing after a failure may only be unreadable for now.
  await output.finish(report.failures.length === 0);
  return { ...report, kept: output.kept };
}
