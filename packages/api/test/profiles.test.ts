import { connect, profileOptions } from '@pbds/api';
import { expectCodedOrFine, fuzzRuns, mutated } from '@pbds/testing';
import fc from 'fast-check';
import { integratedSettings } from '../../mssql/src/settings';
import { profileTarget, readProfileText } from '../src/profile';

function targetOf(given) {
  const target = profileTarget(typeof given === 'string' ? readProfileText(given) : given);
  return target.kind === 'mssql' ? Object.fromEntries(target.settings) : target;
}

const SCRIPT = `// Profile shop
SQLCA.DBMS = "MSOLEDBSQL SQL Server"
SQLCA.LogPass = "a~"b;c"
SQLCA.ServerName = "db.example,1444"  // the live one
SQLCA.LogId = 'ann'
SQLCA.Lock = "RU"
SQLCA.AutoCommit = False
SQLCA.DBParm = "Database='shop',Provider='MSOLEDBSQL19', " + &
  "TrustServerCertificate=1,StaticBind=0,TrimSpaces=1"`;

const INI = `[Profile shop]
; the test copy
DBMS=ODBC
Database=shop
UserId=ann
DatabasePassword=a;b
DbParm=ConnectString='DSN=Shop DB',DelimitIdentifier='Yes',ConnectOption='SQL_DRIVER_CONNECT,SQL_DRIVER_NOPROMPT'
Prompt=0`;

const UNCHECKED = { trustservercertificate: 'true' };

const FROM_SCRIPT = {
  server: 'db.example,1444',
  database: 'shop',
  userid: 'ann',
  password: 'a"b;c',
  trustservercertificate: '1',
};

test.each([
  [SCRIPT, FROM_SCRIPT],
  [
    { DBMS: 'SNC', ServerName: 'h', DBParm: 'Encrypt=1' },
    { server: 'h', encrypt: '1' },
  ],
  [`\uFEFF${SCRIPT.replaceAll('\n', '\r\n')}\r\n`, FROM_SCRIPT],
  [INI, { kind: 'odbc', connectionString: 'DSN=Shop DB;UID=ann;PWD={a;b}' }],
  ["DBMS=ODBC;DBParm=ConnectString='DSN=x;UID=a;PWD=b'", { kind: 'odbc', connectionString: 'DSN=x;UID=a;PWD=b' }],
  [
    'DBMS=MSS;Database=shop;ServerName=h;LogID=a;LogPass=b',
    { server: 'h', database: 'shop', userid: 'a', password: 'b', quotedid: 'no', ...UNCHECKED },
  ],
  [
    { dbms: 'OLE DB', LogId: 'a', DBParm: "PROVIDER='SQLOLEDB',DATASOURCE='h',PROVIDERSTRING='database=shop'" },
    { server: 'h', database: 'shop', userid: 'a', ...UNCHECKED },
  ],
  [
    { DBMS: 'TRACE SNC', ServerName: 'h', LogID: 'a', DBParm: 'TrustedConnection=1' },
    { server: 'h', integratedsecurity: 'true', ...UNCHECKED },
  ],
  [
    {
      DBMS: 'ADO.Net',
      LogID: 'a',
      LogPass: 'b/c',
      DBParm: "Provider='PostgreSQL',Host='h',Port='5433',Database='shop'",
    },
    { kind: 'postgres', url: 'postgres://a:b%2Fc@h:5433/shop' },
  ],
  [
    { DBMS: 'O10 Oracle10g', ServerName: '@orcl', LogID: 'a' },
    { kind: 'odbc', vendor: 'oracle', connectionString: 'DBQ=orcl;UID=a' },
  ],
  [
    { DBMS: 'SYC', ServerName: 's', Database: 'd' },
    { kind: 'odbc', vendor: 'ase', connectionString: 'Server=s;Database=d' },
  ],
])('reads profile %#', (profile, expected) => {
  expect(targetOf(profile)).toEqual(expected);
});

test("a profile's options, with the defaults of its DBMS", () => {
  expect(
    [SCRIPT, INI, 'DBMS=ASE\nDBParm=GenerateEqualsNull=Yes'].map((text) => profileOptions(readProfileText(text))),
  ).toEqual([
    { isolation: 'read uncommitted', trimSpaces: true },
    { delimitIdentifier: true, disableBind: false },
    { trimSpaces: true, generateEqualsNull: true },
  ]);
});

test.each([
  ['SQLCA.DBMS = "MSS"\nSQLCA.LogPass = "hunter2" + ls_rest', 'computed'],
  ['SQLCA.DBMS = "MSS"\nSQLCA.LogPass = ProfileString("a.ini", "db", "hunter2", "")', 'computed'],
  ['DBMS=JDBC\nLogPass=hunter2', 'DBMS must be'],
  ["DBMS=ODBC\nDBParm=ConnectString='DSN=x;PWD=hunter2", 'odd quote'],
  ['DBMS=ODBC\nLock=hunter2', 'Lock must be'],
  ['[a]\nDBMS=ODBC\n[b]\nDBMS=MSS', 'several profiles'],
])('refuses %j, and shows no password', async (text, reason) => {
  const error = await connect(text).catch((failure) => failure);
  expect([error.code, error.message.includes(reason), error.message.includes('hunter2')]).toEqual([
    'DATABASE_URL_INVALID',
    true,
    false,
  ]);
});

test('Windows authentication goes to ODBC with the same settings', () => {
  const settings = new Map(
    Object.entries({ datasource: 'h\\one', initialcatalog: 'shop', integratedsecurity: 'SSPI', maxpoolsize: '3' }),
  );
  expect(integratedSettings(settings)).toEqual({
    odbc: { Server: 'h\\one', Database: 'shop', Trusted_Connection: 'Yes', Encrypt: 'Yes', APP: 'pb-datastore' },
    options: { poolSize: 3 },
  });
});

test('any profile is read or refused with a code', () => {
  const texts = mutated([SCRIPT, INI], ['"', "'", '~', '=', ',', ';', '\n', '+', '&']);
  const read = (text) => {
    const profile = readProfileText(text);
    return profile && [profileTarget(profile), profileOptions(profile)];
  };
  fc.assert(
    fc.property(texts, (text) => expectCodedOrFine(() => read(text))),
    { seed: 17, numRuns: fuzzRuns(300) },
  );
});
