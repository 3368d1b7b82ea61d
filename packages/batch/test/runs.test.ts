import fs from 'node:fs';
import { shopWith, startPbds, statuses, until } from './shop';

const BY_CUSTOMER = {
  dataWindow: 'd_orders',
  forEach: { dataWindow: 'd_customers', filter: "id = 'C001'" },
  args: { customer: '{id}' },
  out: 'out/{id}.csv',
};
const JOURNAL = '.jobs.json.journal';

test("a run that fails while planning does not leave the last run's files to --resume", () => {
  const shop = shopWith([BY_CUSTOMER]);
  shop.run();
  fs.renameSync(shop.at('shop.db'), shop.at('away.db'));
  expect(shop.run().status).toBe(1);
  fs.renameSync(shop.at('away.db'), shop.at('shop.db'));
  expect(statuses(shop.run(['--resume']).report)).toEqual(['done']);
});

test('neither a run that ended well long ago nor a bare file is resumed', () => {
  const shop = shopWith([BY_CUSTOMER]);
  shop.run();
  fs.writeFileSync(shop.at(JOURNAL), shop.read(JOURNAL).replace(/"finishedAt":\d+/, '"finishedAt":1'));
  expect(statuses(shop.run(['--resume']).report)).toEqual(['done']);
  fs.rmSync(shop.at(JOURNAL));
  expect(statuses(shop.run(['--resume']).report)).toEqual(['done']);
});

test("outputs and arguments use the run's date, which a resumed run keeps", () => {
  const out = 'out/{run.date}_{run.date-1m:yyyymmdd}_{run.date+1d:yy-mm}.json';
  const shop = shopWith([{ dataWindow: 'd_count', args: { upto: '{run.date-29d:d}' }, out }]);
  const report = shop.at('logs/new/report.json');
  expect(shop.run(['--date', '2024-03-31', '--report', report]).status).toBe(0);
  expect(JSON.parse(shop.read('logs/new/report.json')).jobs).toMatchObject([
    { out: 'out/2024-03-31_20240229_24-04.json', rows: 2 },
  ]);
  expect(statuses(shop.run(['--resume']).report)).toEqual(['skipped']);
  expect(shop.run(['--date', '2024-02-30']).stderr).toMatch(/is not yyyy-mm-dd/);
});

test("a run leaves another's drafts alone, and a second run of one job file waits", async () => {
  const out = (side) => `out/${'monthly_statement_'.repeat(3)}${side}.csv`;
  const other = { version: 1, library: 'extra', database: 'sqlite:shop.db' };
  const jobs = [{ dataWindow: 'd_count', args: { upto: 1 }, out: out('south') }];
  const shop = shopWith(
    [{ dataWindow: 'd_count', args: { upto: 1e9 }, out: out('north') }],
    {},
    { 'other.json': JSON.stringify({ ...other, jobs }) },
  );
  const drafts = () => shop.outputs().filter((name) => name.endsWith('.part'));
  const first = startPbds(['batch', shop.at('jobs.json')]);
  await until(() => drafts().length === 1);
  const second = startPbds(['batch', shop.at('jobs.json')]);
  expect(await startPbds(['batch', shop.at('other.json')]).exited).toBe(0);
  await until(() => second.stderr.includes('Another run'));
  expect(drafts()).toHaveLength(1);
  for (const run of [second, first]) {
    run.child.kill('SIGINT');
    expect(await run.exited).not.toBe(0);
  }
});
