import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** One request with exactly these headers, which fetch would add to or refuse. An object body goes as JSON. */
export function request(url, { method = undefined, headers = {}, body = undefined } = {}) {
  const payload = body === undefined || typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
  const type = payload === undefined ? {} : { 'content-type': 'application/json;charset=UTF-8' };
  const options = {
    method: method ?? (payload === undefined ? 'GET' : 'POST'),
    headers: { ...type, ...headers },
    agent: false,
  };
  return new Promise((resolve, reject) => {
    const onResponse = async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      const text = bytes.toString();
      return { status: response.statusCode, headers: response.headers, bytes, text, json: () => JSON.parse(text) };
    };
    http
      .request(url, options, (response) => resolve(onResponse(response)))
      .on('error', reject)
      .end(payload);
  });
}

/** DataWindow JSON as PowerBuilder writes it. A row is `[status, columns]`. */
export function changesOf(name, primary, deleted = []) {
  const rows = (list) => list.map(([status, columns]) => ({ 'row-status': status, columns }));
  const dataobject = { name, 'primary-rows': rows(primary), 'delete-rows': rows(deleted) };
  return {
    identity: '70c86603-983b-4bd9-adbc-259436e43cbd',
    version: 1,
    platform: 'PowerBuilder',
    'mapping-method': 0,
    dataobject,
  };
}

/** Waits until `check` gives something true. */
export async function eventually(check) {
  for (const deadline = Date.now() + 20_000; !(await check()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`This never became true: ${check}`);
  }
}

/** Runs a built program until it prints its address. `stop` gives its exit code and all that it printed. */
export async function startServerProgram(args) {
  const child = spawn(process.execPath, args);
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const address = () => /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output)?.[0];
  await eventually(() => address() || child.exitCode !== null);
  if (!address()) throw new Error(output);
  const stop = async () => {
    child.kill('SIGTERM');
    const [code] = await closed;
    return { code, output };
  };
  return { url: address(), stop };
}
