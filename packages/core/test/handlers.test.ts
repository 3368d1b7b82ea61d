import fs from 'node:fs';
import path from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { connect, DataStore, Library } from '@pbds/api';
import { define, describeEachDatabase, scratchFolder } from '@pbds/testing';
import { column, EMP, employeeDatabase, employees, retrievedEmployees } from './employees';

const later = (result) => () => sleep(1, result);

describe('an awaited method obeys an asynchronous handler', () => {
  test.each([
    ['UpdateStart', 1, -1],
    ['SQLPreview', 1, -1],
    ['SQLPreview', 2, 1],
  ])('%s that gives %i saves nothing', async (event, action, result) => {
    const { ds, names } = await retrievedEmployees();
    ds.on(event, later(action)).SetItem(1, 'name', 'Zed');
    expect(await ds.Update()).toBe(result);
    expect(await names()).toContain('Ann');
  });

  test.each([
    ['RetrieveStart', 1, -1, 5],
    ['RetrieveStart', 2, 10, 10],
    ['RetrieveRow', 1, 1, 1],
  ])('%s that gives %i', async (event, action, result, count) => {
    const { ds } = await retrievedEmployees();
    expect([await ds.on(event, later(action)).Retrieve(), ds.RowCount()]).toEqual([result, count]);
  });

  test('SQLPreview may replace the statement after a wait', async () => {
    const { ds } = await retrievedEmployees();
    ds.on('SQLPreview', () =>
      sleep(1).then(() => void ds.SetSQLPreview('select id, name, dept, sal from emp where id = 4')),
    );
    expect(await ds.Retrieve()).toBe(1);
  });

  test.each([
    ['AcceptTextAsync', []],
    ['SetRowAsync', [2]],
    ['SetColumnAsync', ['sal']],
    ['Update', []],
  ])('%s waits for ItemChanged', async (method, args) => {
    const { ds } = await retrievedEmployees();
    ds.on('ItemChanged', ({ data }) => sleep(1, data === ds.GetText() && data === 'bad' ? 1 : 0));
    ds.SetColumn('name');
    ds.SetText('bad');
    expect([await ds[method](...args), ds.GetItem(1, 'name'), ds.GetText()]).toEqual([-1, 'Ann', 'bad']);
    ds.SetText('good');
    expect([await ds[method](...args), ds.GetItem(1, 'name')]).toEqual([1, 'good']);
  });

  test('ImportStringAsync and ImportFile wait for ItemError, and a failure takes back their rows alone', async () => {
    const file = path.join(scratchFolder(), 'rows.txt');
    fs.writeFileSync(file, '7\tGus\tx\r\n8\tHal\ty');
    const ds = employees().on('ItemError', async ({ row, data }) => {
      await sleep(1);
      if (data === 'y') return ds.InsertRow(1) && 1;
      return ds.SetItem(row, 'dept', 99) + 2;
    });
    expect(await ds.ImportStringAsync('6\tFay\tx\t1.50')).toBe(1);
    expect(ds.toJSON().at(-1)).toEqual({ id: 6, name: 'Fay', dept: 99, sal: 1.5 });
    expect(await ds.ImportFile(file)).toBe(-4);
    expect(column(ds, 'id')).toEqual([null, 1, 2, 3, 4, 5, 6]);
  });

  test('text reaches its row although that moved during the wait', async () => {
    const ds = employees().on('ItemChanged', later(0));
    ds.SetRow(3);
    ds.SetColumn('name');
    ds.SetText('NEW');
    const accepted = ds.AcceptTextAsync();
    ds.DeleteRow(1);
    expect(await accepted).toBe(1);
    expect(column(ds, 'name')).toEqual(['bob', 'NEW', 'Dee', 'Eve']);
  });
});

