// What each page of the reference holds. `setup` runs before each of the page's examples.
import { exported, members } from './entries.mjs';

const functions = (from, ...names) => names.map((name) => exported(from, name));

const OPEN_SHOP = `const library = await loadLibrary('shop');
const db = await connect('sqlite:shop.db', { library });`;

const OPEN_ORDERS = `${OPEN_SHOP}
const orders = new DataStore('d_orders', db);
await orders.Retrieve('C001');`;

/** DataStore's source has a line comment above each family of methods. */
function dataStoreSections() {
  const sections = [['The store', []]];
  for (const entry of members('core', 'DataStore', 'ds', { titled: (name) => name.replace(/[[\]]/g, '') })) {
    if (entry.heading && entry.heading !== sections.at(-1)[0]) sections.push([entry.heading, []]);
    sections.at(-1)[1].push(entry);
  }
  return sections;
}

export const pages = [
  {
    file: 'datastore.md',
    title: 'DataStore',
    intro: `Rows and columns count from 1. When a method gives a failure code, \`lastError\` says why. [Using a DataStore](docs/api.md) has the rules for values, failures and events.`,
    setup: `import { readFileSync, writeFileSync } from 'node:fs';
import { connect, DataStore, exportTemplate, loadLibrary } from 'pb-datastore';

${OPEN_ORDERS}
const customers = new DataStore('d_customers', db);
await customers.Retrieve();
const products = new DataStore('d_products', db);

[...orders.Object.id]; // => [ 1, 3, 6 ]
[...orders.Object.amount]; // => [ 115.5, 61.87, 12.5 ]`,
    sections: dataStoreSections(),
  },
  {
    file: 'library.md',
    title: 'Library',
    intro: 'A Library holds DataWindows by name, and the global functions that their expressions call.',
    setup: `import { readFileSync } from 'node:fs';
import { configureLimits, connect, convertSrd, DataStore, Library, limits, loadLibrary, parseDefinition } from 'pb-datastore';

${OPEN_ORDERS}`,
    sections: [
      ['Loading', functions('api', 'loadLibrary', 'convertSrd', 'parseDefinition', 'configureLimits')],
      ['The library', members('api', 'Library', 'library')],
    ],
  },
  {
    file: 'database.md',
    title: 'DataContext',
    intro:
      '`connect` gives a DataContext, which stands where a Transaction object does. A call that fails throws. [Databases](docs/databases.md) and [SQL](docs/sql.md) have the rules.',
    setup: `import { connect, DataContext, DataStore, loadLibrary, profileOptions, redactUrl, z } from 'pb-datastore';
import { mssqlDriver, postgresDriver, sqliteDriver } from 'pb-datastore';

${OPEN_SHOP}`,
    sections: [
      [
        'Connecting',
        functions('api', 'connect', 'mssqlDriver', 'postgresDriver', 'sqliteDriver', 'profileOptions', 'redactUrl'),
      ],
      ['The context', [...members('api', 'DataContext', 'db'), ...members('api', 'Database', 'db')]],
      ['Hand-written SQL', members('api', 'SqlExecutor', 'db.sql')],
    ],
  },
  {
    file: 'transfer.md',
    title: 'Files, streams and packages',
    intro: 'These throw when they fail. [Import](docs/import.md) and [Export](docs/export.md) describe the formats.',
    setup: `import { connect, DataPacker, DataStore, DataUnpacker, loadLibrary, z } from 'pb-datastore';
import { countRows, exportTemplate, exportToFile, importRows, importToDatabase, streamExport, streamRows } from 'pb-datastore';

${OPEN_ORDERS}
const packer = new DataPacker();
const unpacker = new DataUnpacker('{"status": "ok", "rows": [{"id": 1}, {"id": 3}]}', library);`,
    sections: [
      ['Importing', functions('api', 'importRows', 'importToDatabase')],
      ['Exporting', functions('api', 'exportToFile', 'streamExport', 'streamRows', 'countRows', 'exportTemplate')],
      ['Writing a package', members('api', 'DataPacker', 'packer')],
      ['Reading a package', members('api', 'DataUnpacker', 'unpacker')],
    ],
  },
  {
    file: 'mapper.md',
    title: 'Mapper',
    intro: '`db.mapper` loads and saves [models](docs/models.md). A call that fails throws.',
    setup: `import { connect, defineModel, field, loadLibrary, modelFromDefinition, z } from 'pb-datastore';

${OPEN_SHOP}
const { mapper } = db;
const Item = defineModel({
  table: 'order_items',
  key: ['order_id', 'line_no'],
  fields: { order_id: z.int(), line_no: z.int(), quantity: z.int() },
});
const Order = defineModel({
  table: 'orders',
  identity: 'id',
  fields: { id: z.int(), ordered: field.date().nullable() },
  embedded: { items: { model: Item, many: true, on: { order_id: 'id' }, cascadeDelete: true } },
});
const Customer = defineModel({
  table: 'customers',
  key: ['id'],
  fields: { id: z.string(), name: z.string() },
  embedded: { orders: { model: Order, many: true, on: { customer_id: 'id' } } },
});`,
    sections: [
      ['Defining', functions('api', 'defineModel', 'modelFromDefinition')],
      ['The mapper', members('api', 'Mapper', 'mapper')],
      ['Loading', members('api', 'Loadable', 'load')],
      ['Saving', members('api', 'Tracker', 'mapper')],
      ['Details', [...members('api', 'DetailTracker', 'master'), ...members('api', 'MasterTracker', 'master')]],
    ],
  },
  {
    file: 'services.md',
    title: 'Servers, batches and sessions',
    intro:
      'These do from a program what `pbds serve`, `batch`, `worker` and `call` do. [The runtime](docs/runtime.md) describes the functions that only translated code calls.',
    setup: `import { writeFileSync } from 'node:fs';
import fastify from 'fastify';
import { connect, loadLibrary } from 'pb-datastore';
import { runBatch, startWorker } from 'pb-datastore/batch';
import { commandParm, defineApplication, openSession, today } from 'pb-datastore/runtime';
import { dataStorePlugin, problemOf, sameSiteOnly, serve } from 'pb-datastore/server';

${OPEN_SHOP}
// A migrated folder's index.ts exports such an application as its default.
const application = defineApplication({ functions: { 'string f_greet(string as_name)': (name) => \`Hello, \${name}\` } });`,
    sections: [
      ['Servers', functions('server', 'serve', 'dataStorePlugin', 'sameSiteOnly', 'problemOf')],
      ['Batches', functions('batch', 'runBatch', 'startWorker')],
      [
        'Sessions',
        [...functions('runtime', 'defineApplication', 'openSession'), ...members('runtime', 'Session', 'session')],
      ],
    ],
  },
];
