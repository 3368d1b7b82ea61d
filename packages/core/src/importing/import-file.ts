import fs from 'node:fs';
import path from 'node:path';
import {
  decodeFile,
  emptyFile,
  type ImportRange,
  importDbase,
  isDbase,
  noRows,
  openInput,
  readWhole,
} from '@pbds/import';
import { DataStoreError, inFile, US_ENGLISH } from '@pbds/values';
import type { Store } from '../store';
import { failWith, type ImportFormat, rangeOf, requireImportable, textArguments } from './arguments';
import { notDbase, unknownFileType } from './errors';
import { appendRows, importText, TEXT_CODES } from './import-text';

export interface ImportFileOptions {
  /** The code page of a file that is neither Unicode nor windows-1252. */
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

function importTable(store: Store, bytes: Uint8Array, range: ImportRange, encoding: string | undefined): number {
  if (!isDbase(bytes)) throw notDbase();
  const count = appendRows(store, US_ENGLISH, (writer) => importDbase(writer, Buffer.from(bytes), range, encoding));
  if (count === 0) throw noRows(range.startRow);
  return count;
}

function fileCode({ code, details, cause }: DataStoreError): number | undefined {
  if (code === 'LIMIT_EXCEEDED' && details.limit === 'importFileBytes') return TOO_LARGE;
  return code === 'FILE_UNREADABLE' && Object(cause).syscall === 'read' ? READ_FAILED : undefined;
}

export async function importFile(store: Store, given: readonly unknown[]): Promise<number> {
  const hasOptions = typeof given.at(-1) === 'object';
  const { encoding }: ImportFileOptions = (hasOptions && given.at(-1)) || {};
  let file: string | undefined;
  try {
    const { format: named, source, bounds } = textArguments(hasOptions ? given.slice(0, -1) : given);
    const format = named ?? formatOfFile(source);
    // With a type, the name may lack its extension.
    file = path.extname(source) === '' && !fs.existsSync(source) ? source + EXTENSIONS[format] : source;
    const bytes = await readWhole(await openInput(file), 'importFileBytes');
    requireImportable(store);
    const range = rangeOf(store, bounds);
    if (format === 'dbase2' || format === 'dbase3') {
      if (bytes.length > 0) return importTable(store, bytes, range, encoding);
      throw emptyFile();
    }
    const text = decodeFile(bytes, { encoding });
    if (text === '') throw emptyFile();
    return importText(store, format, text, range, true);
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    const code = failWith(store, file === undefined ? error : inFile(error, file), FILE_CODES, -4);
    return fileCode(error) ?? code;
  }
}
