import { changeSql, connect, mssqlDialect, sqliteDialect } from '@pbds/api';
import { describeEachDatabase } from '@pbds/testing';
import { openDriver } from '../../api/src/drivers';

/** A driver that notes each statement in `sent`. `dialect` and `translate` let it speak another database's SQL. */
function recording(driver, sent, dialect = driver.dialect, translate = (sql) => sql) {
  const noted = (change) => {
    let count = 0;
    const made = change.readBack.map(({ column }) => `INSERTED.${column}`).join(', ');
    return changeSql(change, dialect, { value: () => dialect.placeholder(++count), output: made && `OUTPUT ${made}` });
  };
  const watched = (connection) => ({
    query(statement, options) {
      sent.push(statement.sql);
      return connection.query({ ...statement, sql: translate(statement.sql) }, options);
    },
    applyTableChanges(changes, options) {
      for (const change of changes) sent.push(noted(change));
      return connection.applyTableChanges(changes, options);
    },
    execute: (statement, options) => connection.execute({ ...statement, sql: translate(statement.sql) }, options),
    control: (sql) => connection.control(sql),
    release: (discard) => connection.release(discard),
    get inTransaction() {
      return connection.inTransaction;
    },
  });
  return {
    dialect,
    acquire: async () => watched(await driver.acquire()),
    explain: (error) => driver.explain(error),
    close: () => driver.close(),
  };
}

const { begin, commit, rollback, savepoint, releaseSavepoint, rollbackToSavepoint } = sqliteDialect;
const TSQL = { ...mssqlDialect, begin, commit, rollback, savepoint, releaseSavepoint, rollbackToSavepoint };
const tsqlToSqlite = (sql) => sql.replaceAll('dbo.', '').replaceAll('@p', '?');

/** `tables` maps each name to its columns and then its rows, parents first. */
function setUp(database, tables, isTsql = false) {
  const t = {
    dialect: database.dialect,
    sent: [],
    rows: async (sql) => (await t.db.sql.select(sql)).map(Object.values),
    /** The statements that a call sends. */
    async during(call) {
      const from = t.sent.length;
      await call();
      return t.sent.slice(from);
    },
  };
  beforeEach(async () => {
    const driver = await openDriver(database.url, {});
    t.db = await connect(isTsql ? recording(driver, t.sent, TSQL, tsqlToSqlite) : recording(driver, t.sent));
    t.mapper = t.db.mapper;
    const owner = database.dialect === 'postgres' ? 'dbo.' : '';
    const all = Object.entries(tables(database.types));
    const place = (sql) => sql.replaceAll('dbo.', owner);
    if (owner) await t.db.sql.execute('create schema if not exists dbo');
    for (const [name] of all.toReversed()) await t.db.sql.execute(place(`drop table if exists ${name}`));
    for (const [name, [columns, ...rows]] of all) {
      await t.db.sql.execute(place(`create table ${name} (${columns})`));
      if (rows.length > 0) await t.db.sql.execute(place(`insert into ${name} values (${rows.join('), (')})`));
    }
    t.table = (name) => place(name);
    t.sent.length = 0;
  });
  afterEach(() => t.db.close());
  return t;
}

export const onEachDatabase = (title, tables, body) =>
  describeEachDatabase(title, (database) => body(setUp(database, tables)));

/** Also runs the tests on SQL Server's dialect, with SQLite to answer, and compares the T-SQL with its snapshot. */
export function onEachDatabaseAndInTsql(title, tables, body) {
  onEachDatabase(title, tables, body);
  describeEachDatabase(
    `${title}: T-SQL`,
    (database) => {
      const t = setUp(database, tables, true);
      afterEach(() => expect(t.sent.filter((sql) => !sql.startsWith('select')).join('\n')).toMatchSnapshot());
      body(t);
    },
    ['sqlite'],
  );
}

export const counts = (insertedCount, modifiedCount, deletedCount) => ({
  affectedCount: insertedCount + modifiedCount + deletedCount,
  insertedCount,
  modifiedCount,
  deletedCount,
});

export const entry = (state, current, changes = {}) => ({
  state,
  current: { ...current, ...changes },
  original: current,
  modified: Object.keys(changes),
});

export const failure = (code, message) => ({ code, message: expect.stringContaining(message) });
