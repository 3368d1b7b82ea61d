import fs from 'node:fs';
import path from 'node:path';
import { inRepository } from '@pbds/testing';
import { pages, proseOf } from './pages';

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([link, file, anchor]) => ({
    link,
    anchor,
    target: file ? path.posix.join(path.posix.dirname(page), file) : page,
  }));

test.each(pages)('the links of %s lead to files and headings', (page) => {
  const leads = ({ target, anchor }) =>
    fs.existsSync(inRepository(target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
  expect(linksOf(page).flatMap((link) => (leads(link) ? [] : link.link))).toEqual([]);
});

test('the README lists every page', () => {
  const listed = linksOf('README.md').map(({ target }) => target);
  expect(pages.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});
