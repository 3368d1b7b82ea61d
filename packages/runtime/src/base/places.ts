// From the stack of an error to the PowerScript line that it came from.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DataStoreError, messageOf } from '@pbds/values';

export interface LineMap {
  /** The PowerScript file. */
  readonly source: string;
  /** `sourceHash` of the TypeScript that `lines` was made for. */
  readonly hash?: string;
  /** Each script's name and first line in the source, in ascending order. */
  readonly scripts: readonly (readonly (string | number)[])[];
  /** The source line of each TypeScript line; 0 for none. */
  readonly lines: readonly number[];
}

/** By the TypeScript file's name, without its folder. */
export type LineMaps = Readonly<Record<string, LineMap>>;

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly object: string;
  readonly routine: string;
  /** Counted from the top of the script, as PowerBuilder does. */
  readonly scriptLine: number;
}

export function sourceHash(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

const edited = new WeakMap<LineMap, boolean>();

function isEdited(map: LineMap, location: string): boolean {
  if (map.hash !== undefined && !edited.has(map)) {
    const file = location.startsWith('file:') ? fileURLToPath(location) : location;
    edited.set(map, fs.existsSync(file) && sourceHash(fs.readFileSync(file, 'utf8')) !== map.hash);
  }
  return edited.get(map) ?? false;
}

const FRAME = /^\s+at (?:async )?(?:[^(\n]* \()?(.*[\\/]([^\\/\n]+)\.ts):(\d+):\d+\)?$/gm;

/** The innermost place in translated code. In a file that was edited, that is its TypeScript line. */
export function placeOf(error: Error, maps: LineMaps | undefined): Place | undefined {
  for (const [, location = '', base = '', number] of error.stack?.matchAll(FRAME) ?? []) {
    const object = location.startsWith('file:') ? decodeURIComponent(base) : base;
    const name = [`${object}.ts`, object].find((key) => maps && Object.hasOwn(maps, key));
    const map = name === undefined ? undefined : maps?.[name];
    if (map === undefined) continue;
    if (isEdited(map, location))
      return { file: `${object}.ts`, line: Number(number), object, routine: '', scriptLine: 0 };
    const line = map.lines[Number(number) - 1];
    if (!line) continue;
    const [routine = '', first = 1] = map.scripts.findLast(([, start]) => Number(start) <= line) ?? [];
    return { file: map.source, line, object, routine: String(routine), scriptLine: line - Number(first) + 1 };
  }
  return undefined;
}

/** The error, with the PowerScript file and line that it came from. */
export function placed(error: unknown, maps: LineMaps | undefined): unknown {
  if (typeof error !== 'object' || error === null || !('stack' in error)) return error;
  const ours = error instanceof DataStoreError ? error : undefined;
  const place = ours?.code === 'NOT_TRANSLATED' ? undefined : placeOf(error as Error, maps);
  if (place === undefined) return error;
  const { file, line } = place;
  const message = `${file}:${line}: ${messageOf(error)}`;
  const details = { ...ours?.details, file, line };
  if (ours) return new DataStoreError(ours.code, message, details, { cause: error });
  return new DataStoreError('SCRIPT_FAILED', message, details, { cause: error });
}
