// INI files.
import { isAscii } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import { detectUnicode } from '@pbds/values';
import { context } from '../base/context';
import type { Text, Whole } from '../variables/nulls';
import { toInteger } from '../variables/stores';
import { decode, encode, markedEncoding, markOf } from './encodings';
import { onFile } from './file-names';

const LINE_END = /\r\n|[\r\n]/;

/** Today's editors save UTF-8 with no mark. That is recognised, unless the session names its code page. */
function encodingOf(bytes: Buffer): string {
  const marked = markedEncoding(bytes);
  if (
    marked !== 'EncodingANSI!' ||
    (context().options.codePage ?? context().library.environment.encoding) !== undefined
  )
    return marked;
  return !isAscii(bytes) && detectUnicode(bytes)?.encoding === 'utf-8' ? 'EncodingUTF8!' : marked;
}

/** The line of a key, and the line after the last one of its section. Both are missing if the section is. */
function locate(lines: readonly string[], section: string, key: string): { entry?: number; end?: number } {
  const plain = lines.map((line) => line.trim().toLowerCase());
  const start = plain.findIndex((line) => /^\[(.*?)\]/.exec(line)?.[1]?.trim() === section.toLowerCase());
  if (start === -1) return {};
  const next = plain.findIndex((line, at) => at > start && line.startsWith('['));
  const body = plain.slice(start, next === -1 ? undefined : next);
  const found = body.findIndex((line) => line.includes('=') && line.split('=', 1)[0]?.trim() === key.toLowerCase());
  return { entry: found === -1 ? undefined : start + found, end: start + body.findLastIndex(Boolean) + 1 };
}

export async function profileString(name: Text, section: Text, key: Text, otherwise: Text): Promise<Text> {
  if (section === null || key === null || otherwise === null) return null;
  return onFile(name, otherwise, async (file) => {
    const bytes = await fs.readFile(file);
    const lines = decode(bytes, encodingOf(bytes)).split(LINE_END);
    const line = lines[locate(lines, section.trim(), key.trim()).entry ?? -1];
    return (
      line
        ?.slice(line.indexOf('=') + 1)
        .trim()
        .replace(/^(["'])(.*)\1$/, '$2') ?? otherwise
    );
  });
}

export async function profileInt(name: Text, section: Text, key: Text, otherwise: Whole): Promise<Whole> {
  const text = await profileString(name, section, key, '');
  if (text === null || otherwise === null) return null;
  return toInteger(/^[+-]?\d+$/.test(text) ? BigInt(text) : otherwise);
}

function withEntry(text: string, section: string, key: string, value: string): string {
  const lines = text.split(LINE_END);
  if (lines.at(-1) === '') lines.pop();
  const { entry, end } = locate(lines, section, key);
  if (end === undefined) lines.push(`[${section}]`, `${key}=${value}`);
  else if (entry === undefined) lines.splice(end, 0, `${key}=${value}`);
  else lines[entry] = `${lines[entry]?.split('=', 1)[0]}=${value}`;
  return [...lines, ''].join(LINE_END.exec(text)?.[0] ?? '\r\n');
}

/** Sessions take turns, so that one's change does not undo another's. */
let lastWrite: Promise<unknown> = Promise.resolve();

async function rewrite(file: string, section: string, key: string, value: string): Promise<void> {
  const [bytes, target, { mode }] = await Promise.all([fs.readFile(file), fs.realpath(file), fs.stat(file)]);
  await fs.access(target, fs.constants.W_OK);
  const encoding = encodingOf(bytes);
  // An ANSI file is edited as bytes, so that those which the code page lacks are kept.
  const asBytes = (text: string) => encode(text, encoding).toString('latin1');
  const changed =
    encoding === 'EncodingANSI!'
      ? Buffer.from(withEntry(bytes.toString('latin1'), asBytes(section), asBytes(key), asBytes(value)), 'latin1')
      : Buffer.concat([
          markOf(markedEncoding(bytes)),
          encode(withEntry(decode(bytes, encoding), section, key, value), encoding),
        ]);
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    await fs.writeFile(draft, changed, { mode, flag: 'wx' });
    await fs.rename(draft, target);
  } finally {
    await fs.rm(draft, { force: true });
  }
}

/** The file must exist. It keeps its encoding, its line ends and its other lines. */
export async function setProfileString(name: Text, section: Text, key: Text, value: Text): Promise<Whole> {
  if (section === null || key === null || value === null) return null;
  if (/[\r\n]/.test(section + key + value)) return -1;
  return onFile(name, -1, async (file) => {
    const write = lastWrite.then(() => rewrite(file, section.trim(), key.trim(), value));
    lastWrite = write.catch(() => {});
    await write;
    return 1;
  });
}
