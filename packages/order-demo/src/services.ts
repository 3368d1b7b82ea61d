// The business logic, as it would come out of the PowerBuilder windows. It knows nothing of HTTP.
import { type Database, DataPacker, DataStore } from '@pbds/api';

const PRODUCT = 'SELECT fcategory, fproname, fsku, funit_price, fdescription FROM t_products';

const PRODUCT_BY = new Map([
  ['fsku', `${PRODUCT} WHERE fsku = @data`],
  ['fproname', `${PRODUCT} WHERE fproname = @data ORDER BY fsku`],
]);

export async function retrieved(db: Database, dataWindow: string, ...args: string[]): Promise<DataStore> {
  const rows = new DataStore(dataWindow, db);
  if ((await rows.Retrieve(...args)) < 0) throw rows.lastError;
  return rows;
}

export function deleteOrder(db: Database, orderNo: string): Promise<void> {
  return db.transaction(async () => {
    await db.sql.execute('DELETE FROM t_orders_items WHERE forderno = @orderNo', orderNo);
    await db.sql.execute('DELETE FROM t_orders WHERE forderno = @orderNo', orderNo);
  });
}

/** Both or neither. */
export function saveOrder(db: Database, order: DataStore, items: DataStore): Promise<void> {
  return db.transaction(async () => {
    for (const changes of [order, items]) if ((await changes.Update()) !== 1) throw changes.lastError;
  });
}

export async function maxLineId(db: Database, orderNo: string): Promise<number> {
  return Number(await db.sql.scalar('SELECT max(flineid) FROM t_orders_items WHERE forderno = @orderNo', orderNo));
}

/** The customer's number, and then a count of two digits or more. */
export async function nextOrderNo(db: Database, custNo: string): Promise<string> {
  const orders = await db.sql.select('SELECT forderno FROM t_orders WHERE fcustno = @custNo', custNo);
  const last = orders.reduce(
    (most, { forderno }) => Math.max(most, Number(String(forderno).slice(custNo.length)) || 0),
    0,
  );
  return custNo + String(last + 1).padStart(2, '0');
}

/** `Result` is 1 if the product exists, -1 if not, and 0 for a column that names no product. */
export async function itemChanged(db: Database, column: string, data: string): Promise<DataPacker> {
  const select = PRODUCT_BY.get(column.toLowerCase());
  const [product] = select ? await db.sql.select(select, data) : [];
  const result = select ? (product ? 1 : -1) : 0;
  const answer = new DataPacker().addValue('Result', result).addValue('HasProduct', result !== -1);
  for (const [name, value] of Object.entries(product ?? {})) answer.addValue(name, value);
  return answer;
}

/** As `itemChanged`, for the customer of a new order, which gives the order its number. */
export async function orderChanged(db: Database, column: string, data: string): Promise<DataPacker> {
  const isCustomer = column.toLowerCase() === 'fcustno';
  const found = isCustomer && (await db.sql.selectOne('SELECT fcustno FROM t_customers WHERE fcustno = @data', data));
  const result = isCustomer ? (found ? 1 : -1) : 0;
  return new DataPacker()
    .addValue('Result', result)
    .addValue('HasCustomer', result !== -1)
    .addValue('OrderNo', found ? await nextOrderNo(db, data) : '');
}
