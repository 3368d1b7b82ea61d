// What is sent to SQL Server and what is made of its bytes, with no server.
import { dataType } from '@pbds/values';
import { changeBatch } from '../src/change-batch';
import { exactReaders, wrapValueParser } from '../src/exact-reading';
import { NUMBER_ENCODERS, TIME_ENCODERS } from '../src/exact-writing';
import { explain } from '../src/failures';
import { parseSqlType } from '../src/sql-types';

const cell = (column, value, type = 'long') => ({ column, type: dataType(type), value });
const change = (kind, parts) => ({ kind, table: 'dbo.order', values: [], where: [], readBack: [], ...parts });
const typeOf = (_table, column) => parseSqlType(column === 'notes' ? 'ntext' : 'int');

test('each statement is counted by @@ROWCOUNT, and the batch stops at the first that fails', () => {
  const version = cell('v', '00000000000007d1', 'timestamp');
  const changes = [
    change('delete', { where: [cell('id', 1), cell('notes', 'x', 'char'), cell('n', null)] }),
    change('insert', { values: [cell('n', 2)], readBack: [{ ...cell('id'), identity: true }, version] }),
    change('update', {
      values: [cell('n', 3)],
      where: [cell('id', 2), version],
      key: [cell('id', 2)],
      readBack: [version],
    }),
  ];
  const counted = 'SELECT @count = @@ROWCOUNT, @error = @@ERROR; SELECT @count AS pbds_count';
  const stop = 'IF @error <> 0 OR @count <> 1 RETURN;';
  expect(changeBatch(changes, 0, typeOf).sql.split('\n')).toEqual([
    'DECLARE @count int, @error int;',
    'DELETE FROM dbo.[order] WHERE id = @p1 AND CAST(notes AS nvarchar(max)) = @p2 AND n IS NULL;',
    `${counted}; ${stop}`,
    'INSERT INTO dbo.[order] ( n ) VALUES ( @p3 );',
    `${counted}, SCOPE_IDENTITY(), (SELECT v FROM dbo.[order] WHERE id = SCOPE_IDENTITY()); ${stop}`,
    'UPDATE dbo.[order] SET n = @p4 WHERE id = @p5 AND v = @p6;',
    `${counted}, (SELECT v FROM dbo.[order] WHERE id = @p7); ${stop}`,
  ]);
});

test('a batch stays within 2098 parameters', () => {
  const wide = change('insert', { values: Array.from({ length: 700 }, (_, at) => cell(`c${at}`, at)) });
  const { size, parameters } = changeBatch([wide, wide, wide], 0, typeOf);
  expect([size, parameters.length]).toEqual([2, 1400]);
});

describe('values', () => {
  const parser = { readValue: require('tedious/lib/value-parser').readValue };
  wrapValueParser(parser);
  const [ours, theirs] = [{ useUTC: true }, { useUTC: true }];
  exactReaders.add(ours);

  function sentAndRead(declaration, wireName, text, options) {
    const type = parseSqlType(declaration);
    const { data } = (NUMBER_ENCODERS.get(type.name) ?? TIME_ENCODERS.get(type.name))(text, type);
    const metadata = { type: { name: wireName }, scale: type.scale };
    return parser.readValue(Buffer.from([data.length, ...data]), 0, metadata, options).value;
  }

  // The last item is what tedious's own reader makes of the same bytes, which checks them from outside.
  test.each([
    ['decimal(38,18)', 'DecimalN', '-19.99', '-19.990000000000000000', -19.99],
    ['money', 'MoneyN', '19.99', '19.9900', 19.99],
    ['datetime', 'DateTimeN', '2024-03-01 10:00:00.002000', '2024-03-01 10:00:00.003000', '2024-03-01T10:00:00.003Z'],
    ['smalldatetime', 'DateTimeN', '2024-03-01 23:59:30', '2024-03-02 00:00:00', '2024-03-02T00:00:00.000Z'],
    [
      'datetime2(7)',
      'DateTime2',
      '2024-03-10 02:30:00.1234567',
      '2024-03-10 02:30:00.1234567',
      '2024-03-10T02:30:00.123Z',
    ],
    ['time(2)', 'Time', '10:11:12.345000', '10:11:12.350000', '1970-01-01T10:11:12.350Z'],
  ])('%s is exact for this driver and unchanged for others', (declaration, wireName, text, exact, usual) => {
    expect(sentAndRead(declaration, wireName, text, ours)).toBe(exact);
    expect(JSON.stringify(sentAndRead(declaration, wireName, text, theirs))).toBe(JSON.stringify(usual));
  });
});

test.each([
  [{ code: 'ESOCKET', message: 'Failed to connect - self-signed certificate' }, 'other'],
  [{ code: 'ESOCKET', message: 'Connection lost' }, 'connection'],
  [{ errors: [{ number: 2627, message: 'Duplicate key' }, { number: 3621 }] }, 'constraint'],
])('%j is a failure of the kind %s', (error, kind) => {
  expect(explain(error).kind).toBe(kind);
});
