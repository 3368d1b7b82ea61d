// Ordinary filters and sorts, each beside the Arquero expression that gives the same rows.
// Arquero has decimals as doubles and dates as milliseconds, which is the quickest for it.
import { desc, op } from 'arquero';

export const COLUMNS = {
  id: 'long',
  name: 'char(40)',
  code: 'char(10)',
  city: 'char(20)',
  region: 'char(10)',
  note: 'char(40)',
  dept: 'long',
  qty: 'long',
  price: 'decimal(2)',
  paid: 'decimal(2)',
  weight: 'decimal(4)',
  rate: 'number',
  day: 'date',
  ship: 'date',
  changed: 'datetime',
};
export const COMPUTES = { amount: 'qty * price', net: 'round(amount * 0.93, 2)', age: 'daysafter(day, 2025-01-01)' };
export const ARGUMENTS = [
  { name: 'least', type: 'decimal', value: '250.5' },
  { name: 'area', type: 'string', value: 'West' },
  { name: 'depts', type: 'numberlist', value: [3, 5, 8, 13, 21, 34] },
];

const DAY = 86_400_000;

/** Names and codes are nearly all different. A third of the rows are paid in full, and some cells are null. */
export function makeOrders(count) {
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const word = (length) => Array.from({ length }, () => 'abcdeghiklmnoprstu'[below(18)]).join('');
  const capitalised = (length) => word(1).toUpperCase() + word(length);
  const cities = Array.from({ length: 200 }, () => capitalised(5 + below(5)));
  const rows = Array.from({ length: count }, (_, index) => {
    const price = (100 + below(100_000)) / 100;
    const day = Date.UTC(2020, 0, 1) + below(1800) * DAY;
    return {
      id: index + 1,
      name: `${capitalised(3 + below(5))} ${capitalised(3 + below(6))}`,
      code: String(100_000 + below(900_000)),
      city: cities[below(200)],
      region: ['East', 'North', 'South', 'West'][below(4)],
      note: below(3) === 0 ? null : below(4) === 0 ? ' ' : word(4 + below(20)),
      dept: below(40),
      qty: 1 + below(60),
      price,
      paid: below(3) === 0 ? price : below(100_000) / 100,
      weight: (1 + below(500_000)) / 10_000,
      rate: below(30) / 100,
      day,
      ship: below(10) === 0 ? null : day + (below(70) - 5) * DAY,
      changed: day + below(86_400) * 1000,
    };
  });
  // Parsing flattens the strings, as they would be in any real program.
  return JSON.parse(JSON.stringify(rows));
}

