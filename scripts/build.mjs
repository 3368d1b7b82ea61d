// Bundles each package to dist/<name>.js. There is one CommonJS copy of every class; the .mjs files re-export it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { withLazyImports } from './lazy-imports.mjs';
import { inRoot, root } from './paths.mjs';

const { values: flags } = parseArgs({ options: { 'skip-types': { type: 'boolean' } } });
const require = createRequire(import.meta.url);
const PUBLIC_ENTRIES = ['api', 'server', 'batch', 'runtime'];
const inDist = (...parts) => inRoot('dist', ...parts);

/** Leaves other packages as `require('./name.js')`, so that each loads only when it is first used. */
const siblingBundles = {
  name: 'sibling-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /^@pbds\// }, (args) => ({ path: `./${path.basename(args.path)}.js`, external: true }));
  },
};

/** Each package's index, and the programs that its package.json lists under `programs`. */
function entryPoints() {
  const entries = {};
  for (const name of fs.readdirSync(inRoot('packages')).filter((folder) => folder !== 'testing')) {
    const { main, programs } = require(inRoot('packages', name, 'package.json'));
    for (const [output, source] of Object.entries({ [name]: main, ...programs })) {
      entries[output] = inRoot('packages', name, source);
    }
  }
  return entries;
}

/**
 * Everything calls `values`. An optional package must fail where the bundle that imports it is loaded, since that is
 * where its absence is explained.
 */
const isEager = (name) => name === './values.js' || name in require(inRoot('package.json')).optionalDependencies;

async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: entryPoints(),
    outdir: inDist(),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    loader: { '.html': 'text', '.css': 'text', '.txt': 'text' },
    plugins: [siblingBundles],
    // Plain properties in place of getters keep calls between packages as cheap as calls within one.
    footer: { js: 'module.exports = { __esModule: true, ...module.exports };' },
    logLevel: 'warning',
    write: false,
  });
  fs.mkdirSync(inDist(), { recursive: true });
  for (const { path: file, text } of outputFiles) {
    fs.writeFileSync(file, withLazyImports(text, isEager), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

/** The folders that a package.json lists under `assets`. They lie beside the code that reads them, in src/ and dist/. */
function copyAssets() {
  for (const name of fs.readdirSync(inRoot('packages'))) {
    for (const folder of require(inRoot('packages', name, 'package.json')).assets ?? []) {
      fs.cpSync(inRoot('packages', name, folder), inDist(path.basename(folder)), { recursive: true });
    }
  }
}

function writeModuleFaces() {
  for (const name of PUBLIC_ENTRIES) {
    const names = Object.keys(require(inDist(`${name}.js`))).filter((key) => key !== '__esModule');
    const face = `import bundle from './${name}.js';\n\nexport const { ${names.join(', ')} } = bundle;\n`;
    fs.writeFileSync(inDist(`${name}.mjs`), face);
    fs.writeFileSync(inDist(`${name}.d.mts`), `export * from './types/${name}/src/index.js';\n`);
  }
}

/** A package publishes JSON Schemas by exporting `jsonSchemas()`, which maps file names to schemas. */
function writeJsonSchemas() {
  fs.mkdirSync(inDist('schemas'), { recursive: true });
  for (const name of ['definition', 'batch']) {
    for (const [file, schema] of Object.entries(require(inDist(`${name}.js`)).jsonSchemas?.() ?? {})) {
      fs.writeFileSync(inDist('schemas', file), `${JSON.stringify(schema, null, 2)}\n`);
    }
  }
}

function writeDeclarations() {
  const types = inDist('types');
  // Node before 20.10 cannot start bin/tsc, an ES module with no extension.
  const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'lib', 'tsc.js');
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', types];
  fs.rmSync(types, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', inRoot('tsconfig.json'), ...options], { stdio: 'inherit' });
  for (const file of fs.readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const text = fs.readFileSync(path.join(types, file), 'utf8');
    fs.writeFileSync(path.join(types, file), published(text, '../'.repeat(file.split(path.sep).length - 1)));
  }
}

/**
 * A declaration file as users get it, with relative paths to the other packages. `implements` adds nothing to a class's
 * type, and a user's compiler would check it again under its own settings, such as exactOptionalPropertyTypes.
 * `<ArrayBufferLike>` is the default, and TypeScript before 5.7 refuses it.
 */
function published(text, up) {
  return text
    .replace(/['"]@pbds\/([\w-]+)(\/[\w/-]+)?['"]/g, (_, name, inside = '/src/index') => `'${up}${name}${inside}'`)
    .replace(/^((?:export )?declare (?:abstract )?class .*?) implements .* \{(?=\r?$)/gm, '$1 {')
    .replaceAll('<ArrayBufferLike>', '');
}

await bundle();
copyAssets();
writeModuleFaces();
writeJsonSchemas();
if (!flags['skip-types']) writeDeclarations();
