import path from 'node:path';
import { type Definition, parseDefinitionText } from '@pbds/definition';
import { checkEncoding, DataStoreError, inFile } from '@pbds/values';
import { decodeSource } from '../code-page';
import { convertSource } from '../convert';
import { pblEntries } from './pbl';
import { listSourceFiles, type Reporting, readWithin, type SourceFile } from './source-files';

export interface ReadOptions {
  /** The code page of ANSI files and libraries. By default it is guessed. */
  readonly encoding?: string;
  /** Passes over the .json files in folders. */
  readonly sourcesOnly?: boolean;
  readonly onWarning?: (message: string) => void;
  /** Takes the error of a broken file, and lets the others be read. Without it, the error is thrown. */
  readonly onError?: (error: DataStoreError) => void;
}

export interface FoundDefinition {
  readonly definition: Definition;
  readonly file: string;
}

/** One DataWindow that has not been converted yet. */
interface Candidate {
  /** What it is called until its own text says otherwise. */
  readonly name: string;
  /** Where it is, for messages: a file, or `library.pbl(d_name)`. */
  readonly place: string;
  /** Undefined if it turns out to be no DataWindow. */
  read(warn: (message: string) => void): Definition | undefined;
}

/** Reads .json, .srd and .pbl files, lists of them and folders of them. Of a repeated name, the first wins. */
export async function readDefinitions(
  paths: string | readonly string[],
  options: ReadOptions = {},
): Promise<FoundDefinition[]> {
  const all: FoundDefinition[] = [];
  for await (const found of streamDefinitions(paths, options)) all.push(found);
  return all;
}

/** As `readDefinitions`, holding only one at a time. */
export async function* streamDefinitions(
  paths: string | readonly string[],
  options: ReadOptions = {},
): AsyncGenerator<FoundDefinition> {
  const reporting = reportingFor(options);
  const sources = await listSourceFiles([paths].flat(), reporting);
  yield* definitionsIn(options.sourcesOnly ? sources.filter(isSource) : sources, reporting);
}

export const isSource = ({ kind, isFound }: SourceFile): boolean => kind !== 'json' || !isFound;

export function reportingFor({ encoding, onWarning, onError }: ReadOptions): Reporting {
  if (encoding !== undefined) checkEncoding(encoding);
  return { encoding, warn: onWarning ?? (() => {}), fail: onError ?? rethrow };
}

export async function* definitionsIn(
  sources: readonly SourceFile[],
  reporting: Reporting,
): AsyncGenerator<FoundDefinition> {
  const places = new Map<string, string>();
  for (const source of sources) {
    const warned = new Set<string>();
    for (const candidate of await candidatesOf(source, reporting)) {
      const outcome = attempt(candidate, source.file, (message) => {
        if (warned.size < warned.add(message).size) reporting.warn(`${candidate.place}: ${message}`);
      });
      if (outcome === undefined) continue;
      const name = outcome instanceof DataStoreError ? candidate.name : outcome.name;
      const first = places.get(name.toLowerCase());
      if (first !== undefined) reporting.warn(`${name} in ${candidate.place} is passed over: ${first} comes first`);
      // A broken DataWindow keeps its name, or an older one further down the list would run in its place.
      else places.set(name.toLowerCase(), candidate.place);
      if (outcome instanceof DataStoreError) reporting.fail(outcome);
      else if (first === undefined) yield { definition: outcome, file: source.file };
    }
  }
}

function rethrow(error: unknown): never {
  throw error;
}

function attempt(candidate: Candidate, file: string, warn: Reporting['warn']): Definition | DataStoreError | undefined {
  try {
    return candidate.read(warn);
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    const { code, message, details } = error;
    const named = details.file === undefined ? `${candidate.place}: ${message}` : message;
    return new DataStoreError(code, named, { ...details, file, dataWindow: candidate.name }, { cause: error });
  }
}

async function candidatesOf({ file, kind, isFound }: SourceFile, { encoding, fail }: Reporting): Promise<Candidate[]> {
  const name = path.parse(file).name;
  try {
    const bytes = await readWithin(kind === 'srd' ? 'srdBytes' : kind === 'pbl' ? 'pblBytes' : 'jsonLength', file);
    if (kind === 'json') return [{ name, place: file, read: (warn) => readJson(bytes, isFound, warn) }];
    const convert = (source: Buffer, onWarning: Reporting['warn']) =>
      convertSource(source, { encoding, onWarning }, name);
    if (kind === 'srd') return [{ name, place: file, read: (warn) => convert(bytes, warn) }];
    return pblEntries(bytes).map((entry) => ({
      name: entry.name,
      place: `${file}(${entry.name})`,
      read: (warn) => convert(entry.exported(), warn),
    }));
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    if (kind !== 'pbl') return [{ name, place: file, read: () => rethrow(error) }];
    fail(inFile(error, file));
    return [];
  }
}

/** Folders also hold manifests, job files and data, which have no formatVersion, and our own JSON Schema. */
function readJson(bytes: Buffer, isFound: boolean, warn: Reporting['warn']): Definition | undefined {
  const mentions = (key: string) => bytes.includes(`"${key}"`) || bytes.includes(`"${key}"`, 0, 'utf16le');
  if (isFound && (!mentions('formatVersion') || mentions('$defs'))) return undefined;
  return parseDefinitionText(decodeSource(bytes, undefined, warn));
}
