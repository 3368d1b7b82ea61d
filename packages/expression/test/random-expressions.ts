// Seeded tables and well-typed expressions over them, full of the values at which shortcuts go wrong.
import { Decimal, dataType } from '@pbds/values';
import { rowsOf } from './rows';

export function randomOf(seed) {
  let state = seed * 7919 + 1;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return (state >> 3) % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const words = (text) => text.split(' ');
const digits = ({ below }, count) => Array.from({ length: count }, () => below(10)).join('');
const decimal = (whole, places) => (random) =>
  `${random.below(4) === 0 ? '-' : ''}${digits(random, 1 + random.below(whole))}.${digits(random, places)}`.replace(
    /\.$/,
    '',
  );
const day = ({ below }) => new Date(Date.UTC(2023, 11, 20) + below(80) * 86_400_000).toISOString().slice(0, 10);
const time = ({ below }) => new Date(below(86_400) * 1000).toISOString().slice(11, 19);
const text = ({ below, pick }) => Array.from({ length: below(5) }, () => pick([...'aAbß ä_19%😀'])).join('');

/** Each column's ordinary values, its awkward ones, and those at the edges of what a double holds. */
const COLUMNS = {
  'n long': [decimal(2, 0), words('0 1 -1 2 8 15 25'), words('2147483647 -2147483648')],
  'big longlong': [decimal(7, 0), words('0 5 -50'), words('9007199254740991 9007199254740993 -999999999999999 1e18')],
  'm decimal(2)': [
    decimal(3, 2),
    words('0 0.05 -0.05 1.15 2.50 -2.50 1 3'),
    words('9999999999999.99 90071992547409.93 -1e20'),
  ],
  'p decimal(4)': [decimal(4, 4), words('0 0.005 -1.005 0.125 3 1.15'), words('99999999999.9999 -949062.6562 0.0001')],
  'w decimal': [decimal(2, 1), words('0 2 0.5 1.15'), words('0.33333333333333333333 1.0000000000000000001 1e-35')],
  'x number': [
    (random) => (random.below(3) === 0 ? random.below(1e6) / 777 : decimal(2, 2)(random)),
    [0, 0.1, 0.5, -2.5, 1.005, 1.15, 3, 0.1 + 0.2, 114.99999999999999, 2.4999999999999996, 2.499999999999995],
    [1e300, -1e-300, 5e-324, 2 ** 53, 1e15 + 0.5, '9007199254740993'],
  ],
  'd date': [day, words('2024-02-29 2024-01-01 1969-12-31'), words('0001-01-01 9999-12-31')],
  'at datetime': [
    (random) => `${day(random)} ${time(random)}`,
    ['2024-01-01', '2024-01-01 10:00:00.5', '2024-01-01 10:00:00', '1950-06-01 23:00:00'],
    ['2024-01-01 10:00:00.0000001', '9999-12-31 23:59:59.9999999'],
  ],
  't time': [time, words('00:00:00 10:00:00 10:00:00.5'), words('10:00:00.0000009 23:59:59.9999999')],
  's char(20)': [text, ['', ' ', 'a', 'a ', 'A', '12', '2024-01-01', '1.5'], ['1,234', '99999999999999999999']],
  'k char(4)': [({ pick }) => pick(['a', 'b', 'a ', 'B', '7']), ['', 'a'], ['ä']],
};

const COMPUTES = { total: 'n * m', share: 'm / p', label: "k + '-' + s" };
const ARGUMENTS = [
  { name: 'limit', type: dataType('decimal'), isList: false },
  { name: 'ids', type: dataType('number'), isList: true },
];

/** Half the tables are out of slot order. Only some tables have values at the edges, since one changes the way for all. */
export function randomRows(random, count) {
  const makers = Object.values(COLUMNS).map(([ordinary, awkward, edges]) => {
    const [awkwardShare, hasEdges] = [random.pick([1, 5, 10]), random.below(3) === 0];
    return () => {
      if (random.below(12) === 0) return null;
      if (hasEdges && random.below(15) === 0) return random.pick(edges);
      return random.below(10) < awkwardShare ? random.pick(awkward) : ordinary(random);
    };
  });
  const rows = Array.from({ length: count }, () => makers.map((make) => make()));
  const made = rowsOf(Object.keys(COLUMNS), rows, {
    computes: COMPUTES,
    scope: { arguments: ARGUMENTS },
    arguments: [new Decimal('1.15'), [1, 2.5, 1025, null]],
    clock: () => '2024-01-01 10:00:00',
  });
  if (random.below(2) === 0) made.context.slots.assign(made.context.slots.slice().reverse());
  return made;
}

/** `N`, `D`, `T`, `S` and `B` stand for a number, a date or datetime, a time, a string and a condition. */
const GRAMMAR = {
  N: [
    words(
      'n n big m m m p p w x x total share limit 0 1 2 3 100 0.1 1.2 1.15 -2.5 1.15d 3d 0.005 1e15 9007199254740993 m[-1] share[2] getrow() avg(m) sum(m*1.1) max(p) count(x) sum(p) cumulativesum(m) percent(m) cumulativepercent(p) median(m)',
    ),
    `(N + N);(N - N);(N * N);(N / N);(N / N);(N * N / N);(N + N - N);(N / N * N);(N ^ 2);(N ^ n);(- N);abs(N);round(N, P);round(N, P);truncate(N, P);int(N);ceiling(N);long(N);dec(N);number(N);mod(N, N);sign(N);sqrt(N);if(B, N, N);if(B, m, 0);case(N when N then N when 1 to 3, is > N then N);case(S when 'a', 'b' then N else N);year(D);month(D);day(D);daynumber(D);hour(T);minute(at);second(T);daysafter(D, D);secondsafter(T, T);len(S);pos(S, S);long(S);dec(S)`.split(
      ';',
    ),
  ],
  P: [words('0 1 2 2 2 3 -1 -2 17'), words('2 0 n')],
  D: [
    ['d', 'd', 'at', 'at', 'at[1]', '2024-01-01', '2024-01-01 10:00:00', '2024-01-01 10:00:00.50', 'today()'],
    'date(D);date(S);datetime(D);datetime(D, T);relativedate(D, N);if(B, D, D);date(year(D), month(D), 1)'.split(';'),
  ],
  T: [['t', 't', '10:00:00', "time('10:00:00.0000009')", 'now()'], 'time(D);relativetime(T, N);if(B, T, T)'.split(';')],
  S: [
    ['s', 's', 'k', 'k', 'label', 's[-1]', "'a'", "'a '", "''", "'1.15'", "'202401'"],
    `(S + S);(S + n);upper(S);lower(S);trim(S);left(S, 1);right(S, N);mid(S, 2);mid(S, n, 2);string(N);string(N);string(N, '000');string(N, '0.00');string(N, '#,##0.0');string(N, '$0.0');string(D);string(D, 'yyyymm');string(D, 'd hh:mm');dayname(D);lookupdisplay(n);if(B, S, S);if(B, S, d)`.split(
      ';',
    ),
  ],
  B: [
    ['(N R N)', '(m R p)', '(k R S)', 'isnull(m)'],
    `(N R N);(N R N);(N R N);(D R D);(T R T);(at R T);(S R S);(d R '2024-01-01');(N between N and N);(N in (0, 1, 1.15, 2.5d));(N in (ids, 3));(N in (n, 9007199254740993));(S in ('a', 'B ', ''));(D in (2024-01-01, 2024-02-29));(S like 'a%');(S like '%_b%');(S like S);match(S, '^a.*[0-9]$');isnumber(S);isnull(N);isnull(D);isnull(T);isnull(S);(B and B);(B or B);(B or B and B);(not B);if(B, B, B);(B = B)`.split(
      ';',
    ),
  ],
  R: [words('= = <> < <= > >='), words('= <> < <= > >=')],
};

export function randomExpression(random, pattern, depth) {
  return pattern.replace(/'[^']*'|\b[NPDTSBR]\b/g, (symbol) => {
    if (symbol.startsWith("'")) return symbol;
    const [leaves, branches] = GRAMMAR[symbol];
    return randomExpression(random, random.pick(depth <= 0 || random.below(5) === 0 ? leaves : branches), depth - 1);
  });
}
