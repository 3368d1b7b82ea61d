import { connect, DataStore, loadLibrary } from '@pbds/api';
import { createApp, LIBRARY, seed } from '@pbds/order-demo';
import { changesOf, describeEachDatabase, inRepository, request, startServerProgram } from '@pbds/testing';

const TABLES = ['t_orders_items', 't_orders', 't_products', 't_categories', 't_customers'];

const newItem = (orderNo, line, sku) => {
  const values = { forderno: orderNo, flineid: line, fsku: sku, fquantity: 3, funit_price: 9.95 };
  return [3, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value, 1, null]]))];
};
const noted = (notes) =>
  changesOf('d_order', [
    [1, { forderno: ['C10101'], fcustno: ['C101'], forderdate: ['2024-03-01'], fnotes: [notes, 1, null] }],
  ]);

describeEachDatabase('a PowerBuilder client of the order demo', (database) => {
  let db;
  let app;
  let url;
  const call = (route, options = {}) => request(`${url}/api/${route}`, options);
  const json = async (route, body = undefined) => (await call(route, { body })).json();
  const notes = () => db.sql.scalar("select fnotes from t_orders where forderno = 'C10101'");

  beforeAll(async () => {
    db = await connect(database.url, { library: await loadLibrary(LIBRARY) });
    app = await createApp(db);
    url = await app.listen({ host: '127.0.0.1', port: 0 });
  });
  beforeEach(async () => {
    for (const table of TABLES) await db.sql.execute(`drop table if exists ${table}`);
    await seed(db);
  });
  afterAll(async () => {
    await app.close();
    await db.close();
  });

  test('retrieves plain JSON, in any letter case and with a last slash', async () => {
    for (const route of ['WCustomerSelect/Open/', 'wcustomerselect/OPEN', 'WOrderMain/UePostOpen']) {
      expect((await json(route))[1]).toEqual({ fcustno: 'C102', fcustname: 'Vélo du Pont', fcity: 'Lyon' });
    }
    expect((await json('WOrderMain/DwOrderUeRetrieve/?CUSTNO=C101')).map((row) => row.forderno)).toEqual([
      'C10101',
      'C10102',
    ]);
    expect(await json('WOrderMain/DwOrderUeRetrieve')).toMatchObject({ status: 400, field: 'custNo' });
  });

  test('imports DataWindow JSON with its drop-down', async () => {
    const { text } = await call('WOrderMain/DwOrderItemUeRetrieve/?custNo=C101&orderNo=C10101');
    const items = new DataStore('d_orderitem_list', db.library);
    expect(items.ImportJson(text)).toBe(2);
    expect(String(items.Evaluate('total', 1))).toBe('174');
    expect(items.GetChild('fcategory').RowCount()).toBe(3);
    expect(JSON.parse(text)['mapping-method']).toBe(1);
  });

  test('opens packages', async () => {
    const { order, orderitems } = await json('WOrderModify/Open?custNo=C101&orderNo=C10102');
    expect(order.dataobject['primary-rows'][0].columns.fnotes).toEqual(['Ring first']);
    expect(orderitems.dataobject['primary-rows']).toHaveLength(1);
    const { products, categories } = await json('WOrderNew/Open');
    expect([products.length, categories.length]).toEqual([4, 3]);
  });

  test('gets single values', async () => {
    expect((await call('WOrderNew/WfGetOrderNo/?custNo=C101')).text).toBe('C10103');
    expect((await call('WOrderNew/WfGetOrderNo/?custNo=C103')).text).toBe('C10301');
    expect((await call('WOrderModify/WfGetMaxLineId?orderNo=C10101')).text).toBe('2');
    expect((await call('WOrderModify/WfGetMaxLineId?orderNo=none')).text).toBe('0');
  });

  test.each(['WOrderNew', 'WOrderModify'])('%s looks products up', async (controller) => {
    const changed = (Column, Data) => json(`${controller}/DwOrderItemItemChanged`, { Column, Data });
    expect(await changed('FSku', 'LT-1')).toMatchObject({
      Result: 1,
      HasProduct: true,
      fproname: 'Front lamp',
      funit_price: 24.5,
    });
    expect(await changed('fproname', 'Rear lamp')).toMatchObject({ Result: 1, fsku: 'LT-2', fdescription: null });
    expect(await changed('fsku', "it's missing")).toEqual({ Result: -1, HasProduct: false });
    expect(await changed('fquantity', '2')).toEqual({ Result: 0, HasProduct: true });
  });

  test('numbers a new order, saves it and deletes it', async () => {
    const changed = (Data) => json('WOrderNew/DwOrderItemChanged', { Column: 'fcustno', Data });
    expect(await changed('C999')).toEqual({ Result: -1, HasCustomer: false, OrderNo: '' });
    const { OrderNo } = await changed('C102');
    const order = changesOf('d_order', [[3, { forderno: [OrderNo, 1, null], fcustno: ['C102', 1, null] }]]);
    const orderitems = changesOf('d_orderitem_list', [newItem(OrderNo, 1, 'TL-1')]);
    expect(await call('WOrderNew/UeSave', { body: { order, orderitems } })).toMatchObject({ status: 200, text: '' });
    expect(await json('WOrderModify/WfGetMaxLineId?orderNo=C10202')).toBe(1);
    expect((await call('wordermain/uedeleteorder/C10202', { method: 'DELETE', body: '' })).status).toBe(200);
    expect(await json('WOrderMain/DwOrderUeRetrieve?custNo=C102')).toHaveLength(1);
  });

  test('UeSave saves both stores or neither', async () => {
    const save = (text, sku) =>
      call('WOrderModify/UeSave', {
        body: { order: noted(text), orderitems: changesOf('d_orderitem_list', [newItem('C10101', 3, sku)]) },
      });
    expect((await save('Urgent', 'NO-SUCH')).json()).toMatchObject({
      status: 422,
      dataWindow: 'd_orderitem_list',
      row: 1,
    });
    expect(await notes()).toBeNull();
    expect((await save('Urgent', 'TL-1')).status).toBe(200);
    expect((await save('Stale', 'TL-1')).status).toBe(409);
    expect(await notes()).toBe('Urgent');
  });
});

test('the order demo starts on its own sample data', async () => {
  const demo = await startServerProgram([inRepository('dist/start-order-demo.js'), '--port', '0']);
  try {
    expect((await request(`${demo.url}/api/WCustomerSelect/Open`)).json()).toHaveLength(3);
  } finally {
    await demo.stop();
  }
});
