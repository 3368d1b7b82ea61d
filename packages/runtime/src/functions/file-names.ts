import path from 'node:path';
import { context, perSession } from '../base/context';
import type { Text } from '../variables/nulls';

/** The session's current folder. */
export const current = perSession(() => ({ folder: path.resolve(context().options.folder ?? '.') }));

/** A script's file name, which may have backslashes, as a path of this machine. */
export const pathOf = (name: string): string => path.resolve(current().folder, name.replaceAll('\\', '/'));

/** Runs work on a named file. Null gives null, and a failure gives `failed`. */
export async function onFile<T>(name: Text, failed: T, work: (file: string) => Promise<T>): Promise<T | null> {
  if (name === null) return null;
  const file = pathOf(name);
  return name.trim() === '' ? failed : work(file).catch(() => failed);
}
