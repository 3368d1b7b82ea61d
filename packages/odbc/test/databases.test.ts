// What is sent to the databases that no test can reach, and their rules on a server that is like enough.
import { connect, DataStore } from '@pbds/api';
import { openDriver } from '@pbds/odbc';
import { buildSelect } from '@pbds/sql';
import { define, describeDriver } from '@pbds/testing';
import { dataType } from '@pbds/values';
import { databaseFor } from '../src/databases';
import { explain } from '../src/failures';
import { OdbcError, SQL } from '../src/protocol';

const named = (dbms) => databaseFor({ dbms, driver: '', quote: '`', hasOwners: true }, {});
const cell = (column, value, type = 'long') => ({ column, type: dataType(type), value });

async function sent(dbms, work) {
  const statements = [];
  const result = { count: 1, output: ['7', '1,5'], resultSets: [] };
  const link = {
    run: async (statement) => statements.push(statement) && result,
    runAll: async (list) => statements.push(...list),
  };
  await work(named(dbms), link);
  return statements;
}

test.each([
  ['Microsoft SQL Server', 'mssql'],
  ['SQL Server', 'ase'],
  ['Adaptive Server Enterprise', 'ase'],
  ['ASE', 'ase'],
  ['Adaptive Server Anywhere', 'sqlanywhere'],
  ['SQL Anywhere', 'sqlanywhere'],
  ['Oracle', 'oracle'],
  ['DB2/LINUXX8664', 'odbc'],
])('%s has the dialect %s', (dbms, name) => {
  expect(named(dbms).dialect.name).toBe(name);
});

test.each([
  ['Oracle', ['INSERT INTO hr."USER" (id) VALUES (DEFAULT) RETURNING id INTO ?']],
  ['ASE', ['INSERT INTO hr.[user] VALUES ()', 'SELECT @@identity']],
  ['SQL Anywhere', ['INSERT INTO hr."user" DEFAULT VALUES', 'SELECT @@identity']],
])('%s reads an identity back', async (dbms, expected) => {
  const insert = {
    kind: 'insert',
    table: 'hr.user',
    values: [],
    where: [],
    readBack: [{ ...cell('id'), identity: true }],
  };
  const statements = await sent(dbms, (database, link) => database.applyChanges(link, [insert], {}));
  expect(statements.map(({ sql }) => sql)).toEqual(expected);
});

test("Oracle's values owe nothing to the session's locale", async () => {
  const values = [
    cell('pay', '-19.99', 'decimal(2)'),
    cell('at', '2024-03-10 02:30:00.120000', 'datetime'),
    cell('n', null),
  ];
  const update = {
    kind: 'update',
    table: 't',
    values,
    where: [cell('code', 'A', 'char(3)'), cell('note', '', 'char(3)')],
    readBack: [],
  };
  expect(await sent('Oracle', (database, link) => database.applyChanges(link, [update], {}))).toMatchObject([
    {
      sql: 'UPDATE t SET pay = ?, at = ?, n = NULL WHERE code = ? AND note IS NULL',
      parameters: [
        { value: '-1999E-2', sqlType: SQL.decimal, size: 4, scale: 2 },
        { value: '2024-03-10 02:30:00.12', sqlType: SQL.timestamp, scale: 2 },
        { value: 'A', sqlType: SQL.char },
      ],
    },
  ]);
});

test.each([
  ['Oracle', 'BEGIN raise(who => ?, pay => ?); END;', '7'],
  ['SQL Anywhere', 'CALL raise(who = ?, pay = ?)', '7'],
  ['ASE', '{? = call raise(?, ?)}', '1.5'],
])('%s calls a procedure', async (dbms, sql, output) => {
  const list = [
    { name: 'who', value: 1 },
    { name: 'pay', value: null, type: dataType('decimal(2)'), direction: 'out' },
  ];
  let result;
  const [statement] = await sent(dbms, async (database, link) => {
    result = await database.call(link, { name: 'raise;1', arguments: list }, {});
  });
  expect([statement.sql, result.output[0]]).toEqual([sql, output]);
});

