import { spawnSync } from 'node:child_process';
import * as api from '@pbds/api';
import * as batch from '@pbds/batch';
import * as server from '@pbds/server';
import { inRepository } from '@pbds/testing';
import { pages, proseOf } from './pages';

const reference = pages
  .filter((page) => page.startsWith('docs/reference/'))
  .map(proseOf)
  .join('');
const titles = [...reference.matchAll(/^### (?:new )?(.*)/gm)].map(([, title]) => title);

test('the reference is up to date, and no entry lacks its arguments, result or example', () => {
  const { status, stderr } = spawnSync(process.execPath, [inRepository('scripts/reference.mjs')], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('every method of a DataStore has an entry', () => {
  const methods = Object.getOwnPropertyNames(api.DataStore.prototype).filter((name) => name !== 'constructor');
  expect(methods).toContain('Retrieve');
  expect(methods.filter((name) => !titles.includes(name))).toEqual([]);
});

test('every exported function and class has an entry, or its place on another page', () => {
  const forDrivers = /^## Adding a database$(.*?)^## /ms.exec(proseOf('docs/databases.md'))[1];
  // decimal.js has its own manual, errors.md describes the error, and only the build calls jsonSchemas.
  const elsewhere = ['Decimal', 'DataStoreError', 'jsonSchemas'];
  const exported = Object.entries({ ...api, ...server, ...batch }).filter(([, value]) => typeof value === 'function');
  const isMissing = (name) =>
    !titles.includes(name) && !forDrivers.includes(`\`${name}\``) && !elsewhere.includes(name);
  expect(exported.map(([name]) => name).filter(isMissing)).toEqual([]);
});
