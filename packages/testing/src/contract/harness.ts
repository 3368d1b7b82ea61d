import { connect, DataStore } from '@pbds/api';
import { describeDriver } from '../databases';
import { define } from '../definitions';

export const column = (store, name) => Array.from({ length: store.RowCount() }, (_, at) => store.GetItem(at + 1, name));

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Nothing was thrown')),
    (error) => error,
  );

/** A promise, with the function that resolves it. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

const NO_TEST = Object.assign(() => {}, { each: () => () => {} });

const STAFF_COLUMNS = ['id long key', 'name char(20)', 'pay decimal(2)'];

/**
 * Makes the function that declares these tests for a driver. Every test gets a new context as `t.db`, and a table
 * `table` of three staff.
 */
export function contract(title, table, body) {
  return (driver) =>
    describeDriver(driver, title, (database) => {
      const opened = [];
      const t = {
        dialect: database.dialect,
        types: database.types,
        isOdbc: driver === 'odbc',
        db: undefined,
        url: () => database.url,
        /** The entry for this dialect. */
        pick: (choices) => choices[database.dialect],
        /** `test`, on these dialects only. */
        on: (...names) => (names.includes(database.dialect) ? test : NO_TEST),
        /** The same, but not through ODBC. */
        onNative: (...names) => (driver === 'odbc' ? NO_TEST : t.on(...names)),
        async connect(options = {}) {
          opened.push(await connect(database.url, options));
          return opened.at(-1);
        },
        async create(name, columns, ...rows) {
          await t.db.sql.execute(`drop table if exists ${name}`);
          await t.db.sql.execute(`create table ${name} (${columns})`);
          if (rows.length > 0) await t.db.sql.execute(`insert into ${name} values (${rows.join('), (')})`);
        },
        store: (spec, db = t.db) => new DataStore(define(spec), db),
        async staff(spec = {}, db = t.db) {
          const store = t.store({ table, columns: STAFF_COLUMNS, ...spec }, db);
          await store.Retrieve();
          return store;
        },
        names: async (db = t.db) =>
          (await db.sql.select(`select name from ${table} order by id`)).map((row) => row.name),
      };
      beforeEach(async () => {
        t.db = await t.connect();
        const columns = `id int primary key, name ${t.types.text}(20) not null, pay numeric(12,2) null`;
        await t.create(table, columns, "1, 'Ann', 10.5", "2, 'Bob', null", "3, 'Cy', 30");
      });
      afterEach(() => Promise.all(opened.splice(0).map((db) => db.close())));
      body(t);
    });
}

/** A SELECT of the numbers from 0 up to 10 to the power `digits`, as `n`. */
export function numbers(digits) {
  const ten = Array.from({ length: 10 }, (_, digit) => `select ${digit} as d`).join(' union all ');
  const places = Array.from({ length: digits }, (_, place) => place);
  const sum = places.map((place) => `t${place}.d * ${10 ** place}`).join(' + ');
  return `select ${sum} as n from ${places.map((place) => `(${ten}) t${place}`).join(', ')}`;
}
