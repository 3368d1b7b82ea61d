import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { define, PBDS, pbds, scratchFolder } from '@pbds/testing';

const definition = define({
  columns: ['n long', 'note char(9)'],
  select:
    'with recursive c(n) as (select 1 union all select n + 1 from c where n < :most) ' +
    "select n, '=' || n from c where n not in (:except)",
  args: { most: 'number', except: 'numberlist' },
});
const cwd = scratchFolder({
  'text.tpl': "@foreach{@(nmae)@('&')}",
  'd.json': JSON.stringify(definition),
  'list.tpl': '<?xml version="1.0" encoding="UTF-16LE"?><l>@foreach{@(n)}</l>',
  'bad.tpl': '@foreach{',
});
const START = ['retrieve', 'd.json', '--db', 'sqlite::memory:'];
const ARGUMENTS = '--arg most=4 --arg except=2 --arg EXCEPT=3';
const run = (flags) => pbds([...START, ...flags.split(' ')], { cwd });

test.each([
  ['--skip 0', "n,note\r\n1,'=1\r\n4,'=4\r\n"],
  ['--keep-formulas --no-headings --sort -n --max-rows 1', '4,=4\r\n'],
  ['--format json --filter n>1', '[{"n":4,"note":"=4"}]'],
  ['--format table', 'n  note\n-  ----\n1  =1\n4  =4\n(2 rows)\n'],
  ['--template list.tpl', '<?xml version="1.0" encoding="UTF-8"?><l>14</l>'],
])('retrieve %s', (flags, stdout) => {
  expect(run(`${ARGUMENTS} ${flags}`)).toMatchObject({ status: 0, stdout });
});

test('the extension of --out chooses the format', () => {
  expect(run(`${ARGUMENTS} --out a.txt`)).toMatchObject({ status: 0, stdout: '', stderr: 'Wrote 2 rows to a.txt\n' });
  expect(fs.readFileSync(path.join(cwd, 'a.txt'), 'utf8')).toMatch(/^n\tnote\r\n/);
});

test.each([
  ['--arg most=x --arg except=1', 2, /Argument most .* must be a number/],
  ['--arg most=1', 2, /Argument except .* is missing/],
  ['--arg least=1', 2, /no argument "least"/],
  [`${ARGUMENTS} --out a.psr`, 2, /names no format/],
  [`${ARGUMENTS} --filter nope=1`, 1, /EXPRESSION_UNKNOWN_NAME/],
  [`${ARGUMENTS} --template bad.tpl`, 1, /bad\.tpl: .*line 1/],
])('retrieve %s fails', (flags, status, message) => {
  expect(run(flags)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test("a template's failures and its escaping are noted once, and flags settle both", () => {
  const flags = '--arg most=2 --arg except=0 --template text.tpl';
  expect(run(flags)).toMatchObject({
    status: 0,
    stdout: 'nmae&amp;nmae&amp;',
    stderr: expect.stringMatching(/^.*@\(nmae\).*\n.*escape to none\n$/),
  });
  expect(run(`${flags} --escape none`).stdout).toBe('nmae&nmae&');
  expect(run(`${flags} --strict`)).toMatchObject({ status: 1, stdout: '' });
});

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [PBDS, ...START, '--arg', 'most=1000000000', '--arg', 'except=0'], { cwd });
  const messages = [];
  child.stderr.on('data', (chunk) => messages.push(String(chunk)));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], messages]).toEqual([0, []]);
});
