import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { connect, loadLibrary } from '@pbds/api';
import { serve } from '@pbds/server';
import { inRepository, request, scratchFolder } from '@pbds/testing';

export const SHOP = inRepository('fixtures/shop');

const running = [];
afterAll(async () => {
  for (const each of running.reverse()) await each.close();
});

/** Closes it after the test file. */
export function kept(resource) {
  running.push(resource);
  return resource;
}

export function shopUrl() {
  const file = path.join(scratchFolder(), 'shop.db');
  execFileSync(process.execPath, [path.join(SHOP, 'seed.mjs'), file]);
  return `sqlite:${file}`;
}

export async function openShop(...definitions) {
  const library = await loadLibrary(SHOP);
  for (const definition of definitions) library.add(definition);
  return kept(await connect(shopUrl(), { library }));
}

/** A server on a free port, and a way to call a DataWindow's routes. */
export async function started(options) {
  const server = kept(await serve({ port: 0, ...options }));
  return { ...server, call: (route, more = {}) => request(`${server.url}/api/datawindows/${route}`, more) };
}
