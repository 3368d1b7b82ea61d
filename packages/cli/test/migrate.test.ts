import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRepository, pbds, pblFile, scratchFolder, sra, srf } from '@pbds/testing';
import iconv from 'iconv-lite';

const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]));
const returning = (name, text) => srf(`string ${name} ()`, `return "${text}"`);
const textOf = (file) => Object.values(file)[0];

function project(files) {
  const cwd = scratchFolder(files);
  const at = (name) => path.join(cwd, name);
  const run = (...args) => pbds(args, { cwd });
  return {
    cwd,
    at,
    run,
    migrate: (...flags) => run('migrate', 'in', '--out', 'app', ...flags),
    call: (...args) => JSON.parse(run('call', 'app', ...args).stdout),
    read: (name) => fs.readFileSync(at(name), 'utf8'),
  };
}

describe('pbds migrate', () => {
  test('reads libraries in the order of a target, and files in any encoding', () => {
    const entry = (file) => ({ file: Object.keys(file)[0], source: textOf(file).replace(/^.*\r\n/, '') });
    const { run, call } = project({
      'shop.pbt': 'liblist "z.pbl;a.pbl";',
      'z.pbl': pblFile([entry(returning('f_a', 'first €'))]),
      'a.pbl': pblFile([entry(returning('f_a', 'second')), entry(returning('f_b', 'żółw'))], 'windows-1250'),
      'f_c.srf': iconv.encode(`\ufeff${textOf(srf('string f_c ()', 'return f_a() + f_b() + "漢"'))}`, 'utf16le'),
    });
    expect(run('migrate', 'shop.pbt', 'f_c.srf', '--out', 'app', '--encoding', 'windows-1250').status).toBe(0);
    expect(call('f_c')).toBe('first €żółw漢');
  });

  test('a broken object costs only itself, and makes the exit code 1', () => {
    const { migrate, call } = project(
      inFolder('in', { ...returning('f_good', 'ok'), ...srf('long f_bad ()', '\nreturn )'), 'x.pbl': 'no' }),
    );
    const { status, stderr, stdout } = migrate('--json');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /x\.pbl: .*PBL_DAMAGED[^\n]*\n[^\n]*f_bad\.srf:10: .*SCRIPT_SYNTAX.*Migrated 1 object .*; 2 failed/s,
    );
    expect(JSON.parse(stdout).failures).toHaveLength(2);
    expect(call('f_good')).toBe('ok');
  });

  test('inputs with no object write nothing', () => {
    const { migrate, run, at } = project({ 'in/readme.txt': '' });
    expect(migrate()).toMatchObject({ status: 1, stderr: expect.stringContaining('NO_SCRIPTS') });
    expect(run('migrate', 'lost', '--out', 'app')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('FILE_UNREADABLE'),
    });
    expect(fs.existsSync(at('app'))).toBe(false);
  });

  test('a second run gives the same files, follows the source, and keeps what the user wrote', () => {
    const files = { ...returning('f_edited', 'a'), ...returning('f_changed', 'a'), ...returning('f_gone', 'a') };
    const { migrate, call, read, at } = project({ ...inFolder('in', files), 'app/tsconfig.json': '{}' });
    const all = () => fs.readdirSync(at('app')).map((name) => [name, read(`app/${name}`)]);
    migrate();
    const first = all();
    migrate();
    expect(all()).toEqual(first);

    fs.writeFileSync(at('app/f_edited.ts'), read('app/f_edited.ts').replace("'a'", "'mine'"));
    fs.writeFileSync(at('app/f_changed.ts'), read('app/f_changed.ts').replaceAll('\n', '\r\n'));
    fs.writeFileSync(at('in/f_changed.srf'), textOf(returning('f_changed', 'b')));
    fs.rmSync(at('in/f_gone.srf'));
    for (let run = 0; run < 2; run++)
      expect(JSON.parse(migrate('--json').stdout).kept).toEqual(['f_edited.ts', 'tsconfig.json']);
    expect([call('f_edited'), call('f_changed'), fs.existsSync(at('app/f_gone.ts'))]).toEqual(['mine', 'b', false]);

    migrate('--force');
    expect(call('f_edited')).toBe('a');
  });
});

describe('pbds call', () => {
  const DATABASE = ['--db', 'sqlite:shop.db'];
  let shop;
  beforeAll(() => {
    shop = project(
      inFolder('in', {
        ...sra('shop', { globals: 'string gs_line = "unopened"', scripts: { 'event open': 'gs_line = commandline' } }),
        ...srf('string f_line ()', 'MessageBox("Title", "Text")\nreturn gs_line'),
        ...srf(
          'long f_sum (long al_all[], integer ai, ref string as_note)',
          'as_note = "done"\nreturn al_all[1] + al_all[2] + ai',
        ),
        ...srf(
          'long f_stock (long al_add, long al_by)',
          'long ll\nupdate products set in_stock = in_stock + :al_add where id = 8;\nselect in_stock into :ll from products where id = 8;\nreturn ll / al_by',
        ),
      }),
    );
    execFileSync(process.execPath, [inRepository('fixtures/shop/seed.mjs'), 'shop.db'], { cwd: shop.cwd });
    shop.migrate();
  });

  test('converts its arguments, and refuses one that does not fit', () => {
    expect(shop.call('f_sum', '[1, 2]', '-5', '--refs')).toEqual({ result: -2, refs: { as_note: 'done' } });
    expect(shop.run('call', 'app', 'f_sum', '[1, 2]', '40000')).toMatchObject({ status: 2, stdout: '' });
  });

  test('runs the Open event only if asked, and prints a MessageBox beside the result', () => {
    expect(shop.run('call', 'app', 'f_line')).toMatchObject({
      stdout: '"unopened"\n',
      stderr: 'MessageBox: Title: Text\n',
    });
    expect(shop.call('f_line', '--open', '/night')).toBe('/night');
  });

  test('commits a call that returns, and rolls back one that throws', () => {
    shop.call('f_stock', '1', '1', ...DATABASE);
    shop.call('f_stock', '10', '1', ...DATABASE, '--rollback');
    const failed = shop.run('call', 'app', 'f_stock', '100', '0', ...DATABASE);
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('f_stock.srf:12: Divide by zero') });
    expect(shop.call('f_stock', '0', '1', ...DATABASE)).toBe(1);
  });

  test.each([
    ['lost', {}, /lost: this is no module/],
    ['app', { 'app/index.ts': 'export default 1;' }, /must come from defineApplication/],
    ['app', { 'app/index.ts': "import './a';", 'app/a.ts': '\nconst = 1;' }, /a\.ts: .*\(2:/],
  ])('says why %s does not load, case %#', (folder, files, cause) => {
    const { status, stderr } = project(files).run('call', folder, 'f_x');
    expect([status, stderr]).toEqual([1, expect.stringMatching(cause)]);
    expect(stderr).toContain('BAD_APPLICATION');
  });
});
