// The same requests go to the hand-written service and to the one that is migrated from PowerScript.
import path from 'node:path';
import { connect, DataStore, loadLibrary } from '@pbds/api';
import { createApp, LIBRARY, seed } from '@pbds/order-demo';
import { changesOf, PBDS, pbds, request, scratchFolder, startServerProgram } from '@pbds/testing';

const OBJECTS = ['nw_customer_select', 'nw_order_main', 'nw_order_modify', 'nw_order_new'];

let [library, report, written, migrated, databases] = [];

beforeAll(async () => {
  const folder = scratchFolder();
  const [app, ...files] = ['app', 'written.db', 'migrated.db'].map((name) => path.join(folder, name));
  library = await loadLibrary(LIBRARY);
  databases = await Promise.all(files.map((file) => connect(`sqlite:${file}`, { library, create: true })));
  await Promise.all(databases.map(seed));
  report = JSON.parse(pbds(['migrate', LIBRARY, '--out', app, '--json']).stdout);
  const exposed = OBJECTS.flatMap((name) => ['--expose', name]);
  migrated = await startServerProgram([
    PBDS,
    'serve',
    '--app',
    app,
    '--db',
    `sqlite:${files[1]}`,
    '--port',
    '0',
    ...exposed,
  ]);
  const server = await createApp(databases[0]);
  written = { url: await server.listen({ host: '127.0.0.1', port: 0 }), stop: () => server.close() };
});
afterAll(async () => {
  await Promise.all([migrated.stop(), written.stop()]);
  await Promise.all(databases.map((db) => db.close()));
});

const byHand = (route, options = {}) => request(`${written.url}/api/${route}`, options);
const json = async (route, body = undefined) => (await byHand(route, { body })).json();
const script = async (route, body = {}) => (await request(`${migrated.url}/api/objects/${route}`, { body })).json();

/** The rows that a client has once it has imported DataWindow JSON. */
function rowsOf(dataWindowJson) {
  const store = new DataStore(dataWindowJson.dataobject.name, library);
  expect(store.ImportJson(JSON.stringify(dataWindowJson))).toBeGreaterThan(0);
  return JSON.parse(JSON.stringify(store));
}

async function expectSameTables() {
  const tablesOf = (db) =>
    Promise.all(['t_orders', 't_orders_items'].map((table) => db.sql.select(`select * from ${table} order by 1, 2`)));
  const [ours, theirs] = await Promise.all(databases.map(tablesOf));
  expect(theirs).toEqual(ours);
  return ours.map(({ length }) => length);
}

test('every script is translated, with no mark', () => {
  expect(report).toMatchObject({ marks: [], failures: [], objects: { translated: 7 } });
});

test('retrievals give the same rows', async () => {
  const [key, query] = [{ as_custno: 'C101', as_orderno: 'C10101' }, 'custNo=C101&orderNo=C10101'];
  const [customers, orders, items, order, choices] = await Promise.all([
    script('nw_customer_select/of_open'),
    script('nw_order_main/of_orders', { as_custno: 'C101' }),
    script('nw_order_main/of_items', key),
    script('nw_order_modify/of_open', key),
    script('nw_order_new/of_open'),
  ]);
  expect(rowsOf(customers.ads_customers)).toEqual(await json('WCustomerSelect/Open'));
  expect(rowsOf(orders.ads_orders)).toEqual(await json('WOrderMain/DwOrderUeRetrieve?custNo=C101'));
  expect(rowsOf(items.ads_items)).toEqual(rowsOf(await json(`WOrderMain/DwOrderItemUeRetrieve?${query}`)));
  const opened = await json(`WOrderModify/Open?${query}`);
  expect([order.ads_order, order.ads_items].map(rowsOf)).toEqual([opened.order, opened.orderitems].map(rowsOf));
  const { products, categories } = await json('WOrderNew/Open');
  expect([choices.ads_products, choices.ads_categories].map(rowsOf)).toEqual([products, categories]);
});

test.each([
  ['FSku', 'LT-1'],
  ['fproname', 'Rear lamp'],
  ['fsku', "it's missing"],
  ['fproname', 'none'],
  ['fquantity', '2'],
])('a change of %s to %s finds the same product', async (Column, Data) => {
  const answer = await script('nw_order_modify/of_item_changed', { as_column: Column, as_data: Data });
  const product = answer.Result === 1 ? answer.astr_product : {};
  const expected = await json('WOrderModify/DwOrderItemItemChanged', { Column, Data });
  expect({ Result: answer.Result, HasProduct: answer.ab_has_product, ...product }).toEqual(expected);
});

test.each([
  ['fcustno', 'C101'],
  ['FCUSTNO', 'C103'],
  ['fcustno', 'C999'],
  ['fnotes', 'x'],
])('a change of %s to %s gives the same order number', async (Column, Data) => {
  const answer = await script('nw_order_new/of_order_changed', { as_column: Column, as_data: Data });
  const expected = await json('WOrderNew/DwOrderItemChanged', { Column, Data });
  expect({ Result: answer.Result, HasCustomer: answer.ab_has_customer, OrderNo: answer.as_orderno }).toEqual(expected);
});

test.each(['C10101', 'none'])('order %s has the same last line', async (order) => {
  const { Result } = await script('nw_order_modify/of_max_line', { as_orderno: order });
  expect(Result).toBe(await json(`WOrderModify/WfGetMaxLineId?orderNo=${order}`));
});

test('a refused save, a save and a delete leave the same tables', async () => {
  const added = (values) => [
    [3, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value, 1, null]]))],
  ];
  const save = async (fsku) => {
    const order = changesOf('d_order', added({ forderno: 'C10301', fcustno: 'C103' }));
    const items = changesOf(
      'd_orderitem_list',
      added({ forderno: 'C10301', flineid: 1, fsku, fquantity: 3, funit_price: 9.95 }),
    );
    const { status } = await byHand('WOrderNew/UeSave', { body: { order, orderitems: items } });
    const { Result } = await script('nw_order_new/of_save', { adw_order: order, adw_items: items });
    return [status, Result, await expectSameTables()];
  };
  expect(await save('NO-SUCH')).toEqual([422, -1, [3, 4]]);
  expect(await save('TL-1')).toEqual([200, 1, [4, 5]]);

  await byHand('WOrderMain/UeDeleteOrder/C10101', { method: 'DELETE', body: '' });
  expect(await script('nw_order_main/of_delete', { as_orderno: 'C10101' })).toEqual({ Result: 1 });
  expect(await expectSameTables()).toEqual([3, 3]);
});
