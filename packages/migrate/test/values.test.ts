import { srf, srs } from '@pbds/testing';
import { testScripts } from './support';

const objects = [
  srs('str_point', 'long x', 'long y'),
  srs('str_shape', 'string name', 'str_point corners[]', 'str_point centre', 'decimal {1} sizes[2]', 'any extra'),
  srf('long f_next (ref long al_count)', 'al_count ++\nreturn al_count'),
  srf('subroutine f_set (ref string as_text, string as_value)', 'as_text = as_value'),
  srf('subroutine f_third (ref decimal adc)', 'adc = adc / 3'),
  srf('subroutine f_big (ref long al)', 'al = 70000'),
  srf('subroutine f_any (ref any aa)', 'aa = {7, 8}'),
  srf('string f_relay (string as_text)', 'f_set(as_text, as_text + "!")\nreturn as_text'),
  srf('long f_both (long al_a[], ref long al_b[])', 'al_b[1] = 9\nreturn al_a[1]'),
  srf('long f_count (double adb_all[])', 'return UpperBound(adb_all)'),
  srf('str_point f_origin ()', 'str_point lstr\nlstr.x = 4\nreturn lstr'),
  srf('integer f_half (long al)', 'return al / 2'),
  srf('long f_nothing ()', 'if false then return 1'),
];

