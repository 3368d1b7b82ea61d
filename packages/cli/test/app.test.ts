// Global functions of a migrated or hand-written application, under the commands that take --app.
import fs from 'node:fs';
import path from 'node:path';
import { connect } from '@pbds/api';
import { define, PBDS, pbds, request, scratchFolder, srf, startServerProgram } from '@pbds/testing';

const staff = define({
  name: 'd_staff',
  table: 'staff',
  columns: ['id long key', ['dept long', { validation: 'f_peers(long(gettext())) > 0' }]],
  computes: { peers: 'f_peers(dept)', label: 'f_label(id)' },
});

const SCRIPTS = {
  ...srf(
    'long f_peers (long al_dept)',
    'long ll\nselect count(*) into :ll from staff where dept = :al_dept;\ncommit;\nreturn ll',
  ),
  ...srf('string f_label (long al_id)', 'return "#" + String(6 / al_id)'),
};

let cwd;
const run = (...args) => pbds([...args, '--db', 'sqlite:staff.db'], { cwd });

beforeAll(async () => {
  const job = { dataWindow: 'd_staff', filter: 'peers = 2', computes: true, out: 'out.json' };
  cwd = scratchFolder({
    ...SCRIPTS,
    'd_staff.json': JSON.stringify(staff),
    'jobs.json': JSON.stringify({ version: 1, jobs: [job] }),
    'own.ts': `import { defineApplication } from 'pb-datastore/runtime';
      export default defineApplication({ functions: { 'long f_peers(long al_dept)': (dept: number | null) => dept } });`,
    'new.csv': 'id,dept\n4,20\n',
    'bad.csv': 'id,dept\n5,99\n',
    'zero.csv': 'id,dept\n0,20\n',
  });
  expect(pbds(['migrate', ...Object.keys(SCRIPTS), 'd_staff.json', '--out', 'app'], { cwd }).status).toBe(0);
  const db = await connect(`sqlite:${path.join(cwd, 'staff.db')}?create`);
  await db.sql.execute('create table staff (id int primary key, dept int)');
  await db.sql.execute('insert into staff values (1, 10), (2, 10), (3, 20)');
  await db.close();
});

const ids = ({ stdout }) => JSON.parse(stdout).map(({ id }) => id);

test('retrieve filters by a function that queries, or by a hand-written one', () => {
  expect(ids(run('retrieve', 'd_staff', '--app', 'app', '--filter', 'peers = 1', '--format', 'json'))).toEqual([3]);
  expect(ids(run('retrieve', 'd_staff.json', '--app', 'own.ts', '--filter', 'peers = 10', '--format', 'json'))).toEqual(
    [1, 2],
  );
});

test('batch loads the application in its processes, and says when it is missing', () => {
  expect(run('batch', 'jobs.json', '--app', 'app').status).toBe(0);
  expect(JSON.parse(fs.readFileSync(path.join(cwd, 'out.json'), 'utf8'))[1]).toEqual({
    id: 2,
    dept: 10,
    peers: '2',
    label: '#3',
  });
  expect(run('batch', 'jobs.json', '--app', 'own.ts').stderr).toContain('d_staff');
});

test('serve computes with the functions, but a request cannot call one', async () => {
  const server = await startServerProgram([
    PBDS,
    'serve',
    '--app',
    path.join(cwd, 'app'),
    '--db',
    `sqlite:${path.join(cwd, 'staff.db')}`,
    '--port',
    '0',
  ]);
  try {
    const rows = await request(`${server.url}/api/datawindows/d_staff?computes=true`);
    const filtered = await request(`${server.url}/api/datawindows/d_staff?filter=f_peers(10)>0`);
    expect([rows.json()[2], filtered.status]).toEqual([{ id: 3, dept: 20, peers: '1', label: '#2' }, 400]);
  } finally {
    await server.stop();
  }
});

test('import validates with a function, and an error in one names its script', () => {
  expect([
    run('import', 'd_staff', 'bad.csv', '--app', 'app').status,
    run('import', 'd_staff', 'new.csv', '--app', 'app').status,
  ]).toEqual([1, 0]);
  run('import', 'd_staff', 'zero.csv', '--app', 'app');
  expect(run('retrieve', 'd_staff', '--app', 'app', '--computes').stderr).toMatch(/f_label\.srf:\d+: Divide by zero/);
});
