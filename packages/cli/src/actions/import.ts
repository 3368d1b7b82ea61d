import { once } from 'node:events';
import fs from 'node:fs';
import { connect } from '@pbds/api';
import { DataStore, designOf } from '@pbds/core';
import { type Chunks, plainJsonWriter } from '@pbds/export';
import { type FileOptions, problemText } from '@pbds/import';
import { type ImportOptions, type ImportResult, importToDatabase, scanRows } from '@pbds/transfer';
import { fileError } from '@pbds/values';
import { EXIT } from '../exit';
import { Messages } from '../import/messages';
import { RejectsFile } from '../import/rejects';
import { untilInterrupted } from '../interruption';
import { openDataWindow, type SourceFlags, usage } from './open';

interface ImportFlags extends SourceFlags, FileOptions {
  readonly rejects?: string;
  readonly dryRun?: boolean;
}

const MOST_LISTED = 20;

const rows = (count: number) => `${count} ${count === 1 ? 'row' : 'rows'}`;

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => fs.statSync(file, { throwIfNoEntry: false, bigint: true }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** The file is read twice, so that nothing is printed unless all of it can be. A pipe must be kept for that. */
async function printRows(store: DataStore, file: string, options: ImportOptions): Promise<ImportResult> {
  const isPipe = fs.statSync(file, { throwIfNoEntry: false })?.isFIFO();
  const input = isPipe
    ? await fs.promises.readFile(file).catch((cause) => Promise.reject(fileError('read', file, cause)))
    : file;
  const result = await scanRows(store, input, options);
  const writer = plainJsonWriter({ fields: designOf(store).fields });
  const print = async (chunks: Chunks) => {
    for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  };
  await print(writer.start());
  const quiet = { ...options, onWarning: undefined, onProgress: undefined, onBadRow: options.onBadRow && (() => {}) };
  await scanRows(store, input, quiet, (batch) => print(writer.write(batch)));
  await print([...writer.end(), Buffer.from('\n')]);
  return result;
}

async function run(dataWindow: string, file: string, flags: ImportFlags, options: ImportOptions) {
  const { definition, library } = await openDataWindow(dataWindow, flags);
  if (flags.dryRun) return { verb: 'Checked', ...(await scanRows(new DataStore(definition, library), file, options)) };
  if (!flags.db) return { verb: 'Read', ...(await printRows(new DataStore(definition, library), file, options)) };
  const db = await connect(flags.db, { library });
  try {
    return { verb: 'Saved', ...(await importToDatabase(new DataStore(definition, db), file, options)) };
  } finally {
    await db.close();
  }
}

export async function importFile(dataWindow: string, file: string, flags: ImportFlags): Promise<number> {
  if (flags.rejects !== undefined && isSameFile(flags.rejects, file))
    throw usage('--rejects must name another file than the one to import');
  const rejects = flags.rejects === undefined ? undefined : new RejectsFile(flags.rejects);
  const messages = new Messages();
  let listed = 0;
  const options: ImportOptions = {
    ...flags,
    separator: flags.separator?.replace(/^(tab|\\t)$/i, '\t'),
    onWarning: (message) => messages.say(`pbds: note: ${message}`),
    onProgress: messages.progress,
    onBadRow:
      rejects &&
      ((row, form) => {
        rejects.add(row, form);
        if (listed++ < MOST_LISTED) for (const problem of row.problems) messages.say(problemText(problem, form.unit));
      }),
  };
  const outcome = untilInterrupted((signal) => run(dataWindow, file, flags, { ...options, signal })).finally(() =>
    messages.endProgress(),
  );
  const { verb, imported, rejected } = await outcome.catch((error) => {
    rejects?.discard();
    throw error;
  });
  messages.say(`${verb} ${rows(imported)}${rejected > 0 ? `; wrote ${rejected} bad to ${flags.rejects}` : ''}`);
  rejects?.keep();
  return EXIT.success;
}
