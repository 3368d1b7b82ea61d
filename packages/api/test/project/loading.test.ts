// What the built package loads, and when.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { inRepository, PBDS, readInRepository, scratchFolder } from '@pbds/testing';
import { loadOptional, OPTIONAL_FEATURES } from '@pbds/values';

const LIST_AT_EXIT = "process.on('exit', () => console.log('\\n' + JSON.stringify(Object.keys(require.cache))));";
const lister = path.join(scratchFolder({ 'list.cjs': LIST_AT_EXIT }), 'list.cjs');
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: inRepository(), encoding: 'utf8', stdio: 'pipe' });

/** The third-party packages and our own bundles that a run loaded. */
function loadedBy(...args) {
  const files = JSON.parse(
    node('--require', lister, ...args)
      .trim()
      .split('\n')
      .at(-1),
  ).map((file) => file.replaceAll('\\', '/'));
  const named = (pattern) => [...new Set(files.flatMap((file) => pattern.exec(file)?.[1] ?? []))].sort();
  return {
    packages: named(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/),
    bundles: named(/^(?!.*node_modules).*\/dist\/([\w-]+)\.js$/),
  };
}

describe('at the start', () => {
  test.each([
    ['require', '--input-type=commonjs', "const { DataStore, z } = require('pb-datastore')"],
    ['import', '--input-type=module', "import { DataStore, z } from 'pb-datastore'"],
  ])('%s loads decimal.js alone, and only the bundles that hold its classes', (_, type, program) => {
    expect(loadedBy(type, '-e', program)).toEqual({
      packages: ['decimal.js'],
      bundles: ['api', 'core', 'sql', 'transfer', 'values'],
    });
  });

  test.each(['server', 'batch', 'runtime'])('pb-datastore/%s loads no optional package', (entry) => {
    const { packages } = loadedBy('-e', `require('pb-datastore/${entry}')`);
    expect(packages.filter((name) => name !== 'fastify-plugin' && name !== 'zod')).toEqual(['decimal.js']);
  });

  test('light commands load little', () => {
    expect(loadedBy(PBDS, '--help').packages).toEqual(['commander']);
    const light = ['commander', 'decimal.js', 'iconv-lite', 'safer-buffer'];
    expect(loadedBy(PBDS, 'sql', 'fixtures/shop/d_orders.srd').packages).toEqual(light);
    expect(loadedBy(PBDS, 'convert', 'fixtures/shop/d_orders.srd', '--out', scratchFolder()).packages).toEqual(light);
  });
});

test.each([
  'z.object({ id: z.int() }).parse({ id: 1 }).id === 1 && z.string() instanceof zod.ZodString',
  "'string' in z",
  'Object.keys(z).join() === Object.keys(zod).join()',
  '({ ...z }).iso === zod.iso',
])('the export z is zod, however it is first used: %s', (use) => {
  const program = `import { z } from 'pb-datastore'; import { createRequire } from 'node:module';
    const zod = createRequire(process.cwd() + '/')('zod').z; console.log(${use})`;
  expect(node('--input-type=module', '-e', program).trim()).toBe('true');
});

test('the built DataStore keeps its name', () => {
  expect(node('-p', "new (require('pb-datastore').DataStore)().constructor.name").trim()).toBe('DataStore');
});

describe('optional packages', () => {
  test('the features name each optional dependency, in a version that package.json allows', () => {
    const { optionalDependencies } = JSON.parse(readInRepository('package.json'));
    const shortest = { '^': /^\d+/, '~': /^\d+\.\d+/ };
    const wanted = Object.entries(optionalDependencies).map(([name, range]) => {
      const lowest = range.replace(/^\D/, '');
      return `${name}@${name === 'koffi' ? lowest : (shortest[range[0]]?.exec(lowest)[0] ?? lowest)}`;
    });
    const named = Object.values(OPTIONAL_FEATURES).flatMap(({ packages }) => packages);
    expect(named.filter((name) => !name.startsWith('@koromix/')).sort()).toEqual(wanted.sort());
  });

  test('the manual gives the same packages', () => {
    const page = readInRepository('docs/install.md').replace('linux-x64', `${process.platform}-${process.arch}`);
    const lists = Object.values(OPTIONAL_FEATURES).map(({ packages }) => `| \`${packages.join(' ')}\` |`);
    expect(lists.filter((list) => !page.includes(list))).toEqual([]);
  });

  test('a package that is there but broken keeps its own error', () => {
    const broken = new SyntaxError('Unexpected token');
    expect(() =>
      loadOptional('postgres', () => {
        throw broken;
      }),
    ).toThrow(broken);
  });
});
