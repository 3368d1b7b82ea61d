import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from 'pb-datastore';
import setUp from '../../packages/testing/src/postgres-server.cjs';

/** The URL of the tests' throwaway PostgreSQL, which ends with this process; undefined if it is not installed. */
export async function startPostgres() {
  if (process.env.PBDS_THROWAWAY_POSTGRES === undefined) await setUp();
  if (process.env.PBDS_THROWAWAY_POSTGRES === undefined) return undefined;
  const server = JSON.parse(process.env.PBDS_THROWAWAY_POSTGRES);
  const url = `${server.url}/postgres`;
  fs.writeFileSync(path.join(server.folder, 'wanted'), '');
  for (let tries = 0; ; tries++) {
    try {
      await (await connect(url)).close();
      return url;
    } catch (error) {
      if (tries === 150) throw error;
      await sleep(200);
    }
  }
}

/** Shuts that server down, which breaks its connections, and waits until it is up again. */
export async function restartPostgres() {
  const request = path.join(JSON.parse(process.env.PBDS_THROWAWAY_POSTGRES).folder, 'restart');
  fs.writeFileSync(request, '');
  for (let tries = 0; fs.existsSync(request); tries++) {
    if (tries === 300) throw new Error('PostgreSQL did not stop');
    await sleep(100);
  }
  await startPostgres();
}
