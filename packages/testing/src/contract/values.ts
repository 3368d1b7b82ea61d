import { column, contract } from './harness';

const GUID = { mssql: '6F9619FF-8B86-D011-B42D-00C04FC964FF', other: '6f9619ff-8b86-d011-b42d-00c04fc964ff' };

/** The DataWindow type, the column's type on SQLite, PostgreSQL and SQL Server, and values that must come back. */
const CASES = [
  ['decimal(4)', 'text', 'numeric(28,4)', 'decimal(28,4)', ['123456789012345678901234.5678', '-0.0001', '19.99']],
  ['decimal(18)', 'text', 'numeric(38,18)', 'decimal(38,18)', ['590.31', '19.99', '-0.000000000000000001']],
  ['decimal(2)', 'numeric(12,2)', 'money', 'smallmoney', ['19.99', '-1234.5', '0']],
  ['decimal(4)', 'text', 'numeric(19,4)', 'money', ['19.99', '922337203685477.5807', '-922337203685477.5808']],
  ['decimal(0)', 'bigint', 'bigint', 'bigint', ['9223372036854775807', '-9007199254740993']],
  ['number', 'bigint', 'bigint', 'bigint', ['9007199254740993', '7']],
  ['number', 'real', 'float8', 'float', ['0.1', '-1.5e+300', '0.30000000000000004']],
  ['real', 'real', 'real', 'real', ['1.5', '-0.25']],
  ['long', 'boolean', 'boolean', 'bit', ['1', '0']],
  ['date', 'date', 'date', 'date', ['0001-01-01', '2024-02-29', '9999-12-31']],
  ['time', 'time', 'time', 'time(6)', ['00:00:00', '23:59:59.999999']],
  ['datetime', 'datetime', 'timestamp', 'datetime2(6)', ['2024-03-10 02:30:00.123456', '1600-01-01 00:00:00']],
  ['datetime', 'datetime', 'timestamp(3)', 'datetime', ['2024-03-10 02:30:00.003000', '1753-01-01 23:59:59.997000']],
  ['datetime', 'datetime', 'timestamptz', 'datetimeoffset(6)', ['2024-11-03 01:30:00.250000']],
  ['datetime', 'datetime', 'timestamp(0)', 'smalldatetime', ['2024-03-01 10:05:00']],
  ['char(40)', 'text', 'varchar(40)', 'nvarchar(40)', ["O'Hara; -- 名前 😀", '', 'a\\b\r\n@x :y $1']],
  ['char(40)', 'text', 'text', 'varchar(40)', ['Café', 'plain']],
  ['char(32766)', 'text', 'text', 'ntext', ['é'.repeat(9000)]],
];

