import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import * as api from '@pbds/api';
import { loadModule, migrate, translate } from '@pbds/migrate';
import * as runtime from '@pbds/runtime';
import { inRepository, scratchFolder, srf } from '@pbds/testing';

export const sourcesOf = (files) => Object.entries(files).map(([file, text]) => ({ file, place: file, text }));

/** The text of one translated file. */
export const translated = (files, name) => translate(sourcesOf(files)).files.get(name);

/** Migrates the files, and loads the result. */
export async function migrated(files, { windows = false } = {}) {
  const folder = scratchFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`in/${name}`, text])));
  const out = path.join(folder, 'app');
  const onError = (error) => {
    throw error;
  };
  const report = await migrate([path.join(folder, 'in')], { out, windows, onWarning() {}, onError });
  const exports = await loadModule(out, { 'pb-datastore': () => api, 'pb-datastore/runtime': () => runtime });
  const inSession = async (options, work) => {
    const session = await runtime.openSession(exports.default, options);
    return work(session).finally(() => session.close());
  };
  return {
    out,
    report,
    exports,
    inSession,
    text: (name) => fs.readFileSync(path.join(out, name), 'utf8'),
    call: (name, args = [], options = {}) =>
      inSession(options, async (session) => (await session.call(name, args)).result),
  };
}

/** What TypeScript says of a migrated folder, against the built package. */
export function typeErrors(out) {
  const modules = path.join(out, '../node_modules');
  fs.mkdirSync(modules);
  fs.symlinkSync(inRepository(), path.join(modules, 'pb-datastore'), 'junction');
  fs.symlinkSync(inRepository('node_modules/@types'), path.join(modules, '@types'), 'junction');
  const args = [inRepository('node_modules/typescript/bin/tsc'), '-p', out, '--noImplicitOverride'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: out, encoding: 'utf8' });
  const withLine = (message, file, line) =>
    `${message}\n${fs.readFileSync(path.join(out, file), 'utf8').split('\n')[line - 1]}`;
  return status === 0 ? '' : (stdout + stderr).replace(/^(\S+\.ts)\((\d+),.*/gm, withLine) || `exit ${status}`;
}

/** Shows a value of any simple type, and a null as `null`. */
const SHOW = srf('string show (any aa)', 'if IsNull(aa) then return "null "\nreturn String(aa) + " "');

/**
 * Declares a test for each `[title, body, expected]`, where the body is that of a function that gives a string. A
 * pattern is expected of the error. All are translated as one application, which must have strict types and, unless
 * `marks` says otherwise, no mark.
 */
export function testScripts(cases, { objects = [], marks = 0, windows = false, options = () => ({}) } = {}) {
  const functions = cases.map(([, body], index) => srf(`string f_case_${index} ()`, body));
  const made = {};
  beforeAll(async () => {
    made.app = await migrated(Object.assign({}, SHOW, ...objects, ...functions), { windows });
  });
  for (const [index, [title, , expected]] of cases.entries()) {
    test(title, async () => {
      const result = made.app.call(`f_case_${index}`, [], await options(made.app));
      if (expected instanceof RegExp) await expect(result).rejects.toThrow(expected);
      else expect((await result)?.trimEnd() ?? null).toBe(expected);
    });
  }
  test('the translation has strict types, and only the expected marks', () => {
    const found = made.app.report.marks.map(({ reason, source }) => `${reason}: ${source}`);
    expect(found.length === marks ? [] : found.concat(`${found.length} marks`)).toEqual([]);
    expect(typeErrors(made.app.out)).toBe('');
  });
  return made;
}
