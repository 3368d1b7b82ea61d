import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from './files';

/** Column types that each database spells in its own way. */
const TYPES = {
  sqlite: { identity: 'integer primary key', text: 'varchar', datetime: 'datetime', blob: 'blob' },
  postgres: { identity: 'serial primary key', text: 'varchar', datetime: 'timestamp', blob: 'bytea' },
  mssql: { identity: 'int identity primary key', text: 'nvarchar', datetime: 'datetime2(6)', blob: 'varbinary(max)' },
};

const throwaway = process.env.PBDS_THROWAWAY_POSTGRES && JSON.parse(process.env.PBDS_THROWAWAY_POSTGRES);
const serversRequired = process.env.CI === 'true' || process.env.PBDS_REQUIRE_SERVERS === '1';

/** The URL of a new, empty database on the throwaway PostgreSQL. */
async function newPostgresDatabase() {
  if (!throwaway) throw new Error('PostgreSQL may not be skipped here, but its initdb and postgres were not found');
  const { Client } = require('pg');
  const failed = path.join(throwaway.folder, 'failed');
  fs.writeFileSync(path.join(throwaway.folder, 'wanted'), '');
  for (const deadline = Date.now() + 50_000; ; await sleep(100)) {
    if (fs.existsSync(failed)) throw new Error(`PostgreSQL did not start: ${fs.readFileSync(failed, 'utf8')}`);
    const client = new Client(`${throwaway.url}/postgres`);
    try {
      await client.connect();
      const name = `test_${randomUUID().replaceAll('-', '')}`;
      await client.query(`create database ${name}`);
      return `${throwaway.url}/${name}`;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    } finally {
      await client.end();
    }
  }
}

function targets() {
  const given = (process.env.PBDS_TEST_DATABASES ?? '').split(/\s+/).filter(Boolean);
  const all = [
    { name: 'sqlite', dialect: 'sqlite', open: () => `sqlite:${path.join(scratchFolder(), 'test.db')}?create` },
    { name: 'postgres', dialect: 'postgres', open: (throwaway || serversRequired) && newPostgresDatabase },
    ...given.map((url, index) => {
      const dialect = ['sqlite', 'postgres'].find((name) => url.startsWith(name)) ?? 'mssql';
      return { name: `${dialect} (PBDS_TEST_DATABASES ${index + 1})`, dialect, open: () => url };
    }),
  ];
  const hasMssql = all.some(({ dialect }) => dialect === 'mssql');
  return hasMssql
    ? all
    : [...all, { name: 'mssql (needs a URL in PBDS_TEST_DATABASES)', dialect: 'mssql', open: false }];
}

/**
 * Declares the same tests for each database at hand, or for those of the given dialects. `body` gets
 * `{ dialect, types, url }`, whose `url` is set before the first test. A database from PBDS_TEST_DATABASES is shared
 * and not emptied, so each test file uses table names of its own and drops them first.
 */
export function describeEachDatabase(title, body, dialects = Object.keys(TYPES)) {
  for (const { name, dialect, open } of targets().filter((target) => dialects.includes(target.dialect))) {
    if (!open) {
      test.skip(`${title} on ${name}`, () => {});
      continue;
    }
    describe(`${title} on ${name}`, () => {
      const database = { dialect, types: TYPES[dialect], url: '' };
      beforeAll(async () => {
        database.url = await open();
      });
      body(database);
    });
  }
}
