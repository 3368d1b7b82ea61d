import { once } from 'node:events';
import net from 'node:net';
import { connect, mssqlDriver, postgresDriver, sqliteDriver } from '@pbds/api';
import { contract, failureOf, numbers } from './harness';

const TABLE = 'pbds_connections';

/** The parts of a URL or an ODBC connection string, and the same with some of them changed. */
function addressOf(url) {
  if (url.startsWith('odbc:')) {
    const value = (key) => new RegExp(`;${key}=([^;]*)`, 'i').exec(url)?.[1];
    const changed = (keys) =>
      url.replace(/;(\w+)=([^;]*)/g, (_, key, old) => `;${key}=${keys[key.toLowerCase()] ?? old}`);
    return {
      host: value('server'),
      port: value('port'),
      with: (port, pwd) => changed({ server: '127.0.0.1', port, pwd }),
    };
  }
  const parts = new URL(url);
  const changed = (port, password = parts.password) =>
    Object.assign(new URL(url), { host: `127.0.0.1:${port}`, password }).href;
  return { host: parts.hostname, port: parts.port || (url.startsWith('postgres') ? 5432 : 1433), with: changed };
}

/** A relay on loopback to the database of a URL, whose connections can be cut, now or in place of the next answer. */
async function relayTo(url) {
  const address = addressOf(url);
  const sockets = new Set();
  let losesAnswer = false;
  const cut = () => {
    losesAnswer = false;
    for (const socket of sockets) socket.destroy();
  };
  const server = net.createServer((client) => {
    const upstream = net.connect(Number(address.port), address.host);
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => {}));
    upstream.on('data', () => losesAnswer && cut());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address();
  return {
    url: address.with(port),
    withPassword: (password) => address.with(port, password),
    cut,
    loseNextAnswer() {
      losesAnswer = true;
    },
    close: () => cut(server.close()),
  };
}

/** The application's own pool, its driver, and how the application reads a decimal through it. */
const OWN = {
  async sqlite(url) {
    const database = new (require('@photostructure/sqlite').DatabaseSync)(url.replace(/^sqlite:|\?.*/g, ''));
    return {
      driver: sqliteDriver(database),
      read: (sql) => database.prepare(sql).get(),
      close: () => database.close(),
    };
  },
  async postgres(connectionString) {
    const pool = new (require('pg').Pool)({ connectionString, max: 1 });
    return {
      driver: postgresDriver(pool),
      read: async (sql) => (await pool.query(sql)).rows[0],
      close: () => pool.end(),
    };
  },
  async mssql(text) {
    const url = new URL(text);
    const [user, password] = [url.username, url.password].map(decodeURIComponent);
    const options = { encrypt: !/encrypt=false/i.test(text), trustServerCertificate: /certificate=true/i.test(text) };
    const address = { server: url.hostname, port: Number(url.port) || 1433, database: url.pathname.slice(1) };
    const pool = new (require('mssql').ConnectionPool)({ ...address, user, password, options, pool: { max: 1 } });
    return {
      driver: mssqlDriver(pool),
      read: async (sql) => (await pool.query(sql)).recordset[0],
      close: () => pool.close(),
    };
  },
};

