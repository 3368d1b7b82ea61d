import {
  arrayOf,
  assign,
  copy,
  dec,
  fixedArrayOf,
  fromAny,
  fromChars,
  lowerBound,
  Structure,
  toAny,
  toChars,
  toDecimal,
  upperBound,
} from '@pbds/runtime';
import { thrownBy } from '@pbds/testing';
import { errorNumber } from './support';

class str_line extends Structure {
  static className = 'str_line';
  static members = ['long qty', 'decimal{2} price'];
  qty = 0;
  price = toDecimal(0, 2);
}

class str_order extends Structure {
  static className = 'str_order';
  static members = ['str_line first', 'str_line lines[]'];
  first = new str_line();
  lines = arrayOf(str_line);
}

test('an open array grows on a write, and a read past its end is error 3', () => {
  const list = arrayOf('integer');
  list.set(3, 40_000);
  expect([...list]).toEqual([0, 0, -25_536]);
  expect([() => list.get(4), () => list.get(0), () => list.set(0, 1), () => list.get(null)].map(errorNumber)).toEqual([
    3, 3, 3, 8,
  ]);
  expect([lowerBound(list), upperBound(list), upperBound(list, 2)]).toEqual([1, 3, -1]);
  expect(thrownBy(() => list.set(2_000_000_000, 1)).code).toBe('LIMIT_EXCEEDED');
});

test('a fixed array fills its first dimension first, and assignment cuts or pads', () => {
  const grid = fixedArrayOf(
    'long',
    [
      [1, 2],
      [-1, 1],
    ],
    [1, 2, 3, 4, 5, 6, 7],
  );
  expect([grid.get(2, -1), grid.get(1, 0), grid.get(2, 1), lowerBound(grid, 2)]).toEqual([2, 3, 6, -1]);
  grid.ref(1, 1).value = 9;
  expect(grid.get(1, 1)).toBe(9);
  expect([...grid.assign([8])]).toEqual([8, 0, 0, 0, 0, 0]);
  expect([() => grid.set([3, 0], 1), () => grid.get(1)].map(errorNumber)).toEqual([3, 3]);
});

test('structures are copied all the way down, also into arrays and anys', () => {
  const order = new str_order();
  order.lines.reach(2).qty = 5;
  order.lines.set(1, order.first);
  const [copied, boxed] = [copy(order), toAny(order)];
  order.first.qty = 1;
  order.lines.get(2).qty = 6;
  for (const other of [copied, fromAny(boxed, str_order)]) {
    expect([other.first.qty, other.lines.get(1).qty, other.lines.get(2).qty]).toEqual([0, 0, 5]);
  }
  assign(order, order);
  order.lines.assign(order.lines);
  expect(order.lines.get(2).qty).toBe(6);
});

test('a structure takes a list of values by position, if it fits', () => {
  const line = assign(new str_line(), toAny(arrayOf('any', [2, dec('1.235')])));
  expect([line.qty, String(line.price)]).toEqual([2, '1.24']);
  const misfits = [[1], ['x', 2]].map((values) => () => assign(line, toAny(arrayOf('any', values))));
  expect([...misfits, () => assign(line, undefined), () => assign(line, toAny(1))].map(errorNumber)).toEqual([
    23, 19, 2, 19,
  ]);
});

test('strings and char arrays convert both ways', () => {
  const chars = toChars('pear');
  chars.set(2, 'other');
  chars.set(4, '');
  expect(fromChars(chars)).toBe('poa');
});
