// Workspaces and solutions list targets and projects, and those list libraries, by Windows paths in any letter case.
import fs from 'node:fs/promises';
import path from 'node:path';
import { elementsAt, readXmlTree } from '@pbds/xml';
import { badLibraryList } from '../errors';

const pathsIn = (list: string) =>
  list
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean);

/** The libraries of a .pbt file, in search order. */
function librariesOf(target: string): string[] {
  const setting = (name: string) => new RegExp(`^[ \\t]*${name}[ \\t]+"([^"]*)"`, 'im').exec(target)?.[1];
  const list = setting('liblist') || setting('applib');
  if (!list) throw badLibraryList('the target has no LibList');
  return pathsIn(list);
}

/** The targets of a .pbw file. */
function targetsOf(workspace: string): string[] {
  const start = workspace.search(/@begin Targets/i);
  if (start === -1) throw badLibraryList('the workspace has no list of Targets');
  const [list = ''] = workspace.slice(start).split(/@end/i, 1);
  return [...list.matchAll(/"([^"]+)"/g)].map(([, file = '']) => file);
}

/** PowerBuilder 2025 keeps its lists in XML. */
function pathsInXml(xml: string, rootName: string, list: string, item: string): string[] {
  const root = readXmlTree(xml);
  if (root.name !== rootName || elementsAt(root, list).length === 0)
    throw badLibraryList(`it is no <${rootName}> with <${list}>`);
  return elementsAt(root, list, item).map(({ attributes }) => {
    const listed = attributes.get('Path')?.trim();
    if (!listed) throw badLibraryList(`a <${item}> has no Path`);
    return listed;
  });
}

/** The reader of each kind of list, by its file's extension. */
export const LIST_READERS = new Map<string, (text: string) => string[]>([
  ['pbw', targetsOf],
  ['pbt', librariesOf],
  ['pbsln', (xml) => pathsInXml(xml, 'Solution', 'Projects', 'Project')],
  ['pbproj', (xml) => pathsInXml(xml, 'Project', 'Libraries', 'Library')],
]);

/** Finds a path that a list in `folder` names. Undefined if it is not there. */
export async function findListed(folder: string, listed: string): Promise<string | undefined> {
  const parts = listed.split(/[\\/]+/).filter(Boolean);
  if (!path.win32.isAbsolute(listed)) return (await findIgnoringCase(folder, parts)) ?? findExports(folder, parts);
  const asWritten = listed.replaceAll('\\\\', '\\');
  // A network path is never opened on a file's word alone.
  if (!/^[\\/]{2}/.test(listed) && path.isAbsolute(asWritten) && (await exists(asWritten))) return asWritten;
  // The path is one of another machine: look for ever shorter ends of it beside the list.
  for (let skipped = Math.max(0, parts.length - MOST_FOLDERS); skipped < parts.length; skipped++) {
    const found = await findIgnoringCase(folder, parts.slice(skipped));
    if (found !== undefined) return found;
  }
  return undefined;
}

const MOST_FOLDERS = 32;

const exists = (file: string) =>
  fs.access(file).then(
    () => true,
    () => false,
  );

async function findIgnoringCase(folder: string, parts: readonly string[]): Promise<string | undefined> {
  let found = folder;
  for (const part of parts) {
    if (await exists(path.join(found, part))) {
      found = path.join(found, part);
      continue;
    }
    const names = await fs.readdir(found).catch((): string[] => []);
    const match = names.sort().find((name) => name.toLowerCase() === part.toLowerCase());
    if (match === undefined) return undefined;
    found = path.join(found, match);
  }
  return found;
}

/** A checkout often has no .pbl files, only their exports in `ws_objects/<path>.pbl.src` beside the workspace. */
async function findExports(folder: string, parts: readonly string[]): Promise<string | undefined> {
  const exports = `${path.resolve(folder, parts.join(path.sep))}.src`;
  for (let root = path.resolve(folder); ; root = path.dirname(root)) {
    const found = await findIgnoringCase(root, ['ws_objects', ...path.relative(root, exports).split(path.sep)]);
    if (found !== undefined || root === path.dirname(root)) return found;
  }
}
