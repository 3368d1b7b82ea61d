import { connect } from '@pbds/api';
import * as rt from '@pbds/runtime';
import { cursor, dec, sql, toAny } from '@pbds/runtime';
import { describeEachDatabase } from '@pbds/testing';
import { Results } from '../src/sql/results';
import { inSession } from './support';

const globals = rt.sessionVariables(rt.SystemGlobals);
const status = ({ SQLCode, SQLNRows } = globals.sqlca) => `${SQLCode}/${SQLNRows}`;

describeEachDatabase('embedded SQL', (target) => {
  let database;
  const run = (work, options = {}) => inSession(() => work(globals.sqlca), { database, ...options }, { globals });
  const ids = async () => (await database.sql.select('select id from rt_staff order by id')).map(({ id }) => id);

  beforeAll(async () => {
    database = await connect(target.url);
  });
  afterAll(() => database.close());
  beforeEach(async () => {
    const { text, datetime, blob } = target.types;
    await database.sql.execute('drop table if exists rt_staff');
    await database.sql.execute(
      `create table rt_staff (id int primary key, name ${text}(40), pay numeric(12,2), hired date, seen ${datetime}, photo ${blob})`,
    );
    await database.sql.execute(
      "insert into rt_staff (id, name, pay) values (1, 'Ann', 100.5), (2, 'Bo', null), (3, 'Cy', 7)",
    );
  });

  test('values of every type are bound, and come back in the types of their variables', () =>
    run(async (sqlca) => {
      const [name, seen] = ["x'); drop table rt_staff; -- ? @a :b", '2024-03-01 13:05:00.250000'];
      await sqlca.execute(
        sql`insert into rt_staff values (${9n}, ${name}, ${dec('0.1')}, ${toAny('2024-02-29', 'date')}, ${toAny(seen, 'datetime')}, ${Uint8Array.of(0, 255)})`,
      );
      expect([status(), sqlca.SQLErrText]).toEqual(['0/1', '']);
      const types = ['string', 'string', 'decimal', 'datetime', 'time', 'blob', 'any', 'long'];
      const row = await sqlca.selectInto(
        types,
        sql`select id, name, pay, hired, seen, photo, hired, 7 from rt_staff where id = ${9}`,
      );
      expect(row.slice(0, 5).map(String)).toEqual(['9', name, '0.10', '2024-02-29 00:00:00', '13:05:00.250000']);
      expect([[...row[5]], rt.className(row[6]), row[7]]).toEqual([[0, 255], 'date', 7]);
    }));

  test('SELECT INTO reports no row, several rows and misfits by its codes', () =>
    run(async (sqlca) => {
      const select = async (types, statement) => [await sqlca.selectInto(types, statement), sqlca.SQLCode];
      expect(await select(['long'], sql`select id from rt_staff where id = ${null}`)).toEqual([undefined, 100]);
      expect(await select(['long'], sql`select id from rt_staff order by id`)).toEqual([[1], -1]);
      expect(await select(['long'], sql`select pay from rt_staff where id = 2`)).toEqual([[null], 0]);
      expect(await select(['long'], sql`select pay from rt_staff where id = 1`)).toEqual([[100], 0]);
      expect(await select(['long'], sql`select name from rt_staff where id = 1`)).toEqual([undefined, -1]);
      expect(await select(['integer'], sql`select 40000`)).toEqual([undefined, -1]);
      expect(await select(['long'], sql`select 1, 2`)).toEqual([undefined, -1]);
    }));

  test('a failed statement does not end the transaction, and only COMMIT keeps work', async () => {
    await run(async (sqlca) => {
      await sqlca.execute(sql`delete from rt_staff where id = 1`);
      await sqlca.execute(sql`insert into rt_staff (id) values (2)`);
      expect([sqlca.SQLCode, sqlca.SQLErrText.length > 0]).toEqual([-1, true]);
      await sqlca.commit();
      await sqlca.execute(sql`delete from rt_staff where id = 2`);
      await sqlca.rollback();
      await sqlca.execute(sql`delete from rt_staff where id = 99`);
      expect([status(), sqlca.SQLErrText]).toEqual(['0/0', '']);
      await sqlca.execute(sql`delete from rt_staff`);
    });
    expect(await ids()).toEqual([2, 3]);
  });

  test('turning AutoCommit on commits, and so do DISCONNECT and closing with commit', async () => {
    const session = await rt.openSession(rt.defineApplication({ globals }), { database });
    await session.run(async () => {
      const { sqlca } = globals;
      await sqlca.execute(sql`delete from rt_staff where id = 1`);
      sqlca.AutoCommit = true;
      sqlca.AutoCommit = false;
      await sqlca.rollback();
      await sqlca.execute(sql`delete from rt_staff where id = 2`);
      await sqlca.disconnect();
      await sqlca.commit();
      expect([sqlca.SQLErrText, sqlca.DBHandle()]).toEqual(['Transaction not connected', 0]);
      await sqlca.connect();
      await sqlca.execute(sql`update rt_staff set id = id + 10`);
    });
    await session.close('commit');
    expect(await ids()).toEqual([13]);
  });

  test("DISCONNECT rolls back under CommitOnDisconnect='No'", async () => {
    await run(async (sqlca) => {
      sqlca.DBParm = "CommitOnDisconnect='No'";
      await sqlca.execute(sql`delete from rt_staff`);
      await sqlca.disconnect();
    });
    expect(await ids()).toEqual([1, 2, 3]);
  });

  test('CONNECT reaches the session’s database, but a second database needs the hook', () =>
    run(async (sqlca) => {
      const codes = [];
      const other = new rt.Transaction();
      sqlca.DBParm = "ConnectString='DSN=shop'";
      other.DBParm = "ConnectString='DSN=archive'";
      for (const transaction of [sqlca, sqlca, other])
        codes.push(await transaction.connect().then(() => transaction.SQLCode));
      expect([codes, other.SQLErrText]).toEqual([[0, -1, -1], expect.stringContaining('databaseFor')]);
      other.DBParm = "ConnectString='DSN=shop;UID=report'";
      await other.connect();
      expect(await other.selectInto(['long'], sql`select count(*) from rt_staff`)).toEqual([3]);
    }));

  test('a cursor reads its host variables at OPEN, lets other statements run, and is closed by COMMIT', () =>
    run(async (sqlca) => {
      let least = 0;
      const staff = cursor(
        () => sqlca,
        () => sql`select id from rt_staff where id >= ${least} order by id`,
      );
      least = 2;
      await staff.open();
      const seen = [];
      for (const direction of ['next', 'next', 'next', 'next', 'prior', 'first', 'last']) {
        seen.push((await staff.fetch(['long'], direction))?.[0] ?? sqlca.SQLCode);
        await sqlca.execute(sql`update rt_staff set name = 'x' where id = 1`);
      }
      expect(seen).toEqual([2, 3, 100, 100, 3, 2, 3]);
      await staff.open();
      expect(sqlca.SQLErrText).toBe('Cursor is already open');
      await sqlca.commit();
      await staff.fetch(['long']);
      expect(sqlca.SQLErrText).toBe('Cursor is not open');
    }));

  test('the dynamic formats', () =>
    run(async (sqlca) => {
      const { sqlsa, sqlda } = globals;
      await sqlca.executeImmediate("update rt_staff set name = 'why?' where id = 3");
      sqlsa.prepare('update rt_staff set pay = ? where id = ?', sqlca);
      await sqlsa.executeUsing(dec('8.25'), 3);
      sqlsa.prepare("select name, pay from rt_staff where name = 'why?' and id > ?", sqlca);
      const rows = rt.dynamicCursor(() => sqlsa);
      await rows.open(1);
      expect(await rows.fetch(['string', 'double'])).toEqual(['why?', 8.25]);
      await rows.close();
      sqlsa.describe(sqlda);
      expect([sqlda.NumInputs, sqlda.SetDynamicParm(1, toAny(1)), sqlda.SetDynamicParm(2, toAny(1))]).toEqual([
        1, 1, -1,
      ]);
      await rows.openDescriptor(sqlda);
      await rows.fetchDescriptor(sqlda);
      expect([...sqlda.OutParmType, sqlda.GetDynamicString(1), sqlda.GetDynamicNumber(2)]).toEqual([
        'TypeString!',
        'TypeDecimal!',
        'why?',
        8.25,
      ]);
    }));

  test('a descendant sees its statements and their failures', () =>
    run(async () => {
      const log = [];
      class n_tr extends rt.Transaction {
        on_sqlpreview = (kind, text) => log.push(`${kind} ${text}`) && (kind === 'SQLDBDelete!' ? 2 : 0);
        on_dberror = async (_code, _text, syntax) => log.push(`failed ${syntax}`);
      }
      const own = new n_tr();
      await own.connect();
      await own.execute(sql`delete from rt_staff where id > ${0}`);
      await own.selectInto(['long'], sql`select id from rt_staff`);
      expect(log).toEqual([
        'SQLDBDelete! delete from rt_staff where id > ?',
        'SQLDBSelect! select id from rt_staff',
        'failed select id from rt_staff',
      ]);
    }));

  test('cancellation is thrown, where any other failure is a code', async () => {
    const stop = new AbortController();
    const work = (sqlca) => stop.abort() ?? sqlca.execute(sql`delete from rt_staff`);
    await expect(run(work, { signal: stop.signal })).rejects.toMatchObject({ code: 'ABORTED' });
  });

  if (target.dialect === 'postgres') {
    test('procedures give their rows and outputs, and an RPCFUNC its result', () =>
      run(async (sqlca) => {
        await sqlca.executeImmediate(`create procedure rt_double(n int, inout total numeric) language sql as 'select n * 2 + total';
          create procedure rt_quiet() language sql as 'delete from rt_staff where id = 3';
          create function rt_names(least_id int) returns setof text language sql as 'select name from rt_staff where id >= least_id order by id'`);
        const doubling = rt.procedure(
          () => sqlca,
          'rt_double',
          () => [{ value: 4 }, { value: dec('0.5'), output: true }],
        );
        await doubling.execute();
        expect([sqlca.SQLErrText, await doubling.fetch(['double'])]).toEqual(['', [8.5]]);
        await rt.procedure(() => sqlca, 'rt_quiet').execute();
        expect(sqlca.SQLCode).toBe(100);
        const names = rt.procedure(
          () => sqlca,
          'rt_names',
          () => [{ name: '@least_id', value: 2 }],
        );
        await names.execute();
        expect([await names.fetch(['string']), await names.fetch(['string'])]).toEqual([['Bo'], undefined]);
        const total = rt.ref(1);
        await sqlca.callRemote('rt_double', undefined, [3, rt.refAs('long', total)]);
        expect([total.value, await sqlca.callRemote('rt_names', 'string', [1])]).toEqual([7, 'Ann']);
        expect([await sqlca.callRemote('rt_none', 'long', []), sqlca.SQLCode]).toEqual([null, -1]);
      }));
  }
});

