import { once } from 'node:events';
import net from 'node:net';
import { connect, mssqlDriver, postgresDriver, sqliteDriver } from '@pbds/api';
import { contract, failureOf, numbers } from './harness';

const TABLE = 'pbds_connections';

/** A relay on loopback to the database of a URL, whose connections can be cut. */
async function relayTo(url) {
  const target = new URL(url);
  const port = Number(target.port) || (url.startsWith('postgres') ? 5432 : 1433);
  const { hostname } = target;
  const sockets = new Set();
  const server = net.createServer((client) => {
    const upstream = net.connect(port, hostname);
    for (const socket of [client, upstream]) sockets.add(socket.on('error', () => {}));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  target.host = `127.0.0.1:${server.address().port}`;
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  return { url: target.href, cut, close: () => cut(server.close()) };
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
  test("the application's own pool is used, is left open, and behaves as before", async () => {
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
    const url = new URL(relay.url);
    url.password = 'not-the-secret';
    const refused = await failureOf(connect(url.href));
    relay.close();
    const unreachable = await failureOf(connect(url.href));
    expect([refused, unreachable]).toMatchObject([
      { code: 'CONNECTION_FAILED', details: { sqlDbCode: t.dialect === 'mssql' ? 18456 : -2, transient: false } },
      { code: 'CONNECTION_FAILED', details: { transient: true } },
    ]);
    expect(require('node:util').inspect([refused, unreachable], { depth: 9 })).not.toContain('not-the-secret');
  });
});
