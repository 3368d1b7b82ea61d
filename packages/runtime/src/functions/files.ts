// Files and folders. As in PowerBuilder, a failure is a return code and never an error.
import fs from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { checkSignal } from '@pbds/sql';
import { context, hold, perSession } from '../base/context';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { toLong } from '../variables/stores';
import { encode } from './encodings';
import { current, onFile, pathOf } from './file-names';
import { encodingOfFile, OpenFile } from './open-file';

type Blob = Uint8Array | null;

/** The most that FileRead and FileWrite move at once. */
const OLD_LIMIT = 32_765;
const END_OF_FILE = -100;

const openFiles = perSession(() => new Map<number, OpenFile>());

async function onOpenFile(handle: Whole, work: (file: OpenFile) => Promise<number>): Promise<Whole> {
  if (handle === null) return null;
  const file = openFiles().get(handle);
  return file === undefined ? -1 : work(file).catch(() => -1);
}

export async function fileOpen(
  name: Text,
  mode: Text = 'LineMode!',
  access: Text = 'Read!',
  lock: Text = 'LockReadWrite!',
  writeMode: Text = 'Append!',
  encoding?: Text,
): Promise<Whole> {
  if (mode === null || access === null || lock === null || writeMode === null || encoding === null) return null;
  return onFile(name, -1, async (file) => {
    const opened = await OpenFile.open(file, {
      mode,
      writes: access === 'Write!',
      appends: writeMode === 'Append!',
      encoding,
    });
    await hold(opened);
    let handle = 1;
    while (openFiles().has(handle)) handle++;
    openFiles().set(handle, opened);
    return handle;
  });
}

export function fileClose(handle: Whole): Promise<Whole> {
  return onOpenFile(handle, async (file) => {
    openFiles().delete(handle as number);
    context().held.delete(file);
    await file.release();
    return 1;
  });
}

/** `refused` is the modes in which this form of reading fails. */
function reading(handle: Whole, most: number, refused: string[], keep: (bytes: Buffer, file: OpenFile) => void) {
  return onOpenFile(handle, async (file) => {
    const { mode, writes } = file.options;
    if (writes || refused.includes(mode)) return -1;
    const bytes = mode === 'LineMode!' ? await file.readLine(most) : await file.read(most);
    keep(bytes ?? Buffer.alloc(0), file);
    return bytes === undefined || (bytes.length === 0 && mode !== 'LineMode!') ? END_OF_FILE : bytes.length;
  });
}

const intoText = (text: Ref<Text>) => (bytes: Buffer, file: OpenFile) => {
  text.value = file.text(bytes);
};

const intoBlob = (data: Ref<Blob>) => (bytes: Buffer) => {
  data.value = bytes;
};

export function fileRead(handle: Whole, text: Ref<Text>): Promise<Whole> {
  const isWide = handle !== null && openFiles().get(handle)?.encoding.includes('16');
  return reading(handle, isWide ? OLD_LIMIT - 1 : OLD_LIMIT, ['TextMode!'], intoText(text));
}

export const fileReadBlob = (handle: Whole, data: Ref<Blob>): Promise<Whole> =>
  reading(handle, OLD_LIMIT, ['LineMode!', 'TextMode!'], intoBlob(data));

export const fileReadEx = (handle: Whole, text: Ref<Text>): Promise<Whole> =>
  reading(handle, Number.POSITIVE_INFINITY, ['StreamMode!'], intoText(text));

export async function fileReadBlobEx(
  handle: Whole,
  data: Ref<Blob>,
  length: Whole = Number.POSITIVE_INFINITY,
): Promise<Whole> {
  return length === null ? null : reading(handle, Math.max(0, length), ['LineMode!'], intoBlob(data));
}

async function writing(handle: Whole, data: Text | Blob, most: Whole, refused: string): Promise<Whole> {
  if (data === null || most === null) return null;
  return onOpenFile(handle, async (file) => {
    const { mode, writes } = file.options;
    if (!writes || mode === refused) return -1;
    const bytes = (typeof data === 'string' ? encode(data, file.encoding) : data).subarray(0, Math.max(0, most));
    await file.write(mode === 'LineMode!' ? Buffer.concat([bytes, encode('\r\n', file.encoding)]) : bytes);
    return bytes.length;
  });
}

