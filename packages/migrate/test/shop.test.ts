// The sample shop's object has one script of each kind that a Web API is ported from.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { connect } from '@pbds/api';
import { create, ref } from '@pbds/runtime';
import { inRepository, scratchFolder } from '@pbds/testing';
import { migrated, typeErrors } from './support';

let [app, database] = [];

beforeAll(async () => {
  const names = fs.readdirSync(inRepository('fixtures/shop'));
  app = await migrated(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(inRepository('fixtures/shop', name))])),
  );
  const cwd = scratchFolder();
  execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd });
  database = await connect(`sqlite:${cwd}/shop.db`);
});
afterAll(() => database.close());

const call = (name, ...args) => app.inSession({ database }, (session) => session.call(`n_orders.${name}`, args));
const run = (work) => app.inSession({ database }, (session) => session.run(() => work(create(app.exports.n_orders))));
const amountOfFirstOrder = async () =>
  String((await database.sql.select('select amount from orders where id = 1'))[0].amount);

test('it has no mark, and strict types', () => {
  expect(app.report.marks).toEqual([]);
  expect(typeErrors(app.out)).toBe('');
});

test('a retrieval, with and without arguments', async () => {
  expect((await call('of_customers')).result).toBe(6);
  const { result, refs } = await call('of_orders', 'C001');
  expect([result, refs.ads_orders.map(({ id }) => id)]).toEqual([3, [1, 3, 6]]);
  expect((await call('of_total', 'C001')).result).toBe(189.87);
});

test('two DataWindows are saved together, or not at all', async () => {
  const save = (product) =>
    run(async (desk) => {
      const [orders, items] = [ref(undefined), ref(undefined)];
      await desk.of_orders('C001', orders);
      await desk.of_customers(items);
      orders.value.SetItem(1, 'amount', 1);
      items.value.DataObject = 'd_order_items';
      items.value.ImportString(`1\t9\t${product}\t1\t1.00`);
      return [await desk.of_save(orders.value, items.value), orders.value.ModifiedCount()];
    });
  expect([await save(999), await amountOfFirstOrder()]).toEqual([[-1, 1], '115.5']);
  expect([await save(1), await amountOfFirstOrder()]).toEqual([[1, 0], '1']);
});

test('SQL with no result', async () => {
  expect([(await call('of_delete', 2)).result, (await call('of_delete', 99)).result]).toEqual([1, 0]);
});

test('SQL that gives a value', async () => {
  expect((await call('of_next_reference', 'C002')).result).toBe('C002-003');
});

test('SQL that gives a record', async () => {
  expect(await call('of_product', 'Name', 'Stapler')).toEqual({
    result: 1,
    refs: { astr_product: { id: 3, name: 'Stapler', price: 8.99 } },
  });
  expect([(await call('of_product', 'id', '99')).result, (await call('of_product', 'colour', 'red')).result]).toEqual([
    -1, 0,
  ]);
});
