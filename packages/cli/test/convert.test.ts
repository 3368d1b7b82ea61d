import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { quoteText } from '@pbds/srd';
import { inRepository, pbds, scratchFolder, srdText } from '@pbds/testing';
import iconv from 'iconv-lite';

const SHOP = inRepository('fixtures/shop');
const exported = (name, ...parts) => `$PBExportHeader$${name}.srd\r\n${srdText(...parts)}`;
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

describe('pbds convert', () => {
  test('a broken file is named with its place, and the rest convert', () => {
    const cwd = scratchFolder({ 'd_bad.srd': srdText('column=(type=money)'), 'd_good.srd': srdText() });
    const { status, stderr } = pbds(['convert', '.', '--out', 'out'], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/d_bad\.srd: line 3, column 15: "money".*Converted 1 DataWindow to out; 1 failed/s);
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['d_good.json']);
  });

  test('a name never leads out of the folder, nor to a file that Windows refuses', () => {
    const names = ['../up', '..\\up', 'C:up', 'nul', 'com1.x', 'é'.repeat(200)];
    const cwd = scratchFolder(Object.fromEntries(names.map((name, at) => [`in/${at}.srd`, exported(name)])));
    expect(pbds(['convert', 'in', '--out', 'out'], { cwd }).status).toBe(0);
    expect(fs.readdirSync(cwd).sort()).toEqual(['in', 'out']);
    const files = fs.readdirSync(path.join(cwd, 'out')).sort();
    expect(files.slice(0, 5)).toEqual([
      '%2E.%2Fup.json',
      '%2E.%5Cup.json',
      '%63om1.x.json',
      '%6Eul.json',
      'C%3Aup.json',
    ]);
    expect(files.map((file) => readJson(cwd, 'out', file).name).sort()).toEqual(names.sort());
  });

  test('earlier output among the sources is replaced, and --encoding is used', () => {
    const cwd = scratchFolder({ 'z.srd': srdText() });
    pbds(['convert', '.', '--out', 'defs'], { cwd });
    fs.writeFileSync(path.join(cwd, 'z.srd'), iconv.encode(srdText('column=(type=long name=łódź)'), 'windows-1250'));
    expect(pbds(['convert', '.', '--out', 'defs', '--encoding', 'windows-1250'], { cwd }).stderr).not.toContain(
      'warning',
    );
    expect(readJson(cwd, 'defs/z.json').columns[0].name).toBe('łódź');
  });

  test('nothing to convert is a failure, and an unknown encoding a wrong call', () => {
    const cwd = scratchFolder();
    expect(pbds(['convert', '.', '--out', 'out'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('NO_DATAWINDOWS'),
    });
    expect(pbds(['convert', SHOP, '--out', 'out', '--encoding', 'none'], { cwd }).status).toBe(2);
  });

  test('with --types, a wrong column or argument is a compile error', () => {
    const lines = [
      "import { DataStore } from 'pb-datastore';",
      "import type { DOrdersArgs, DOrdersRow } from './out/d_orders';",
      "import type { _1OddArgs, _1OddRow } from './out/1-odd';",
      "const orders = new DataStore<DOrdersRow, DOrdersArgs>('d_orders');",
      "orders.Retrieve('C001');",
      "orders.SetItem(1, 'amount', '19.99');",
      'for (const row of orders) row.amount?.toFixed(2);',
      "orders.GetItemDecimal(1, 'amount_with_tax');",
      "orders.SetItem(1, 'amount_with_tax', 1); // wrong",
      "new DataStore<_1OddRow, _1OddArgs>('1-odd').Retrieve([1, 2], new Date());",
      "orders.SetItem(1, 'amuont', '19.99'); // wrong",
      'orders.Retrieve(7); // wrong',
      'orders.Retrieve(); // wrong',
      "import type { DataWindows as All } from './out/datawindows.generated';",
      "declare module 'pb-datastore' { interface DataWindows extends All {} }",
      "new DataStore('d_orders').GetItemString(1, 'amount'); // wrong",
      "new DataStore('1-odd').SetItem(1, 'a*/ b', 5);",
      "new DataStore('1-odd').SetItem(1, 'a*/ b', 'five'); // wrong",
      "new DataStore('D_100%').GetItemDateTime(1, 'version');",
      "new DataStore('D_100%').GetItemDate(1, 'called');",
      "new DataStore('D_100%').GetItemDate(1, 'broken');",
      "new DataStore('D_100%').GetItemNumber(1, 'version'); // wrong",
      "new DataStore('d_100%').GetItemNumber(1, 'label'); // wrong",
    ];
    const paths = {
      '@pbds/*': [inRepository('packages/*/src/index.ts')],
      'pb-datastore': [inRepository('packages/api/src/index.ts')],
    };
    const compilerOptions = { noEmit: true, paths, typeRoots: [inRepository('node_modules/@types')] };
    const cwd = scratchFolder({
      'odd.srd': exported(
        '1-odd',
        'column=(type=long name="a*/ b") column=(type=blob) arguments=(("class", numberlist),("a-b", date))',
      ),
      'earlier.srd': exported(
        'D_100%',
        'column=(type=timestamp name=version)',
        'compute(name=called expression="f_any(1)") compute(name=broken expression="1 +") compute(name=label expression="string(1)")',
      ),
      'use.ts': lines.join('\n'),
      'tsconfig.json': JSON.stringify({
        extends: inRepository('tsconfig.base.json'),
        compilerOptions,
        files: ['use.ts'],
      }),
    });
    expect(pbds(['convert', 'earlier.srd', '--out', 'out', '--types'], { cwd }).status).toBe(0);
    expect(pbds(['convert', SHOP, 'odd.srd', '--out', 'out', '--types'], { cwd }).status).toBe(0);
    const { stdout } = spawnSync(process.execPath, [inRepository('node_modules/typescript/bin/tsc')], {
      cwd,
      encoding: 'utf8',
    });
    const wrong = lines.flatMap((line, at) => (line.endsWith('// wrong') ? [`use.ts(${at + 1}`] : []));
    expect(stdout.match(/^(use\.ts|out\/\S+)\(\d+/gm)).toEqual(wrong);
  }, 60_000);
});

describe('pbds inspect', () => {
  test('the shop is ready', () => {
    const { status, stdout } = pbds(['inspect', SHOP, '--name', 'D_ORDERS']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /d_orders .*\n +source +sql\n +tables +orders\n +updates +orders\n +arguments +customer string\n +children +d_customers\n/,
    );
    expect(stdout).toContain('6 DataWindows: 6 ready, 0 with problems');
  });

  test('an XML template in use that names a missing column is a problem', () => {
    const using = (name, column) =>
      srdText(
        'column=(type=long name=id)',
        `export.xml(usetemplate="${name}" template=(name="t" xml="<a><b __pbband='detail'>${column}</b></a>"))`,
      );
    const cwd = scratchFolder({
      'd_a.srd': using('t', 'gone'),
      'd_b.srd': using('t', 'id'),
      'd_c.srd': using('', 'gone'),
    });
    expect(
      JSON.parse(pbds(['inspect', '.', '--json'], { cwd }).stdout).dataWindows.map(({ problems }) => problems),
    ).toEqual([[{ kind: 'xmlTemplate', message: expect.stringContaining('gone') }], [], []]);
  });

  test('what will not run is listed with its reason, and counted', () => {
    const sql = `select extract(year from a.d), '(+)' from dbo.[a b] a, (select 1 from c join "d" on 1 = 1) x, e where a.id *= e.id or 1 = 0 -- from z`;
    const controls = `compute(band=detail name=c1 expression="f_words(id)") compute(band=detail name=c2 expression="1 +")
      column(band=detail id=1 name=id dddw.name=d_gone) report(band=detail dataobject="D_Proc")`;
    const cwd = scratchFolder({
      'd_old.srd': srdText(`column=(type=long name=id) retrieve=${quoteText(sql)}`, controls),
      'd_proc.srd': srdText('column=(type=long name=id) procedure="1 execute dbo.pets;1 @id = 1"'),
      'd_query.srd': srdText('column=(type=long name=id) retrieve="PBSELECT(WHAT())"'),
      'd_torn.srd': 'release',
    });
    const { status, stdout } = pbds(['inspect', '.', '--json'], { cwd });
    const { dataWindows, unreadable, totals } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(dataWindows[0].tables).toEqual(['dbo.a b', 'c', 'd', 'e']);
    expect(dataWindows[0].problems.map(({ message }) => message)).toEqual(
      ['*=', 'compute c2', 'f_words', 'd_gone'].map((text) => expect.stringContaining(text)),
    );
    expect(dataWindows[1]).toMatchObject({ procedure: 'dbo.pets', problems: [] });
    expect(unreadable).toMatchObject([{ file: 'd_torn.srd', code: 'SRD_SYNTAX' }]);
    expect(totals).toMatchObject({ dataWindows: 3, ready: 1, unreadable: 1, globalFunctions: { f_words: 1 } });
    expect(totals.problems).toEqual({
      oldOuterJoin: 1,
      expression: 1,
      globalFunction: 1,
      missingChild: 1,
      pbselect: 1,
    });
  });
});
