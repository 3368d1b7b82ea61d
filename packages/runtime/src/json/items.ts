// The tree that JSONPackage, JSONParser and JSONGenerator work on.
import fs from 'node:fs/promises';
import { JsonNumber, JsonObject, type JsonValue, readJson } from '@pbds/import';
import { asBuffer, DataStoreError, detectUnicode, readDateTime, readTime } from '@pbds/values';
import iconv from 'iconv-lite';
import { settings } from '../base/context';
import { encode, markOf } from '../functions/encodings';
import { onFile } from '../functions/file-names';
import type { Text, Whole } from '../variables/nulls';
import { inMicroseconds } from '../variables/stores';
import type { Numeric } from '../variables/types';

export type Kind = 'String' | 'Number' | 'Boolean' | 'Null' | 'Object' | 'Array';

export interface Item {
  readonly kind: Kind;
  /** A string's own text, and the JSON of any other scalar, so that a number loses no digit. */
  readonly text: string;
  readonly children: Item[];
  /** An object's, in the order of `children`. */
  readonly keys: string[];
}

export const newItem = (kind: Kind, text = ''): Item => ({ kind, text, children: [], keys: [] });

export const isContainer = ({ kind }: Item): boolean => kind === 'Object' || kind === 'Array';

function itemOf(value: JsonValue): Item {
  if (Array.isArray(value)) return { ...newItem('Array'), children: value.map(itemOf) };
  if (value instanceof JsonObject)
    return { ...newItem('Object'), children: value.values.map(itemOf), keys: [...value.keys] };
  if (value instanceof JsonNumber) return newItem('Number', value.text);
  return newItem(typeof value === 'string' ? 'String' : value === null ? 'Null' : 'Boolean', String(value));
}

/** The document, or what is wrong with it. */
export function parseItem(json: string): Item | string {
  try {
    return itemOf(readJson(json));
  } catch (error) {
    if (error instanceof DataStoreError) return error.message;
    throw error;
  }
}

export function jsonOf({ kind, text, children, keys }: Item): string {
  if (kind === 'Array') return `[${children.map(jsonOf).join(',')}]`;
  if (kind === 'Object')
    return `{${children.map((child, at) => `${JSON.stringify(keys[at])}:${jsonOf(child)}`).join(',')}}`;
  return kind === 'String' ? JSON.stringify(text) : text;
}

/** The first with that key; -1 for none. */
export function indexOfKey({ keys }: Item, key: string, ignoreCase: boolean | null): number {
  return ignoreCase ? keys.findIndex((other) => other.toLowerCase() === key.toLowerCase()) : keys.indexOf(key);
}

/** PowerBuilder turns a timestamp into local time. Here no value depends on the machine's zone, so it is UTC. */
function momentOfSeconds(text: string): string | undefined {
  const moment = new Date(Number(text) * 1000);
  return Number.isNaN(moment.getTime()) ? undefined : readDateTime(moment.toISOString());
}

const ofString =
  <T>(read: (text: string) => T) =>
  (item: Item) =>
    item.kind === 'String' ? read(item.text) : undefined;
const moment = (text: string | undefined) => text && inMicroseconds(text);

/** Each gives undefined for an item of another kind. */
export const READERS = {
  String: ofString((text) => text),
  Number: ({ kind, text }: Item) => (kind === 'Number' ? Number(text) : undefined),
  Boolean: ({ kind, text }: Item) => (kind === 'Boolean' ? text === 'true' : undefined),
  Date: ofString((text) => readDateTime(text, settings().locale)?.slice(0, 10)),
  Time: ofString((text) => moment(readTime(text))),
  DateTime: ({ kind, text }: Item) =>
    moment(kind === 'Number' ? momentOfSeconds(text) : readDateTime(text, settings().locale)),
  Blob: ofString((text): Uint8Array | undefined =>
    /^[\w+/\s]*={0,2}$/.test(text) ? Buffer.from(text, 'base64') : undefined,
  ),
};

export type ValueKind = keyof typeof READERS;
export type ValueOfKind<K extends ValueKind> = NonNullable<ReturnType<(typeof READERS)[K]>> | null;

export const WRITERS = {
  String: (text: string) => newItem('String', text),
  Number: (n: Numeric) => newItem('Number', String(n)),
  Boolean: (flag: boolean) => newItem('Boolean', String(flag)),
  Date: (date: string) => newItem('String', date),
  Time: (time: string) => newItem('String', time.slice(0, 8)),
  DateTime: (text: string, asTimestamp?: boolean) =>
    asTimestamp
      ? newItem('Number', String(Date.parse(`${text.slice(0, 10)}T${text.slice(11, 19)}Z`) / 1000))
      : newItem('String', text.slice(0, 19)),
  Blob: (data: Uint8Array) => newItem('String', asBuffer(data).toString('base64')),
};

/** Undefined if it cannot be read. */
export function readJsonFile(name: string): Promise<Text | undefined> {
  return onFile(name, undefined, async (file) => {
    const bytes = await fs.readFile(file);
    return iconv.decode(bytes, detectUnicode(bytes)?.encoding ?? settings().codePage);
  });
}

export async function writeJsonFile(name: Text, json: string, encoding: Text = 'EncodingUTF16LE!'): Promise<Whole> {
  if (encoding === null) return null;
  const bytes = Buffer.concat([markOf(encoding), encode(json, encoding)]);
  return onFile(name, -1, (file) => fs.writeFile(file, bytes).then(() => 1));
}