test('with no database, CONNECT fails by its code and says why', () =>
  inSession(async () => {
    const own = new rt.Transaction();
    await own.connect();
    expect([own.SQLCode, own.SQLErrText]).toEqual([-1, 'DBMS is not set, and the session has no database']);
    own.DBMS = 'XYZ';
    await own.connect();
    expect([own.SQLCode, own.SQLErrText]).toEqual([-1, expect.stringContaining('DBMS must be')]);
  }));

test('databaseFor gives each CONNECT its database', async () => {
  const archive = await connect('sqlite::memory:');
  const work = async () => {
    const own = Object.assign(new rt.Transaction(), { Database: 'archive' });
    await own.connect();
    return own.selectInto(['long'], sql`select 7`);
  };
  expect(
    await inSession(work, { databaseFor: ({ Database }) => (Database === 'archive' ? archive : undefined) }),
  ).toEqual([7]);
  await archive.close();
});

test('a fetch finds no row once between two result sets', async () => {
  async function* batches() {
    yield* [
      [1, [[1]]],
      [1, [[2]]],
      [2, []],
      [3, [[3]]],
    ].map(([resultSet, rows]) => ({ resultSet, columns: [], rows }));
  }
  const [results, seen] = [await Results.of(batches()), []];
  for (let count = 0; count < 7; count++) seen.push((await results.fetch('next'))?.values[0] ?? 'none');
  expect(seen).toEqual([1, 2, 'none', 'none', 3, 'none', 'none']);
});
