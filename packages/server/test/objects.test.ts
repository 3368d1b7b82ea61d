import fs from 'node:fs';
import path from 'node:path';
import { connect } from '@pbds/api';
import {
  changesOf,
  define,
  describeEachDatabase,
  PBDS,
  pbds,
  request,
  scratchFolder,
  sra,
  srs,
  sru,
  startServerProgram,
} from '@pbds/testing';

const SOURCES = {
  ...sra('pay', { globals: 'long gl_calls\nstring gs_user' }),
  ...srs('str_line', 'longlong id', 'decimal {2} price', 'date due[]'),
  ...sru('n_admin', { scripts: { 'public subroutine of_purge ()': 'delete from exposed_pay;' } }),
  ...sru('n_rows', { from: 'datastore', scripts: { 'public function long of_count ()': 'return RowCount()' } }),
  ...sru('n_base', {
    scripts: { 'public function string of_user ()': 'gl_calls++\nreturn gs_user + String(gl_calls)' },
  }),
  ...sru('n_pay', {
    from: 'n_base',
    scripts: {
      'public function long of_raise (long al_id, decimal adc_by, ref string as_name)': `update exposed_pay set pay = pay + :adc_by where id = :al_id;
select name into :as_name from exposed_pay where id = :al_id;
return sqlca.SQLCode`,
      'public function str_line of_echo (str_line astr_lines[])': 'return astr_lines[1]',
      'public function long of_list (ref datastore ads)':
        'ads = create datastore\nads.DataObject = "d_pay"\nads.SetTransObject(sqlca)\nreturn ads.Retrieve()',
      'public function long of_save (datawindow adw)': 'return adw.Update()',
      'public function long of_fail ()': 'long ll\ndelete from exposed_pay;\nreturn 1 / ll',
      'public subroutine of_spin (boolean ab_query)': `long ll
delete from exposed_pay;
do while true
  try
    if ab_query then
      select 1 into :ll from exposed_pay;
    end if
  catch (throwable lt)
  end try
loop`,
      'private function long of_secret ()': 'return 7',
    },
  }),
  'd_pay.json': JSON.stringify(
    define({ name: 'd_pay', table: 'exposed_pay', columns: ['id long key', 'name char(20)', 'pay decimal(2)'] }),
  ),
  'd_hidden.json': JSON.stringify(define({ name: 'd_hidden', table: 'exposed_pay', columns: ['id long key'] })),
  'd_open.json': JSON.stringify(define({ name: 'd_open', table: 'exposed_pay', columns: ['id long key'] })),
};

const HOOKS = `import { globals } from './app';
export { default } from './app';
export const authorize = (_request, access) => access.args?.al_id !== 13 && access.dataWindow !== 'd_hidden' && access.function !== 'of_count';
export function prepare(request) {
  globals.gs_user = request.headers['x-user'] ?? '';
}`;

const token = 'a-token-for-these-tests';
let folder;

beforeAll(() => {
  folder = scratchFolder(SOURCES);
  expect(pbds(['migrate', ...Object.keys(SOURCES), '--out', 'app'], { cwd: folder }).status).toBe(0);
  fs.writeFileSync(path.join(folder, 'hooks.ts'), HOOKS);
});

test('an object that the application lacks stops the server from starting', () => {
  const { status, stderr } = pbds(['serve', '--app', 'app', '--db', 'sqlite::memory:', '--expose', 'datastore'], {
    cwd: folder,
  });
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining('no object datastore')]);
});

