import { translate } from '@pbds/migrate';
import { fuzzRuns, mutated, readInRepository, sra, srf, srs, sru } from '@pbds/testing';
import fc from 'fast-check';
import { transform } from 'sucrase';
import { sourcesOf } from './support';

const STATEMENTS = `long a[2, 0 to 1], i
any b[] = {1, "x", 2024-01-31, 12:30, Primary!}
str_x s
datastore d
again:
for i = 1 to 3 step 2
  choose case i
    case 1, is > 5, 2 to 3
      s.inner[i].n += -i ^ 2 / 1.5
    case else
      if not IsNull(al) and al <> 1 then goto again else continue
  end choose
next
try
  d.Object.qty[1] = d.dynamic event ue_x(ref i) // why
catch (RuntimeError e)
  throw e
finally
  destroy d
end try
declare c cursor for select a from t where b = :s.inner[1].n using sqlca;
open c; fetch c into :a[1, 0] :i;
execute immediate "x";
do
  post f_x(i)
loop until i > 0
return "a~t" + &
  'b' /* c */`;

const FILES = {
  ...srf('string f_x (long al)', STATEMENTS),
  ...srs('str_x', 'long n', 'str_x inner[]'),
  ...sra('app', {
    globals: 'constant long N = 2\nn_x gnv',
    externals: 'function long Beeper (ref string a) library "a.dll"',
  }),
  ...sru('n_x', {
    from: 'datastore autoinstantiate',
    declared: 'event type long ue_x ( ref long a )\nstring dataobject = "d"',
    shared: 'long sl[N]',
    variables: 'private:\ndecimal{2} idc = 1.5',
    scripts: { 'event ue_x': 'call super::ue_x;return AncestorReturnValue', 'event constructor': 'super::Reset()' },
  }),
  'n_orders.sru': readInRepository('fixtures/shop/n_orders.sru'),
};

const FRAGMENTS = [
  ...'()[]{}"\'&;:.,-+=~!\n `#',
  ...[
    '/*',
    '*/',
    '//',
    '::',
    'not ',
    '1+',
    'a.',
    'x[',
    '\nif a then\n',
    '\nend if\n',
    '\nnext\n',
    '\nexit\n',
    '\nagain:\n',
    ' this ',
    ' any ',
  ],
  ...[
    'long ',
    'n_x',
    'str_x',
    'constant ',
    'ref ',
    'select ',
    '$$HEX1$$0a00$$ENDHEX$$',
    '\n#if defined x then\n',
    '99999999999999999999',
  ],
];

test('a damaged object gives a coded error that names its file, or TypeScript that parses', () => {
  const whole = translate(sourcesOf(FILES));
  const damaged = fc
    .constantFrom(...Object.keys(FILES))
    .chain((file) => mutated([FILES[file]], FRAGMENTS).map((text) => ({ [file]: text })));
  const property = fc.property(damaged, (change) => {
    const { files, outcomes } = translate(sourcesOf({ ...FILES, ...change }));
    for (const { error, source } of outcomes.filter(({ error }) => error)) {
      expect(`${error.code} ${error.message}`).toMatch(
        new RegExp(`^(SCRIPT_SYNTAX|LIMIT_EXCEEDED) ${source.file}:\\d+: `),
      );
    }
    for (const [name, text] of files)
      if (name.endsWith('.ts') && text !== whole.files.get(name))
        transform(text, { transforms: ['typescript'], filePath: name });
  });
  expect(whole.report.failures).toEqual([]);
  fc.assert(property, { seed: 15, numRuns: fuzzRuns(150) });
});
