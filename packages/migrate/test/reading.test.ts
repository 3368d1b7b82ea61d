// How the translation reads.
import { srf } from '@pbds/testing';
import { translated } from './support';

const bodyOf = (signature, body) =>
  translated(srf(`string f_x (${signature})`, body), 'f_x.ts')
    .replace(/^.*?\nexport .*?\{\n/s, '')
    .replace(/^ {2}|\n\}\n$/gm, '');

test('JavaScript’s own operators serve once a variable cannot be null', () => {
  const body = `long i
string ls_all
if IsNull(as_text) or IsNull(al_times) then return ""

// Twice as fast as it looks.
for i = 1 to al_times
  if Len(ls_all) + 1 > 80 and as_text <> "" then exit // full
  ls_all += Upper(as_text) + ","
next
return ls_all`;
  expect(bodyOf('string as_text, long al_times', body)).toBe(`let i = 0;
let ls_all = '';
if (as_text === null || al_times === null) return '';

// Twice as fast as it looks.
for (i = 1; i <= al_times; i++) {
  if (len(ls_all) + 1 > 80 && as_text !== '') break; // full
  ls_all += upper(as_text) + ',';
}
return ls_all;`);
});

test('CHOOSE CASE is a switch, and a forward GOTO leaves a block', () => {
  const body =
    'choose case as_kind\ncase "a", "b"\ngoto failed\ncase else\nBeep(1)\nend choose\nreturn "ok"\nfailed:\nreturn "no"';
  expect(bodyOf('string as_kind', body)).toBe(`failed: {
  switch (as_kind) {
    case 'a':
    case 'b':
      break failed;
    default:
      beep(1);
      break;
  }
  return 'ok';
}
return 'no';`);
});

test('a long line is broken within 120 columns', () => {
  const lines = bodyOf('string a', `return ${Array(30).fill('Left(a, 10)').join(' + ')}`).split('\n');
  expect(lines).toEqual(['return concat(', ...Array(30).fill('  left(a, 10),'), ');']);
});

test('no comment becomes code, or a directive for the compiler', () => {
  const body = '// a\u2028throw 1\n/* @ts-ignore\n /* b */ */ return "" //# sourceURL=x';
  expect(bodyOf('', body)).toBe("// a throw 1\n// @ ts-ignore\n// /* b */\nreturn ''; //#  sourceURL=x");
});
