import {
  DataPacker,
  DataStore,
  DataUnpacker,
  Decimal,
  defineModel,
  exportTemplate,
  field,
  modelFromDefinition,
  z,
} from '@pbds/api';
import { define } from '@pbds/testing';
import { counts, failure, onEachDatabase } from './harness';

const tables = ({ identity, datetime, blob }) => ({
  vl_things: [
    `id bigint primary key, amount ${blob === 'blob' ? 'text' : 'numeric(28,8)'}, made date, at_time time, moment ${datetime},
     seen ${datetime}, bytes ${blob}, flag ${blob === 'bytea' ? 'boolean' : 'bit'}, ratio float, "select" varchar(9)`,
  ],
  vl_parts: ['thing_id bigint, name varchar(9)'],
  vl_words: [`word varchar(9) ${blob === 'blob' ? 'collate nocase' : ''}, n int`, "'ab', 1", "'AB', 2", "'cd', 3"],
  vl_orders: [`id ${identity}, buyer varchar(9), secret varchar(9), total numeric(9,2) default 0`],
  vl_lines: [`id ${identity}, order_id int references vl_orders, price numeric(9,2)`],
});

const Thing = defineModel({
  table: 'vl_things',
  key: ['id'],
  parameters: { flag: z.boolean(), ids: z.array(z.bigint()) },
  where: 'flag = :flag AND id IN (:ids)',
  fields: {
    id: z.bigint(),
    amount: field.decimal(),
    made: z.iso.date(),
    at_time: field.time(),
    moment: field.datetime(),
    seen: z.date(),
    bytes: field.blob(),
    flag: z.boolean(),
    ratio: z.number(),
    ['__proto__']: z.enum(['a', 'b']).default('a'),
    constructor: z.int(),
  },
  columns: { ['__proto__']: 'select' },
  computed: { constructor: '1 + 1 -- two' },
  embedded: {
    parts: {
      model: defineModel({ table: 'vl_parts', fields: { name: z.string() } }),
      many: true,
      on: { thing_id: 'id' },
      cascadeCreate: true,
    },
  },
});

const Line = defineModel({
  table: 'vl_lines',
  identity: 'id',
  fields: { id: z.int(), order_id: z.int(), price: field.decimal(2) },
});
const lines = { model: Line, many: true, on: { order_id: 'id' }, cascadeCreate: true, cascadeDelete: true };
const Order = defineModel({
  table: 'vl_orders',
  identity: 'id',
  fields: { id: z.int(), buyer: z.string(), secret: z.string(), total: field.decimal(2).nullable() },
  jsonIgnore: ['secret'],
  embedded: { lines },
});
const ORDERS = { table: 'vl_orders', columns: ['id long key identity', 'buyer char(9)', 'total decimal(2)'] };