export const connections = contract('connections', TABLE, (t) => {
  t.onNative(t.dialect)("the application's own pool is used, is left open, and behaves as before", async () => {
    const own = await OWN[t.dialect](t.url());
    const db = await connect(own.driver);
    const store = await t.staff({}, db);
    store.SetItem(1, 'pay', '19.99');
    await store.Update();
    const sql = `select pay from ${TABLE} where id = 1`;
    expect((await db.sql.scalar(sql)).toFixed(2)).toBe('19.99');
    await db.close();
    expect((await own.read(sql)).pay).toBe(t.pick({ sqlite: 19.99, postgres: '19.99', mssql: 19.99 }));
    await own.close();
  });

  test('closing frees every connection, and refuses more work', async () => {
    const db = await t.connect({ poolSize: 2 });
    const session = await db.session({ autoCommit: false });
    await session.sql.execute(`delete from ${TABLE}`);
    await Promise.all([db.close(), db.close()]);
    await expect(session.commit()).rejects.toMatchObject({ code: 'CONTEXT_CLOSED' });
    expect(await t.db.sql.execute(`update ${TABLE} set pay = 1`)).toBe(3);
  });

  const onServers = t.on('mssql', 'postgres');

  onServers(
    'a connection lost in a transaction is coded, gives the changes back and leaves a usable pool',
    async () => {
      const relay = await relayTo(t.url());
      const db = await connect(relay.url, { poolSize: 1 });
      const store = await t.staff({}, db);
      store.SetItem(1, 'name', 'Again');
      const error = await failureOf(
        db.transaction(async () => {
          await store.Update();
          relay.cut();
          await t.names(db);
        }),
      );
      expect(error).toMatchObject({ code: 'CONNECTION_LOST', details: { transient: true } });
      expect(store.ModifiedCount()).toBe(1);
      await store.Update();
      expect(await t.names(db)).toEqual(['Again', 'Bob', 'Cy']);
      await db.close();
      relay.close();
    },
  );

  onServers.each([
    ['commit()', (db) => db.commit()],
    ['a COMMIT in text', (db) => db.sql.execute('commit')],
    ['a statement outside a transaction', (db) => db.sql.execute(`delete from ${TABLE} where id = 3`)],
  ])('a lost answer to %s is not called transient', async (name, save) => {
    const relay = await relayTo(t.url());
    const db = await connect(relay.url, { poolSize: 1 });
    if (!name.includes('outside')) {
      await db.beginTransaction();
      await db.sql.execute(`delete from ${TABLE} where id = 3`);
    }
    relay.loseNextAnswer();
    await expect(save(db)).rejects.toMatchObject({ code: 'COMMIT_UNKNOWN', details: { transient: false } });
    expect([db.inTransaction, await t.names(db)]).toEqual([false, ['Ann', 'Bob']]);
    await db.close();
    relay.close();
  });

  onServers('a session that has lost its connection does not go on with another', async () => {
    const relay = await relayTo(t.url());
    const db = await connect(relay.url, { poolSize: 1 });
    const session = await db.session();
    relay.cut();
    for (const _ of [1, 2]) await expect(t.names(session)).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
    expect(await t.names(db)).toHaveLength(3);
    await db.close();
    relay.close();
  });

  t.onNative('mssql')('a database that is not there is named, and Update needs no right to SELECT', async () => {
    const url = new URL(t.url());
    await expect(connect(Object.assign(new URL(url), { pathname: 'pbds_nowhere' }).href)).rejects.toThrow(
      'pbds_nowhere',
    );
    const login = `pbds_writer_${Date.now()}`;
    for (const sql of [
      `create login ${login} with password = 'Only-1nserts'`,
      `create user ${login} for login ${login}`,
      `grant insert on ${TABLE} to ${login}`,
    ]) {
      await t.db.sql.execute(sql);
    }
    const db = await connect(Object.assign(url, { username: login, password: 'Only-1nserts' }).href);
    const store = t.store({ table: `dbo.${TABLE}`, columns: ['id long key', 'name char(20)'] }, db);
    store.ImportString('4\tDee');
    const saved = await store.Update().finally(() => db.close());
    expect([saved, (await t.names())[3]]).toEqual([1, 'Dee']);
    for (const sql of [`drop table ${TABLE}`, `drop user ${login}`, `drop login ${login}`]) await t.db.sql.execute(sql);
  });

  onServers('a connection lost in mid-stream is an error, not a short result', async () => {
    const relay = await relayTo(t.url());
    const db = await connect(relay.url, { poolSize: 1 });
    const store = t.store(
      { columns: ['n long', 'pad char(200)'], select: `select x.n, '${'x'.repeat(200)}' from (${numbers(5)}) x` },
      db,
    );
    store.on('RetrieveRow', ({ row }) => (row === 1 ? relay.cut() : 0));
    await expect(store.Retrieve()).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
    expect(await t.names(db)).toHaveLength(3);
    await db.close();
    relay.close();
  });

  onServers('a wrong password and a closed port are coded, and show no password', async () => {
    const relay = await relayTo(t.url());
    const url = relay.withPassword('not-the-secret');
    const refused = await failureOf(connect(url));
    relay.close();
    const unreachable = await failureOf(connect(url));
    expect([refused, unreachable]).toMatchObject([
      { code: 'CONNECTION_FAILED', details: { sqlDbCode: t.dialect === 'mssql' ? 18456 : -2, transient: false } },
      { code: 'CONNECTION_FAILED', details: { transient: true } },
    ]);
    expect(require('node:util').inspect([refused, unreachable], { depth: 9 })).not.toContain('not-the-secret');
  });
});
