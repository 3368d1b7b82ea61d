import { connect, Library } from '@pbds/api';
import { changesOf, define, describeEachDatabase, request } from '@pbds/testing';
import { kept, started } from './shop';

const ACCOUNTS = define({
  name: 'd_accounts',
  table: 'ru_accounts',
  select: 'select id, owner, balance, kind, shown from ru_accounts where owner = :owner order by id',
  args: { owner: 'string' },
  columns: [
    'id long key identity',
    'owner char(9)',
    ['balance long', { control: { protect: '0\tif(isrownew(), 0, 1)' } }],
    ['kind char(9)', { control: { 'dddw.name': 'd_kinds', 'dddw.required': true, 'dddw.limit': 4 } }],
    'shown long readonly',
  ],
});
const ENTRIES = define({ name: 'd_entries', table: 'ru_entries', columns: ['account long key', 'line long key'] });
const KINDS = define({ name: 'd_kinds', columns: ['kind char(9)'], select: "select 'cash' as kind" });
const WRITING = define({
  name: 'd_next',
  columns: ['balance long'],
  select: 'update ru_accounts set balance = balance + 1 where id = 1 returning balance',
});
const accounts = (primary, deleted = []) => changesOf('d_accounts', primary, deleted);

describeEachDatabase('a served library', (database) => {
  let db;
  const rows = async (sql) => (await db.sql.select(sql)).map(Object.values);
  const serving = (options) => started({ db, allowUpdate: true, ...options });
  beforeAll(async () => {
    db = kept(await connect(database.url, { library: new Library([ACCOUNTS, ENTRIES, KINDS, WRITING]) }));
  });
  beforeEach(async () => {
    for (const sql of [
      'drop table if exists ru_entries',
      'drop table if exists ru_accounts',
      `create table ru_accounts (id ${database.types.identity}, owner varchar(9) not null, balance int, kind varchar(9), shown int)`,
      'create table ru_entries (account int references ru_accounts, line int, primary key (account, line))',
      "insert into ru_accounts (owner, balance) values ('u0', 100), ('u1', 200)",
    ])
      await db.sql.execute(sql);
  });

  test('rules keep a user to their own rows, whatever they claim', async () => {
    const { call } = await serving({ rules: () => ({ args: { owner: 'u1' }, rows: { owner: 'u1' } }) });
    const save = async (...parts) => (await call('d_accounts', { body: accounts(...parts) })).status;
    expect([(await call('d_accounts')).json().length, (await call('d_accounts?owner=u0')).status]).toEqual([1, 403]);
    expect([
      await save([[1, { id: [1], owner: ['u1'], balance: [0, 1, 100] }]]),
      await save([], [[0, { id: [1], owner: ['u1'] }]]),
      await save([[1, { id: [2], owner: ['u0', 1, 'u1'] }]]),
      await save([[3, { owner: ['u0', 1, null] }]]),
      await save([
        [1, { id: [2], balance: [7, 1, 200] }],
        [3, { balance: [5, 1, null] }],
      ]),
    ]).toEqual([409, 409, 403, 403, 200]);
    expect((await rows('select owner, balance from ru_accounts order by id')).join(' ')).toBe('u0,100 u1,7 u1,5');
  });

  test('a save can be held to a list of columns, to the screen, or to a check', async () => {
    const rules = [{ writable: ['balance'] }, { writable: 'screen' }, { check: (_, own) => !own.inTransaction }];
    const { call } = await serving({ rules: ({ headers }) => [...rules, { row: {} }][headers['x-rule']] });
    const save = async (rule, cells) =>
      (await call('d_accounts', { headers: { 'x-rule': rule }, body: accounts([[1, { id: [1], ...cells }]]) })).status;
    const [balance, kind] = [{ balance: [1, 1, 100] }, (value) => ({ kind: [value, 1, 'x'] })];
    expect([await save(0, balance), await save(0, kind('a')), await save(1, balance)]).toEqual([200, 403, 403]);
    expect([await save(1, kind('a')), await save(1, kind(null)), await save(1, kind('abcde'))]).toEqual([
      200, 400, 400,
    ]);
    expect([await save(2, balance), await save(3, balance)]).toEqual([403, 500]);
  });

  test('a caller who is refused learns nothing of the body', async () => {
    for (const hooks of [{ admit: () => false }, { authorize: () => false }]) {
      const { call } = await serving(hooks);
      expect((await call('d_accounts', { body: accounts([[3, { balance: ['x'] }]]) })).status).toBe(403);
    }
  });

  test('the answer counts rows that were written, and names changes that were not', async () => {
    const { call } = await serving({});
    const body = accounts([
      [1, { id: [99], balance: [1] }],
      [1, { id: [1], shown: [1, 1, null] }],
      [0, { id: [1], balance: [1, 1, 100] }],
      [1, { id: [2], balance: [1, 1, 200] }],
    ]);
    const { updated, ignored } = (await call('d_accounts', { body })).json();
    expect([updated, ignored.map(({ row, columns }) => `${row} ${columns}`)]).toEqual([
      1,
      ['1 ', '2 shown', '3 balance'],
    ]);
  });

  test('a refusal names every bad cell, or the column that needs a value', async () => {
    const { call } = await serving({});
    const bad = await call('d_accounts', { body: accounts([[3, { balance: ['x'], kind: ['far too long'] }]]) });
    expect(bad.json().errors.map(({ field }) => field)).toEqual(['balance', 'kind']);
    const empty = await call('d_accounts', { body: accounts([[3, { balance: [1, 1, null] }]]) });
    expect(empty.json()).toMatchObject({ status: 422, field: 'owner' });
  });

  test('a package is saved in one transaction, with new keys passed down and details deleted first', async () => {
    const { url } = await serving({});
    const post = (master, detail) =>
      request(`${url}/api/datawindows?link=lines.account=head.id`, {
        body: { head: accounts(...master), lines: JSON.stringify(changesOf('d_entries', ...detail)) },
      });
    const head = (id) => [3, { id: [id, 1, null], owner: ['u2', 1, null] }];
    const line = (account, number) => [3, { account: [account, 1, null], line: [number, 1, null] }];
    const saved = await post([[head(-1), head(-2)]], [[line(-2, 1), line(-1, 2), line(1, 3)]]);
    expect(saved.json()).toMatchObject({ head: { inserted: 2 }, lines: { inserted: 3 } });
    expect((await rows('select account from ru_entries order by line')).flat()).toEqual([4, 3, 1]);
    expect((await post([[head(null), head(null)]], [[line(null, 1)]])).status).toBe(400);
    const twice = await post([[head(null)]], [[line(null, 1), line(null, 1)]]);
    expect(twice.json()).toMatchObject({ status: 422, dataWindow: 'd_entries' });
    expect((await post([[], [[0, { id: [4] }]]], [[], [[0, { account: [4], line: [1] }]]])).status).toBe(200);
    expect((await rows('select id from ru_accounts order by id')).flat()).toEqual([1, 2, 3]);
  });

  test('arguments can be posted, and an answer can bring its total and its drop-downs', async () => {
    const { call } = await serving({ allowUpdate: false });
    for (const route of ['d_accounts', 'd_accounts/retrieve']) {
      const { headers, json } = await call(`${route}?count`, { body: { owner: 'u1', limit: 0 } });
      expect([headers['x-total-count'], json()]).toEqual(['1', []]);
    }
    const { dataobject } = (await call('d_accounts?owner=u1&format=dwjson&dropdowns')).json();
    expect([dataobject['primary-rows'].length, dataobject.dwchilds]).toEqual([1, { kind: [{ kind: 'cash' }] }]);
    expect((await call('d_accounts/describe')).json().columns[3].dropDown.dataWindow).toBe('d_kinds');
  });

  if (database.dialect !== 'mssql')
    test('a read-only server writes nothing, but for the DataWindows that are listed', async () => {
      const [strict, lenient] = [await started({ db }), await started({ db, writingRetrievals: ['D_NEXT'] })];
      expect((await strict.call('d_next')).json()).toMatchObject({ status: 405, code: 'READ_ONLY' });
      expect((await lenient.call('d_next')).json()).toEqual([{ balance: 101 }]);
    });

  if (database.dialect === 'postgres')
    test('a read-only server writes nothing through a view', async () => {
      await db.sql.execute(`create table ru_visits (n int); create sequence ru_numbers;
        create function ru_visit() returns int language sql as 'insert into ru_visits values (1) returning n';
        create view ru_inner as select ru_visit() as n; create view "Ru Outer" as select n from ru_inner;
        create view ru_numbered as select nextval('ru_numbers') as n; create view ru_plain as select 7 as n`);
      const views = { d_inner: 'RU_INNER', d_outer: '"Ru Outer"', d_numbered: 'ru_numbered', d_plain: 'ru_plain' };
      for (const [name, view] of Object.entries(views))
        db.library.add(define({ name, columns: ['n long'], select: `select n from ${view}` }));
      const { call } = await started({ db });
      const answers = await Promise.all(Object.keys(views).map((name) => call(name)));
      expect(answers.map(({ status }) => status)).toEqual([405, 405, 405, 200]);
      expect(await rows('select count(*)::int as n, (select is_called from ru_numbers) from ru_visits')).toEqual([
        [0, false],
      ]);
    });
});
