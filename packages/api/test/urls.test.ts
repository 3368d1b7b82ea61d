import fs from 'node:fs';
import path from 'node:path';
import { connect, redactUrl } from '@pbds/api';
import { expectCodedOrFine, fuzzRuns, mutated, scratchFile, scratchFolder } from '@pbds/testing';
import fc from 'fast-check';
import { poolConfig } from '../../mssql/src/settings';
import { readDatabaseUrl } from '../src/database-url';

const configOf = (text) => poolConfig(readDatabaseUrl(text).settings ?? new Map(), {});

const SETTINGS = [
  [
    'mssql://sa:p%40ss@db.example:1444/shop?trustServerCertificate=true',
    {
      server: 'db.example',
      user: 'sa',
      password: 'p@ss',
      database: 'shop',
      options: { port: 1444, encrypt: true, trustServerCertificate: true },
    },
  ],
  ['mssql://sa:x@db.example\\EXPRESS/shop', { server: 'db.example', options: { instanceName: 'EXPRESS' } }],
  [
    'Data Source=tcp:db.example\\one,1444; Initial Catalog=shop; User ID=CORP\\ann; Password="a;""b"; Encrypt=False; Connect Timeout=3;',
    {
      server: 'db.example',
      domain: 'CORP',
      user: 'ann',
      password: 'a;"b',
      connectionTimeout: 3000,
      options: { port: 1444, encrypt: false },
    },
  ],
  [
    'Provider=SQLOLEDB.1;Network Library=DBMSSOCN;Use Procedure for Prepare=1;DataTypeCompatibility=80;Server=h;Type System Version=Latest;Column Encryption Setting=Disabled;Request Timeout=2500;QuotedId=No',
    { server: 'h', requestTimeout: 2500, options: { enableQuotedIdentifier: false } },
  ],
  [
    'jdbc:sqlserver://db.example:1444;databaseName=shop;user=ann;password={a;b@c/d};encrypt=false',
    {
      server: 'db.example',
      database: 'shop',
      user: 'ann',
      password: 'a;b@c/d',
      options: { port: 1444, encrypt: false },
    },
  ],
  ['mssql://ann:a;b=c@db.example/shop', { server: 'db.example', password: 'a;b=c' }],
  ['mssql://ann:12;b=c@db.example/shop', { server: 'db.example', password: '12;b=c' }],
  ['Driver={ODBC Driver 18};Server=(local);UID=sa;PWD={a;}}b}', { server: 'localhost', password: 'a;}b' }],
];

test.each(SETTINGS)('reads %s', (text, expected) => {
  expect(configOf(text)).toMatchObject(expected);
});

test.each([
  'mysql://u:hunter2@db.example/x',
  'postgres://u:hunter2/x@db.example:port',
  'Server=db.example;Password=a;hunter2=b',
  'Server=db.example;Password=hunter2;Integrated Security=SSPI',
  'Database=x;Password=hunter2',
  'sqlite:x.db?craete',
  'shop.db',
])('refuses %s without showing a password', (text) => {
  expect(() => configOf(text)).toThrow(expect.objectContaining({ code: 'DATABASE_URL_INVALID' }));
  expect(() => configOf(text)).not.toThrow(/hunter2/);
});

test.each([
  ['Server=h;Column Encryption Setting=Enabled', 'Column Encryption Setting cannot be honoured'],
  ['DSN=shop;UID=ann', 'odbc:'],
  ['Server=h;Databse=shop;Password=x', 'databse'],
])('the refusal of %s names the setting', (text, expected) => {
  expect(() => configOf(text)).toThrow(expected);
});

test('any text is read or refused with a code', () => {
  const texts = mutated(
    SETTINGS.map(([text]) => text),
    [';', '=', '"', '{', '%', '@', '\\', ',', ' '],
  );
  const property = fc.property(texts, (text) => expectCodedOrFine(() => configOf(text)));
  fc.assert(property, { seed: 5, numRuns: fuzzRuns(300) });
});

test.each([
  ['postgres://u:p@s/s@db.example/x', 'postgres://u:***@db.example/x'],
  ['postgres://db.example/x?password=a;b&sslmode=require', 'postgres://db.example/x?password=***&sslmode=require'],
  ['Server=h;Pwd="a;b";Database=d', 'Server=h;Pwd=***;Database=d'],
  ['odbc:DSN=shop;UID=a@b;PWD={a;}}b}', 'odbc:DSN=shop;UID=a@b;PWD=***'],
  ['sqlserver://h:1433;user=a;password={b@c?d};x=1', 'sqlserver://h:1433;user=a;password=***;x=1'],
  ['SQLCA.DBMS = "MSS"\nSQLCA.LogPass = "a~";b"\nSQLCA.Lock = "RU"', 'SQLCA.DBMS = "MSS"\nSQLCA.LogPass = ***'],
  ['sqlite:C:\\a@b\\shop.db', 'sqlite:C:\\a@b\\shop.db'],
])('redactUrl of %s', (url, expected) => {
  expect(redactUrl(url)).toBe(expected);
});

describe('SQLite', () => {
  test('a missing file is an error unless it is to be created', async () => {
    const file = path.join(scratchFolder(), 'new.db');
    await expect(connect(`sqlite:${file}`)).rejects.toMatchObject({
      code: 'CONNECTION_FAILED',
      message: expect.stringContaining(file),
    });
    expect(fs.existsSync(file)).toBe(false);
    await (await connect(`sqlite:${file}`, { create: true })).close();
    const db = await connect(`sqlite:${file}?readonly`);
    await expect(db.sql.execute('create table t (a)')).rejects.toMatchObject({ code: 'DATABASE_ERROR' });
    await db.close();
  });

  test('a file that is no database is refused at once', async () => {
    const file = scratchFile('notes.db', 'These are notes. '.repeat(50));
    await expect(connect(`sqlite:${file}`)).rejects.toMatchObject({ code: 'CONNECTION_FAILED' });
  });

  test('forks share a database in memory, and do not see work in progress', async () => {
    const [db, other] = [await connect('sqlite::memory:'), await connect('sqlite::memory:')];
    await db.sql.execute('create table t (a); insert into t values (@a); insert into t values (@b)', 1, 2);
    await other.sql.execute('create table t (a)');
    const fork = db.fork();
    await fork.beginTransaction();
    await fork.sql.execute('delete from t');
    const counted = db.sql.scalar('select count(*) from t');
    setTimeout(() => fork.rollback(), 20);
    expect(await counted).toBe(2);
    await Promise.all([db.close(), other.close()]);
  });
});
