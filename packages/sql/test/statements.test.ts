import {
  buildSelect,
  DIALECTS,
  mssqlDialect,
  mssqlTypeFor,
  postgresDialect,
  previewChange,
  previewSql,
  sourceSql,
  sqliteDialect,
  tableName,
  tokenize,
} from '@pbds/sql';
import { define, expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import { Decimal, dataType } from '@pbds/values';
import fc from 'fast-check';
import { bindNamed } from '../src/statements/named-parameters';

const ARGS = { id: 'number', name: 'string', ids: 'numberlist' };
const select = (text, dialect, values = [-1, "O'Hara", [1, 2]], kind = 'sql') =>
  buildSelect(define({ columns: [], args: ARGS, source: { kind, text } }), values, dialect);

describe('buildSelect', () => {
  const text = 'select 1 from t where a = :id and b = :NAME and c in :ids and d = 5-:id';

  test.each([
    [mssqlDialect, 'a = @p1 and b = @p2 and c IN (@p3, @p4) and d = 5-@p1'],
    [postgresDialect, 'a = $1::integer and b = $2 and c IN ($3::integer, $4::integer) and d = 5-$1::integer'],
    [sqliteDialect, 'a = ?1 and b = ?2 and c IN (?3, ?4) and d = 5-?1'],
  ])('binds each argument once, case %#', (dialect, where) => {
    const statement = select(text, dialect);
    expect(statement.sql).toBe(`select 1 from t where ${where}`);
    expect(statement.parameters.map(({ value }) => value)).toEqual([-1, "O'Hara", 1, 2]);
    expect(previewSql(statement)).toBe("select 1 from t where a = -1 and b = 'O''Hara' and c IN (1, 2) and d = 5- -1");
  });

  test('a statement that is sent again is the one that would be made afresh', () => {
    const texts = [
      'select :a from t where x = :a and y <> :b and :b is null and z in (:a, :b)',
      'select top :a x from t where d = :b + 1 group by x, :b order by :a',
      'select coalesce(:a, :b), concat(:b, x) from t where d > interval :b',
      'select x from t where y = :b',
    ];
    const positional = { ...mssqlDialect, placeholder: () => '?' };
    const value = fc.constantFrom(
      null,
      1,
      2,
      2 ** 31,
      0.5,
      new Decimal('1.5'),
      '',
      "O'Hara",
      '2024-01-02',
      [1],
      [2, 3],
    );
    const type = fc.constantFrom('number', 'decimal', 'string', 'date');
    const shown = (statement) => [statement.sql, statement.parameters, previewSql(statement)];
    const outcome = (...args) => {
      try {
        return shown(buildSelect(...args));
      } catch (error) {
        return error.message;
      }
    };
    const calls = fc.array(fc.tuple(fc.tuple(value, value), fc.constantFrom(false, false, true)), {
      minLength: 20,
      maxLength: 30,
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.constantFrom(...DIALECTS, positional),
        type,
        type,
        calls,
        (text, dialect, a, b, calls) => {
          const definition = () => define({ columns: [], args: { a, b }, source: { kind: 'sql', text } });
          const kept = definition();
          for (const [values, equalsNull] of calls)
            expect(outcome(kept, values, dialect, equalsNull)).toEqual(
              outcome(definition(), values, dialect, equalsNull),
            );
        },
      ),
      { seed: 7, numRuns: fuzzRuns(150) },
    );
  });

  test.each([
    [mssqlDialect, `select ':id', "a:id", [b:id] /* :id /* :id */ :id */ -- :id\n from t where u = 'http://x'`],
    [postgresDialect, String.raw`select a::id, $q$ :id $q$, E'\' :id', b[1:n] from t`],
  ])('leaves strings, names and comments alone, case %#', (dialect, sql) => {
    expect(select(sql, dialect)).toMatchObject({ sql, parameters: [] });
  });

  test('writes T-SQL for empty and long arrays', () => {
    const sqlFor = (ids) => select('x not in ( :ids )', mssqlDialect, [0, '', ids]).sql;
    expect(sqlFor([])).toBe('x NOT IN (SELECT NULL WHERE 1 = 0)');
    expect(sqlFor(Array(2099).fill(2 ** 40))).toBe("x NOT IN (SELECT item FROM OPENJSON(@p1) WITH (item bigint '$'))");
  });

  test('refuses an undeclared argument, and a list that cannot be bound', () => {
    expect(thrownBy(() => select('a = :other', mssqlDialect)).code).toBe('SQL_PARAMETER');
    expect(thrownBy(() => select('a in (0, :ids)', mssqlDialect, [0, '', Array(2099).fill(1)])).code).toBe(
      'SQL_PARAMETER',
    );
  });

  test.each([
    ['1 execute dbo.pets;1 @id = :id, @n = :name', 'EXECUTE dbo.pets @id = :id, @n = :name'],
    ['1 execute pets;0 id = :id', 'EXECUTE pets @id = :id'],
    ["2 EXEC sales..[my pets];3 :id, 'a,b';", "EXECUTE sales..[my pets];3 :id, 'a,b'"],
    ['1 SET NOCOUNT ON execute pets', 'SET NOCOUNT ON EXECUTE pets'],
    ['1 select 1 from t', 'select 1 from t'],
  ])('reads the procedure source %s', (source, sql) => {
    expect(sourceSql({ kind: 'procedure', text: source }, mssqlDialect)).toBe(sql);
  });

  test('any text gives a statement or a coded error', () => {
    const samples = [text, '1 execute dbo.p;1 @a = :id, :ids', 'declare @a int; exec p @b = @c'];
    const fragments = ["'", '"', '[', '/*', '*/', '(', ')', '{oj', '}', ':ids', '@x', '$a$', ';', '.', ',', '//'];
    fc.assert(
      fc.property(mutated(samples, fragments), fc.constantFrom(...DIALECTS), (sql, dialect) => {
        expect(tokenize(sql, dialect).reduce((all, token) => all + token.text, '')).toBe(sql);
        for (const kind of ['sql', 'procedure'])
          expectCodedOrFine(() => previewSql(select(sql, dialect, [1, 'a', []], kind)));
        expectCodedOrFine(() => bindNamed(sql, [1], dialect));
      }),
      { seed: 5, numRuns: fuzzRuns(200) },
    );
  });
});

test.each([
  ['declare @a int, @b int = @x; set @a = @b + @@rowcount', 'declare @a int, @b int = @p1; set @a = @b + @@rowcount'],
  ['exec p @x = @x; select 1 where @x = 1', 'exec p @x = @p1; select 1 where @p1 = 1'],
])("db.sql leaves T-SQL's own names in %s", (text, sql) => {
  expect(bindNamed(text, [1], mssqlDialect).sql).toBe(sql);
});

test.each([
  ['string', 'plain', 'varchar(8000)'],
  ['string', '名', 'nvarchar(4000)'],
  ['number', 7, 'int'],
  ['number', 0.25, 'decimal(18,2)'],
  ['number', 1e300, 'float'],
  ['decimal', new Decimal('123456789012345678901.25'), 'decimal(28,2)'],
  ['datetime', '2024-03-01 10:00:00.003000', 'datetime'],
  ['datetime', '2024-03-01 10:00:00.001000', 'datetime2(7)'],
  ['datetime', '1700-01-01 00:00:00', 'datetime2(7)'],
])('a %s argument of %s goes to SQL Server as %s', (type, value, expected) => {
  expect(mssqlTypeFor([{ type: dataType(type), value }])).toBe(expected);
});

test.each([
  ['dbo.order', 'dbo.[order]', 'dbo."order"', '"order"'],
  ['"dbo"."My.Table"', '[dbo].[My.Table]', '"dbo"."My.Table"', '"My.Table"'],
  ['t]; drop "x', '[t]]; drop "x]', '"t]; drop ""x"', '"t]; drop ""x"'],
])('the table name %s stays a name', (name, ...expected) => {
  expect(DIALECTS.map((dialect) => tableName(name, dialect))).toEqual(expected);
});

test('a preview has three digits of a second, or more where the value does', () => {
  const at = (column, value) => ({ column, type: dataType('datetime'), value });
  const where = [
    at('a', '2011-04-03 00:00:00'),
    { column: 'v', type: dataType('timestamp'), value: '00000000000007d1' },
  ];
  const change = { kind: 'update', table: 't', values: [at('a', '2011-04-03 00:00:00.123400')], where, readBack: [] };
  expect(previewChange(change, mssqlDialect)).toBe(
    "UPDATE t SET a = '2011-04-03 00:00:00.1234' WHERE a = '2011-04-03 00:00:00.000' AND v = 0x00000000000007d1 ",
  );
});