describeEachDatabase('an exposed object', (target) => {
  let [db, server] = [];
  const get = (route) => request(server.url + route, { headers: { authorization: `Bearer ${token}` } });
  const post = (route, body = {}, headers = {}) =>
    request(`${server.url}/api/objects/${route}`, { body, headers: { authorization: `Bearer ${token}`, ...headers } });
  const pay = async () =>
    (await db.sql.select('select pay from exposed_pay order by id')).map((row) => Number(row.pay));

  beforeAll(async () => {
    db = await connect(target.url);
    await db.sql.execute('drop table if exists exposed_pay');
    await db.sql.execute('create table exposed_pay (id int primary key, name varchar(20), pay numeric(12,2))');
    const exposing = ['n_pay', 'N_Rows', 'd_open'].flatMap((name) => ['--expose', name]);
    const flags = ['--db', target.url, '--port', '0', '--token', token, '--time-limit', '3', ...exposing];
    server = await startServerProgram([PBDS, 'serve', '--app', path.join(folder, 'hooks.ts'), ...flags]);
  });
  afterAll(() => Promise.all([server.stop(), db.close()]));
  beforeEach(async () => {
    await db.sql.execute('delete from exposed_pay');
    await db.sql.execute("insert into exposed_pay values (1, 'Ann', 10), (2, 'Bo', 20)");
  });

  test('commits calls that return, each with its own globals', async () => {
    const raises = await Promise.all(
      Array.from({ length: 24 }, () => post('N_PAY/of_raise', { AL_ID: 2, adc_by: 0.25 })),
    );
    expect([...new Set(raises.map(({ text }) => text)), await pay()]).toEqual([
      '{"Result":0,"as_name":"Bo"}',
      [10, 26],
    ]);
    const users = await Promise.all(['a', 'b'].map((user) => post('n_pay/of_user', '', { 'x-user': user })));
    expect(users.map((answer) => answer.json().Result)).toEqual(['a1', 'b1']);
  });

  test('carries structures and arrays with every digit', async () => {
    const line = '{"id":9007199254740993,"price":12345678901234567890.10,"due":["2024-03-01",null]}';
    expect((await post('n_pay/of_echo', `{"astr_lines":[${line}]}`)).text).toBe(`{"Result":${line}}`);
  });

  test('carries DataStores both ways, and takes no SQL from the client', async () => {
    const { ads } = (await post('n_pay/of_list')).json();
    Object.assign(ads.dataobject['primary-rows'][0], {
      'row-status': 1,
      columns: { id: [1], name: ['Ann'], pay: [11, 1, 10] },
    });
    Object.assign(ads.dataobject, { syntax: 'release 22; table(update="other")', retrieve: 'delete from exposed_pay' });
    expect([(await post('n_pay/of_save', { adw: ads })).text, await pay()]).toEqual(['{"Result":1}', [11, 20]]);
  });

  test.each([
    ['n_pay/of_raise', { al_id: 'three', adc_by: 1 }, 400, 'al_id'],
    ['n_pay/of_raise', { al_id: 2 ** 31, adc_by: 1 }, 400, 'al_id'],
    ['n_pay/of_raise', { al_id: 1 }, 400, 'adc_by'],
    ['n_pay/of_raise', { al_id: 1, adc_by: 1, other: 1 }, 400, 'other'],
    ['n_pay/of_raise', '{"al_id":1,"AL_ID":13,"adc_by":1}', 400, 'body'],
    ['n_pay/of_raise', '[1]', 400, 'body'],
    ['n_pay/of_save', { adw: [{ id: 1 }] }, 400, 'adw'],
    ['n_pay/of_save', { adw: changesOf('d_none', []) }, 400, 'adw'],
    ['n_pay/of_save', { adw: changesOf('d_pay', [[3, { id: ['x'] }]]) }, 400, 'adw'],
    ['n_pay/of_save', { adw: changesOf('D_HIDDEN', []) }, 403, undefined],
    ['n_pay/of_raise', { AL_ID: 13, adc_by: 1 }, 403, undefined],
    ...['n_pay/of_secret', 'n_pay/constructor', 'n_admin/of_purge', 'n_rows/create'].map((route) => [
      route,
      {},
      404,
      undefined,
    ]),
  ])('answers %s %j with %i', async (route, body, status, field) => {
    const answer = await post(route, body);
    expect([answer.status, answer.json().field]).toEqual([status, field]);
  });

  test('rolls back a call that throws or never ends, and says nothing of the script', async () => {
    const answers = [];
    for (const [route, body] of [
      ['of_fail', {}],
      ['of_spin', { ab_query: false }],
      ['of_spin', { ab_query: true }],
    ]) {
      const { status, text, json } = await post(`n_pay/${route}`, body);
      answers.push([status, json().code, text.includes('.sru'), await pay()]);
    }
    expect(answers).toEqual(
      ['SCRIPT_ERROR', 'SCRIPT_TIMEOUT', 'SCRIPT_TIMEOUT'].map((code) => [500, code, false, [10, 20]]),
    );
  });

  test('needs the token, and describes only what is exposed and allowed', async () => {
    expect((await post('n_pay/of_user', {}, { authorization: '' })).status).toBe(401);
    const { paths } = (await get('/openapi.json')).json();
    expect(Object.keys(paths).filter((route) => /d_|n_(?!pay)|secret/.test(route))).toEqual([
      '/api/datawindows/d_open',
      '/api/datawindows/d_open/export',
    ]);
    expect(paths['/api/objects/n_pay/of_raise'].post.requestBody.content['application/json'].schema.required).toEqual([
      'al_id',
      'adc_by',
    ]);
    expect((await get('/api/datawindows/d_pay')).status).toBe(404);
  });
});
