import { translate } from '@pbds/migrate';
import { sra, srf, sru } from '@pbds/testing';
import { sourcesOf, testScripts } from './support';

const objects = [
  sru('w_main', { from: 'window', extension: 'srw', scripts: { 'event open': 'this is never parsed' } }),
  sru('u_grid', { from: 'datawindow' }),
  sru('n_native', {
    externals: 'function long Ticks () library "Kernel32.dll"',
    scripts: { 'public function long of_ticks ()': 'return Ticks()' },
  }),
  sra('app', {
    externals: [
      'ref ulong a, ref long b',
      'ref blob a, ref longlong b',
      'ref ulong a, ref blob b',
      'ref string a, long b',
    ]
      .map((list) => `subroutine Move (${list}, long n) library "kernel32" alias for "RtlMoveMemory"`)
      .join('\n'),
  }),
  sru('n_orphan', { from: 'n_lost' }),
  srf('long f_rows (u_grid adw)', 'adw.SetRedraw(false)\nreturn adw.RowCount()'),
];

describe('marks', () => {
  testScripts(
    [
      [
        'a mark throws with its place, its reason and its text',
        '\nOpen(&\n  w_main)\nreturn ""',
        /^f_case_0\.srf:10: not translated \(needs a screen: Open\): Open\(& w_main\)$/,
      ],
      ['one that is not reached costs nothing', 'if IsValid(w_main) then w_main.Title = "x"\nreturn "ran"', 'ran'],
      [
        'only the condition of a branch is marked',
        'if true then\nreturn "first"\nelseif KeyDown(KeyA!) then\nreturn "x"\nend if',
        'first',
      ],
      [
        'no CATCH takes it',
        'oleobject o\ntry\no = create oleobject\ncatch (Throwable e)\nend try\nreturn ""',
        /needs OLE/,
      ],
      [
        'a DLL',
        'n_native a\na = create n_native\nreturn String(a.of_ticks())',
        /n_native\.sru:\d+: .*needs a DLL: kernel32\.dll/,
      ],
      [
        'a name that is not there, in the head of FOR',
        'long i\nfor i = 1 to f_lost()\nexit\nnext\nreturn ""',
        /not found: f_lost/,
      ],
      ['a type that is not there', 'str_lost a\nreturn show(IsValid(a))', /not found: str_lost/],
      ['an object whose ancestor is not there', 'n_orphan a\na = create n_orphan\nreturn ""', /not found: n_lost/],
      [
        'unlike types',
        'long a\nchoose case a + "x"\ncase 1\nend choose\nreturn ""',
        /does not compile: long where string is wanted/,
      ],
      [
        'a cursor is marked where it is opened',
        'declare c cursor for select :lost;\nif false then open c;\nreturn "declared"',
        'declared',
      ],
      [
        'moving a whole number in memory needs no DLL',
        'ulong a, b\nlong c = -2\nlonglong d = 4294967299\nblob{8} e\nMove(a, c, 4)\nMove(e, d, 8)\nMove(b, e, 4)\nreturn show(a) + show(b)',
        '4294967294 3',
      ],
      ['moving from an address does', 'string s\nMove(s, 1234, 4)\nreturn s', /needs a DLL: kernel32/],
      ['a visual DataWindow is a DataStore', 'datastore a\na = create datastore\nreturn show(f_rows(a))', '0'],
      ['but its own scripts are not there', 'u_grid a\na.TriggerEvent("ue_x")\nreturn ""', /needs a screen: u_grid/],
    ],
    { objects, marks: 12 },
  );
});

describe('the report', () => {
  const sources = sourcesOf({
    ...objects[0],
    ...srf('long f_clean ()', 'MessageBox("a", "b")\nreturn 1'),
    ...srf('long f_one ()', 'Run("a")\nRun("b")\nRun("c")\nreturn Open(w_main)'),
    ...srf('long f_two ()', 'open(w_main)\nreturn f_broken()'),
    ...srf('long f_broken ()', 'return (1'),
    ...sru('n_tidy', { scripts: { 'event destructor': 'Beep(1)', 'public subroutine of_x ()': 'lost = "<b>|"' } }),
  });
  const { report, files } = translate([
    ...sources,
    { ...sources[1], place: 'old/f_clean.srf', text: `${sources[1].text}// older` },
  ]);

  test('counts the scripts with no mark, and ranks causes by scripts', () => {
    expect(report).toMatchObject({
      objects: { translated: 4, visual: 1, repeated: 1, failed: 1 },
      globalFunctions: { total: 3, unmarked: 1 },
      objectScripts: { total: 2, unmarked: 1 },
    });
    expect(report.causes.map(({ scripts, reason }) => `${scripts} ${reason}`)).toEqual([
      '2 needs a screen: Open',
      '1 could not be read: f_broken',
      '1 needs Windows: Run',
      '1 not found: lost',
    ]);
    expect(files.get('report.md')).toContain('| Global functions with no mark | 1 of 3 (33.3%) |');
  });

  test('names what failed, what was passed over and what may differ', () => {
    expect(report.failures).toEqual([expect.stringMatching(/^f_broken\.srf:9: expected "\)"/)]);
    expect(report.notes).toEqual([
      expect.stringMatching(/^old\/f_clean\.srf is passed over/),
      expect.stringMatching(/^n_tidy\.sru:\d+: this Destructor/),
    ]);
  });
});
