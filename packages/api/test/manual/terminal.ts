// Runs the manual's commands with no shell, so that the tests work wherever the commands should.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, freePort, inRepository, PBDS, scratchFolder } from '@pbds/testing';
import { link } from './project';

const manifest = require(inRepository('package.json'));
const SERVER = 'http://127.0.0.1:8080';

/** Splits a command into words, and refuses what Command Prompt, PowerShell and sh would not read alike. */
export function wordsOf(command) {
  if (/['#$&|;@%\\(){}]/.test(command.replace(/"[^"$`]*"/g, ''))) throw new Error(`Not for every shell: ${command}`);
  return command.match(/(?:"[^"]*"|\S)+/g).map((word) => word.replaceAll('"', ''));
}

/** The sample's database stands in for the servers that the manual makes up. */
function localDatabase(url) {
  if (url.startsWith('sqlite:')) return url;
  return url.startsWith('odbc:') ? 'odbc:Driver=SQLite3;Database=shop.db' : 'sqlite:shop.db';
}

export class Terminal {
  env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PBDS_')));
  /** The lines of redis.conf for the queue that stands in for the manual's. */
  redisSettings = '';
  /** What the servers and workers have printed. */
  log = '';
  #running = [];
  #server;
  #redisPort;

  constructor(public cwd) {}

  /** Runs one command, and gives what it printed. A server or a worker runs on until `close`. */
  async run([program, ...args]) {
    if (['npx pbds', 'node dist/pbds.js'].includes(`${program} ${args[0]}`)) return this.pbds(args.slice(1));
    if (program === 'npx' && args[0] === 'tsc') return this.#node('node_modules/typescript/bin/tsc', ...args.slice(1));
    if (program === 'node') return this.#node(...args);
    if (program === 'curl') return this.#curl(args);
    if (program === 'npm') this.#npm(args);
    else if (program === 'mkdir') fs.mkdirSync(path.join(this.cwd, ...args));
    else if (program === 'cd') this.cwd = fs.realpathSync(path.join(this.cwd, ...args));
    else throw new Error(`The tests cannot run ${program}`);
    return '';
  }

  async pbds(given) {
    const args = [];
    for (const word of given) args.push(await this.#local(args.at(-1), word));
    if (args[0] === 'worker') return (await this.#start(process.execPath, [PBDS, ...args], /Waiting for jobs/))();
    if (args[0] !== 'serve') return this.#node(PBDS, ...args);
    const loopback = ['--host', '127.0.0.1', '--port', '0'];
    const printed = await this.#start(process.execPath, [PBDS, ...args, ...loopback], /^Serving .* at \S+\n/m);
    this.#server = /^Serving .* at (\S+)/m.exec(printed())[1];
    return printed().replaceAll(this.#server, SERVER);
  }

  save(file, text) {
    fs.mkdirSync(path.dirname(path.join(this.cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(this.cwd, file), text);
  }

  async setVariable(name, value) {
    this.env[name] = await this.#local({ PBDS_DB: '--db', PBDS_QUEUE: '--queue' }[name], value);
  }

  async close() {
    for (const { child, closed } of this.#running.reverse()) {
      child.kill('SIGTERM');
      await closed;
    }
  }

  async #local(flag, value) {
    if (flag === '--db') return localDatabase(value);
    if (value.startsWith('packages/')) return inRepository(value);
    if (flag !== '--queue') return value;
    this.#redisPort ??= await this.#startRedis();
    return Object.assign(new URL(value), { hostname: '127.0.0.1', port: this.#redisPort }).href;
  }

  async #startRedis() {
    const [port, folder] = [await freePort(), scratchFolder({ 'redis.conf': this.redisSettings })];
    const flags = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', folder];
    await this.#start('redis-server', [path.join(folder, 'redis.conf'), ...flags], /Ready to accept/);
    return port;
  }

  /** These take minutes or run the tests themselves. CI runs them for real, `check-install.mjs` among them. */
  #npm([command, ...args]) {
    const tarball = `./${manifest.name}-${manifest.version}.tgz`;
    const script = command === 'run' ? args[0] : command;
    if (command === 'install') {
      for (const name of args.filter((word) => word[0] !== '-'))
        link(this.cwd, name === tarball ? manifest.name : name);
    } else if (!['pack', 'init'].includes(command) && !manifest.scripts[script]) {
      throw new Error(`package.json has no script ${script}`);
    }
  }

  #curl(args) {
    const urls = args.filter((word) => word.includes('://'));
    if (!this.#server || urls.length !== 1 || !urls[0].startsWith(`${SERVER}/`)) {
      throw new Error(`curl must call the page's own server at ${SERVER}`);
    }
    const local = args.map((word) => word.replace(SERVER, this.#server));
    return this.#finish('curl', ['--silent', '--show-error', '--fail-with-body', '--noproxy', '*', ...local]);
  }

  #node(...args) {
    const [file] = args.at(-2) === '>' ? args.splice(-2).slice(1) : [];
    return this.#finish(process.execPath, args, file);
  }

  #finish(program, args, outputFile = undefined) {
    const options = { cwd: this.cwd, env: this.env, encoding: 'utf8', timeout: 50_000 };
    const { status, stdout, stderr, error } = spawnSync(program, args, options);
    if (status !== 0) throw error ?? new Error(`${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
    if (outputFile) this.save(outputFile, stdout);
    return stdout + stderr;
  }

  async #start(program, args, ready) {
    const child = spawn(program, args, { cwd: this.cwd, env: this.env });
    let output = '';
    const add = (text) => {
      output += text;
      this.log += text;
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', add);
    this.#running.push({ child, closed: once(child, 'close').catch(add) });
    await eventually(() => ready.test(output) || child.exitCode !== null);
    if (!ready.test(output)) throw new Error(`${args.join(' ')} did not start:\n${output}`);
    return () => output;
  }
}
