import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {
  type DbaseTable,
  type DecodingOptions,
  decodeFile,
  emptyFile,
  type ImportRange,
  importDbase,
  importNote,
  isDbase,
  noRows,
  openDbase,
  openInput,
  readWhole,
} from '@pbds/import';
import { checkLimit, DataStoreError, inFile, limits, US_ENGLISH } from '@pbds/values';
import type { Editor } from '../editing/editor';
import { isFromHandler } from '../editing/events';
import type { Pace } from '../editing/pace';
import { type Steps, wait } from '../steps';
import { appendRows } from './arrival';
import { notDbase, unknownFileType } from './errors';
import { codeOf, type ImportFormat, rangeOf, requireImportable, textArguments } from './import-arguments';
import { importText, TEXT_CODES } from './import-text';

export interface ImportFileOptions {
  /** The code page of a file that is neither Unicode nor in the library's own. */
  readonly encoding?: string;
}

const EXTENSIONS = { text: '.txt', csv: '.csv', xml: '.xml', dbase3: '.dbf', dbase2: '.dbf' } as const;
const FILE_CODES = { ...TEXT_CODES, EMPTY_FILE: -2, FILE_UNREADABLE: -5, UNKNOWN_FILE_TYPE: -8, NOT_DBASE: -10 };
const [READ_FAILED, TOO_LARGE] = [-7, -15];

function formatOfFile(file: string): ImportFormat {
  const extension = path.extname(file).toLowerCase().replace('.tsv', '.txt');
  const found = Object.entries(EXTENSIONS).find(([, known]) => known === extension);
  if (found === undefined) throw unknownFileType(file);
  return found[0] as ImportFormat;
}

function* importTable(editor: Editor, pace: Pace, table: DbaseTable, range: ImportRange): Steps<number> {
  const count = yield* appendRows(editor, pace, US_ENGLISH, (writer, whenRead) => {
    importDbase(writer, table, range);
    whenRead();
  });
  if (count === 0) throw noRows(range.startRow);
  return count;
}

async function readFile(
  file: string,
  format: ImportFormat,
  given: DecodingOptions,
  ansi: string | undefined,
): Promise<string | DbaseTable> {
  const input = await openInput(file);
  if (format === 'xml' && input.size <= limits.importFileBytes)
    checkLimit('xmlLength', input.size, 'The size of the file');
  const bytes = await readWhole(input, 'importFileBytes');
  const isTable = bytes.length > 0 && (format === 'dbase2' || format === 'dbase3');
  if (isTable && !isDbase(bytes)) throw notDbase();
  // XML and dBASE name their own encodings.
  const isAnsi = format !== 'xml' && !isUtf8(bytes);
  const encoding = given.encoding ?? (isAnsi ? ansi : undefined);
  const content = isTable ? await openDbase(file, bytes, given) : decodeFile(bytes, { ...given, encoding });
  if (content === '') throw emptyFile();
  return content;
}

export function importFileCode(error: unknown): number {
  if (!(error instanceof DataStoreError)) return -4;
  if (error.code === 'LIMIT_EXCEEDED' && error.details.limit === 'importFileBytes') return TOO_LARGE;
  return error.code === 'FILE_UNREADABLE' && Object(error.cause).syscall === 'read'
    ? READ_FAILED
    : codeOf(error, FILE_CODES, -4);
}

/** What was guessed or left out becomes `lastError`, though the call succeeds. */
export function* importFile(
  editor: Editor & { fail(error: unknown): unknown },
  given: readonly unknown[],
  pace: Pace,
): Steps<number> {
  const { view } = editor;
  const hasOptions = typeof given.at(-1) === 'object';
  const { encoding }: ImportFileOptions = (hasOptions && given.at(-1)) || {};
  const { format: named, source, bounds } = textArguments(hasOptions ? given.slice(0, -1) : given);
  const format = named ?? formatOfFile(source);
  // With a type, the name may lack its extension.
  const file = path.extname(source) === '' && !fs.existsSync(source) ? source + EXTENSIONS[format] : source;
  const notes = new Set<string>();
  try {
    const content = yield* wait(
      readFile(file, format, { encoding, onWarning: (note) => notes.add(note) }, view.host.ansi),
    );
    view.rows.requireCurrent();
    requireImportable(view);
    const range = rangeOf(view.design, bounds);
    const count = yield* typeof content === 'string'
      ? importText(editor, pace, format, content, range, true)
      : importTable(editor, pace, content, range);
    if (notes.size > 0) editor.fail(inFile(importNote([...notes].join('. ')), file));
    return count;
  } catch (error) {
    throw error instanceof DataStoreError && !isFromHandler(error) ? inFile(error, file) : error;
  }
}
