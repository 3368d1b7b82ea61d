import fs from 'node:fs';
import path from 'node:path';
import { inRepository, readInRepository } from '@pbds/testing';

export const pages = [
  'README.md',
  ...fs
    .readdirSync(inRepository('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`),
];

const FENCED = /^ *```(.*)\n([\s\S]*?)^ *```$/gm;

/** A page's fenced blocks. The fence `js file=a.mjs` gives the kind `js` and a file; `ts translation` is a kind. */
export function blocksOf(page) {
  const text = readInRepository(page);
  return [...text.matchAll(FENCED)].map(({ 1: info, 2: code, index }) => {
    const [kind, file] = info.split(' file=');
    return { page, place: `${page}:${text.slice(0, index).split('\n').length}`, kind, file, code };
  });
}

export const blocks = pages.flatMap(blocksOf);

export const ofKind = (...kinds) => blocks.filter(({ kind }) => kinds.includes(kind));

export const proseOf = (page) => readInRepository(page).replace(FENCED, '');

/** A pattern for text that the manual shows, in which `…` stands for anything. */
export const patternOf = (shown) =>
  shown
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll('\n…\n', '\n…')
    .replaceAll('…', '[^]*?');

/** The files that a block's page has told the reader to save. */
export const filesOf = (page) =>
  Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
