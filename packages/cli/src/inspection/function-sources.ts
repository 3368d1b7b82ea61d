// Finds the exports of the global functions that expressions call.
import { parseFile } from '@pbds/powerscript';
import { readApplication } from '@pbds/srd';
import { DataStoreError } from '@pbds/values';

export interface FunctionSource {
  readonly file: string;
  /** Left out if the source does not parse. */
  readonly signature?: string;
  /** Whether it runs SQL or a Retrieve, itself or through another global function. */
  readonly runsSql: boolean;
}

const QUERYING_METHODS = new Set(['retrieve', 'update', 'reselectrow']);

/** Every `kind` and every name in a syntax tree, in lower case. */
function collect(node: unknown, kinds: Set<unknown>, names: Set<string>): void {
  if (typeof node !== 'object' || node === null) return;
  if ('kind' in node) kinds.add(node.kind);
  if ('kind' in node && node.kind === 'call' && 'name' in node) names.add(String(node.name).toLowerCase());
  for (const part of Object.values(node)) collect(part, kinds, names);
}

function outlineOf(text: string, file: string): { signature?: string; hasSql: boolean; calls: Set<string> } {
  const [kinds, calls] = [new Set(), new Set<string>()];
  try {
    const { scripts } = parseFile(text, file).main;
    collect(scripts, kinds, calls);
    const [script] = scripts;
    const parameters = script?.parameters?.map(({ type, name }) => `${type.name} ${name}`).join(', ') ?? '';
    const signature = script && `${script.returns?.name ?? 'subroutine'} ${script.name}(${parameters})`;
    return { signature, hasSql: kinds.has('sql') || [...calls].some((name) => QUERYING_METHODS.has(name)), calls };
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    return { hasSql: false, calls };
  }
}

/** The sources of those of the named functions that the inputs have. */
export async function findFunctionSources(
  paths: readonly string[],
  encoding: string | undefined,
  names: readonly string[],
): Promise<Map<string, FunctionSource>> {
  const exports = new Map<string, { place: string; text: string }>();
  // What cannot be read has been reported with the DataWindows, or is no part of this report.
  const scripts = names.length === 0 ? [] : (await readApplication(paths, { encoding, onError() {} })).scripts;
  for await (const { file, place, text } of scripts) {
    const name = /^(.*)\.srf$/.exec(file.toLowerCase())?.[1];
    if (name !== undefined && !exports.has(name)) exports.set(name, { place, text });
  }
  const outlines = new Map<string, ReturnType<typeof outlineOf>>();
  const outline = (name: string) => {
    const found = exports.get(name);
    if (found && !outlines.has(name)) outlines.set(name, outlineOf(found.text, found.place));
    return outlines.get(name);
  };
  const sources = new Map<string, FunctionSource>();
  for (const name of names) {
    const file = exports.get(name)?.place;
    if (file === undefined) continue;
    const reached = new Set([name]);
    for (const each of reached) for (const called of outline(each)?.calls ?? []) reached.add(called);
    sources.set(name, {
      file,
      signature: outline(name)?.signature,
      runsSql: [...reached].some((each) => outline(each)?.hasSql),
    });
  }
  return sources;
}

export function functionAdvice(source: FunctionSource | undefined): string {
  if (source === undefined) return 'its source is not among the inputs; write it and register it';
  return `pbds migrate translates it from ${source.file}${source.runsSql ? ' (it runs SQL)' : ''}`;
}