describe('a synchronous method', () => {
  const warningsOf = async (handler, call) => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const ds = employees().on('ItemChanged', handler).on('ItemError', handler);
    ds.SetText('9');
    const result = call(ds);
    await setImmediate();
    const messages = warn.mock.calls.map(([message]) => message);
    warn.mockRestore();
    return [result, ...messages];
  };

  test('warns of an action code or a failure that came too late, and names the awaited form', async () => {
    expect(
      await warningsOf(
        async () => 1,
        (ds) => ds.AcceptText(),
      ),
    ).toEqual([1, expect.stringMatching(/ItemChanged.*code 1.*AcceptTextAsync/)]);
    expect(
      await warningsOf(
        () => Promise.reject(new Error('no')),
        (ds) => ds.SetRow(2),
      ),
    ).toEqual([1, expect.stringMatching(/failed \(no\).*SetRowAsync/)]);
    expect(
      await warningsOf(
        async () => 3,
        (ds) => ds.ImportString('x'),
      ),
    ).toEqual([-4, expect.stringMatching(/ImportStringAsync/)]);
  });

  test('says nothing if the promise changed nothing', async () => {
    expect(
      await warningsOf(
        async () => 0,
        (ds) => ds.AcceptText(),
      ),
    ).toEqual([1]);
  });
});

describe("a handler's error", () => {
  test.each(['RetrieveStart', 'SQLPreview', 'RetrieveRow', 'RetrieveEnd'])(
    'in %s is thrown as it is, and is no database failure',
    async (event) => {
      const { ds } = await retrievedEmployees({}, { errors: 'return' });
      const onError = jest.fn();
      ds.SetItem(1, 'name', 'Zed');
      ds.on('DBError', onError).on(event, () => ds.GetItem(99, 'id'));
      await expect(ds.Retrieve()).rejects.toMatchObject({
        code: 'BAD_ROW',
        message: expect.stringMatching(/^There is no row 99/),
      });
      expect(onError).not.toHaveBeenCalled();
      expect(ds.GetItem(1, 'name')).toBe(event === 'RetrieveEnd' ? 'Ann' : 'Zed');
    },
  );

  test('in UpdateEnd does not pass a commit off as a failure code', async () => {
    const { ds, names } = await retrievedEmployees();
    ds.on('UpdateEnd', async () => ds.GetItem(99, 'id')).SetItem(1, 'name', 'Zed');
    await expect(ds.Update()).rejects.toMatchObject({ code: 'BAD_ROW' });
    expect([(await names())[0], ds.ModifiedCount()]).toEqual(['Zed', 0]);
  });

  test('in ItemChanged or ItemError keeps the value out', async () => {
    const ds = employees();
    ds.on('ItemChanged', () => ds.GetItem(99, 'id')).on('ItemError', () => ds.GetItem(99, 'id'));
    ds.SetText('9');
    expect(() => ds.AcceptText()).toThrow('There is no row 99');
    expect(() => ds.ImportString('x')).toThrow('There is no row 99');
    expect([column(ds, 'id'), ds.GetText()]).toEqual([[1, 2, 3, 4, 5], '9']);
  });

  test('what is no function is refused as a handler', () => {
    expect(() => employees().on('RetrieveEnd', undefined)).toThrow('The RetrieveEnd handler is undefined');
  });
});

describe('calls on the same store from a handler', () => {
  test('go ahead if the handler is awaited, also through another store', async () => {
    const { ds, db, names } = await retrievedEmployees();
    const other = new DataStore(define(EMP), db).on('RetrieveEnd', () => ds.ReselectRow(2));
    ds.on('UpdateEnd', async () => {
      await db.sql.execute("update emp set name = 'Bo' where id = 2");
      await other.Retrieve();
    });
    ds.SetItem(1, 'name', 'Zed');
    expect(await ds.Update()).toBe(1);
    expect(column(ds, 'name')).toEqual(await names());
  });

  test('wait for the outer call if it is not', async () => {
    const { ds } = await retrievedEmployees();
    const seen = [];
    let inner: unknown;
    ds.on('UpdateStart', () => {
      inner ??= ds.Retrieve().then(() => seen.push(ds.GetItem(1, 'name')));
    });
    ds.SetItem(1, 'name', 'Zed');
    await ds.Update();
    await inner;
    expect(seen).toEqual(['Zed']);
  });

  test('do not let an outside call jump the queue', async () => {
    const { ds, sent } = await retrievedEmployees();
    ds.on('UpdateStart', later(0)).SetItem(1, 'name', 'Zed');
    expect(await Promise.all([ds.Update(), ds.Update()])).toEqual([1, 1]);
    expect(sent).toHaveLength(1);
  });
});