export const values = contract('exact values', 'pbds_values_staff', (t) => {
  const spec = (type) => ({ table: 'pbds_values', where: 1, columns: ['id long key', `v ${type}`, 'n long'] });
  const create = (type, ...rows) => t.create('pbds_values', `id int primary key, v ${type} null, n int null`, ...rows);

  async function roundTrip(type, sqlType, values) {
    await create(sqlType);
    const store = t.store(spec(type));
    for (const value of [...values, null]) {
      const row = store.InsertRow(0);
      store.SetItem(row, 'id', row);
      store.SetItem(row, 'v', value);
    }
    await store.Update();
    await store.Retrieve();
    // Each value that was read is now in a WHERE, and must match its row.
    for (let row = 1; row <= store.RowCount(); row++) store.SetItem(row, 'n', row);
    await store.Update();
    expect(await t.db.sql.scalar('select count(n) from pbds_values')).toBe(values.length + 1);
    return column(store, 'v');
  }

  const cases = CASES.map(([type, sqlite, postgres, mssql, values]) => [
    type,
    t.pick({ sqlite, postgres, mssql }),
    // SQLite's ODBC driver reads a float to 15 digits.
    t.isOdbc && t.dialect === 'sqlite' ? values.filter((value) => !value.startsWith('0.3000')) : values,
  ]);
  test.each(cases)('%s in a column of %s', async (type, sqlType, values) => {
    const read = await roundTrip(type, sqlType, values);
    expect(read.map((value) => (value === null ? null : String(value)))).toEqual([...values, null]);
  });

  test('binary values', async () => {
    const values = [Uint8Array.of(0, 255, 39), new Uint8Array(20_000).fill(7)];
    expect(await roundTrip('blob', t.types.blob, values)).toEqual([...values, null]);
  });

  test('a GUID', async () => {
    const guid = GUID[t.dialect] ?? GUID.other;
    const sqlType = t.pick({ sqlite: 'text', postgres: 'uuid', mssql: 'uniqueidentifier' });
    expect(await roundTrip('char(36)', sqlType, [guid])).toEqual([guid, null]);
  });

  test.each([
    [false, 'ab   '],
    [true, 'ab'],
  ])('with trimSpaces %s, padded text reads as "%s" and still matches', async (trimSpaces, expected) => {
    for (const sqlType of ['char(5)', 'varchar(5)']) {
      await create(sqlType, "1, 'ab   ', 0");
      const store = t.store(spec('char(5)'), await t.connect({ trimSpaces }));
      await store.Retrieve();
      expect(store.GetItemString(1, 'v')).toBe(expected);
      store.SetItem(1, 'n', 1);
      expect(await store.Update()).toBe(1);
    }
  });

  t.on('mssql', 'postgres')('a value that its column rounds still matches in the next Update', async () => {
    await create(t.pick({ mssql: 'datetime', postgres: 'timestamp' }), '1, null, 0');
    const store = t.store(spec('datetime'));
    await store.Retrieve();
    store.SetItem(1, 'v', '2024-03-01 23:59:59.999');
    await store.Update();
    store.SetItem(1, 'n', 1);
    expect(await store.Update()).toBe(1);
    const stored = t.pick({ mssql: '2024-03-02 00:00:00', postgres: '2024-03-01 23:59:59.999000' });
    expect(await t.db.sql.scalar('select v from pbds_values')).toBe(stored);
  });

  t.on('mssql', 'postgres')('text that is too long is refused, not cut', async () => {
    const store = await t.staff({ columns: ['id long key', 'name char(40)'] });
    store.SetItem(1, 'name', 'x'.repeat(21));
    await expect(store.Update()).rejects.toMatchObject({ code: 'VALUE_REFUSED' });
  });

  test('long values come whole from among short ones', async () => {
    const values = Array.from({ length: 150 }, (_, at) =>
      at % 49 === 1 ? '名😀'.repeat(at * 200) : 'x'.repeat(at * 3 + 1),
    );
    const sqlType = t.pick({ sqlite: 'varchar(5)', postgres: 'text', mssql: 'nvarchar(max)' });
    const some = t.dialect === 'mssql' ? values.slice(45, 55) : values;
    expect(await roundTrip('char(100000)', sqlType, some)).toEqual([...some, null]);
  });

  t.on('postgres', 'mssql')('types that have no = still match their rows', async () => {
    const xml = ['xml', '<?xml version="1.0" encoding="UTF-8"?><a>é</a>'];
    for (const [sqlType, value] of t.pick({
      postgres: [xml, ['json', '{ "a": 1 }'], ['point', '(1,2)']],
      mssql: [xml],
    })) {
      expect(await roundTrip('char(99)', sqlType, [value])).toEqual([expect.stringContaining(value.slice(-5)), null]);
    }
  });

  t.onNative('mssql')('an sql_variant is exact, and matches its row whatever it holds', async () => {
    const held = [
      '5',
      "'five'",
      'cast(12345678901234567.89 as decimal(19,2))',
      "cast('2024-03-01T10:00:00' as datetime)",
    ];
    await create('sql_variant', ...held.map((value, at) => `${at}, cast(${value} as sql_variant), null`));
    const store = t.store(spec('char(40)'));
    await store.Retrieve();
    expect(column(store, 'v')).toEqual(['5', 'five', '12345678901234567.89', '2024-03-01 10:00:00']);
    for (const row of [1, 2, 3, 4]) store.SetItem(row, 'n', row);
    expect(await store.Update()).toBe(1);
  });

  t.on('mssql')('a row that gets a new key keeps the offset of its time', async () => {
    await create('datetimeoffset(3)', "1, '2024-01-01 01:00:00 +05:30', 0");
    const store = t.store({ ...spec('datetime'), keyInPlace: false });
    await store.Retrieve();
    store.SetItem(1, 'id', 2);
    await store.Update();
    await store.Retrieve();
    const offset = await t.db.sql.scalar('select datepart(tzoffset, v) from pbds_values');
    expect([store.GetItem(1, 'v'), offset]).toEqual(['2023-12-31 19:30:00', 330]);
  });

  t.on('postgres')('a time key is found by its index, in the hour that repeats too', async () => {
    const db = await (await t.connect()).session({ setup: "set timezone = 'America/New_York'", autoCommit: false });
    for (const [sqlType, first, step] of [
      ['timestamptz', '2024-11-03 05:30+00', '2 hours'],
      ['date', '2024-01-01', '1 day'],
    ]) {
      await t.create('pbds_keyed', `at ${sqlType} primary key, n int`);
      await t.db.sql.execute(`insert into pbds_keyed select '${first}'::timestamptz + interval '${step}' * n, n
        from generate_series(0, 5000) n; analyze pbds_keyed`);
      const select = 'select at, n from pbds_keyed order by at limit 1';
      const store = t.store({ table: 'pbds_keyed', columns: ['at datetime key', 'n long'], select }, db);
      await store.Retrieve();
      store.SetItem(1, 'n', -1);
      await store.Update();
      expect(await db.sql.scalar("select seq_scan from pg_stat_xact_user_tables where relname = 'pbds_keyed'")).toBe(0);
      await db.commit();
    }
  });

  t.on('sqlite')('a value in any spelling matches its row, and a changed one does not', async () => {
    for (const [type, stored, other] of [
      ['datetime', "'2024-03-01T10:00:00.000Z'", "'2024-03-01T10:00:01.000Z'"],
      ['datetime', "'2024-03-01'", "'2024-03-02'"],
      ['decimal(2)', '0.1 + 0.2', '0.31'],
      ['decimal(2)', "'19.9'", "'19.91'"],
    ]) {
      await create('', `1, ${stored}, 0`);
      const store = t.store(spec(type));
      await store.Retrieve();
      store.SetItem(1, 'n', 1);
      await store.Update();
      await t.db.sql.execute(`update pbds_values set v = ${other}`);
      store.SetItem(1, 'n', 2);
      await expect(store.Update()).rejects.toMatchObject({ code: 'ROW_CHANGED' });
    }
  });
});
