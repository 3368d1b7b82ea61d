// ODBC's scalar functions, as in {fn curdate()}, in each database's own words. `$1` stands for the first argument.

/** By name, or by name and number of arguments, or by name and the keyword among its arguments. */
type Templates = Readonly<Record<string, string>>;

const OTHER_NAMES: Templates = {
  current_date: 'curdate',
  current_time: 'curtime',
  current_timestamp: 'now',
  character_length: 'char_length',
};

function lookUp(templates: Templates) {
  const known = new Map(Object.entries(templates));
  return (written: string, list: readonly string[]): string | undefined => {
    const name = Object.hasOwn(OTHER_NAMES, written) ? OTHER_NAMES[written] : written;
    const word = (name === 'convert' ? list[1] : list[0])?.replace(/^sql_(tsi_|type_|w(?=.*char))?/, '');
    return known.get(`${name}/${list.length}`) ?? known.get(`${name} ${word}`) ?? known.get(name as string);
  };
}

const each = (names: string, template: (name: string) => [string, string][]): Templates =>
  Object.fromEntries(names.split(/\s+/).flatMap(template));

const conversions = (types: Templates): Templates =>
  Object.fromEntries(Object.entries(types).map(([name, type]) => [`convert ${name}`, `CAST($1 AS ${type})`]));

const NUMBER_TYPES = { bigint: 'bigint', integer: 'integer', smallint: 'smallint', real: 'real' };
const SECONDS: Readonly<Record<string, number>> = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const SHARED: Templates = { lcase: 'LOWER($1)', ucase: 'UPPER($1)', ifnull: 'COALESCE($1, $2)' };

/** SQL Server reads the escapes itself, so only those whose meaning is plain are written out. */
export const mssqlFunction = lookUp({
  ...SHARED,
  ...each(
    'abs acos ascii asin atan ceiling char cos cot degrees exp floor log log10 ltrim radians rtrim sign sin soundex space sqrt tan',
    (name) => [[name, `${name}($1)`]],
  ),
  ...each('difference left power right round', (name) => [[name, `${name}($1, $2)`]]),
  ...each('replace substring', (name) => [[name, `${name}($1, $2, $3)`]]),
  ...each('year quarter month dayofyear hour minute second', (name) => [[name, `DATEPART(${name}, $1)`]]),
  ...each('second minute hour day week month quarter year', (unit) => [
    [`timestampadd ${unit}`, `DATEADD(${unit}, $2, $3)`],
    [`timestampdiff ${unit}`, `DATEDIFF(${unit}, $2, $3)`],
  ]),
  ...conversions({
    ...NUMBER_TYPES,
    double: 'float',
    float: 'float',
    varchar: 'nvarchar(4000)',
    timestamp: 'datetime',
  }),
  concat: '(($1) + ($2))',
  curdate: 'CAST(GETDATE() AS date)',
  curtime: 'CONVERT(varchar(8), GETDATE(), 108)',
  database: 'DB_NAME()',
  dayname: 'DATENAME(weekday, $1)',
  dayofmonth: 'DATEPART(day, $1)',
  dayofweek: '((DATEPART(weekday, $1) + @@DATEFIRST - 1) % 7 + 1)',
  insert: 'STUFF($1, $2, $3, $4)',
  length: 'LEN($1)',
  'locate/2': 'CHARINDEX($1, $2)',
  'locate/3': 'CHARINDEX($1, $2, $3)',
  mod: '(($1) % ($2))',
  monthname: 'DATENAME(month, $1)',
  now: 'GETDATE()',
  pi: 'PI()',
  repeat: 'REPLICATE($1, $2)',
  truncate: 'ROUND($1, $2, 1)',
  user: 'USER_NAME()',
});

const extract = (field: string) => `CAST(FLOOR(EXTRACT(${field} FROM $1)) AS integer)`;
const monthsOf = (value: string) =>
  `EXTRACT(year FROM CAST(${value} AS timestamp)) * 12 + EXTRACT(month FROM CAST(${value} AS timestamp))`;

