// Seeded rows of mixed types, as objects and as a DataStore.
import { convertSrd, DataStore } from 'pb-datastore';

const COLUMNS = {
  id: 'long',
  name: 'char(40)',
  city: 'char(20)',
  status: 'char(1)',
  quantity: 'long',
  amount: 'decimal(2)',
  ordered: 'date',
  changed: 'datetime',
};

export const NAMES = Object.keys(COLUMNS);

const columnSyntax = ([name, type]) =>
  `column=(type=${type} update=yes updatewhereclause=yes ${name === 'id' ? 'key=yes' : ''} name=${name} dbname="sales.${name}")`;

export const definition = convertSrd(
  `release 22;
  datawindow(processing=0)
  table(${Object.entries(COLUMNS).map(columnSyntax).join(' ')}
    retrieve="select ${NAMES.join(', ')} from sales" update="sales" updatewhere=1 updatekeyinplace=no)
  compute(band=detail name=running expression="cumulativesum(amount for all)")`,
  { name: 'd_sales' },
);

/** Names are all different, there are 200 cities, a tenth of the names need quotes, and one amount in 50 is null. */
export function makeRows(count) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const moment = () => new Date(Date.UTC(2020, 0, 1) + below(150_000_000) * 1000).toISOString();
  const rows = Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `Customer ${below(1e9).toString(36)}${below(10) === 0 ? ', Ltd' : ''}`,
    city: `Town ${below(200)}`,
    status: 'AHC'[below(3)],
    quantity: below(500),
    amount: below(50) === 0 ? null : below(10_000_000) / 100,
    ordered: moment().slice(0, 10),
    changed: moment().slice(0, 19).replace('T', ' '),
  }));
  // Parsing flattens the strings, as they would be in any real program.
  return JSON.parse(JSON.stringify(rows));
}

export function storeOf(rows, context) {
  const ds = new DataStore(definition, context);
  for (const values of rows) {
    const row = ds.InsertRow(0);
    for (const name of NAMES) ds.SetItem(row, name, values[name]);
  }
  return ds;
}

/** A row of a store in the form that `makeRows` gives it. */
export const rowOf = (ds, row) =>
  Object.fromEntries(
    NAMES.map((name) => [name, name === 'amount' ? ds.GetItemNumber(row, name) : ds.GetItem(row, name)]),
  );
