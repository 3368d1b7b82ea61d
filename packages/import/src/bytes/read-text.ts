import fs from 'node:fs/promises';
import { fileError } from '@pbds/values';
import { decodeFile } from './decoding';

/** A small text file, such as a template or a job file, in whichever encoding it plainly has. */
export async function readText(file: string): Promise<string> {
  return decodeFile(await fs.readFile(file).catch((cause) => Promise.reject(fileError('read', file, cause))));
}
