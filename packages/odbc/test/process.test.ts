// What depends on the process: its data sources, its driver manager and its end.
import { spawnSync } from 'node:child_process';
import { describeDriver, inRepository, scratchFile } from '@pbds/testing';

/** Runs code that has `connect`, through the built package, and gives what it printed or the message of its error. */
function run(code, env = {}) {
  const program = `const { connect } = require(${JSON.stringify(inRepository('dist/api.js'))});
    (async () => { ${code} })().catch((error) => console.log(error.code, error.message));`;
  const options = { encoding: 'utf8', env: { ...process.env, ...env }, timeout: 40_000 };
  const { stdout, stderr, status } = spawnSync(process.execPath, ['-e', program], options);
  expect([status, stderr]).toEqual([0, '']);
  return stdout.trim();
}

test('with no driver manager, the error says what to install', () => {
  const env = { PBDS_ODBC_LIBRARY: `${scratchFile('none', '')}.so` };
  expect(run("await connect('odbc:DSN=shop')", env)).toMatch(/^CONNECTION_FAILED .*Install unixODBC/);
});

describeDriver('odbc', 'a process', (database) => {
  const settings = () => database.url.slice('odbc:'.length);

  test('ends by itself, although its database was never closed', () => {
    expect(run(`console.log(await (await connect(${JSON.stringify(database.url)})).sql.scalar('select 7'))`)).toBe('7');
  });

  // Windows keeps its data sources and drivers in the registry.
  if (database.dialect !== 'sqlite' || process.platform === 'win32') return;

  test("connects by a profile's DSN, and learns the database from its driver", () => {
    const ODBCINI = scratchFile('odbc.ini', `[Shop DB]\n${settings().replaceAll(';', '\n')}\n`);
    const code = `const db = await connect({ DBMS: 'ODBC', DBParm: "ConnectString='DSN=Shop DB',DisableBind=1" });
      console.log(db.dialect.name, db.disableBind, await db.sql.scalar("select length('名前')"));`;
    expect(run(code, { ODBCINI })).toBe('sqlite true 2');
  });

  test.each([
    ['odbc:DSN=pbds_none', 'check the name of the DSN or Driver'],
    ['Server=127.0.0.1,1;Integrated Security=SSPI', 'needs Microsoft ODBC Driver for SQL Server'],
  ])('is told what %s lacks', (target, advice) => {
    const ODBCSYSINI = scratchFile('odbcinst.ini', '').replace(/odbcinst\.ini$/, '');
    expect(run(`await connect(${JSON.stringify(target)})`, { ODBCSYSINI })).toContain(advice);
  });
});
