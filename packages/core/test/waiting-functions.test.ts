import fs from 'node:fs';
import path from 'node:path';
import { DataStore, importRows, Library, streamExport, streamRows } from '@pbds/api';
import { define, scratchFolder, thrownBy } from '@pbds/testing';
import { importJsonStrictly } from '../src/index';
import { column, EMP, employeeDatabase } from './employees';

const COMPUTES = { size: 'f_size(dept)', everyone: 'sum(f_size(dept))' };

/** `f_size` counts a department's people in the database. */
async function opened(spec = {}) {
  const asked = [];
  const library = new Library().registerFunction('f_size', async function (dept) {
    asked.push(dept);
    return (await this.db.sql.selectOne('select count(*) as n from emp where dept = @dept', dept)).n;
  });
  const db = await employeeDatabase({ library });
  const definition = define({ ...EMP, ...spec });
  return { ds: new DataStore(definition, db), definition, db, library, asked };
}

test('Retrieve makes one call for each set of arguments, for computes, the filter, the sort and the groups', async () => {
  const { ds, asked } = await opened({
    computes: { ...COMPUTES, pay: 'sum(sal for group 1)', nested: 'f_size(f_size(dept) * 10)' },
    filter: 'f_size(dept) > 0 and id <> 1',
    sort: 'f_size(dept) A, id D',
    groups: [['f_size(dept)']],
  });
  expect(await ds.Retrieve()).toBe(4);
  expect(['id', 'size', 'everyone', 'nested'].map((name) => column(ds, name))).toEqual([
    [5, 4, 3, 2],
    [1, 2, 2, 2],
    [7, 7, 7, 7],
    [2, 2, 2, 2],
  ]);
  expect(column(ds, 'pay').map(Number)).toEqual([50, 500, 500, 500]);
  expect(asked).toEqual([10, 20, 30]);
});

test('a synchronous call that lacks a result throws and changes nothing, and its awaited form works', async () => {
  const { ds, asked } = await opened();
  await ds.Retrieve();
  ds.SetFilter('f_size(dept) = 2');
  expect(thrownBy(() => ds.Filter()).code).toBe('FUNCTION_PENDING');
  expect(thrownBy(() => ds.Describe("Evaluate('f_size(10)', 1)")).code).toBe('FUNCTION_PENDING');
  expect([ds.RowCount(), asked]).toEqual([5, []]);
  expect([await ds.FilterAsync(), ds.RowCount()]).toEqual([1, 4]);
  ds.SetSort('f_size(id * 10) A');
  expect([await ds.SortAsync(), column(ds, 'id')]).toEqual([1, [4, 3, 1, 2]]);
  expect(await ds.withFunctions(() => ds.Find('f_size(dept + 20) = 1', 1, 4))).toBe(3);
});

test('results expire when the data may have changed', async () => {
  const { ds, db } = await opened({ computes: COMPUTES });
  await ds.Retrieve();
  ds.SetItem(5, 'dept', 10);
  expect(ds.GetItem(1, 'everyone')).toBe(10);
  await ds.Update();
  expect([column(ds, 'size'), ds.GetItem(1, 'everyone')]).toEqual([[3, 3, 2, 2, 3], 13]);
  await db.sql.execute('delete from emp where id = 1');
  expect(ds.GetItem(1, 'everyone')).toBe(13);
  expect(await ds.withFunctions(() => ds.GetItem(1, 'everyone'))).toBe(10);
});

test("the function's SQL sees the caller's transaction", async () => {
  const { ds, db } = await opened({ computes: COMPUTES });
  await db.transaction(async () => {
    await db.sql.execute('update emp set dept = 10');
    await ds.Retrieve();
  });
  expect(ds.GetItem(1, 'size')).toBe(5);
});

