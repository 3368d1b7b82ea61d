import { srf, sru } from '@pbds/testing';
import { testScripts } from './support';

const objects = [
  srf('long f_next (ref long al_count)', 'al_count ++\nreturn al_count'),
  sru('n_fault', { from: 'exception', variables: 'long il_code' }),
  srf(
    'long f_throw (long al) throws n_fault',
    'n_fault e\ne = create n_fault\ne.il_code = al\ne.SetMessage("no")\nthrow e',
  ),
  srf('long f_finally (ref string as_log)', 'try\nreturn 1\nfinally\nas_log += "f"\nend try'),
];

describe('statements', () => {
  testScripts(
    [
      [
        'IF on one line, with ELSE and a nested IF',
        'long a = 1\nif a = 1 then if a = 2 then return "x" else return "y"\nreturn "z"',
        'y',
      ],
      ['what follows a `;` is outside a one-line IF', 'string s\nif false then s = "a"; s += "b"\nreturn s', 'b'],
      [
        'the counter keeps its value after FOR',
        'integer i, j\nfor i = 1 to 3\nnext\nfor j = 5 to 1\nnext\nreturn show(i) + show(j)',
        '4 5',
      ],
      [
        'the body may change the counter',
        'long i\nstring s\nfor i = 1 to 5\ns += String(i)\ni ++\nnext\nreturn s',
        '135',
      ],
      [
        'an integer counter overflows before a long limit',
        'integer i\nlong n = 40000\nfor i = 32766 to n\nif i < 0 then exit\nnext\nreturn show(i)',
        '-32768',
      ],
      [
        'a null limit ends FOR at once',
        'long i, n\nSetNull(n)\nfor i = 1 to n\nreturn "ran"\nnext\nreturn "skipped"',
        'skipped',
      ],
      [
        'STEP may be a fraction or a constant',
        'constant long BACK = -2\ndecimal d\nlong i\nstring s\nfor d = 0 to 1 step 0.5\ns += show(d)\nnext\nfor i = 3 to 0 step BACK\ns += show(i)\nnext\nreturn s',
        '0 0.5 1.0 3 1',
      ],
      [
        'DO UNTIL goes on while its test is null',
        'long a, n\nSetNull(a)\ndo until a > 0\nn ++\nif n = 3 then a = 1\nloop\nreturn show(n)',
        '3',
      ],
      [
        'CONTINUE goes to the test at the end',
        'long n\ndo\nn ++\nif n < 9 then continue\nloop while n < 2\nreturn show(n)',
        '2',
      ],
      [
        'CHOOSE CASE evaluates its subject once',
        'long n\nchoose case f_next(n)\ncase 5 to 6\ncase is > 7\ncase 1\nreturn show(n)\nend choose\nreturn ""',
        '1',
      ],
      [
        'CHOOSE CASE of null takes ELSE, even against null',
        'long a, b\nSetNull(a)\nSetNull(b)\nchoose case a\ncase b\nreturn "b"\ncase else\nreturn "else"\nend choose',
        'else',
      ],
      [
        'an empty CASE does not fall through',
        'string s = "a"\nchoose case s\ncase "a"\n// nothing\ncase "b"\nreturn "b"\nend choose\nreturn "none"',
        'none',
      ],
      [
        'CHOOSE CASE TRUE, decimals and dates',
        'decimal d = 1.50\nstring s\nchoose case true\ncase d > 2\ns = "x"\ncase d > 1\ns = "a"\nend choose\nchoose case d\ncase 1.5\ns += "b"\nend choose\nchoose case 2024-05-01\ncase 2024-01-01 to 2024-12-31\ns += "c"\nend choose\nreturn s',
        'abc',
      ],
      [
        'CHOOSE CASE inside itself',
        'long a = 1\nchoose case a\ncase 1\nchoose case a\ncase 2\nreturn "x"\ncase else\nreturn "y"\nend choose\nend choose\nreturn ""',
        'y',
      ],
      [
        'a variable of a skipped branch has its initial value',
        'if false then\nlong a = 4\nend if\nreturn show(a)',
        '4',
      ],
      ['GOTO passes over a declaration', 'goto done\nlong a = 4\na = 5\ndone:\nreturn show(a)', '4'],
      [
        'EXIT inside a repeated stretch leaves its own loop',
        'long i, n\nfor i = 1 to 5\nagain:\nn ++\nif n = 3 then exit\ngoto again\nnext\nreturn show(i) + show(n)',
        '1 3',
      ],
      [
        'GOTO enters a loop',
        'long i = 2\nstring s\ngoto inside\nfor i = 1 to 3\ns += "t"\ninside:\ns += String(i)\nnext\nreturn s',
        '2t3',
      ],
      [
        'GOTO crosses from one CASE to another',
        'string s\nchoose case Len(s)\ncase 0\ns = "a"\ngoto other\ncase 7\ns = "no"\nother:\ns += "b"\nend choose\nreturn s',
        'ab',
      ],
      ['a label may be a word of JavaScript', 'goto default\nreturn "x"\ndefault:\nunused:\nreturn "y"', 'y'],
      [
        'the first CATCH that fits is taken',
        'try\nf_throw(4)\ncatch (RuntimeError a)\nreturn "runtime"\ncatch (n_fault b)\nreturn show(b.il_code)\ncatch (Throwable c)\nreturn "any"\nend try\nreturn ""',
        '4',
      ],
      [
        'an exception may be thrown on',
        'try\ntry\nf_throw(1)\ncatch (n_fault e)\ne.il_code ++\nthrow e\nend try\ncatch (n_fault e)\nreturn show(e.il_code)\nend try\nreturn ""',
        '2',
      ],
      [
        'the variable of a CATCH outlives it',
        'try\nf_throw(6)\ncatch (n_fault e)\nend try\nreturn show(e.il_code)',
        '6',
      ],
      [
        'a variable may have become null before the error',
        'long a = 1\ntry\nSetNull(a)\nf_throw(1)\na = 2\ncatch (Exception e)\nend try\nreturn show(a + 1)',
        'null',
      ],
      [
        'FINALLY runs after RETURN and EXIT',
        'string s\ndo\ntry\nexit\nfinally\ns += "e"\nend try\nloop while true\nreturn show(f_finally(s)) + s',
        '1 ef',
      ],
      ['an exception that nothing catches names its THROW', 'return String(f_throw(1))', /^f_throw\.srf:13: .*no/],
      ['HALT is not caught', 'try\nhalt\ncatch (Throwable e)\nend try\nreturn ""', /HALT/],
      [
        'code after RETURN is still well typed',
        'long a\nSetNull(a)\na = 1\nreturn "r"\na = a + 1\nif a = 1 then return String(a - 1)',
        'r',
      ],
      [
        'conditional compilation keeps the native branch',
        '#if defined PBNATIVE and DEBUG or PBDOTNET then\nreturn "net"\n#else\nreturn "native"\n#end if',
        'native',
      ],
    ],
    { objects },
  );
});
