import { connect, DataStore } from '@pbds/api';
import { define } from '@pbds/testing';

export const EMP = { table: 'emp', columns: ['id long key', 'name char(20)', 'dept long', 'sal decimal(2)'] };

export const EMP_ROWS = [
  ['1', 'Ann', '10', '100'],
  ['2', 'bob', '10', null],
  ['3', 'Cy', '20', '300'],
  ['4', 'Dee', '20', '200'],
  ['5', 'Eve', '30', '50'],
];

/** Five NotModified! rows, with no database. */
export const employees = (spec = {}, source = undefined) =>
  new DataStore(define({ ...EMP, rows: EMP_ROWS, ...spec }), source);

export const column = (ds, name, buffer = 'Primary!') => {
  const count = { 'Primary!': ds.RowCount(), 'Filter!': ds.FilteredCount(), 'Delete!': ds.DeletedCount() }[buffer];
  return Array.from({ length: count }, (_, index) => ds.GetItem(index + 1, name, buffer));
};

export const statusOf = (ds, row, name = 0) => ds.GetItemStatus(row, name, 'Primary!');

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((db) => db.close())));

/** The same rows in an SQLite table. */
export async function employeeDatabase(options = {}) {
  const db = await connect('sqlite::memory:', options);
  opened.push(db);
  await db.sql.execute('create table emp (id integer primary key, name varchar(20), dept int, sal numeric(12,2))');
  for (const row of EMP_ROWS) await db.sql.execute('insert into emp values (@id, @name, @dept, @sal)', ...row);
  return db;
}

/** A store that has retrieved them, and the statements that its Updates send. */
export async function retrievedEmployees(spec = {}, options = {}) {
  const db = await employeeDatabase(options);
  const ds = new DataStore(define({ ...EMP, ...spec }), db);
  await ds.Retrieve();
  const sent = [];
  ds.on('SQLPreview', (event) => void sent.push(event.sqlSyntax.trim()));
  return {
    ds,
    db,
    sent,
    names: async () => (await db.sql.select('select name from emp order by id')).map((row) => row.name),
  };
}
