import fs from 'node:fs/promises';
import { DataStoreError, fileError } from '@pbds/values';
import { decodeFile } from './decoding';

/** A small text file, such as a template or a job file, in whichever encoding it plainly has. */
export async function readText(file: string, onWarning?: (message: string) => void): Promise<string> {
  const bytes = await fs.readFile(file).catch((cause) => Promise.reject(fileError('read', file, cause)));
  // No option names the encoding of such a file, so the decoder's advice does not hold.
  const advised = (message: string) => `${message.slice(0, message.lastIndexOf(';'))}; save the file as UTF-8`;
  try {
    return decodeFile(bytes, { onWarning: (message) => onWarning?.(`${file}: ${advised(message)}`) });
  } catch (error) {
    if (!(error instanceof DataStoreError) || !error.message.includes(';')) throw error;
    throw new DataStoreError(error.code, advised(error.message), { line: error.details.line });
  }
}
