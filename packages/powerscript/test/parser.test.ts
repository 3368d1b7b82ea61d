import { checkApplication, parseFile } from '@pbds/powerscript';
import { srf, sru, thrownBy } from '@pbds/testing';
import { configureLimits } from '@pbds/values';

const textOf = (file) => Object.values(file)[0];
const parse = (body) => parseFile(textOf(srf('long f_x ()', body)), 'f_x.srf').main.scripts[0].body;
const kindsOf = (body) => parse(body).map(({ kind, sql }) => sql?.verb ?? kind);

test.each([
  ['long a\na = (1 +\nreturn a', 10, 'expected an expression, but found the end of the line'],
  ['if a then\n\nreturn 1', 12, 'expected END IF'],
  ['\nreturn "abc\n', 10, 'this string is never closed'],
  ['/* a /* b */\nreturn 1', 9, 'this comment is never closed'],
  ['\n\nselect a into :b from t', 11, 'this SQL statement has no ";" at its end'],
  ['fetch c into b;', 9, 'expected a host variable'],
  ['a = 1 ? 2', 9, 'unexpected character "?"'],
])('a syntax error names its file and line: %j', (body, line, cause) => {
  const error = thrownBy(() => parse(body));
  expect(error).toMatchObject({ code: 'SCRIPT_SYNTAX', details: { file: 'f_x.srf', line } });
  expect(error.message).toContain(`f_x.srf:${line}: ${cause}`);
});

test.each([
  ['scriptDepth', `return ${'('.repeat(100_000)}1`],
  ['scriptDepth', 'if a then\n'.repeat(100_000)],
  ['scriptDepth', `return ${'not '.repeat(100_000)}a`],
  ['scriptOperators', `return 1${' + 1'.repeat(100_000)}`],
  ['scriptOperators', `return a${'.b'.repeat(100_000)}`],
])('input past %s is refused, case %#', (limit, body) => {
  expect(thrownBy(() => parse(body))).toMatchObject({ code: 'LIMIT_EXCEEDED', details: { limit } });
});

test('an object past scriptBytes is refused', () => {
  const before = configureLimits({ scriptBytes: 100 });
  const error = thrownBy(() => parse('return 1'));
  configureLimits(before);
  expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', details: { limit: 'scriptBytes' } });
});

test('the words of SQL are names of functions too', () => {
  const body = 'Open(w)\nOPEN c;\nds.Update()\nUpdate()\nupdate t set a = 1;\nDescribe("a")\ndestroy(a)\ndestroy a';
  expect(kindsOf(body)).toEqual([
    'evaluate',
    'open',
    'evaluate',
    'evaluate',
    'change',
    'evaluate',
    'destroy',
    'destroy',
  ]);
});

test('USING names the Transaction, unless it belongs to a join or gives inputs', () => {
  const body =
    'delete from t using tr;\nselect a into :b from t join u using (id);\nexecute sqlsa using :a;\ndelete from t using u where a = b;';
  expect(parse(body).map(({ using }) => using?.name)).toEqual(['tr', undefined, undefined, undefined]);
});

test('a dash is part of a name only if that name is declared', () => {
  const [, subtraction, name] = parse('long a, b, a-c\nb = a-b\nb = a-c');
  expect([subtraction.value.kind, name.value.name]).toEqual(['binary', 'a-c']);
});

test('an export’s header, comment, encoded characters and binary part are undone', () => {
  const text = textOf(srf('string f_x ()', 'return "caf$$HEX1$$e900$$ENDHEX$$"'))
    .replace(/^.*\r\n/, 'HA$&$PBExportComments$one~r~ntwo\r\n')
    .concat('\r\nStart of PowerBuilder Binary Data Section : Do NOT Edit\r\n0"(');
  const { comment, main } = parseFile(text, 'f_x.srf');
  expect([comment, main.scripts[0].body[0]]).toMatchObject(['one\ntwo', { line: 10, value: { text: 'café' } }]);
});

test('an old export writes an event as ON', () => {
  const { scripts } = parseFile(textOf(sru('n_x', { after: 'on constructor;Beep(1)\nend on' })), 'n_x.sru').main;
  expect(scripts.map(({ kind, name }) => `${kind} ${name}`)).toEqual(['on create', 'event constructor']);
});

test('objects that descend from one another fail, and the others do not', () => {
  const files = { ...sru('n_a', { from: 'n_b' }), ...sru('n_b', { from: 'n_a' }), ...sru('n_c') };
  const { outcomes } = checkApplication(Object.entries(files).map(([file, text]) => ({ file, place: file, text })));
  expect(outcomes.map(({ name, error }) => error?.message ?? name)).toEqual([
    'n_b.sru:1: n_b descends from itself',
    'n_a',
    'n_c',
  ]);
});