export const FILTERS = [
  ['dept = 7', (d) => d.dept === 7],
  ['price > 500', (d) => d.price > 500],
  ["region = 'East'", (d) => d.region === 'East'],
  ["region <> 'East' and region <> 'West'", (d) => d.region !== 'East' && d.region !== 'West'],
  ["qty * price > 10000.005 and region = 'East'", (d) => d.qty * d.price > 10000.005 && d.region === 'East'],
  ['price / qty > 10', (d) => d.price / d.qty > 10],
  ['paid / price >= 1', (d) => d.paid / d.price >= 1],
  ['abs(price - paid) > 100.005', (d) => op.abs(d.price - d.paid) > 100.005],
  ['round(price * 1.2, 2) > 600', (d) => op.round(d.price * 120) / 100 > 600],
  ['truncate(price / qty, 0) = 12', (d) => op.trunc(d.price / d.qty) === 12],
  ['price * (1 - rate) > 400.00005', (d) => d.price * (1 - d.rate) > 400.00005],
  ['price > avg(price for all)', (d) => d.price > op.mean(d.price)],
  ['price >= max(price for all) - 99.995', (d) => d.price >= op.max(d.price) - 99.995],
  ['mod(id, 7) = 0', (d) => d.id % 7 === 0],
  ['qty between 10 and 20', (d) => d.qty >= 10 && d.qty <= 20],
  ['dept in (1, 4, 9)', (d) => d.dept === 1 || d.dept === 4 || d.dept === 9],
  ['dept = 1 or qty > 55 or price < 20', (d) => d.dept === 1 || d.qty > 55 || d.price < 20],
  ["not (region = 'East' or qty < 5)", (d) => !(d.region === 'East' || d.qty < 5)],
  ['ship > day', (d) => d.ship !== null && d.ship > d.day],
  ['daysafter(day, ship) > 30', (d) => d.ship !== null && (d.ship - d.day) / 86400000 > 30],
  ['day between 2021-01-01 and 2021-12-31', (d) => d.day >= 1609459200000 && d.day <= 1640908800000],
  ['changed >= 2022-06-01 12:00:00', (d) => d.changed >= 1654084800000],
  ['date(changed) = 2022-06-01', (d) => op.floor(d.changed / 86400000) === 19144],
  ['year(day) = 2022 and month(day) <= 6', (d) => op.utcyear(d.day) === 2022 && op.utcmonth(d.day) < 6],
  ['relativedate(day, 14) < ship', (d) => d.ship !== null && d.day + 14 * 86400000 < d.ship],
  ["string(changed, 'yyyymm') = '202203'", (d) => op.utcyear(d.changed) === 2022 && op.utcmonth(d.changed) === 2],
  ['isnull(ship)', (d) => d.ship === null],
  ['not isnull(note)', (d) => d.note !== null],
  ['len(trim(note)) > 0', (d) => d.note !== null && op.length(op.trim(d.note)) > 0],
  ["code = '123456'", (d) => d.code === '123456'],
  ["name >= 'M'", (d) => d.name >= 'M'],
  ["name like 'Ma%'", (d) => op.startswith(d.name, 'Ma')],
  ["name like '%a_e%r%'", (d) => op.match(d.name, /a.e.*r/) !== null],
  ["upper(name) like '%AN%'", (d) => op.includes(op.upper(d.name), 'AN')],
  ["lower(region) in ('east', 'west')", (d) => op.includes(['east', 'west'], op.lower(d.region))],
  ["left(code, 2) = '12'", (d) => op.substring(d.code, 0, 2) === '12'],
  ["mid(name, 2, 1) = 'a'", (d) => op.substring(d.name, 1, 2) === 'a'],
  ["pos(name, 'er') > 0", (d) => op.indexof(d.name, 'er') >= 0],
  ["match(name, '^[A-E].*s$')", (d) => op.match(d.name, /^[A-E].*s$/) !== null],
  ['long(code) > 500000', (d) => op.parse_int(d.code, 10) > 500000],
  ["pos(string(id), '77') > 0", (d) => op.indexof(`${d.id}`, '77') >= 0],
  ["region + city = 'EastOslo'", (d) => d.region + d.city === 'EastOslo'],
  ["if(region = 'East', price, paid) > 700", (d) => (d.region === 'East' ? d.price : d.paid) > 700],
  [
    'case(dept when 1 then qty when 2 to 9 then qty * 2 else 0) > 30',
    (d) => (d.dept === 1 ? d.qty : d.dept >= 2 && d.dept <= 9 ? d.qty * 2 : 0) > 30,
  ],
  ['net > 20000.00 and age < 700', (d) => op.round(d.qty * d.price * 93) > 2000000 && 20089 - d.day / 86400000 < 700],
  ['price > least and region = area', (d) => d.price > 250.5 && d.region === 'West'],
  ['dept in (depts)', (d) => op.includes([3, 5, 8, 13, 21, 34], d.dept)],
  ['dept <> dept[-1] or getrow() = 1', (d) => d.dept !== op.lag(d.dept)],
];

/** Arquero derives a computed key first, as it would otherwise compute it for each comparison. */
export const SORTS = [
  ['qty A', ['qty']],
  ['id D', [desc('id')]],
  ['price D', [desc('price')]],
  ['region A', ['region']],
  ['city A, price D', ['city', desc('price')]],
  ['name A', ['name']],
  ['code A', ['code']],
  ['changed D', [desc('changed')]],
  ['region A, city A, day D, name A', ['region', 'city', desc('day'), 'name']],
  ['rate A, dept D', ['rate', desc('dept')]],
  ['amount D', [desc('a')], { a: (d) => d.qty * op.round(d.price * 100) }],
  ['round(price * 1.2, 2) A', ['a'], { a: (d) => op.round(d.price * 120) }],
  ['price / qty A', ['a'], { a: (d) => d.price / d.qty }],
  ['paid / price D', [desc('a')], { a: (d) => op.round(d.paid * 100) / op.round(d.price * 100) }],
  ['weight * rate A', ['a'], { a: (d) => op.round(d.weight * 10000) * op.round(d.rate * 100) }],
  ['upper(name) A', ['a'], { a: (d) => op.upper(d.name) }],
  ['long(code) A', ['a'], { a: (d) => op.parse_int(d.code, 10) }],
  ['if(isnull(ship), 1, 0) A, day A', ['a', 'day'], { a: (d) => (d.ship === null ? 1 : 0) }],
  ["string(day, 'yyyymm') A, city A", ['a', 'city'], { a: (d) => op.utcyear(d.day) * 12 + op.utcmonth(d.day) }],
  ['month(day) A, day(day) A', ['a', 'b'], { a: (d) => op.utcmonth(d.day), b: (d) => op.utcdate(d.day) }],
];
