import { ColumnTable, convertValue, createVector, Decimal, dataType, dateText, isoDays, SlotList } from '@pbds/values';
import fc from 'fast-check';

function textOf(type, value) {
  const vector = createVector(dataType(type));
  vector.resize(1);
  return vector.set(0, value) ? vector.text(0) : undefined;
}

test.each([
  ['decimal(2)', '19.99', '19.99'],
  ['decimal(2)', 19.99, '19.99'],
  ['decimal(2)', 1.005, '1.01'],
  ['decimal(2)', '-0.001', '0.00'],
  ['decimal(2)', '-.5', '-0.50'],
  ['decimal(2)', '1e3', '1000.00'],
  ['decimal(4)', '123456789012345678901.2345', '123456789012345678901.2345'],
  ['decimal(18)', '590.31', '590.310000000000000000'],
  ['decimal(18)', 5, '5.000000000000000000'],
  ['decimal', '1.250', '1.25'],
  ['decimal(0)', 9223372036854775807n, '9223372036854775807'],
  ['number', '9007199254740993', '9007199254740993'],
  ['number', '0.1', '0.1'],
  ['long', '007', '7'],
  ['long', '7.00', '7'],
  ['long', true, '1'],
  ['date', '2024-02-29 10:00:00', '2024-02-29'],
  ['time', '13:05', '13:05:00'],
  ['datetime', '9999-12-31T23:59:59.25Z', '9999-12-31 23:59:59.250000'],
  ['datetime', new Date(Date.UTC(2024, 2, 10, 2, 30)), '2024-03-10 02:30:00'],
  ['blob', new Uint8Array([1, 2, 3]), 'AQID'],
])('%s holds %p as %p', (type, value, text) => {
  expect(textOf(type, value)).toBe(text);
});

test.each([
  ['long', '1.5'],
  ['long', 2 ** 31],
  ['ulong', -1],
  ['long', ''],
  ['number', '0x10'],
  ['number', '1e999'],
  ['number', Number.NaN],
  ['decimal(2)', '1,5'],
  ['decimal(2)', '1e40'],
  ['date', '2023-02-29'],
  ['date', '10:00:00'],
  ['time', '24:00:00'],
  ['time', '2024-01-01'],
  ['datetime', '2024-01-01 10:00:00+02:00'],
  ['char(5)', new Uint8Array(1)],
  ['blob', 'not base64'],
])('%s refuses %p', (type, value) => {
  expect(textOf(type, value)).toBeUndefined();
});

test('the seventh digit of a second is kept for the database and hidden from the caller', () => {
  expect(convertValue(dataType('datetime'), '2024-01-01 00:00:00.1234567')).toBe('2024-01-01 00:00:00.1234567');
  expect(textOf('datetime', '2024-01-01 00:00:00.1234567')).toBe('2024-01-01 00:00:00.123456');
});

test('a decimal of up to 28 digits keeps every digit', () => {
  const digits = fc.integer({ min: 1, max: 28 }).chain((n) => fc.bigInt(-(10n ** BigInt(n)), 10n ** BigInt(n)));
  fc.assert(
    fc.property(digits, fc.integer({ min: 0, max: 20 }), (units, scale) => {
      const text = new Decimal(`${units}e-${scale}`).toFixed(scale);
      expect(textOf(`decimal(${scale})`, text)).toBe(text);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('day numbers agree with the JavaScript calendar', () => {
  fc.assert(
    fc.property(fc.integer({ min: -719_162, max: 2_932_896 }), (days) => {
      const text = new Date(days * 86_400_000).toISOString().slice(0, 10);
      expect([dateText(days), isoDays(text)]).toEqual([text, days]);
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test('a truncated table hands out null rows again', () => {
  const table = new ColumnTable(['long', 'char(1)', 'time'].map((type) => ({ name: type, type: dataType(type) })));
  const slot = table.addRows(20) + 19;
  for (const [column, value] of [1, 'a', '10:00'].entries()) table.vector(column).set(slot, value);
  table.truncate(3);
  table.addRows(17);
  expect(table.vectors.map((vector) => vector.get(slot))).toEqual([null, null, null]);
});

test('a slot list behaves as an array', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(40)), { maxLength: 200, size: 'max' }), (steps) => {
      const list = new SlotList();
      const model = [];
      steps.forEach(([action, place], slot) => {
        if (action === 0 && model.length > 0) {
          const index = place % model.length;
          expect(list.remove(index)).toBe(model.splice(index, 1)[0]);
        } else {
          const index = place % (model.length + 1);
          list.insert(index, slot);
          model.splice(index, 0, slot);
        }
      });
      expect([...list.slice()]).toEqual(model);
    }),
    { seed: 3, numRuns: 300 },
  );
});
