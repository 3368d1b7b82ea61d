import { pbds, scratchFolder } from '@pbds/testing';

const srd = (controls = '', retrieve = 'select id from t', style = 0) =>
  `release 22;\ndatawindow(processing=${style})\ntable(column=(type=long name=id) retrieve="${retrieve}")\n${controls}`;
const showing = (child) => srd(`report(band=detail name=r dataobject="${child}")`);
const srf = (name, body) =>
  `global type ${name} from function_object\nend type\n\nglobal function long ${name} (long al_id);long ll\n${body}\nend function\n`;

const solution = () =>
  scratchFolder({
    'app.pbsln': '\ufeff<?xml version="1.0"?><Solution><Projects><Project Path="app.pbproj"/></Projects></Solution>',
    'app.pbproj': '\ufeff<Project><Libraries><Library Path="z.pbl"/><Library Path="sub\\a.pbl"/></Libraries></Project>',
    'z.pbl/d_shade.srd': srd('text(band=detail name=t color="0~tf_shade(id)" tag="a~tb c")'),
    'z.pbl/d_parent.srd': showing('d_shade'),
    'z.pbl/d_grandparent.srd': showing('d_parent'),
    'z.pbl/d_stale.srd': srd('text(band=detail name=t visible="1~tif(gone=1,0,1)")'),
    'z.pbl/d_orphan.srd': showing('d_unlisted'),
    'z.pbl/d_oracle.srd': srd(
      'compute(band=footer name=p expression="page()")',
      "select nvl(id, 0), 'getdate()' from dual",
      2,
    ),
    'z.pbl/f_shade.srf': srf('f_shade', 'return f_count(al_id)'),
    'z.pbl/f_count.srf': srf('f_count', 'select count(*) into :ll from t;\nreturn ll'),
    'sub/a.pbl/d_oracle.srd': showing('d_hidden_by_the_first_library'),
    'spare.pbl/d_unlisted.srd': srd(),
  });

test('the summary ranks the causes by what they block, and says what to do', () => {
  const { status, stdout } = pbds(['inspect', 'app.pbsln'], { cwd: solution() });
  expect(status).toBe(0);
  expect(stdout.replaceAll('\\', '/').replace(/ +/g, ' ').split('\n')).toEqual([
    '6 DataWindows: 1 ready, 5 with problems',
    ' sources sql 6',
    '',
    'Causes, by the DataWindows that each blocks:',
    ' 3 a global function, which pbds migrate translates',
    ' 3 f_shade: pbds migrate translates it from z.pbl/f_shade.srf (it runs SQL)',
    ' 1 a missing drop-down or nested report',
    ' 1 d_unlisted: it is in spare.pbl/d_unlisted.srd, which no library list names',
    ' 1 a property expression that does not compile',
    '',
    'Notes, which block nothing:',
    " 1 SQL that belongs to one vendor's database (Oracle 1)",
    ' 1 page numbers, which only a printed report has',
    '',
    'For the detail, add --problems, --name DATAWINDOW or --all.',
    '',
  ]);
});

test('--problems lists the DataWindows that are not ready, also through a child', () => {
  const { dataWindows, functions } = JSON.parse(
    pbds(['inspect', 'app.pbproj', '--problems', '--json'], { cwd: solution() }).stdout,
  );
  expect(
    Object.fromEntries(dataWindows.map(({ name, problems }) => [name, problems.map(({ kind }) => kind).join()])),
  ).toEqual({
    d_grandparent: 'child',
    d_orphan: 'missingChild',
    d_parent: 'child',
    d_shade: 'globalFunction',
    d_stale: 'propertyExpression',
  });
  expect(functions.f_shade).toMatchObject({ signature: 'long f_shade(long al_id)', runsSql: true });
});

test.each([
  ['<Solution><Projects><Project/></Projects></Solution>', 'has no Path'],
  ['<Project/>', 'is no <Solution>'],
  ['<Solution><Projects>', 'BAD_XML'],
])('the solution %s is refused', (xml, cause) => {
  const { status, stderr } = pbds(['inspect', 'a.pbsln'], { cwd: scratchFolder({ 'a.pbsln': xml }) });
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`a\\.pbsln.*${cause}`))]);
});
