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
