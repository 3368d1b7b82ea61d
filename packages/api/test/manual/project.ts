// The folder that a reader of the manual has: the sample, its translation, and the packages that npm would install.
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, scratchFolder } from '@pbds/testing';

const PACKAGES = ['pb-datastore', 'fastify', 'express', 'mssql', 'pg', '@photostructure/sqlite', '@types'];

export function link(folder, name) {
  const target = path.join(folder, 'node_modules', name);
  const source = name === 'pb-datastore' ? inRepository() : fs.realpathSync(inRepository('node_modules', name));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (!fs.existsSync(target)) fs.symlinkSync(source, target, 'junction');
}

export function mustRun(cwd, ...args) {
  const { status, stderr } = pbds(args, { cwd });
  if (status !== 0) throw new Error(`pbds ${args.join(' ')}: ${stderr}`);
}

let made;

function original() {
  if (made) return made;
  made = scratchFolder();
  mustRun(made, 'sample');
  mustRun(made, 'migrate', 'shop/shop.pbw', '--out', 'app');
  return made;
}

export function newProject(files = {}, parts = ['shop', 'shop.db', 'app']) {
  const folder = scratchFolder(files);
  for (const part of parts) fs.cpSync(path.join(original(), part), path.join(folder, part), { recursive: true });
  for (const name of PACKAGES) link(folder, name);
  return folder;
}