export function fileWrite(handle: Whole, data: Text | Blob): Promise<Whole> {
  const isWide = handle !== null && openFiles().get(handle)?.encoding.includes('16');
  return writing(handle, data, isWide ? OLD_LIMIT - 1 : OLD_LIMIT, 'TextMode!');
}

export function fileWriteEx(
  handle: Whole,
  data: Text | Blob,
  length: Whole = Number.POSITIVE_INFINITY,
): Promise<Whole> {
  return writing(handle, data, length, typeof data === 'string' ? 'StreamMode!' : 'LineMode!');
}

export async function fileSeek(handle: Whole, position: Whole, origin: Text = 'FromBeginning!'): Promise<Whole> {
  return position === null || origin === null ? null : onOpenFile(handle, (file) => file.seek(position, origin));
}

export async function fileSeek64(handle: Whole, position: bigint | null, origin?: Text): Promise<bigint | null> {
  const reached = await fileSeek(handle, position === null ? null : Number(position), origin);
  return reached === null ? null : BigInt(reached);
}

export const fileExists = (name: Text): Promise<boolean | null> =>
  onFile(name, false, (file) => fs.stat(file).then(() => true));

export const directoryExists = (name: Text): Promise<boolean | null> =>
  onFile(name, false, async (folder) => (await fs.stat(folder)).isDirectory());

export const fileDelete = (name: Text): Promise<boolean | null> =>
  onFile(name, false, (file) => fs.unlink(file).then(() => true));

export const fileLength64 = (name: Text): Promise<bigint | null> =>
  onFile(name, -1n, async (file) => (await fs.stat(file, { bigint: true })).size);

export async function fileLength(name: Text): Promise<Whole> {
  const length = await fileLength64(name);
  return length !== null && length >= 2n ** 31n ? -1 : toLong(length);
}

export function fileEncoding(name: Text): Promise<Text> {
  return onFile<Text>(name, null, async (file) => {
    const opened = await fs.open(file);
    return encodingOfFile(opened).finally(() => opened.close());
  });
}

/** -1 is a fault of the source, and -2 of the target. */
async function transfer(source: Text, target: Text, work: (from: string, to: string) => Promise<void>): Promise<Whole> {
  if (source === null || target === null) return null;
  if (!(await onFile(source, false, async (file) => (await fs.stat(file)).isFile()))) return -1;
  return onFile(target, -2, (file) => work(pathOf(source), file).then(() => 1));
}

export async function fileCopy(source: Text, target: Text, replace: boolean | null = false): Promise<Whole> {
  if (replace === null) return null;
  return transfer(source, target, (from, to) => fs.copyFile(from, to, replace ? 0 : fs.constants.COPYFILE_EXCL));
}

export function fileMove(source: Text, target: Text): Promise<Whole> {
  return transfer(source, target, async (from, to) => {
    // A rename would replace the target. A link does not, but cannot cross drives.
    await fs.link(from, to).catch(() => fs.copyFile(from, to, fs.constants.COPYFILE_EXCL));
    await fs.unlink(from);
  });
}

export const createDirectory = (name: Text): Promise<Whole> =>
  onFile(name, -1, (folder) => fs.mkdir(folder).then(() => 1));

export const removeDirectory = (name: Text): Promise<Whole> =>
  onFile(name, -1, async (folder) => (folder === current().folder ? -1 : fs.rmdir(folder).then(() => 1)));

/** Changes the session's folder, not the process's. */
export async function changeDirectory(name: Text): Promise<Whole> {
  if (name === null) return null;
  if (!(await directoryExists(name))) return -1;
  current().folder = pathOf(name);
  return 1;
}

export const getCurrentDirectory = (): string => current().folder;

export async function sleep(seconds: Whole): Promise<Whole> {
  if (seconds === null) return null;
  const { signal } = context().options;
  await setTimeout(Math.min(2 ** 31 - 1, Math.max(0, seconds * 1000)), undefined, { signal }).catch(() =>
    checkSignal({ signal }),
  );
  return 1;
}