describe('values', () => {
  testScripts(
    [
      ['a long product wraps exactly', 'long a = 2147483647\nreturn show(a * a) + show(a * 2 * a + 1)', '1 3'],
      ['a wrapped sum is divided as it is', 'long a = 2147483647\nreturn show((a + 1) / 2)', '-1073741824'],
      [
        'an unsigned operand makes a long unsigned',
        'uint a = 1\nreturn show(a - 2) + show(a - 2 > 0)',
        '4294967295 true',
      ],
      ['a byte wraps when it is stored', 'byte a = 255\na ++\nbyte b\nb = -1\nreturn show(a) + show(b)', '0 255'],
      [
        'a literal has the smallest type that holds it',
        'any a, b, c, d, e\na = -2147483648\nb = 2147483648\nc = 4294967296\nd = 1.50\ne = 1E2\n' +
          'return ClassName(a) + " " + ClassName(b) + " " + ClassName(c) + " " + ClassName(d) + " " + ClassName(e)',
        'long unsignedlong longlong decimal double',
      ],
      [
        'literals may have odd spellings',
        'return show(007) + show(.5) + show(5.) + show(00.250) + show(- -3)',
        '7 0.5 5 0.250 3',
      ],
      [
        'a longlong is exact past 53 bits',
        'longlong a = 9007199254740993\nreturn show(a * 2 + 1) + show(-a)',
        '18014398509481987 -9007199254740993',
      ],
      [
        'a double outranks a decimal',
        'double a = 0.1\nreturn show(a + 0.2 = 0.3) + show(0.1 + 0.2 = 0.3)',
        'false true',
      ],
      ['a real is compared as a real', 'real a = 0.1\nreturn show(a = 0.1) + String(a)', 'true 0.1'],
      [
        'a decimal keeps its scale, or takes its variable’s',
        'decimal a = 1.50\ndec{3} b = 2\ndec{0} c = 2.5\nreturn show(a * a) + show(b) + show(c)',
        '2.2500 2.000 3',
      ],
      ['a result is converted to the declared type', 'return show(f_half(7)) + show(f_half(140000))', '3 4464'],
      ['a function that runs off its end gives the default', 'return show(f_nothing())', '0'],
      ['division by zero names its line', 'long a\n\nreturn show(1 / a)', /^f_case_\d+\.srf:11: Divide by zero/],
      ['each compound operator', 'long a = 7\na *= 3\na -= 1\na /= 3\na ^= 2\na --\nreturn show(a)', '35'],
      [
        'null decimals and longlongs spread',
        'decimal a\nlonglong b\nSetNull(a)\nSetNull(b)\nreturn show(a * 2) + show(-b) + show(Abs(a))',
        'null null null',
      ],
      [
        'a comparison as a value is null',
        'long a\nboolean b\nSetNull(a)\nb = a = 1\nreturn show(b) + show(b = false) + show(a <> 1 or true)',
        'null null true',
      ],
      [
        'a variable may become null later in a loop',
        'long a = 1, b = 1, i\nstring s\nfor i = 1 to 3\ns += show(a + 1)\na = b\nSetNull(b)\nnext\nreturn s',
        '2 2 null',
      ],
      [
        'a value that TypeScript thinks it knows may be tested again',
        'long a = 1\nif a = 1 then\nf_big(a)\nif a = 70000 then return "changed"\nend if\nreturn ""',
        'changed',
      ],
      [
        'a guard on the left protects nothing',
        'long a[]\nif UpperBound(a) > 0 and a[1] = 1 then return "x"\nreturn "y"',
        /Array boundary/,
      ],
      [
        'dates and times are spelled out',
        'return show(2024-2-9 = Date(2024, 2, 9)) + String(9:05, "hh:mm:ss") + show(1:00:00.5 > 1:00:00)',
        'true 09:05:00true',
      ],
      [
        'a char takes the first character',
        'char a\nstring s = "xyz"\na = s\nreturn a + a + show(a = "x") + show(a = "xy")',
        'xxtrue false',
      ],
      [
        'a fixed array of char is padded',
        'char a[4]\nstring s\na = "ab"\ns = a\nreturn s + show(UpperBound(a))',
        'ab4',
      ],
      [
        'text that means something to JavaScript stays text',
        `return "\\\`\${a}~"~'*/~h00~r~n\u2028."`,
        `\\\`\${a}"'*/\0\r\n\u2028.`,
      ],
      ['a blob may have a length', 'blob{8} a\nblob b\nb = a + a\na = b\nreturn show(Len(a)) + show(Len(b))', '8 16'],
      [
        'an enumerated value that the runtime does not know equals itself',
        'return show(Odd! = ODD!) + show(Odd! = Even!)',
        'true false',
      ],
      [
        'bounds may be constants',
        'constant integer N = 3\nlong a[-N to N]\nreturn show(LowerBound(a)) + show(UpperBound(a))',
        '-3 3',
      ],
      ['a subscript is cut to a whole number', 'long a[] = {1, 2, 3}\nreturn show(a[5 / 2]) + show(a[1.9])', '2 1'],
      [
        'counting into an element past the end makes it',
        'long a[]\na[2] ++\na[2] += 4\nreturn show(a[1]) + show(a[2])',
        '0 5',
      ],
      [
        'the place of a compound assignment is found once',
        'long a[] = {10, 20}, n\na[f_next(n)] += 1\nreturn show(a[1]) + show(n)',
        '11 1',
      ],
      [
        'arrays of other types are converted',
        'integer a[]\nlong b[] = {70000, 1}\na = b\nreturn show(a[1]) + show(f_count(a)) + show(f_count({1, 2.5, 3}))',
        '4464 2 3',
      ],
      [
        'an array by value is not the same array by ref',
        'long a[] = {1}\nreturn show(f_both(a, a)) + show(a[1])',
        '1 9',
      ],
      [
        'a list may hold unlike things',
        'any a[]\na = {1, "b", 2024-01-02}\nreturn ClassName(a[1]) + ClassName(a[2]) + ClassName(a[3])',
        'longstringdate',
      ],
      [
        'an any holds a copy of an array',
        'any a\nlong b[] = {1, 2}, c[]\na = b\nb[1] = 5\nc = a\nreturn show(c[1]) + show(UpperBound(a))',
        '1 2',
      ],
      [
        'an any holds a copy of a structure',
        'any a\nstr_point b, c\nb.x = 1\na = b\nb.x = 2\nc = a\nreturn show(c.x)',
        '1',
      ],
      ['an any of the wrong type is an error', 'any a = "x"\nlong b\nb = a\nreturn ""', /Any/],
      [
        'an any is a condition, an operand and text',
        'any a = true, b = 2, c = "x"\nif a and not false then return c + "y" + show(-b * 1.5)\nreturn ""',
        'xy-3.0',
      ],
      [
        'a null element of any keeps its type',
        'any a[]\na[1] = 1\nSetNull(a[1])\nreturn show(a[1]) + ClassName(a[1])',
        'null long',
      ],
      [
        'members deep inside grow their arrays, and are copied',
        'str_shape a[], b\na[2].corners[3].x = 5\na[2].sizes[2] = 1.25\nb = a[2]\na[2].corners[3].x ++\n' +
          'return show(b.corners[3].x) + show(a[2].corners[3].x) + show(b.sizes[2]) + show(UpperBound(a[1].corners))',
        '5 6 1.3 0',
      ],
      [
        'a structure is copied into an element and a member',
        'str_point a, b[]\nstr_shape c\nb[1] = a\nc.centre = a\na.x = 1\nreturn show(b[1].x) + show(c.centre.x) + show(f_origin().x)',
        '0 0 4',
      ],
      [
        'a structure travels as a PowerObject',
        'str_point a, b\na.x = 3\nMessage.PowerObjectParm = a\na.x = 4\nb = Message.PowerObjectParm\nreturn show(b.x)',
        '3',
      ],
      ['an argument by value may be passed on by ref', 'string s = "a"\nreturn f_relay(s) + s', 'a!a'],
      [
        'ref makes an element, and takes what is no variable',
        'string a[]\nf_set(a[2], "x")\nf_set("fixed", "y")\nreturn a[2]',
        'x',
      ],
      [
        'a ref argument is stored as its variable’s type',
        'dec{2} a = 1\ninteger b\nf_third(a)\nf_big(b)\nreturn show(a) + show(b)',
        '0.33 4464',
      ],
      ['an array may be a ref any', 'long a[]\nf_any(a)\nreturn show(a[2])', '8'],
      [
        'variables may have the names of what the translation uses',
        'string concat, left = "ab", globals, shared, error, undefined, show\nlong toLong = 1, row\nSetNull(concat)\n' +
          'return Left(left, toLong + row) + show(concat + "x") + globals + shared + error + undefined + show',
        'anull',
      ],
      ['a call as an initial value runs where it stands', 'long n\nn = 5\nlong a = f_next(n)\nreturn show(a)', '6'],
      [
        'an initial value sees another variable’s initial value',
        'long a = 2, c\na = 5\nc = 7\nlong b = a * 10 + c\nreturn show(b)',
        '20',
      ],
      ['a stray plus is no operator', 'return "a" + &\n+ "b"', 'ab'],
      ['thousands of pieces can be joined', `string s = "x"\nreturn String(Len(s${' + "y"'.repeat(5000)}))`, '5001'],
    ],
    { objects },
  );
});
