// Jest's global setup: a throwaway PostgreSQL on loopback. It starts when a test first asks for it, so other tests
// never wait for it. Run as a program, this file is the process that owns the server.
const { execFile, fork, spawn } = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { promisify } = require('node:util');

const NOBODY = 65_534;
const program = (folder, name) => path.join(folder, process.platform === 'win32' ? `${name}.exe` : name);

function findBinaries() {
  const roots = ['/usr/lib/postgresql', path.join(process.env.ProgramFiles ?? '/usr/local', 'PostgreSQL')];
  const versions = roots.filter(fs.existsSync).flatMap((root) =>
    fs
      .readdirSync(root)
      .sort((a, b) => b - a)
      .map((version) => path.join(root, version, 'bin')),
  );
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), ...versions];
  return folders.find((folder) => ['initdb', 'postgres'].every((name) => fs.existsSync(program(folder, name))));
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Stops the server when jest ends, or when the file `restart` appears, which it then removes. */
async function runUntilAsked(server, restart) {
  const stopped = once(server, 'exit').then(() => true);
  while (process.connected && !fs.existsSync(restart)) {
    if ((await Promise.race([stopped, sleep(100)])) && process.connected) throw new Error('The server stopped');
  }
  server.kill(process.connected ? 'SIGINT' : 'SIGQUIT');
  await stopped;
  fs.rmSync(restart, { force: true });
}

/** Waits for a test to ask for the server, runs it, and cleans up when jest ends, however it ends. */
async function own(binaries, folder, port, password) {
  const inFolder = (name) => path.join(folder, name);
  // PostgreSQL refuses to run as root.
  const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  const options = { ...account, cwd: folder };
  const left = once(process, 'disconnect');
  process.on('SIGINT', () => {});
  try {
    while (process.connected && !fs.existsSync(inFolder('wanted'))) await Promise.race([left, sleep(50)]);
    if (!process.connected) return;
    fs.writeFileSync(inFolder('password'), password, { mode: 0o644 });
    if (account.uid) fs.chownSync(folder, NOBODY, NOBODY);
    const setup = [
      '-D',
      'data',
      '-U',
      'pbds',
      '-A',
      'password',
      '--pwfile=password',
      '-E',
      'UTF8',
      '--no-locale',
      '-N',
    ];
    await promisify(execFile)(program(binaries, 'initdb'), setup, options);
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'deadlock_timeout=100'];
    const args = ['-D', 'data', '-p', port, ...settings.flatMap((setting) => ['-c', setting])];
    while (process.connected) {
      await runUntilAsked(
        spawn(program(binaries, 'postgres'), args, { ...options, stdio: 'ignore' }),
        inFolder('restart'),
      );
    }
  } catch (error) {
    fs.writeFileSync(inFolder('failed'), String(error));
    await left;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

module.exports = async function setUp() {
  const binaries = findBinaries();
  if (binaries === undefined) {
    console.warn("\nSkipping the PostgreSQL tests: PostgreSQL's initdb and postgres were not found.");
    return;
  }
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pbds-postgres-'));
  const [port, password] = [await freePort(), randomUUID()];
  process.env.PBDS_THROWAWAY_POSTGRES = JSON.stringify({
    folder,
    url: `postgres://pbds:${password}@127.0.0.1:${port}`,
  });
  const stdio = ['ignore', 'ignore', 'ignore', 'ipc'];
  const owner = fork(__filename, [binaries, folder, String(port), password], { stdio, execArgv: [] });
  owner.unref();
  owner.channel.unref();
};

module.exports.freePort = freePort;

if (require.main === module) own(...process.argv.slice(2));
