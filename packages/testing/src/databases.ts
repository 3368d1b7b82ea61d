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
export const serversRequired = process.env.CI === 'true' || process.env.PBDS_REQUIRE_SERVERS === '1';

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

const newSqliteFile = () => path.join(scratchFolder(), 'test.db');

/** The PostgreSQL of a URL, reached through its ODBC driver. */
export function throughOdbc(url) {
  const { hostname, port, pathname, username, password } = new URL(url);
  const driver = process.platform === 'win32' ? 'PostgreSQL Unicode(x64)' : 'PostgreSQL Unicode';
  return `odbc:Driver={${driver}};Server=${hostname};Port=${port};Database=${pathname.slice(1)};UID=${username};PWD=${password}`;
}

export function hasOdbcDriver(name) {
  const list = '/etc/odbcinst.ini';
  return serversRequired || (fs.existsSync(list) && fs.readFileSync(list, 'utf8').includes(`[${name}]`));
}

function givenTarget(url, index) {
  const name = `PBDS_TEST_DATABASES ${index + 1}`;
  const isOdbc = url.startsWith('odbc:');
  const dialect =
    ['sqlite', 'postgres'].find((each) => (isOdbc ? new RegExp(each, 'i').test(url) : url.startsWith(each))) ?? 'mssql';
  return { name: `${dialect} (${name})`, driver: isOdbc ? 'odbc' : dialect, dialect, open: () => url };
}

function targets() {
  // Blanks separate the URLs, except inside the braces of an ODBC connection string.
  const given = (process.env.PBDS_TEST_DATABASES ?? '').match(/(?:\{[^}]*\}|\S)+/g) ?? [];
  const hasPostgres = throwaway || serversRequired;
  const all = [
    { name: 'sqlite', driver: 'sqlite', dialect: 'sqlite', open: () => `sqlite:${newSqliteFile()}?create` },
    { name: 'postgres', driver: 'postgres', dialect: 'postgres', open: hasPostgres && newPostgresDatabase },
    {
      name: 'sqlite through ODBC',
      driver: 'odbc',
      dialect: 'sqlite',
      open: hasOdbcDriver('SQLite3') && (() => `odbc:Driver=SQLite3;Database=${newSqliteFile()}`),
    },
    {
      name: 'postgres through ODBC',
      driver: 'odbc',
      dialect: 'postgres',
      open:
        hasPostgres && hasOdbcDriver('PostgreSQL Unicode') && (async () => throughOdbc(await newPostgresDatabase())),
    },
    ...given.map(givenTarget),
  ];
  const missing = {
    name: 'mssql (needs a URL in PBDS_TEST_DATABASES)',
    driver: 'mssql',
    dialect: 'mssql',
    open: false,
  };
  return all.some(({ driver }) => driver === 'mssql') ? all : [...all, missing];
}

function describeEach(wanted, title, body) {
  for (const { name, dialect, open } of wanted) {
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

/**
 * Declares the same tests for each database at hand with its own driver, or for those of the given dialects. `body`
 * gets `{ dialect, types, url }`, whose `url` is set before the first test. A database from PBDS_TEST_DATABASES is
 * shared and not emptied, so each test file uses table names of its own and drops them first.
 */
export function describeEachDatabase(title, body, dialects = Object.keys(TYPES)) {
  describeEach(
    targets().filter(({ driver }) => dialects.includes(driver)),
    title,
    body,
  );
}

/** The same, for each database that one driver reaches. */
export function describeDriver(name, title, body) {
  describeEach(
    targets().filter(({ driver }) => driver === name),
    title,
    body,
  );
}
