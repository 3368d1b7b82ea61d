import { connect, streamExport } from '@pbds/api';
import { define } from '@pbds/testing';
import { PlainExport } from '@pbds/transfer';

const numbers = (more = {}) =>
  define({
    name: 'd_numbers',
    columns: ['id long', 'name char(9)', 'price decimal(2)', 'born date'],
    args: { most: 'number' },
    select: `with recursive n(id) as (select 1 union all select id + 1 from n where id < 4500)
      select id, nullif('=a,"' || ((id + :most) % 5), '=a,"2'), nullif((id + :most) % 4, 1) * 1.25,
        date('2024-01-01', id || ' days') from n where id <= :most`,
    ...more,
  });

async function textOf(chunks) {
  const taken = [];
  for await (const chunk of chunks) taken.push(chunk);
  return Buffer.concat(taken).toString();
}

let db;
beforeAll(async () => {
  db = await connect('sqlite::memory:');
});
afterAll(() => db.close());

test.each(['json', 'dwjson', 'csv', 'text'])(
  '%s is as a stream writes it, whatever was written before',
  async (format) => {
    const definition = numbers();
    const sizes = [3, 0, 16, 1, 17, 4500, 2, 2000, 5];
    const plain = (most) =>
      textOf(PlainExport.of(definition, format, {}).chunks(db, format, { args: [most], isReadWhole: most % 2 === 1 }));
    const expected = [];
    for (const most of sizes) expected.push(await textOf(streamExport(definition, db, { args: [most], format })));
    for (const [at, most] of sizes.entries()) expect(await plain(most)).toBe(expected[at]);
    expect(await Promise.all(sizes.map(plain))).toEqual(expected);
  },
);

test('a value that does not fit is named as a stream names it', async () => {
  const definition = numbers({ columns: ['id long', 'name long', 'price decimal(2)', 'born date'] });
  const options = { args: [3], format: 'json' };
  const { code, message } = await textOf(streamExport(definition, db, options)).catch((error) => error);
  expect(code).toBe('RESULT_VALUE');
  const chunks = PlainExport.of(definition, 'json', options).chunks(db, 'json', options);
  await expect(textOf(chunks)).rejects.toMatchObject({ code, message });
});

test('rows that are filtered, sorted, paged or computed are left to a stream', () => {
  for (const more of [{ filter: 'id > 1' }, { sort: 'id D' }])
    expect(PlainExport.of(numbers(more), 'json', {})).toBeUndefined();
  for (const options of [{ filter: 'id > 1' }, { sort: 'id D' }, { offset: 1 }, { limit: 0 }, { computes: true }])
    expect(PlainExport.of(numbers(), 'json', options)).toBeUndefined();
  expect(PlainExport.of(numbers(), 'xml', {})).toBeUndefined();
});
