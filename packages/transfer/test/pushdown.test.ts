import { connect, countRows, streamRows } from '@pbds/api';
import { define, describeDriver, describeEachDatabase } from '@pbds/testing';

function seeded(seed) {
  let state = seed;
  return (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length];
  };
}

const TEXTS = ['a', 'A', 'a ', 'a  ', 'ab', 'a b', 'B', 'b', '', ' ', 'é', 'e', '10', '9', 'a%', "o'x", 'abcde'];
const DATES = ['2020-02-28', '2020-02-29', '2020-03-01', '1999-12-31'];
const TIMES = DATES.flatMap((date) => [`${date} 00:00:00`, `${date} 23:59:59.5`]);
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
const VALUES = {
  n: [-1, 0, 1, 2, 3],
  price: [-1.5, 0, 0.1, 1, 1.01, 2.5],
  fine: [0.994, 0.996, 1, 1.004, 1.006],
  ratio: [-0.5, 0.1, 0.3, 1, 2.5],
  name: TEXTS.map(quoted),
  code: TEXTS.map(quoted),
  born: DATES.map(quoted),
  seen: TIMES.map(quoted),
};
const NUMBERS = [-1.5, 0, 0.1, 0.3, 0.99, 1, 1.005, 1.01, '1 + 1', 'least'];
const LITERALS = {
  ...Object.fromEntries(['n', 'price', 'fine', 'ratio', 'twice'].map((name) => [name, NUMBERS])),
  ...Object.fromEntries(['name', 'code'].map((name) => [name, TEXTS.map((text) => `"${text}"`)])),
  born: DATES.map((date) => `date('${date}')`),
  seen: TIMES.map((text) => `datetime(date('${text.slice(0, 10)}'), time('${text.slice(11)}'))`),
};
const NAMES = Object.keys(LITERALS);
const COLUMNS = ['id long key', 'n long', 'price decimal(2)', 'fine decimal(2)', 'ratio number', 'name char(9)'].concat(
  ['code char(5)', 'born date', 'seen datetime', 'twice long'],
);
const rowsOf = (tail, more = {}) =>
  define({
    columns: COLUMNS,
    args: { least: 'number' },
    select: `select id, ${Object.keys(VALUES)}, n * 2 as twice from pd_rows ${tail}`,
    ...more,
  });
const DEFINITIONS = [
  rowsOf('order by id'),
  rowsOf('where id > :least or n = 1 -- some\n order by n desc, id desc'),
  rowsOf('order by 1', { filter: 'not n = 2', sort: 'born D' }),
];

function condition(pick, depth) {
  const name = pick(NAMES);
  const value = () => pick(LITERALS[name]);
  const inner = () => condition(pick, depth - 1);
  const relation = pick(['=', '=', '<>', '<', '<=', '>', '>=']);
  const simple = [
    () => `${name} ${relation} ${value()}`,
    () => `${value()} ${relation} ${name}`,
    () => `${name} ${pick(['', 'not'])} between ${value()} and ${value()}`,
    () => `${name} ${pick(['', 'not'])} in (${value()}, ${value()})`,
    () => `isnull(${name})`,
    () => `${pick(['name', 'code'])} like '${pick(['a%', 'A%', 'a', 'a _%', '%b', 'ab'])}'`,
  ];
  const joined = () => `(${inner()} ${pick(['and', 'or'])} ${inner()} ${pick(['and', 'or'])} ${inner()})`;
  return pick(depth === 0 ? simple : [...simple, joined, joined, () => `(not ${inner()})`])();
}

function suite(database) {
  let db;
  const sent = [];
  const ids = async (definition, options) => {
    const found = [];
    for await (const row of streamRows(definition, db, { args: [1], ...options })) found.push(row.id);
    return found;
  };
  beforeAll(async () => {
    db = await connect(database.url);
    const { text, datetime } = database.types;
    const pick = seeded(7);
    const row = (_, at) => `(${[at + 1, ...Object.values(VALUES).map((values) => pick([...values, 'null']))]})`;
    await db.sql.execute('drop table if exists pd_rows');
    await db.sql.execute(`create table pd_rows (id int primary key, n int, price decimal(9,2), fine decimal(9,3),
      ratio float, name ${text}(9)${database.dialect === 'sqlite' ? ' collate nocase' : ''}, code char(5), born date, seen ${datetime})`);
    await db.sql.execute(`insert into pd_rows values ${Array.from({ length: 120 }, row)}`);
    const query = db.query.bind(db);
    db.query = (statement, ...rest) => sent.push(statement.sql) && query(statement, ...rest);
  });
  afterAll(() => db.close());

  test('changes no answer, and is never refused', async () => {
    const pick = seeded(11);
    for (let round = 0; round < 300; round++) {
      const definition = pick(DEFINITIONS);
      const key = () => `${pick(NAMES)} ${pick(['A', 'D'])}`;
      const sort = pick([undefined, key(), key(), `${key()}, ${key()}`]);
      const options = { filter: pick([undefined, ...Array(3).fill(condition(pick, 2))]), sort };
      const [offset, limit] = [pick([0, 0, 3, 50]), pick([undefined, 0, 1, 7, 7])];
      const all = await ids(definition, options);
      const page = all.slice(offset, limit === undefined ? undefined : offset + limit);
      sent.length = 0;
      const pushed = await ids(definition, { ...options, offset, limit, pushdown: true });
      const tries = sent.filter((sql) => !sql.endsWith('1 = 0')).length;
      const count = await countRows(definition, db, { args: [1], ...options, pushdown: true });
      expect({ ...options, pushed, count, tries }).toEqual({ ...options, pushed: page, count: all.length, tries: 1 });
    }
  });

  test('reads only the rows of the answer', async () => {
    const read = async (options) => {
      let rows = 0;
      const onRead = (count) => {
        rows = count;
      };
      await ids(DEFINITIONS[0], { ...options, pushdown: true, onRead });
      return rows;
    };
    const asked = [{ filter: 'id = 77' }, { sort: 'n D', limit: 5 }, { sort: 'n A', offset: 100, limit: 5 }];
    expect([await read(asked[0]), await read(asked[1]), await read(asked[2])]).toEqual([1, 5, 5]);
  });
}

describeEachDatabase('pushdown', suite);
describeDriver('odbc', 'pushdown', suite);

describeEachDatabase(
  'pushdown',
  (database) => {
    test('a comparison that the database refuses is made here', async () => {
      const db = await connect(database.url);
      await db.sql.execute('create table pd_flags as select 1 as id, true as flag union select 2, false');
      const flags = define({ columns: ['id long', 'flag long'], table: 'pd_flags' });
      expect(await countRows(flags, db, { filter: 'flag = 1', pushdown: true })).toBe(1);
      await db.close();
    });
  },
  ['postgres'],
);

test('a sort made here holds little more than its page, and keeps equal rows in order', async () => {
  const db = await connect('sqlite::memory:');
  const select =
    "with recursive c(n) as (select 1 union all select n + 1 from c where n < 30000) select n, 'k' || (n % 7) from c";
  const held = [];
  const options = { sort: 'name D', offset: 1, limit: 3, onHold: (rows) => held.push(rows) };
  const found = [];
  for await (const { n } of streamRows(define({ columns: ['n long', 'name char(5)'], select }), db, options))
    found.push(n);
  expect([found, Math.max(...held) < 7000]).toEqual([[13, 20, 27], true]);
  await db.close();
});
