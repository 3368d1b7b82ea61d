// Holds the direction of imports, types included: between files, between the folders of a package, and between packages.
// Usage: node scripts/check-layers.mjs [ROOT]
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { cruise } from 'dependency-cruiser';
import { root } from './paths.mjs';

/** A package imports only from its own row and those above. */
const PACKAGE_ROWS = [
  ['values'],
  ['definition', 'expression', 'xml'],
  ['srd', 'import', 'export', 'report', 'sql', 'powerscript'],
  ['mssql', 'postgres', 'sqlite', 'odbc'],
  ['core', 'mapper'],
  ['transfer'],
  ['api'],
  ['server', 'batch', 'runtime', 'migrate'],
  ['cli', 'order-demo'],
];

/** A folder imports only from those before it. In the other packages any order will do, so long as there is one. */
const FOLDER_ORDERS = { core: ['design', 'rows', 'evaluate', 'editing', 'database', 'exchange', 'properties'] };

process.chdir(process.argv[2] ?? root);

const declaredIn = (...folder) =>
  Object.keys(JSON.parse(fs.readFileSync(path.join(...folder, 'package.json'), 'utf8')).dependencies ?? {});
const rowOf = (name) => PACKAGE_ROWS.findIndex((row) => row.includes(name));

function placeOf(file) {
  const [, name, , ...rest] = file.split('/');
  return { name, folder: rest.length > 1 ? rest[0] : undefined };
}

/** The edges that lie on a cycle. An edge is `{ from, to, reason }`. */
function onCycles(edges) {
  return edges.filter(({ from, to }) => {
    const reached = new Set([to]);
    for (const node of reached) for (const edge of edges) if (edge.from === node) reached.add(edge.to);
    return reached.has(from);
  });
}

const packages = fs
  .readdirSync('packages')
  .filter((name) => name !== 'testing' && fs.existsSync(`packages/${name}/src`));
const { output } = await cruise(
  packages.map((name) => `packages/${name}/src`),
  {
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    validate: true,
    ruleSet: { forbidden: [{ name: 'cycle', from: {}, to: { circular: true } }] },
  },
  { extensions: ['.ts', '.js'] },
);

const faults = output.summary.violations.map(
  ({ from, cycle }) => `${from} is in a cycle: ${cycle.map(({ name }) => path.basename(name)).join(' → ')}`,
);
const { dependencies: needed, optionalDependencies: optional } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const libraries = Object.keys({ ...needed, ...optional });
const edges = new Map();

for (const { source, dependencies } of output.modules.filter((each) => /^packages\/.*\.ts$/.test(each.source))) {
  const { name, folder } = placeOf(source);
  for (const { module, resolved } of dependencies) {
    const refuse = (cause) => faults.push(`${source} imports ${module}, ${cause}`);
    const link = (from, to) =>
      from !== to && edges.set(`${from} ${to}`, { from, to, reason: `${source} imports ${module}` });
    if (module.startsWith('@pbds/')) {
      const other = module.slice('@pbds/'.length);
      if (![`@pbds/${name}`, ...declaredIn('packages', name)].includes(module)) refuse('which it does not declare');
      else if (rowOf(other) === -1 || rowOf(other) > rowOf(name)) refuse('which is not in a row above it');
      link(name, other);
    } else if (module.startsWith('.')) {
      const target = placeOf(resolved);
      const order = FOLDER_ORDERS[name];
      if (!resolved.startsWith(`packages/${name}/`)) refuse('which is no file of its own package');
      else if (folder && target.folder) {
        const [mine, theirs] = [folder, target.folder].map((each) => order?.indexOf(each) ?? 0);
        if (theirs === -1 || theirs > mine) refuse('which is not in a folder before its own');
        link(`${name}/${folder}`, `${name}/${target.folder}`);
      }
    } else if (!isBuiltin(module) && !libraries.some((library) => `${module}/`.startsWith(`${library}/`))) {
      refuse('which the root package.json does not list');
    }
  }
}

for (const { from, to, reason } of onCycles([...edges.values()]))
  faults.push(`${from} and ${to} are in a cycle: ${reason}`);
for (const name of packages) if (rowOf(name) === -1) faults.push(`The package ${name} is in no row`);

for (const fault of faults) console.error(fault);
console.log(`${output.modules.length} modules, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
