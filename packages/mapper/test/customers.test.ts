// A customer, its orders and their items, declared as SnapObjects declares nested models.
import { defineModel, field, z } from '@pbds/api';
import { counts, entry, failure, onEachDatabaseAndInTsql } from './harness';

const tables = () => ({
  'dbo.nm_customer': [
    'id int primary key, fname varchar(15), lname varchar(20), company_name varchar(35)',
    "1, 'Ann', 'Ash', 'Alder'",
    "2, 'Bo', 'Birch', null",
    "3, 'Cy', 'Cedar', null",
  ],
  'dbo.nm_order': [
    'id int primary key, cust_id int not null references dbo.nm_customer, order_date date, region varchar(7)',
    "11, 1, '2024-03-01', 'East'",
    "12, 1, '2024-03-02', 'West'",
    "21, 2, '2024-04-01', 'North'",
  ],
  'dbo.nm_item': [
    'id int references dbo.nm_order, line_id int, quantity int, primary key (id, line_id)',
    '21, 2, 7',
    '21, 1, 5',
  ],
});

const text = (length) => z.string().max(length).nullable();
const customer = {
  table: 'nm_customer',
  schema: 'dbo',
  key: ['Id'],
  orderBy: 'Id',
  fields: { Id: z.int(), Fname: text(15), Lname: text(20), Company_Name: text(35) },
};
const order = {
  table: 'nm_order',
  schema: 'dbo',
  key: ['Id'],
  parameters: { Cust_Id: z.int() },
  where: 'Cust_Id = :Cust_Id',
  orderBy: 'Id',
  fields: { Id: z.int(), Cust_Id: z.int(), Order_Date: field.date().nullable(), Region: text(7) },
};
const cascade = { cascadeCreate: true, cascadeDelete: true };
const toOrders = { paramValue: '$Id', setValue: [{ source: '$Id', target: '$Cust_Id' }], ...cascade };
const embedding = (SalesOrder, more = {}) => defineModel({ ...customer, embedded: { SalesOrder }, ...more });

const Order = defineModel(order);
const Customer = embedding({ model: Order, many: true, ...toOrders }, { jsonIgnore: ['SalesOrder'] });
const Item = defineModel({
  table: 'nm_item',
  schema: 'dbo',
  key: ['Id', 'Line_Id'],
  parameters: { orderId: z.int(), custId: z.int() },
  joins: [
    { table: 'nm_order', schema: 'dbo', on: 'nm_order.id = nm_item.id' },
    { table: 'nm_customer', schema: 'dbo', on: 'nm_order.cust_id = nm_customer.id' },
  ],
  where: 'nm_customer.Id = :custId',
  andWhere: 'nm_order.Id = :orderId',
  orderBy: 'Id ASC, Line_Id ASC',
  fields: { Id: z.int(), Line_Id: z.int(), Quantity: z.int() },
  columns: { Id: 'id', Line_Id: 'line_id', Quantity: 'quantity' },
});
const Order3 = defineModel({
  ...order,
  embedded: {
    Items: {
      model: Item,
      many: true,
      paramValue: '$Id, $Cust_Id',
      setValue: [{ source: '$Id', target: '$Id' }],
      ...cascade,
    },
  },
});
const Customer3 = embedding({ model: Order3, ...toOrders });

const orderIds = (list) => list.map(({ SalesOrder }) => SalesOrder.map(({ Id }) => Id));
const newCustomer = (Id, ...orders) => ({ Id, Fname: 'Di', SalesOrder: orders.map((Id) => ({ Id, Region: 'South' })) });
const ITEMS = [
  { Id: 21, Line_Id: 1, Quantity: 5 },
  { Id: 21, Line_Id: 2, Quantity: 7 },
];