describeEachDatabase("a handler's SQL", (database) => {
  test("runs in the caller's transaction, also while rows are being fetched", async () => {
    const db = await connect(database.url);
    try {
      for (const table of ['pbds_seen', 'pbds_seen_log']) {
        await db.sql.execute(`drop table if exists ${table}`);
        await db.sql.execute(`create table ${table} (id int primary key)`);
      }
      const ds = new DataStore(define({ table: 'pbds_seen', columns: ['id long key'] }), db);
      ds.ImportString(Array.from({ length: 5000 }, (_, at) => at + 1).join('\n'));
      await ds.Update();
      const log = (id) => db.sql.execute('insert into pbds_seen_log values (@id)', id).then(() => 0);
      ds.on('RetrieveRow', ({ row }) => (row % 2000 === 1 ? log(row) : 0)).on('UpdateStart', () => log(-1));
      const logged = async () => (await db.sql.select('select id from pbds_seen_log')).length;
      const work = async () => {
        expect([await ds.Retrieve(), await ds.Update(), await logged()]).toEqual([5000, 1, 4]);
      };
      await expect(db.transaction(() => work().then(() => Promise.reject(new Error('undo'))))).rejects.toThrow('undo');
      expect(await logged()).toBe(0);
      await work();
    } finally {
      await db.close();
    }
  });
});

describe('a running Retrieve', () => {
  test('gives whole rows after a Reset in RetrieveRow', async () => {
    const { ds } = await retrievedEmployees();
    ds.on('RetrieveRow', ({ row }) => void (ds.GetItem(row, 'id') === 2 && ds.Reset()));
    expect(await ds.Retrieve()).toBe(3);
    expect(ds.toJSON().map(({ sal }) => sal)).toEqual([300, 200, 50]);
  });

  test.each([
    ['like columns', (ds) => Object.assign(ds, { DataObject: 'd_like' }), 0],
    ['unlike columns', (ds) => Object.assign(ds, { DataObject: 'd_unlike' }), 0],
    ['a full state', (ds) => ds.SetFullState(employees({ rows: [['9', 'x', '1', '1']] }).GetFullState()), 1],
    ['shared rows', (ds) => employees({ rows: [['9', 'x', '1', '1']] }).ShareData(ds), 1],
    ['a column less', (ds) => ds.Modify('destroy column sal'), 0],
  ])('is stopped, with the calls behind it, when the store is given %s', async (_, change, count) => {
    const library = new Library([
      define({ ...EMP, name: 'd_like' }),
      define({ name: 'd_unlike', columns: ['day date'] }),
    ]);
    const ds = new DataStore(define(EMP), await employeeDatabase({ library }));
    const calls = [ds.Retrieve(), ds.Retrieve()];
    change(ds);
    expect(await Promise.all(calls)).toEqual([-1, -1]);
    expect([ds.lastError.code, ds.toJSON().length]).toEqual(['STORE_CHANGED', count]);
  });

  test.each([0, 2])('that fails after RetrieveStart gave %i undoes its own work alone', async (action) => {
    const { ds } = await retrievedEmployees();
    ds.SetRow(4);
    ds.SetText('44');
    ds.SetSort('id D');
    ds.on('RetrieveStart', () => action).on('RetrieveRow', ({ row }) => {
      ds.Modify('name.width=77');
      if (row % 5 === 3) throw new Error('stop');
    });
    await expect(ds.Retrieve()).rejects.toThrow('stop');
    expect([column(ds, 'id'), ds.GetRow(), ds.GetText(), ds.Describe('name.width')]).toEqual([
      [1, 2, 3, 4, 5],
      4,
      '44',
      '77',
    ]);
  });

  test('keeps SaveAs waiting, while two saves with no wait between them each see their own rows', async () => {
    const ds = new DataStore(define(EMP), await employeeDatabase());
    const [a, b, c] = ['a', 'b', 'c'].map((name) => path.join(scratchFolder(), `${name}.json`));
    await Promise.all([ds.Retrieve(), ds.SaveAs(a)]);
    await Promise.all([ds.SaveAs(b), ds.DeleteRow(1), ds.SaveAs(c), ds.Reset()]);
    expect([a, b, c].map((file) => JSON.parse(fs.readFileSync(file, 'utf8')).length)).toEqual([5, 5, 4]);
  });
});
