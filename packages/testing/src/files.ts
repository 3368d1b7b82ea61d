import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const inRepository = (...parts) => path.resolve(__dirname, '../../..', ...parts);

const folders = [];
afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder, holding the given files, that is removed after the test file. */
export function scratchFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const scratchFile = (name, content) => path.join(scratchFolder({ [name]: content }), name);

export const PBDS = inRepository('dist/pbds.js');

/** Runs the built command line. */
export const pbds = (args, options = {}) =>
  spawnSync(process.execPath, [PBDS, ...args], { encoding: 'utf8', timeout: 50_000, maxBuffer: 2 ** 28, ...options });

/** What a call throws, so that a test can look at its code and details. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
