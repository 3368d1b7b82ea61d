// What users wrote and stored against a release must keep working. The files of fixtures/golden/v1 are never edited.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { convertSrd, DataStore, loadLibrary, parseDefinition } from '@pbds/api';
import { inRepository, pbds, readInRepository, scratchFolder } from '@pbds/testing';

const V1 = inRepository('fixtures/golden/v1');
const stored = (name) => fs.readFileSync(path.join(V1, name));

test('the public API and the flags are those of the snapshot', () => {
  const built = execFileSync(process.execPath, [inRepository('scripts/public-api.mjs')], { encoding: 'utf8' });
  expect(built.split('\n')).toEqual(readInRepository('fixtures/golden/public-api.txt').split('\n'));
});

describe('format version 1', () => {
  test.each(['d_customers', 'd_orders', 'd_sales_by_customer', 'd_rare'])('the definition %s opens whole', (name) => {
    const json = JSON.parse(stored(`${name}.json`).toString());
    expect(parseDefinition(json)).toEqual(json);
    const { comment, ...expected } = json;
    expect(convertSrd(new DataStore(json).Describe('DataWindow.Syntax'), { name })).toEqual(expected);
  });

  test('a full state opens whole', async () => {
    const ds = new DataStore(undefined, await loadLibrary(V1));
    expect(ds.SetFullState(stored('full-state.bin'))).toBe(3);
    expect(ds.toJSON()).toEqual([
      { id: 1, customer_id: 'C001', ordered: '2024-01-08', amount: '12345678901234567890.12' },
      { id: null, customer_id: 'C002', ordered: null, amount: null },
    ]);
    expect([
      ds.GetItem(1, 'id', 'Filter!'),
      ds.GetItem(1, 'id', 'Delete!'),
      ds.GetItemNumber(1, 'amount', 'Primary!', true),
    ]).toEqual([3, 6, 115.5]);
    expect([ds.GetItemStatus(1, 'amount'), ds.GetItemStatus(2, 0), ds.IsSelected(1)]).toEqual([
      'DataModified!',
      'NewModified!',
      true,
    ]);
    expect([ds.LookUpDisplay(1, 'customer_id'), ds.definition.filter]).toEqual([
      'Harbour Light Supplies',
      'isnull(id) or id <> 3',
    ]);
  });

  test('changes open whole', async () => {
    const ds = new DataStore('d_orders', await loadLibrary(V1));
    expect([ds.SetChanges(stored('changes.bin')), ds.ModifiedCount(), ds.GetItem(1, 'id', 'Delete!')]).toEqual([
      1, 2, 6,
    ]);
    expect([ds.GetItemDecimal(1, 'amount').toFixed(), ds.GetItemNumber(1, 'amount', 'Primary!', true)]).toEqual([
      '12345678901234567890.12',
      115.5,
    ]);
  });

  test('a job file runs', () => {
    const cwd = scratchFolder();
    fs.cpSync(V1, cwd, { recursive: true });
    execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd });
    expect(pbds(['batch', 'jobs.json'], { cwd, env: { ...process.env, SHOP_DB: 'shop.db' } }).status).toBe(0);
    const output = (name) => fs.readFileSync(path.join(cwd, 'out', name));
    expect(String(output('large.txt'))).toBe('1,C001,2024-01-08,115.50,138.60\r\n3,C001,2024-02-02,61.87,74.24\r\n');
    expect([String(output('C002.txt')), JSON.parse(String(gunzipSync(output('C004.json.gz')))).length]).toEqual([
      '2;7;',
      2,
    ]);
  });
});
