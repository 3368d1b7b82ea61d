import { pipeline } from 'node:stream/promises';
import { connect } from '@pbds/api';
import { FORMAT_NAMES, type FormatName, formatOfFile, writeFileWhole } from '@pbds/export';
import { readText } from '@pbds/import';
import { type ExportOptions, streamExport, streamTo } from '@pbds/transfer';
import { DataStoreError, inFile } from '@pbds/values';
import { EXIT } from '../exit';
import { untilInterrupted } from '../interruption';
import { retrievalArguments } from '../retrieve/arguments';
import { terminalTable } from '../retrieve/table';
import { openDataWindow, requireDatabase, type SourceFlags, usage } from './open';
import { type PrintFlags, printerOf } from './printing';

interface RetrieveFlags extends SourceFlags, PrintFlags {
  readonly arg?: string[];
  readonly filter?: string;
  readonly sort?: string;
  readonly skip?: string;
  readonly maxRows?: string;
  readonly computes?: boolean;
  readonly format?: string;
  readonly template?: string;
  readonly escape?: ExportOptions['escape'];
  readonly strict?: boolean;
  readonly out?: string;
  readonly headings: boolean;
  readonly keepFormulas?: boolean;
}

const FORMATS: readonly string[] = [...FORMAT_NAMES, 'table'];

const note = (message: string) => console.error(`pbds: note: ${message}`);

function chosenFormat({ format, template, out }: RetrieveFlags): string | undefined {
  if (template !== undefined && format !== undefined) throw usage('Give --format or --template, not both');
  if (template !== undefined) return undefined;
  const onTerminal = out === undefined && process.stdout.isTTY;
  const chosen =
    format?.toLowerCase() ?? (out === undefined ? (onTerminal ? 'table' : 'csv') : formatOfFile(out)?.name);
  if (chosen === undefined || !FORMATS.includes(chosen)) {
    const problem = format === undefined ? `The extension of ${out} names no format` : `There is no format "${format}"`;
    throw usage(`${problem}; give --format ${FORMATS.join(', ')}`);
  }
  if (chosen.startsWith('xls') && onTerminal) throw usage('A workbook is not for a terminal; give --out FILE');
  if (chosen === 'pdf' && onTerminal) throw usage('A PDF is not for a terminal; give --out FILE');
  return chosen;
}

function rowCount(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d{1,15}$/.test(text)) throw usage(`${flag} takes a whole number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

export async function retrieve(dataWindow: string, flags: RetrieveFlags): Promise<number> {
  const format = chosenFormat(flags);
  const url = requireDatabase(flags);
  const { definition, library } = await openDataWindow(dataWindow, flags);
  let rows = 0;
  const options: ExportOptions = {
    args: retrievalArguments(definition, flags.arg ?? []),
    filter: flags.filter,
    sort: flags.sort,
    offset: rowCount('--skip', flags.skip),
    limit: rowCount('--max-rows', flags.maxRows),
    computes: flags.computes,
    template: flags.template === undefined ? undefined : await readText(flags.template, note),
    escape: flags.escape,
    strict: flags.strict,
    printing: { ...printerOf(flags), strict: flags.strict },
    headings: flags.headings,
    neutralizeFormulas: !flags.keepFormulas,
    onNotice: note,
    onProgress: (count) => {
      rows = count;
    },
  };
  const db = await connect(url, { library });
  try {
    const chunks = (signal?: AbortSignal) =>
      format === 'table'
        ? streamTo((shape) => terminalTable(shape, flags.headings), definition, db, { ...options, signal })
        : streamExport(definition, db, { ...options, signal, format: format as FormatName | undefined });
    const { out } = flags;
    if (out === undefined) await pipeline(chunks(), process.stdout, { end: false });
    else {
      // Ctrl-C stops the query, so that the unfinished file is removed.
      await untilInterrupted((signal) => writeFileWhole(out, chunks(signal)));
      console.error(`Wrote ${rows} ${rows === 1 ? 'row' : 'rows'} to ${out}`);
    }
    return EXIT.success;
  } catch (error) {
    const isOfTemplate = error instanceof DataStoreError && error.code === 'BAD_TEMPLATE';
    throw isOfTemplate && flags.template ? inFile(error, flags.template) : error;
  } finally {
    await db.close();
  }
}
