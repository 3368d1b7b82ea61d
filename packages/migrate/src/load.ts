// Loads an application's TypeScript with no build. Only types are removed, so every line keeps its number.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { DataStoreError, fileError, messageOf } from '@pbds/values';
import { getVersion, transform } from 'sucrase';
import { LoadCache } from './load-cache';
import { GUARD, withLoopGuards } from './loop-guards';

/** The modules that the application gets from us in place of its own copies, by the names that it imports. */
export type Provided = Readonly<Record<string, () => unknown>>;

interface Loaded {
  exports: Record<string, unknown>;
}

const SOURCE = /\.[cm]?[jt]s$/;
const isFile = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;

function sourceAt(location: string): string | undefined {
  const candidates = [
    location,
    location.replace(/\.js$/, '.ts'),
    ...['.ts', '.js'].flatMap((end) => [location + end, path.join(location, `index${end}`)]),
  ];
  return candidates.find((file) => SOURCE.test(file) && isFile(file));
}

function notLoaded(file: string, cause: string, options?: { cause: unknown }): DataStoreError {
  return new DataStoreError('BAD_APPLICATION', `${file}: ${cause}`, { file }, options);
}

function toJavaScript(file: string, source: string, isTimed: boolean): string {
  const { code } = transform(source, {
    transforms: file.endsWith('ts') ? ['typescript', 'imports'] : ['imports'],
    disableESTransforms: true,
    preserveDynamicImport: false,
  });
  return isTimed ? withLoopGuards(code) : code;
}

/** The exports of a TypeScript or JavaScript module, or of the index of a folder. Every loop calls `guard`. */
export async function loadModule(
  location: string,
  provided: Provided,
  guard?: () => true,
): Promise<Record<string, unknown>> {
  const entry = sourceAt(path.resolve(location));
  if (entry === undefined) throw notLoaded(location, 'this is no module, and no folder with an index.ts');
  // The functions' own text is in the recipe, so that a release which changes them does not meet its forerunner's code.
  const cache = new LoadCache(
    path.dirname(entry),
    guard ? 'timed' : 'plain',
    `${toJavaScript}${withLoopGuards}${GUARD}${getVersion()}`,
  );
  const modules = new Map<string, Loaded>();
  // Thousands of files import the index, and the index imports each of them twice.
  const found = new Map<string, string | undefined>();
  const find = (place: string) => found.get(place) ?? found.set(place, sourceAt(place)).get(place);
  const compile = (file: string) => {
    let source: Buffer;
    try {
      source = fs.readFileSync(file);
    } catch (cause) {
      throw fileError('read', file, cause);
    }
    const code = cache.codeOf(file, source, () => toJavaScript(file, source.toString(), guard !== undefined));
    const parameters = ['exports', 'require', 'module', '__filename', '__dirname', ...(guard ? [GUARD] : [])];
    return vm.compileFunction(code, parameters, { filename: file });
  };
  const load = (file: string): Loaded => {
    const known = modules.get(file);
    if (known !== undefined) return known;
    const module: Loaded = { exports: {} };
    modules.set(file, module);
    const require = (name: string) => {
      if (Object.hasOwn(provided, name)) return provided[name]?.();
      const own = name.startsWith('.') ? find(path.resolve(path.dirname(file), name)) : undefined;
      return own === undefined ? createRequire(file)(name) : load(own).exports;
    };
    try {
      compile(file)(module.exports, require, module, file, path.dirname(file), guard);
    } catch (cause) {
      throw cause instanceof DataStoreError
        ? cause
        : notLoaded(file, messageOf(cause).split('\n', 1).join(), { cause });
    }
    return module;
  };
  const { exports } = load(entry);
  cache.save();
  return exports;
}
