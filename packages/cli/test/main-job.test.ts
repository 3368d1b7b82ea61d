import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, scratchFolder } from '@pbds/testing';

const SHOP = inRepository('fixtures/shop');

test('the demo shows each step and keeps its files on request', () => {
  const out = path.join(scratchFolder(), 'demo');
  const { status, stdout } = pbds(['demo', '--out', out]);
  expect([status, stdout.match(/^\d\. \w+/gm)]).toEqual([
    0,
    ['1. Convert', '2. Retrieve', '3. Edit', '4. Import', '5. Update', '6. Export', '7. Migrate', '8. Run', '9. Print'],
  ]);
  expect(stdout).toMatch(/end function\n\n +async of_next_reference.*"C001-004".*-> 186\.86/s);
  expect(fs.readFileSync(path.join(out, 'orders.csv'), 'latin1')).toBe(
    'id,customer_id,ordered,amount\r\n1,C001,2024-01-08,119.99\r\n3,C001,2024-02-02,61.87\r\n11,C001,2024-04-02,5.00\r\n',
  );
  expect(fs.readFileSync(path.join(out, 'invoice.pdf'), 'latin1').match(/\/Type \/Page\n/g)).toHaveLength(2);
  expect(pbds(['demo', '--out', out]).status).toBe(2);
});

test('the sample is a workspace with its database', () => {
  const cwd = scratchFolder();
  expect(pbds(['sample'], { cwd }).status).toBe(0);
  const rows = pbds(['retrieve', 'd_products', '--library', 'shop/shop.pbw', '--db', 'sqlite:shop.db'], { cwd });
  expect(rows.stdout).toContain('3,Stapler,8.99,65');
});

test.each(['shop.db', 'shop/mine.srd'])('the sample is not written over %s', (file) => {
  const cwd = scratchFolder({ [file]: 'mine' });
  const { status, stderr } = pbds(['sample'], { cwd });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('is already here') });
  expect(fs.readdirSync(cwd)).toHaveLength(1);
  expect(fs.readFileSync(path.join(cwd, file), 'utf8')).toBe('mine');
});

test.each([
  ['mssql', /customer_id = @\w+/],
  ['postgres', /customer_id = \$1/],
  ['sqlite', /customer_id = \?/],
])('pbds sql writes the placeholders of %s', (dialect, placeholder) => {
  const { status, stdout, stderr } = pbds(['sql', 'D_Orders', '--library', SHOP, '--dialect', dialect]);
  expect([status, stdout, stderr]).toEqual([0, expect.stringMatching(placeholder), 'Parameters: 1 customer\n']);
});

test('pbds sql translates PBSELECT, from a file', () => {
  expect(pbds(['sql', path.join(SHOP, 'd_customers.srd')]).stdout).toMatch(
    /^\s*SELECT customers\.id,.*ORDER BY customers\.id ASC\n$/s,
  );
});

test.each([
  [['sql', 'd_orders'], 2, /--library/],
  [['sql', 'd_order', '--library', SHOP], 1, /did you mean d_order_items or d_orders/],
  [['sql', 'd_orders', '--library', 'nowhere'], 1, /nowhere/],
  [['sql', 'd_orders', '--dialect', 'oracle'], 2, /mssql, postgres, sqlite/],
  [['--limit', 'size=1', 'demo'], 2, /no limit "size"/],
  [['nonsense'], 2, /unknown command/],
])('%j exits with %i', (args, status, message) => {
  expect(pbds(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('every command has help with an example', () => {
  const commands = [...pbds(['--help']).stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map((match) => match[1]);
  expect(commands).toEqual(expect.arrayContaining(['convert', 'sql', 'demo']));
  for (const command of commands) expect(pbds([command, '--help']).stdout).toContain(`Example:\n  pbds ${command}`);
});
