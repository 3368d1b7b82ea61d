// JavaScript callers have no compiler to stop them.
import { DataStore } from '@pbds/api';
import { fuzzRuns, scratchFolder } from '@pbds/testing';
import fc from 'fast-check';
import { retrievedEmployees } from './employees';

const METHODS = [];
for (let layer = DataStore.prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
  const members = Object.entries(Object.getOwnPropertyDescriptors(layer));
  METHODS.push(...members.filter(([name, { value }]) => /^[A-Z]/.test(name) && value).map(([name]) => name));
}

const JUNK = [
  undefined,
  undefined,
  null,
  0,
  1,
  1,
  2,
  -1,
  1.5,
  Number.NaN,
  1e12,
  true,
  false,
  '',
  'name',
  'Primary!',
  'CSV!',
  'id = 1',
  7n,
];

test.each(METHODS)('%s gives a result or a coded error for any arguments', async (method) => {
  // Text that is taken for a file name must land in a scratch folder.
  const folder = scratchFolder();
  const junk = JUNK.map((value) => (/^Save/.test(method) && typeof value === 'string' ? `${folder}/${value}` : value));
  const { ds } = await retrievedEmployees();
  const argument = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...junk) },
    fc.constantFrom(Object, Array).map((make) => make()),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(argument, { maxLength: 6 }), async (args) => {
      try {
        await ds[method](...args);
      } catch (error) {
        expect(`${error.name} ${error.code} ${error.message}`).toMatch(/^DataStoreError [A-Z_]+ /);
      }
      expect([...ds].length).toBe(ds.RowCount());
    }),
    { seed: 7, numRuns: fuzzRuns(60) },
  );
});