describe('a validation rule', () => {
  const rule = {
    validation: 'f_size(long(gettext())) > 0',
    validationMessage: "'Nobody of ' + string(f_size(10) + 3)",
  };
  const spec = { columns: EMP.columns.with(2, ['dept long', rule]), computes: COMPUTES };

  test('waits in AcceptTextAsync', async () => {
    const { ds } = await opened(spec);
    await ds.Retrieve();
    ds.SetColumn('dept');
    ds.SetText('40');
    expect(thrownBy(() => ds.AcceptText()).code).toBe('FUNCTION_PENDING');
    expect([await ds.AcceptTextAsync(), ds.lastError.message]).toEqual([-1, 'Row 1, column dept: Nobody of 5']);
    ds.SetText('30');
    expect([await ds.AcceptTextAsync(), ds.GetItem(1, 'size')]).toEqual([1, 1]);
  });

  test.each([false, true])('waits in ImportStringAsync, with an ItemError handler: %s', async (hasHandler) => {
    const { ds, asked } = await opened(spec);
    if (hasHandler) ds.on('ItemError', () => 1);
    expect(thrownBy(() => ds.ImportString('6\tFay\t20')).code).toBe('FUNCTION_PENDING');
    expect(await ds.ImportStringAsync('6\tFay\t20\n7\tGus\t40')).toBe(-4);
    expect(await ds.ImportStringAsync('6\tFay\t20\n7\tGus\t30\n8\tHal\t20')).toBe(3);
    expect(column(ds, 'size')).toEqual([2, 1, 2]);
    expect(asked.toSorted()).toEqual([10, 20, 30, 40]);
  });

  test("waits in the check of a client's changes", async () => {
    const { ds } = await opened(spec);
    const check = (dept) =>
      ds.withFunctions(() => importJsonStrictly(ds, JSON.stringify([{ dept }]), { validate: true }));
    await expect(check(40)).rejects.toThrow('Nobody');
    expect([await check(20), ds.RowCount()]).toEqual([1, 1]);
  });

  test('waits in importRows', async () => {
    const { ds } = await opened(spec);
    const bad = [];
    await importRows(ds, Buffer.from('id,dept\n6,20\n7,40\n8,30\n'), { onBadRow: ({ line }) => bad.push(line) });
    expect([column(ds, 'size'), bad]).toEqual([[2, 1], [3]]);
  });
});

test('files and streams get the values', async () => {
  const { ds, db, definition } = await opened({ computes: { size: 'f_size(dept)' } });
  const file = path.join(scratchFolder(), 'shown.csv');
  ds.SetItem(ds.InsertRow(0), 'dept', 20);
  expect(await ds.SaveDisplayedDataAs(file)).toBe(1);
  expect(fs.readFileSync(file, 'utf8')).toBe(',,20,,2\r\n');
  const rows = [];
  for await (const { id, size } of streamRows(definition, db, { computes: true, filter: 'f_size(id * 10) > 0' }))
    rows.push([id, Number(size)]);
  expect(rows).toEqual([
    [1, 2],
    [2, 2],
    [3, 2],
  ]);
  let text = '';
  for await (const chunk of streamExport(definition, db, { template: '@foreach{@(f_size(dept))}' }))
    text += Buffer.from(chunk);
  expect(text).toBe('22221');
});

test('a function that only returns a promise is found out, and one that fails fails its own read alone', async () => {
  const { ds, library } = await opened({ computes: { half: 'f_half(id)' } });
  const half = jest.fn((id) => (id === 2 ? Promise.reject(new Error('not two')) : Promise.resolve(id / 2)));
  library.registerFunction('f_half', half);
  expect(await ds.Retrieve()).toBe(5);
  expect([ds.GetItem(1, 'half'), half.mock.calls.length]).toEqual([0.5, 5]);
  expect(thrownBy(() => ds.GetItem(2, 'half'))).toMatchObject({
    code: 'FUNCTION_FAILED',
    message: expect.stringContaining('not two'),
  });
});

test('arguments from the clock settle, and ones that never repeat are refused', async () => {
  const { ds, library } = await opened();
  let count = 0;
  library.registerFunction('f_same', async (value) => value).registerFunction('f_next', () => ++count);
  expect(await ds.withFunctions(() => ds.Evaluate('f_same(now()) = now()'))).toBe(true);
  await expect(ds.withFunctions(() => ds.Evaluate('f_same(f_next())'))).rejects.toMatchObject({
    code: 'FUNCTIONS_UNSETTLED',
  });
});

test("a secondary's computes are fetched by its primary's Retrieve", async () => {
  const { ds, library } = await opened();
  const secondary = new DataStore(define({ ...EMP, computes: COMPUTES }), library);
  ds.ShareData(secondary);
  await ds.Retrieve();
  expect(column(secondary, 'size')).toEqual([2, 2, 2, 2, 1]);
});