test.each([
  [
    'Oracle',
    "select {d '2024-01-31'} from a, b where a.x = b.x(+) and y in (:none)",
    "select DATE '2024-01-31' from a, b where a.x = b.x(+) and y IN (SELECT NULL FROM DUAL WHERE 1 = 0)",
  ],
  [
    'ASE',
    'select top :n 1 from a, b where a.x *= b.x and y in (:none)',
    'select top 5 1 from a, b where a.x *= b.x and (y IN (NULL) AND 1 = 0)',
  ],
  [
    'SQL Anywhere',
    'select {fn now()} from a, b where a.x *= b.x group by :s',
    "select {fn now()} FROM a LEFT OUTER JOIN b ON a.x = b.x group by 'a\\\\''b'",
  ],
  ['MariaDB', "select 'a\\'', :n group by :s", "select 'a\\'', ? group by 'a\\\\''b'"],
])('%s: %s', (dbms, text, expected) => {
  const declared = Object.entries({ none: 'numberlist', n: 'number', s: 'string' }).map(([name, type]) => ({
    name,
    type,
  }));
  const { sql } = buildSelect(
    { source: { kind: 'sql', text }, arguments: declared },
    [[], 5, "a\\'b"],
    named(dbms).dialect,
  );
  expect(sql.replace(/\s+/g, ' ')).toBe(expected);
});

test("a list past Oracle's limit is sent in parts", () => {
  const items = Array.from({ length: 2000 }, (_, value) => ({ value }));
  expect(
    named('Oracle')
      .dialect.inList(items, false)
      .match(/odcinumberlist\(\d+/g),
  ).toEqual([0, 999, 1998].map((first) => `odcinumberlist(${first}`));
});

test.each([
  ['Oracle', 'HY000', 60, 'deadlock'],
  ['Oracle', 'HY000', 3113, 'connection'],
  ['SQL Anywhere', 'HY000', -193, 'constraint'],
  ['ASE', '23000', 2601, 'constraint'],
  ['DB2', '08S01', 0, 'connection'],
  ['DB2', '42000', 1, 'other'],
])('%s: state %s with code %i is of the kind %s', (dbms, state, code, kind) => {
  expect(explain(new OdbcError([{ state, code, text: '' }]), named(dbms)).kind).toBe(kind);
});

describeDriver('odbc', "another database's rules", (database) => {
  const takenFor = async (dbms) => connect(await openDriver(database.url.slice('odbc:'.length), { dbms }));
  const rules = { sqlite: [], postgres: ['Informix', 'Oracle'], mssql: ['ASE'] }[database.dialect];

  test('are chosen from what the driver reports', async () => {
    const db = await connect(database.url);
    expect(db.dialect.name).toBe(database.dialect);
    await db.close();
  });

  for (const dbms of rules) {
    test(`of ${dbms} save and read exact values, and roll back`, async () => {
      const db = await takenFor(dbms);
      await db.sql.execute('drop table if exists pbds_rules');
      await db.sql.execute(
        `create table pbds_rules (id int, pay numeric(28,4), at ${database.types.datetime}, name ${database.types.text}(9))`,
      );
      const columns = ['id long key', 'pay decimal(4)', 'at datetime', 'name char(9)'];
      const store = new DataStore(define({ table: 'pbds_rules', where: 1, columns }), db);
      const row = { id: 1, pay: '123456789012345678901234.5678', at: '2024-03-10 02:30:00.123456', name: 'é名' };
      store.ImportString(Object.values(row).join('\t'));
      await store.Update();
      await store.Retrieve();
      expect(store.toJSON()).toMatchObject([{ ...row, at: expect.stringMatching(/02:30:00.123456$/) }]);
      store.DeleteRow(1);
      await expect(db.transaction(() => store.Update().then(() => Promise.reject(new Error('undo'))))).rejects.toThrow(
        'undo',
      );
      expect(await store.Retrieve()).toBe(1);
      await db.close();
    });
  }

  if (database.dialect !== 'mssql') return;

  test("of ASE read an identity, and a procedure's results by ODBC's own call", async () => {
    const db = await takenFor('ASE');
    await db.sql.execute('drop table if exists pbds_rules create table pbds_rules (id int identity(500, 1), n int)');
    const store = new DataStore(define({ table: 'pbds_rules', columns: ['id long key identity', 'n long'] }), db);
    store.SetItem(store.InsertRow(0), 'n', 1);
    await store.Update();
    expect(store.GetItem(1, 'id')).toBe(500);
    await db.sql.execute('drop procedure if exists pbds_rule');
    await db.sql.execute(
      'create procedure pbds_rule @a int, @b decimal(28,2) output as begin select @a as a; set @b = 12345678901234567890.12; return 7 end',
    );
    const { rows, output, returnValue } = await db.sql.procedure(
      'pbds_rule',
      { a: 2 },
      { output: { b: 'decimal(2)' } },
    );
    expect([rows, String(output.b), returnValue]).toEqual([[{ a: 2 }], '12345678901234567890.12', 7]);
    await db.close();
  });
});
