import fs from 'node:fs';
import path from 'node:path';
import { defineApplication, NonVisualObject } from '@pbds/runtime';
import { define } from '@pbds/testing';
import { chromium } from 'playwright-core';
import { kept, openShop, started } from './shop';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const onPath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
const executablePath = process.env.PBDS_CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
const isRequired = process.env.CI === 'true' || process.env.PBDS_REQUIRE_SERVERS === '1';
const MISSING = 'Chromium is not on PATH, and PBDS_CHROMIUM is not set';
if (!executablePath && !isRequired) console.warn(`Skipping the explorer's tests: ${MISSING}.`);

const token = 'a-token-for-these-tests';
const MARKUP = '<b>bold</b>';
const paged = define({
  name: 'd_paged',
  columns: ['id long', 'note char(20)'],
  select: `with recursive n(i) as (select 1 union all select i + 1 from n where i < 150) select i, '${MARKUP}' from n`,
});

const grouped = define({
  name: 'd_grouped',
  columns: ['kind char(5)', 'size long'],
  select: "select 'odd', 1 union all select 'odd', :most union all select 'even', 2",
  args: { most: 'number' },
  groups: [['kind']],
  controls: [
    { kind: 'compute', band: 'trailer.1', expression: 'sum(size for group 1)', properties: { x: '100', width: '90' } },
  ],
});

class n_text extends NonVisualObject {
  static className = 'n_text';
  static signatures = ['string of_twice(string as_text)'];
  of_twice = (text) => text + text;
}
const application = defineApplication({ classes: [n_text] });

(executablePath || isRequired ? describe : describe.skip)('the explorer', () => {
  let page;
  let url;
  const fetched = [];
  const faults = [];
  const button = (name) => page.getByRole('button', { name });
  const firstRow = () => page.locator('#rows tr').first().locator('td').allTextContents();
  const retrieve = async () => {
    await button('Retrieve').click();
    await page.locator('#result:visible, #problem:visible').waitFor();
  };
  const pick = async (name) => {
    await page.getByRole('link', { name, exact: true }).click();
    await page.getByRole('heading', { name }).waitFor();
  };

  beforeAll(async () => {
    if (!executablePath) throw new Error(MISSING);
    ({ url } = await started({ db: await openShop(paged, grouped), token, application, expose: ['n_text'] }));
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
    const browser = kept(await chromium.launch({ executablePath, args }));
    page = await browser.newPage();
    page
      .on('request', (request) => /^chrome/.test(request.url()) || fetched.push(request.url()))
      .on('pageerror', (error) => faults.push(error));
    await page.goto(url);
    await page.getByLabel('Token').fill(token);
    await button('Sign in').click();
  });

  afterEach(() => {
    expect(faults).toEqual([]);
    expect(fetched.filter((each) => !each.replace('blob:', '').startsWith(url) || each.includes(token))).toEqual([]);
  });

  test('shows labels, display values, formats, computed fields and the SQL, and downloads', async () => {
    await pick('d_orders');
    await page.getByLabel('customer (string)').fill('C001');
    await retrieve();
    expect(await page.locator('th').allTextContents()).toEqual(['Order', 'Customer', 'Ordered', 'Amount', 'With Tax']);
    const money = expect.stringMatching(/^[\d,]+\.\d\d$/);
    expect(await firstRow()).toEqual([
      expect.any(String),
      'Harbour Light Supplies',
      expect.stringMatching(/^\d{4}-/),
      money,
      money,
    ]);
    expect(await page.locator('#totals').textContent()).toMatch(/^total_amount: [\d,]+\.\d\d$/);
    await page.locator('#statement summary').click();
    await page.getByText('FROM orders').waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    expect(download.suggestedFilename()).toBe('d_orders.csv');
    expect(fs.readFileSync(await download.path(), 'utf8')).toMatch(/^id,customer_id,ordered,amount\r\n/);
  });

  test('shows group totals, sorts by a click, keeps its place in the address, and gives the API call', async () => {
    const table = () => page.locator('#rows tr').allTextContents();
    await pick('d_grouped');
    await page.getByLabel('most (number)').fill('7');
    await retrieve();
    expect(await table()).toEqual(['odd1', 'odd7', '8', 'even2', '2']);
    await page.getByTitle('Sort by kind').click();
    await page.locator('th[aria-sort=ascending]:visible').waitFor();
    await page.reload();
    await page.locator('#result:visible').waitFor();
    expect(await table()).toEqual(['even2', '2', 'odd1', 'odd7', '8']);
    const [, address] = (await page.locator('#request').textContent()).split(/\s/);
    const answer = await fetch(address, { headers: { authorization: `Bearer ${token}` } });
    expect((await answer.json()).map(({ size }) => size)).toEqual([2, 1, 7]);
    await page.goBack();
    await page.locator('th[aria-sort=none]:visible').nth(1).waitFor();
    expect(await page.getByLabel('Sort').inputValue()).toBe('');
  });

  test('shows the report as it prints', async () => {
    await pick('d_orders');
    await page.getByLabel('customer (string)').fill('C001');
    const [response] = await Promise.all([page.waitForResponse(/format=pdf/), button('Report').click()]);
    await page.locator('#pages[src^=blob]').waitFor();
    expect([response.status(), response.headers()['content-type']]).toEqual([200, 'application/pdf']);
    expect(page.url()).toBe(`${url}/#d_orders?customer=C001&$format=pdf`);
  });

  test('calls an exposed function, and shows its answer as text', async () => {
    await pick('n_text.of_twice');
    expect(JSON.parse(await page.getByLabel('Arguments').inputValue())).toEqual({ as_text: '' });
    await page.getByLabel('Arguments').fill(JSON.stringify({ as_text: MARKUP }));
    await button('Call and commit').click();
    await page.getByText(`{"Result":"${MARKUP}${MARKUP}"}`).waitFor();
  });

  test('pages, keeps text as text, and explains a bad filter', async () => {
    await pick('d_paged');
    await page.getByLabel('Sort').fill('id D');
    await retrieve();
    await button('Next').click();
    await page.getByText('Rows 101 to 150 of 150').waitFor();
    expect(await firstRow()).toEqual(['50', MARKUP]);
    await page.getByLabel('Filter').fill('colour = 1');
    await retrieve();
    expect(await page.getByRole('alert').textContent()).toMatch(/^filter: .*colour/);
  });
});