onEachDatabaseAndInTsql('customers', tables, (t) => {
  const orders = () => t.rows(t.table('select id, cust_id, region from dbo.nm_order order by id'));
  const byKey = (model, ...key) => t.mapper.loadByKey(model, ...key).first();

  test('load with includeAll takes one query a level', async () => {
    const list = await t.mapper.load(Customer).includeAll().toList();
    expect(orderIds(list)).toEqual([[11, 12], [21], []]);
    expect(list[1].SalesOrder).toEqual([{ Id: 21, Cust_Id: 2, Order_Date: '2024-04-01', Region: 'North' }]);
    expect(JSON.stringify(list[1])).toBe('{"Id":2,"Fname":"Bo","Lname":"Birch","Company_Name":null}');
    expect(t.sent).toHaveLength(2);
  });

  test('load with a parameter and include', async () => {
    const One = embedding(
      { model: Order, many: true, ...toOrders },
      { parameters: { custId: z.int() }, where: 'Id = :custId' },
    );
    expect(orderIds(await t.mapper.load(One, 1).include('SalesOrder').toList())).toEqual([[11, 12]]);
    expect(await t.mapper.loadAll(One).toList()).toHaveLength(3);
    await expect(t.mapper.load(Customer, 1).toList()).rejects.toMatchObject({ code: 'MODEL_ARGUMENT' });
  });

  test('loadEmbedded fills a loaded value', async () => {
    const found = await byKey(Customer, 1);
    expect(found.SalesOrder).toBeUndefined();
    await t.mapper.loadEmbedded(Customer, found, 1).include('SalesOrder');
    expect(orderIds([found])).toEqual([[11, 12]]);
  });

  test('three levels load with cascade, and two without', async () => {
    const [all] = await t.mapper.loadByKey(Customer3, 2).includeAll(true).toList();
    const [named] = await t.mapper.loadByKey(Customer3, 2).include('SalesOrder', true).toList();
    const later = await byKey(Customer3, 2);
    await t.mapper.loadEmbedded(Customer3, later, 2).includeAll(true);
    expect([all, named, later].map(({ SalesOrder }) => SalesOrder.Items)).toEqual([ITEMS, ITEMS, ITEMS]);
    const shallow = await t.mapper.load(Customer3).includeAll();
    expect(shallow.map(({ SalesOrder }) => SalesOrder && [SalesOrder.Id, SalesOrder.Items])).toEqual([
      [11, undefined],
      [21, undefined],
      null,
    ]);
  });

  test('two equalities through joins still take one query', async () => {
    const list = await t.mapper.loadAll(Order3).includeAll();
    expect(list.map(({ Items }) => Items)).toEqual([[], [], ITEMS]);
    expect(t.sent).toHaveLength(2);
  });

  test('paramValue passes a field and a parameter of the parent', async () => {
    const Later = defineModel({
      ...order,
      parameters: { id: z.int(), least: z.int() },
      where: 'Cust_Id = :id AND Id >= :least',
    });
    const Model = embedding(
      { model: Later, many: true, paramValue: '$Id, :param1' },
      { parameters: { param1: z.int() } },
    );
    expect(orderIds(await t.mapper.load(Model, 12).includeAll())).toEqual([[12], [21], []]);
    expect(t.sent).toHaveLength(2);
    await expect(t.mapper.loadByKey(Model, 1).includeAll().first()).rejects.toMatchObject(
      failure('MODEL_ARGUMENT', 'param1'),
    );
  });

  test('sql loads by column name, in one query if it can', async () => {
    const sql = t.dialect === 'postgres' ? 'dbo.nm_order' : 'nm_order';
    const load = async (where, paramValue) => {
      const relation = { model: Order, many: true, sql: `SELECT * FROM ${sql} ${where} ORDER BY Id`, paramValue };
      return orderIds(await t.mapper.load(embedding(relation, { parameters: { param1: z.int() } }), 12).includeAll());
    };
    expect(await load('WHERE Cust_Id = @Id', '$Id')).toEqual([[11, 12], [21], []]);
    expect(await load('WHERE Cust_Id = @Id and Id = @param1', '$Id, :param1')).toEqual([[12], [], []]);
    expect(await load('')).toEqual(Array(3).fill([11, 12, 21]));
    expect(t.sent).toHaveLength(6);
    expect(await load('WHERE Cust_Id > @Id', '$Id')).toEqual([[21], [], []]);
  });

  test("queryExpression stands in for the child's query", async () => {
    const queryExpression = t.table(
      "SELECT Id, Cust_Id, '2030-01-01' as Order_Date, Region FROM dbo.nm_order ORDER BY Id",
    );
    const found = await t.mapper
      .loadByKey(embedding({ model: Order, many: true, queryExpression }), 3)
      .includeAll()
      .first();
    expect(found.SalesOrder.map(({ Order_Date }) => Order_Date)).toEqual(Array(3).fill('2030-01-01'));
  });

  test('selectByKey finds the child by its key', async () => {
    const buyer = { model: Customer, querySelector: 'selectByKey', paramValue: '$Cust_Id' };
    const list = await t.mapper.loadAll(defineModel({ ...order, embedded: { buyer } })).include('buyer');
    expect(list.map(({ buyer }) => buyer.Fname)).toEqual(['Ann', 'Ann', 'Bo']);
    expect(t.sent).toHaveLength(2);
  });

  test('trackMaster with trackDetails', async () => {
    const result = await t.mapper
      .trackMaster(Customer, entry('dataModified', { Id: 1, Fname: 'Ann' }, { Fname: 'Anna' }))
      .trackDetails('SalesOrder', [
        entry('deleted', { Id: 11, Cust_Id: 1 }),
        entry('dataModified', { Id: 12, Cust_Id: 1, Region: 'West' }, { Region: 'Far' }),
        entry('newModified', {}, { Id: 13 }),
        entry('new', {}),
      ])
      .saveChanges();
    expect(result).toEqual(counts(1, 2, 1));
    expect(await orders()).toEqual([
      [12, 1, 'Far'],
      [13, 1, null],
      [21, 2, 'North'],
    ]);
  });

  test('trackMaster with trackDetail and trackGrandDetails', async () => {
    const result = await t.mapper
      .trackMaster(Customer3, entry('newModified', {}, { Id: 4 }))
      .trackDetail('SalesOrder', entry('newModified', {}, { Id: 41 }))
      .trackGrandDetails(
        'SalesOrder',
        'Items',
        [1, 2].map((Line_Id) => entry('newModified', {}, { Line_Id, Quantity: 3 })),
      )
      .saveChanges();
    expect(result).toEqual(counts(4, 0, 0));
    expect(await t.rows(t.table('select line_id from dbo.nm_item where id = 41 order by 1'))).toEqual([[1], [2]]);
  });

  test('a deleted master takes its details, tracked or not', async () => {
    const result = await t.mapper
      .trackMaster(Customer3, entry('deleted', { Id: 2 }))
      .trackDetail('SalesOrder', entry('notModified', { Id: 21, Cust_Id: 2 }))
      .trackGrandDetail('SalesOrder', 'Items', entry('deleted', ITEMS[0]))
      .saveChanges();
    expect(result).toEqual(counts(0, 0, 4));
  });

  test('trackCreate and trackCreateRange cascade', async () => {
    expect(await t.mapper.trackCreate(Customer, newCustomer(4, 41)).saveChanges()).toEqual(counts(2, 0, 0));
    const more = [newCustomer(5, 51, 52), newCustomer(6)];
    expect(await t.mapper.trackCreateRange(Customer, more).saveChanges()).toEqual(counts(4, 0, 0));
    expect((await orders()).slice(3)).toEqual([
      [41, 4, 'South'],
      [51, 5, 'South'],
      [52, 5, 'South'],
    ]);
  });

  test('trackDelete cascades', async () => {
    expect(await t.mapper.trackDelete(Customer, newCustomer(1, 11, 12)).saveChanges()).toEqual(counts(0, 0, 3));
    expect(await orders()).toEqual([[21, 2, 'North']]);
  });

  test('a query that ignores the parent never has all of its rows deleted', async () => {
    const queryExpression = t.table('SELECT * FROM dbo.nm_order');
    const Model = embedding({ model: Order, many: true, ...toOrders, queryExpression });
    const blind = t.mapper.trackDeleteByKey(Model, 1).saveChanges();
    await expect(blind).rejects.toMatchObject(failure('MODEL_DEFINITION', 'must be loaded'));
    expect(await t.mapper.trackDelete(Model, newCustomer(1, 11, 12)).saveChanges()).toEqual(counts(0, 0, 3));
  });

  test('trackDeleteRange cascades to every row, also where one is embedded', async () => {
    const all = await t.mapper.load(Customer3).includeAll(true);
    expect(await t.mapper.trackDeleteRange(Customer3, all).saveChanges()).toEqual(counts(0, 0, 8));
  });

  test('trackDeleteByKey cascades, and misses quietly', async () => {
    expect(await t.mapper.trackDeleteByKey(Customer, 1).saveChanges()).toEqual(counts(0, 0, 3));
    expect(await t.mapper.trackDeleteRangeByKey(Order3, [21, 99]).saveChanges()).toEqual(counts(0, 0, 3));
    expect(await orders()).toEqual([]);
  });

  test('separate creates are saved together, parents first', async () => {
    t.mapper.trackCreate(Order, { Id: 41, Cust_Id: 4 });
    t.mapper.trackCreate(Customer, { Id: 4 });
    expect(await t.mapper.saveChanges()).toEqual(counts(2, 0, 0));
    t.mapper.trackCreateRange(Customer, [{ Id: 5 }, { Id: 6 }]);
    t.mapper.trackCreateRange(Order, [
      { Id: 51, Cust_Id: 5 },
      { Id: 61, Cust_Id: 6 },
    ]);
    expect(await t.mapper.saveChanges()).toEqual(counts(4, 0, 0));
    expect(await t.mapper.saveChanges()).toEqual(counts(0, 0, 0));
  });

  test('trackUpdate compares an original with a changed value', async () => {
    const [header, detail] = [await byKey(Customer, 2), await byKey(Order, 21)];
    t.mapper.trackUpdate(Customer, header, { ...header, Lname: 'Beech' });
    t.mapper.trackUpdate(Order, detail, { ...detail, Region: null });
    expect(await t.mapper.saveChanges()).toEqual(counts(0, 2, 0));
    expect([(await byKey(Customer, 2)).Lname, (await orders())[2]]).toEqual(['Beech', [21, 2, null]]);
  });

  test('trackUpdateRange saves what is changed afterwards', async () => {
    const [headers, details] = [await t.mapper.load(Customer), await t.mapper.load(Order, 1)];
    t.mapper.trackUpdateRange(Customer, headers).trackUpdateRange(Order, details);
    headers[0].Fname = 'Anna';
    for (const detail of details) detail.Region = 'East';
    expect(await t.mapper.saveChanges()).toEqual(counts(0, 2, 0));
    expect((await orders())[1]).toEqual([12, 1, 'East']);
  });

  test('a header and its detail are deleted once each, children first', async () => {
    const result = await t.mapper.trackDelete(Customer, { Id: 1 }).trackDelete(Order, { Id: 11 }).saveChanges();
    expect(result).toEqual(counts(0, 0, 3));
    const ranges = t.mapper
      .trackDeleteRange(Customer, [{ Id: 2 }, { Id: 3 }])
      .trackDeleteRange(Order3, [{ Id: 21, Cust_Id: 2 }]);
    expect(await ranges.saveChanges()).toEqual(counts(0, 0, 5));
  });

  test.each([
    ['always', 'all', 'dataModified', ['Al', 'Al']],
    ['always', 'changedOnly', 'dataModified', ['East', 'Al']],
    ['always', 'unchangedOnly', 'notModified', ['Ann', 'West']],
    ['afterParentUpdated', 'all', 'dataModified', ['Al', 'Al']],
    ['afterParentUpdated', 'all', 'notModified', ['East', 'West']],
    ['afterParentCreated', 'all', 'dataModified', ['East', 'West']],
  ])('setValue %s, %s, with a master that is %s', async (strategy, selector, state, regions) => {
    const setValue = [{ source: '$Fname', target: '$Region', strategy, selector }];
    await t.mapper
      .trackMaster(
        embedding({ model: Order, many: true, paramValue: '$Id', setValue }),
        entry(state, { Id: 1, Fname: 'Ann' }, state === 'dataModified' ? { Fname: 'Al' } : {}),
      )
      .trackDetails('SalesOrder', [
        entry('notModified', { Id: 11, Region: 'East' }),
        entry('dataModified', { Id: 12, Region: 'West' }, { Order_Date: '2025-01-01' }),
      ])
      .saveChanges();
    expect((await orders()).slice(0, 2).map((row) => row[2])).toEqual(regions);
  });

  test.each([
    ['afterParentCreated', 'Di'],
    ['afterParentUpdated', 'South'],
  ])('setValue %s with a new master', async (strategy, region) => {
    const setValue = [...toOrders.setValue, { source: 'Fname', target: 'Region', strategy }];
    await t.mapper
      .trackCreate(embedding({ model: Order, many: true, ...toOrders, setValue }), newCustomer(4, 41))
      .saveChanges();
    expect((await orders())[3]).toEqual([41, 4, region]);
  });

  test('required and maximum length are checked before any SQL is sent', async () => {
    const long = { Id: 4, SalesOrder: [{ Id: 41 }, { Id: 42, Region: 'Southern' }] };
    await expect(t.mapper.trackCreate(Customer, long).saveChanges()).rejects.toMatchObject(
      failure('MODEL_INVALID', 'nm_customer.SalesOrder[1].Region'),
    );
    await expect(t.mapper.trackCreate(Order, { Id: 41 }).saveChanges()).rejects.toMatchObject(
      failure('MODEL_INVALID', 'nm_order.Cust_Id: a value is required'),
    );
    expect(t.sent).toEqual([]);
  });
});