onEachDatabase('values', tables, (t) => {
  const thing = (id) => ({
    id,
    amount: new Decimal('12345678901234567890.12345678'),
    made: '2024-02-29',
    at_time: '13:05:00',
    moment: '2024-03-01 13:05:00.250000',
    seen: new Date('2024-03-31T01:30:00.125Z'),
    bytes: Buffer.from([0, 255]),
    flag: true,
    ratio: 0.1,
    parts: [{ name: `p${id % 10n}` }],
  });

  test('every type comes back exactly, and 64-bit keys find their own children', async () => {
    const ids = [2n ** 62n, 2n ** 62n + 1n];
    await t.mapper.trackCreateRange(Thing, ids.map(thing)).saveChanges();
    const found = await t.mapper.load(Thing, true, ids).includeAll();
    const shown = (value) =>
      Object.entries(value)
        .map(
          ([name, held]) =>
            `${name}: ${ArrayBuffer.isView(held) ? [...held] : typeof held === 'bigint' ? `${held}n` : JSON.stringify(held)}`,
        )
        .sort();
    expect(found.map(shown)).toEqual(ids.map((id) => shown({ ...thing(id), ['__proto__']: 'a', constructor: 2 })));
    expect(await t.mapper.load(Thing, false, ids)).toEqual([]);
    expect(await t.mapper.trackUpdate(Thing, found[0], thing(ids[0])).saveChanges()).toEqual(counts(0, 0, 0));
    const Rounding = defineModel({ table: 'vl_things', fields: { id: z.number() } });
    await expect(t.mapper.loadAll(Rounding).toList()).rejects.toMatchObject({ code: 'MODEL_RESULT' });
  });

  test("children are those that the database's collation finds", async () => {
    const word = { table: 'vl_words', orderBy: 'n', fields: { word: z.string(), n: z.int() } };
    const Word = defineModel({
      ...word,
      embedded: { same: { model: defineModel(word), many: true, on: { word: 'word' } } },
    });
    const values = ['ab', 'AB', 'CD', "x'--", null].map((text) => ({ word: text }));
    await t.mapper.loadEmbedded(Word, values).includeAll();
    for (const value of values) {
      expect(value.same).toEqual(
        await t.db.sql.select('select word, n from vl_words where word = @word order by n', value.word),
      );
    }
  });

  test("a client's DataWindow JSON is saved through trackMaster and trackDetails", async () => {
    await t.mapper
      .trackCreate(Order, { buyer: 'Ann', secret: 's', lines: [{ price: 1 }, { price: '2.50' }] })
      .saveChanges();
    const header = new DataStore(define(ORDERS), t.db);
    const details = new DataStore(
      define({ table: 'vl_lines', columns: ['id long key identity', 'order_id long', 'price decimal(2)'] }),
      t.db,
    );
    await header.Retrieve();
    await details.Retrieve();
    header.SetItem(1, 'total', '22.49');
    details.DeleteRow(1);
    details.SetItem(1, 'price', '2.51');
    details.SetItem(details.InsertRow(0), 'price', '19.98');
    details.InsertRow(0);
    const body = new DataUnpacker(
      new DataPacker().addDataStore('order', header, true).addDataStore('lines', details, true).getTextString(),
    );
    const chain = t.mapper
      .trackMaster(Order, body.getModelEntries('order', Order)[0])
      .trackDetails('lines', body.getModelEntries('lines', Line));
    expect(await chain.saveChanges()).toEqual(counts(1, 2, 1));
    const found = await t.mapper.loadAll(Order).includeAll().first();
    expect([found.secret, String(found.total), found.lines.map(({ price }) => String(price)).sort()]).toEqual([
      's',
      '22.49',
      ['19.98', '2.51'],
    ]);
  });

  test('models go through the packer and templates without the fields left out of JSON', async () => {
    const value = { buyer: 'A&B', secret: 'hush', lines: [{ price: new Decimal('1.10') }] };
    await t.mapper.trackCreate(Order, value).saveChanges();
    const found = await t.mapper.loadAll(Order).includeAll().first();
    const entries = [{ state: 'notModified', current: { ...found, secret: 'hush' }, original: found, modified: [] }];
    const text = new DataPacker()
      .addModel('one', found)
      .addModels('saved', [value])
      .addModelEntries('entries', entries, Order)
      .getTextString();
    expect([found.secret, text.includes('hush')]).toEqual(['hush', false]);
    const Open = defineModel({
      table: 'vl_orders',
      fields: { buyer: z.string() },
      embedded: { lines, again: { model: 'self' } },
    });
    expect(new DataUnpacker(text).getModel('one', Open)).toEqual({ buyer: 'A&B', lines: found.lines });
    expect(new DataUnpacker('{"a":{"buyer":"x","again":{"buyer":"y"}}}').getModel('a', Open).again).toEqual({
      buyer: 'y',
    });
    expect(new DataUnpacker(text).getModel('one', Order).buyer).toBe('A&B');
    const template = '@foreach{<o by="@(buyer)" s="@(secret ?? none)">@foreach(lines){<l>@(price)</l>}</o>}';
    expect(exportTemplate([found], template)).toBe('<o by="A&amp;B" s="none"><l>1.1</l></o>');
  });

  test('a model from a DataWindow has its SELECT, arguments and update properties', async () => {
    const select = 'select o.id, o.buyer, o.total from vl_orders o where o.buyer = :buyer order by o.id';
    const Derived = modelFromDefinition(define({ ...ORDERS, select, where: 1, args: { buyer: 'string' } }), {
      embedded: { lines },
    });
    const values = [{ buyer: 'Ann', total: '1.5', lines: [{ price: '1.5' }] }, { buyer: 'Bo' }];
    expect(await t.mapper.trackCreateRange(Derived, values).saveChanges()).toEqual(counts(3, 0, 0));
    const [ann, ...others] = await t.mapper.load(Derived, 'Ann').includeAll();
    expect([ann.total, ann.lines.length, others]).toEqual([new Decimal('1.5'), 1, []]);
    expect([(await t.mapper.loadByKey(Derived, 2).first()).buyer, (await t.mapper.loadAll(Derived)).length]).toEqual([
      'Bo',
      2,
    ]);
    await expect(t.mapper.trackUpdate(Derived, ann, { buyer: 'Far too long' }).saveChanges()).rejects.toMatchObject(
      failure('MODEL_INVALID', 'buyer'),
    );
    await t.db.sql.execute('update vl_orders set total = 9');
    await expect(t.mapper.trackUpdate(Derived, ann, { buyer: 'Al' }).saveChanges()).rejects.toMatchObject({
      code: 'ROW_CHANGED',
    });
    expect(await t.mapper.trackDeleteByKey(Derived, 1).saveChanges()).toEqual(counts(0, 0, 2));
  });
});
