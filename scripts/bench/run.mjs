// npm run bench -- [--rows 100000,1000000] [--job csvImport,json] [SUITE…]
import { parseArgs } from 'node:util';
import { arranging } from './arranging.mjs';
import { cursor } from './cursor.mjs';
import { databases } from './databases.mjs';
import { files } from './files.mjs';
import { inMemory } from './in-memory.mjs';
import { machine } from './measure.mjs';
import { odbc } from './odbc.mjs';
import { pushdown } from './pushdown.mjs';
import { reports } from './reports.mjs';
import { scaling } from './scaling.mjs';
import { scripts } from './scripts.mjs';
import { server } from './server.mjs';
import { starting } from './starting.mjs';
import { steps } from './steps.mjs';
import { streaming } from './streaming.mjs';

const SUITES = {
  reports,
  inMemory,
  arranging,
  files,
  databases,
  cursor,
  odbc,
  scaling,
  scripts,
  steps,
  starting,
  pushdown,
  streaming,
  server,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string', default: '100000,1000000' }, job: { type: 'string' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined) throw new Error(`There is no suite ${unknown}; there are ${Object.keys(SUITES).join(', ')}`);

const options = {
  sizes: values.rows.split(',').map(Number),
  only: (job) => values.job?.split(',').includes(job) ?? true,
};
console.log(machine());
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) await SUITES[name](options);