/** A function that is not here has the same name and meaning in PostgreSQL. */
export const postgresFunction = lookUp({
  ...SHARED,
  ...each('year quarter month hour minute second', (name) => [[name, extract(name)]]),
  ...each('second minute hour day week month year', (unit) => [
    [`timestampadd ${unit}`, `(CAST($3 AS timestamp) + ($2) * INTERVAL '1 ${unit}')`],
  ]),
  ...each('second minute hour day week', (unit) => [
    [
      `timestampdiff ${unit}`,
      `CAST(TRUNC(EXTRACT(epoch FROM CAST($3 AS timestamp) - CAST($2 AS timestamp)) / ${SECONDS[unit]}) AS bigint)`,
    ],
  ]),
  ...conversions({ ...NUMBER_TYPES, double: 'float8', float: 'float8', decimal: 'numeric', numeric: 'numeric' }),
  ...conversions({ char: 'text', varchar: 'text', date: 'date', time: 'time', timestamp: 'timestamp' }),
  'timestampadd quarter': "(CAST($3 AS timestamp) + ($2) * INTERVAL '3 months')",
  'timestampdiff month': `CAST((${monthsOf('$3')}) - (${monthsOf('$2')}) AS integer)`,
  'timestampdiff year':
    'CAST(EXTRACT(year FROM CAST($3 AS timestamp)) - EXTRACT(year FROM CAST($2 AS timestamp)) AS integer)',
  char: 'CHR($1)',
  concat: '(($1) || ($2))',
  curdate: 'CURRENT_DATE',
  curtime: 'LOCALTIME(0)',
  database: 'CURRENT_DATABASE()',
  dayname: "TO_CHAR($1, 'FMDay')",
  dayofmonth: extract('day'),
  dayofweek: `(${extract('dow')} + 1)`,
  dayofyear: extract('doy'),
  insert: 'OVERLAY($1 PLACING $4 FROM $2 FOR $3)',
  length: 'LENGTH(RTRIM($1))',
  'locate/2': 'STRPOS($2, $1)',
  'locate/3': 'COALESCE(NULLIF(STRPOS(SUBSTR($2, $3), $1), 0) + ($3) - 1, STRPOS(SUBSTR($2, $3), $1))',
  log: 'LN($1)',
  monthname: "TO_CHAR($1, 'FMMonth')",
  now: 'LOCALTIMESTAMP',
  rand: 'RANDOM()',
  round: 'ROUND(CAST($1 AS numeric), $2)',
  space: "REPEAT(' ', $1)",
  truncate: 'TRUNC(CAST($1 AS numeric), $2)',
  user: 'CURRENT_USER',
  week: `((${extract('doy')} + 12 - ${extract('dow')}) / 7)`,
});

const part = (format: string, value = '$1') => `CAST(strftime('%${format}', ${value}) AS integer)`;
const nameOf = (index: string, names: string) =>
  `CASE ${index} ${names
    .split(' ')
    .map((name, at) => `WHEN ${at + 1} THEN '${name}'`)
    .join(' ')} END`;

/** A function that is not here has the same name and meaning in SQLite. */
export const sqliteFunction = lookUp({
  ...SHARED,
  ...each('second minute hour day week', (unit) => [
    [`timestampadd ${unit}`, `datetime($3, (($2) * ${SECONDS[unit]}) || ' seconds')`],
    [`timestampdiff ${unit}`, `((${part('s', '$3')} - ${part('s', '$2')}) / ${SECONDS[unit]})`],
  ]),
  ...each('month quarter year', (unit) => {
    const months = `(($2) * ${unit === 'year' ? 12 : unit === 'quarter' ? 3 : 1})`;
    // SQLite carries a day that the month lacks into the next, so the month's last day is the limit.
    const lastDay = `date($3, 'start of month', (${months} + 1) || ' months', '-1 day') || ' ' || time($3)`;
    return [[`timestampadd ${unit}`, `MIN(datetime($3, ${months} || ' months'), ${lastDay})`]];
  }),
  ...conversions({ ...NUMBER_TYPES, double: 'real', float: 'real', decimal: 'numeric', numeric: 'numeric' }),
  ...conversions({ char: 'text', varchar: 'text' }),
  'convert date': 'date($1)',
  'convert time': 'time($1)',
  'convert timestamp': 'datetime($1)',
  'timestampdiff month': `((${part('Y', '$3')} - ${part('Y', '$2')}) * 12 + ${part('m', '$3')} - ${part('m', '$2')})`,
  'timestampdiff year': `(${part('Y', '$3')} - ${part('Y', '$2')})`,
  ascii: 'unicode($1)',
  char_length: 'length($1)',
  concat: '(($1) || ($2))',
  curdate: "date('now', 'localtime')",
  curtime: "time('now', 'localtime')",
  dayname: nameOf(`${part('w')} + 1`, 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'),
  dayofmonth: part('d'),
  dayofweek: `(${part('w')} + 1)`,
  dayofyear: part('j'),
  hour: part('H'),
  insert: '(substr($1, 1, ($2) - 1) || ($4) || substr($1, ($2) + ($3)))',
  left: 'substr($1, 1, $2)',
  length: 'length(rtrim($1))',
  'locate/2': 'instr($2, $1)',
  'locate/3': 'COALESCE(NULLIF(instr(substr($2, $3), $1), 0) + ($3) - 1, instr(substr($2, $3), $1))',
  log: 'ln($1)',
  minute: part('M'),
  mod: '(($1) % ($2))',
  month: part('m'),
  monthname: nameOf(part('m'), 'January February March April May June July August September October November December'),
  now: "datetime('now', 'localtime')",
  quarter: `((${part('m')} + 2) / 3)`,
  repeat: "replace(hex(zeroblob($2)), '00', $1)",
  right: 'substr($1, -($2), $2)',
  second: part('S'),
  space: "replace(hex(zeroblob($1)), '00', ' ')",
  substring: 'substr($1, $2, $3)',
  week: `((${part('j')} + 12 - ${part('w')}) / 7)`,
  year: part('Y'),
});
