// A user's project in a scratch folder.
import { exec, execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { inRoot } from '../paths.mjs';

/** npm and npx are .cmd files on Windows, which only a shell can start. */
export const shell = (command, cwd) => promisify(exec)(command, { cwd });

/** Node before 20.19 cannot require an ES module, and with this flag neither can a later one. */
const AS_OLD_NODE = process.features.require_module ? '--no-experimental-require-module' : '';

export class Project {
  constructor(folder) {
    this.folder = folder;
    fs.cpSync(inRoot('fixtures/consumer'), folder, { recursive: true });
    this.write('package.json', '{ "private": true }');
  }

  path(...parts) {
    return path.join(this.folder, ...parts);
  }

  write(file, text) {
    fs.writeFileSync(this.path(file), text);
  }

  /** `command` starts with `npm install`. */
  install(command) {
    return shell(`${command} --engine-strict --no-audit --no-fund --loglevel=error`, this.folder);
  }

  /** What Node prints. It fails with the output if the exit code is not 0. */
  async node(args, program = process.execPath) {
    const env = { ...process.env, NODE_OPTIONS: program === process.execPath ? AS_OLD_NODE : '' };
    return (await promisify(execFile)(program, args, { cwd: this.folder, env, timeout: 180_000 })).stdout;
  }

  pbds(args, program) {
    return this.node(['node_modules/pb-datastore/dist/pbds.js', ...args.split(' ')], program);
  }

  /** For each feature of fixtures/consumer/features.mjs, `works` or its error. */
  async use(features, program) {
    return JSON.parse(await this.node(['features.mjs', ...features], program));
  }

  /** The manifest of every package on disk. */
  packages() {
    const { packages } = JSON.parse(fs.readFileSync(this.path('node_modules/.package-lock.json'), 'utf8'));
    return Object.keys(packages).map((folder) =>
      JSON.parse(fs.readFileSync(this.path(folder, 'package.json'), 'utf8')),
    );
  }

  size() {
    const modules = this.path('node_modules');
    const files = fs.readdirSync(modules, { recursive: true }).map((file) => fs.lstatSync(path.join(modules, file)));
    const bytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
    return `${this.packages().length} packages, ${Math.round(bytes / 1e6)} MB`;
  }
}
