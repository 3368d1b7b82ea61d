import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { connect, convertSrd, type Database, DataStore, loadLibrary } from '@pbds/api';
import { loadApplication, migrate } from '@pbds/migrate';
import { openSession } from '@pbds/runtime';
import { fileError } from '@pbds/values';
import { EXIT } from '../exit';
import { SHOP, seedShop } from '../sample-shop';
import { usage } from './open';

const INVOICE = 'invoice.pdf';

const heading = (text: string) => console.log(`\n${text}`);
const show = (text: string) => console.log(text.trimEnd().replace(/^/gm, '   '));

/** Prints a call with its result. A failure code ends the demo with the cause. */
function called(ds: DataStore, call: string, result: number): void {
  if (result < 0) throw ds.lastError;
  show(`orders.${call} -> ${result}`);
}

function showRows(orders: DataStore): void {
  const columns = ['id', 'customer_id', 'ordered', 'amount', 'amount_with_tax'];
  const rows = Array.from({ length: orders.RowCount() }, (_, index) => [
    ...columns.map((name) => orders.Describe(`Evaluate('${name}', ${index + 1})`)),
    orders.GetItemStatus(index + 1, 0, 'Primary!'),
  ]);
  const table = [[...columns, 'status'], ...rows];
  const width = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  for (const row of table) show(`  ${row.map((cell, column) => cell.padEnd(width(column))).join('  ')}`);
}

async function convertShop(folder: string): Promise<void> {
  heading('1. Convert the .srd files to JSON definitions');
  await fs.mkdir(folder);
  for (const file of (await fs.readdir(SHOP)).filter((name) => name.endsWith('.srd'))) {
    const definition = convertSrd(await fs.readFile(path.join(SHOP, file)));
    await fs.writeFile(path.join(folder, `${definition.name}.json`), `${JSON.stringify(definition, null, 2)}\n`);
    show(`${file} -> ${definition.name}.json (${definition.columns.length} columns, ${definition.source.kind})`);
  }
}

async function runJob(db: Database, folder: string): Promise<void> {
  const orders = new DataStore('d_orders', db);
  heading("2. Retrieve one customer's orders from SQLite");
  called(orders, "Retrieve('C001')", await orders.Retrieve('C001'));
  showRows(orders);

  heading('3. Edit');
  called(orders, "SetItem(1, 'amount', '119.99')", orders.SetItem(1, 'amount', '119.99'));
  called(orders, 'DeleteRow(3)', orders.DeleteRow(3));

  heading('4. Import a PowerBuilder data string');
  const text = ',C001,2024-04-02,5.00\r\n';
  called(orders, `ImportString('CSV!', ${JSON.stringify(text)})`, orders.ImportString('CSV!', text));
  showRows(orders);

  heading('5. Update, in one transaction and with every value bound');
  orders.on('SQLPreview', ({ sqlSyntax }) => show(`  ${sqlSyntax}`));
  called(orders, 'Update()', await orders.Update());
  showRows(orders);

  heading('6. Export');
  for (const [file, type] of [
    ['orders.csv', 'CSV!'],
    ['orders.xml', 'XML!'],
  ] as const) {
    called(orders, `SaveAs('${file}', '${type}', true)`, await orders.SaveAs(path.join(folder, file), type, true));
  }
  show((await fs.readFile(path.join(folder, 'orders.csv'), 'latin1')).replace(/^(?=.)/gm, '  '));
  show(`JSON.stringify(orders) -> ${JSON.stringify(orders)}`);
}

/** One function of a file, from the line that has its name to the line that ends it. */
async function excerpt(file: string, pattern: RegExp): Promise<string> {
  return pattern.exec((await fs.readFile(file, 'utf8')).replaceAll('\r', ''))?.[0] ?? '';
}

async function runScript(db: Database, out: string): Promise<void> {
  heading('7. Migrate PowerScript to TypeScript');
  const onError = (error: Error) => {
    throw error;
  };
  await migrate([SHOP], { out, onWarning() {}, onError });
  show(
    await excerpt(
      path.join(SHOP, 'n_orders.sru'),
      /^public function string of_next_reference .*;[\s\S]*?^end function/m,
    ),
  );
  console.log();
  show(
    (await excerpt(path.join(out, 'n_orders.ts'), /^ {2}async of_next_reference[\s\S]*?^ {2}\}/m)).replace(
      /^ {2}/gm,
      '',
    ),
  );

  heading('8. Run it');
  const session = await openSession((await loadApplication(out)).application, { database: db });
  try {
    for (const name of ['n_orders.of_next_reference', 'n_orders.of_total']) {
      show(`${name}("C001") -> ${JSON.stringify((await session.call(name, ['C001'])).result)}`);
    }
  } finally {
    await session.close();
  }
}

async function printInvoices(db: Database, file: string): Promise<void> {
  heading("9. Print the customer's invoices, a page for each order");
  const invoices = new DataStore('d_invoice', db);
  const rows = await invoices.Retrieve('C001');
  if (rows < 0 || (await invoices.SaveAs(file, 'PDF!')) < 0) throw invoices.lastError;
  show(`invoices.Retrieve('C001') -> ${rows}`);
  show(`invoices.SaveAs('${path.basename(file)}', 'PDF!') -> 1`);
}

async function newFolder(out: string | undefined): Promise<string> {
  if (out === undefined) return fs.mkdtemp(path.join(os.tmpdir(), 'pbds-demo-'));
  await fs.mkdir(out, { recursive: true }).catch((cause) => Promise.reject(fileError('write', out, cause)));
  if ((await fs.readdir(out)).length > 0) throw usage(`${out} is not empty; give --out a new folder`);
  return out;
}

export async function demo({ out }: { out?: string }): Promise<number> {
  const folder = await newFolder(out);
  try {
    const definitions = path.join(folder, 'definitions');
    await convertShop(definitions);
    const library = await loadLibrary(definitions);
    const db = await connect(`sqlite:${path.join(folder, 'shop.db')}`, { library, create: true });
    try {
      await seedShop(db);
      await runJob(db, folder);
      await runScript(db, path.join(folder, 'app'));
      await printInvoices(db, path.join(folder, INVOICE));
    } finally {
      await db.close();
    }
  } finally {
    // The invoice is made to be looked at, so it stays.
    const others = out === undefined ? (await fs.readdir(folder)).filter((name) => name !== INVOICE) : [];
    for (const name of others) await fs.rm(path.join(folder, name), { recursive: true, force: true });
  }
  heading(
    out ? `The files are in ${out}.` : `Open ${path.join(folder, INVOICE)}, or add --out DIR to keep all the files.`,
  );
  console.log('Next, on your own code: pbds inspect YOUR_APP.pbw, then pbds migrate YOUR_APP.pbw --out app');
  return EXIT.success;
}
