import { isBuiltin } from 'node:module';
import path from 'node:path';
import { inRepository, readInRepository, sourceFiles } from '@pbds/testing';

const ROWS = [
  ['values'],
  ['definition', 'expression', 'xml'],
  ['srd', 'import', 'export', 'sql'],
  ['mssql', 'postgres', 'sqlite'],
  ['core', 'mapper'],
  ['api'],
  ['server', 'batch', 'runtime'],
  ['cli', 'order-demo'],
];

const rowOf = (name) => ROWS.findIndex((row) => row.includes(name));
const dependenciesOf = (...folder) =>
  Object.keys(JSON.parse(readInRepository(...folder, 'package.json')).dependencies ?? {});
const usedBy = (name) => dependenciesOf('packages', name).map((dependency) => path.basename(dependency));

test.each(ROWS.flat())('%s depends only on its own row and those above, with no cycle', (name) => {
  expect(usedBy(name).filter((other) => rowOf(other) === -1 || rowOf(other) > rowOf(name))).toEqual([]);
  const reached = new Set(usedBy(name));
  for (const other of reached) for (const next of usedBy(other)) reached.add(next);
  expect(reached).not.toContain(name);
});

test("every import is of the package's own files, of another's index that it declares, or of a dependency", () => {
  const libraries = dependenciesOf();
  const isAllowed = (name, file, target) => {
    if (target.startsWith('.')) return path.resolve(file, '..', target).startsWith(inRepository('packages', name));
    if (target.startsWith('@pbds/')) return [name, ...usedBy(name)].includes(target.slice('@pbds/'.length));
    return isBuiltin(target) || libraries.some((library) => target === library || target.startsWith(`${library}/`));
  };
  const faults = sourceFiles().flatMap(({ name, file, text }) =>
    [...text.matchAll(/^(?:import|export|\}) ?[^\n'"`=]*from '([^']+)';$|\bimport\('([^']+)'\)/gm)]
      .map((match) => match[1] ?? match[2])
      .filter((target) => rowOf(name) === -1 || !isAllowed(name, file, target))
      .map((target) => `${file} imports ${target}`),
  );
  expect(faults).toEqual([]);
});

test('the lockfile names no registry', () => {
  expect(readInRepository('pnpm-lock.yaml')).not.toMatch(/https?:\/\/|tarball:/);
});
