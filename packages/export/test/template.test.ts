import { jsonFromXml, objectSource, templateWriter, textOf, writeAll, xmlFromJson } from '@pbds/export';
import { expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import { Decimal, SlotList } from '@pbds/values';
import fc from 'fast-check';

const PETS = [
  { id: 1, kind: 'dog', name: 'R&D "Rex"', fee: new Decimal('1.5'), tags: ['a', 'b'] },
  { id: 2, kind: 'cat', name: null, fee: new Decimal('2'), tags: [] },
  { id: 3, kind: 'dog', name: 'Bo]]>\n', fee: new Decimal('4'), tags: ['c'] },
];

function render(template, items = PETS, options = {}) {
  const source = objectSource(items);
  return textOf(writeAll(templateWriter(template, source, options), [source.rows]));
}

const CASES = [
  ['a@b.c @@ {x} @foreachx', 'a@b.c @@ {x} @foreachx'],
  ['@(id)/@(count(id))', '1/3'],
  ['@(1 + ?? 0)|@(nope)|@(nope ?? "x" + id)|@(f(id) ?? none)', '1 +|nope|x1|none'],
  ["@(')' + '??')", ')??'],
  ['@foreach(orderby("id D") separator(", ")){@(id)}', '3, 2, 1'],
  ['@foreach(groupby(”kind” orderby(“#1 D”)) into g){@(kind)=@(sum(fee)):@foreach(g){@(id)};}', 'dog=5.5:31;cat=2:2;'],
  ['@foreach(groupby("kind" adjacent) into g){(@foreach(g){@(id)})}', '(1)(2)(3)'],
  ['@foreach(groupby("kind")){@(sum(fee for all))}', '7.57.5'],
  ['@foreach(into pet){@foreach(tags){@(pet.id)@(value)@(kind) }}', '1adog 1bdog 3cdog '],
  ['<a b="@(name)">@(name)</a>', '<a b="R&amp;D &quot;Rex&quot;">R&amp;D "Rex"</a>'],
  ['<![CDATA[@(last(name))]]>', '<![CDATA[Bo]]]]>&gt;<![CDATA[\n]]>'],
  [
    '[@foreach{{"n":@(name),"s":"}@(name)"}}]',
    JSON.stringify(PETS.map(({ name }) => ({ n: name, s: `}${name ?? ''}` }))),
  ],
  ['{"ids":[@foreach{@(id),}]}', '{"ids":[1,2,3]}'],
  ['{"tags":@partial(tags)}', '{"tags":[{"value":"a"},{"value":"b"}]}'],
];

test.each(CASES)('%s', (template, expected) => {
  expect(render(template)).toBe(expected);
});

test('@partial applies the same template to what a row holds', () => {
  const tree = [{ n: 1, kids: [{ n: 2, kids: [{ n: 3 }] }] }, { n: 4 }];
  expect(render('@foreach{<i n="@(n)">@partial(kids)</i>}', tree)).toBe(
    '<i n="1"><i n="2"><i n="3"></i></i></i><i n="4"></i>',
  );
});

test('model entries are read by their current values, and no rows leave the fixed text', () => {
  const entry = { state: 'dataModified', current: { id: 9 }, original: { id: 8 }, modified: ['id'] };
  expect(render('<r>@foreach{@(id)}</r>', [entry])).toBe('<r>9</r>');
  expect(render('<r>@foreach{@(id)}</r>', [])).toBe('<r></r>');
});

test('options turn escaping off and failures into errors', () => {
  expect(render('@(name)', PETS, { escape: 'none' })).toBe('R&D "Rex"');
  expect(thrownBy(() => render('@(nope)', PETS, { strict: true })).code).toBe('BAD_TEMPLATE');
});

test('a plain loop is written batch by batch', () => {
  const source = objectSource(PETS);
  const writer = templateWriter('<@(id)>@foreach(separator("-")){@(id)}</@(id)>', source);
  const batches = [[], [0, 1], [], [2]].map((slots) => ({ table: source.rows.table, slots: SlotList.from(slots) }));
  expect([writer.needsAllRows, textOf(writeAll(writer, batches))]).toEqual([false, '<1>1-2-3</1>']);
  expect(templateWriter('@foreach{@(sum(id))}', source).needsAllRows).toBe(true);
});

test('a malformed template is refused with its place', () => {
  expect(thrownBy(() => render('x\n @foreach{@(id)'))).toMatchObject({
    code: 'BAD_TEMPLATE',
    details: { line: 2, column: 2 },
  });
  expect(thrownBy(() => render('@foreach(nope){}')).code).toBe('BAD_TEMPLATE');
  expect(thrownBy(() => render('@foreach{'.repeat(40) + '}'.repeat(40))).code).toBe('BAD_TEMPLATE');
  expect(thrownBy(() => render('@foreach{'.repeat(5000))).code).toBe('LIMIT_EXCEEDED');
});

test('damaged templates render or fail with a code', () => {
  const templates = mutated(
    CASES.map(([template]) => template),
    [...'(){}"\'~', '??', '@(', '@foreach', '@partial(tags)', ' into '],
  );
  fc.assert(
    fc.property(templates, (template) => expectCodedOrFine(() => render(template))),
    { seed: 7, numRuns: fuzzRuns(1500) },
  );
});

test('any JSON survives its XML form, and damaged XML fails with a code', () => {
  const survives = (json) => jsonFromXml(xmlFromJson(json)) === JSON.stringify(JSON.parse(json));
  fc.assert(fc.property(fc.json(), survives), { seed: 7, numRuns: fuzzRuns(300) });
  const damaged = mutated([xmlFromJson('{"a":[1,null,"x\\r",true]}')], [...'<>&"/', '<null/>', '1']);
  fc.assert(
    fc.property(damaged, (xml) => expectCodedOrFine(() => JSON.parse(jsonFromXml(xml)))),
    { seed: 7, numRuns: fuzzRuns(500) },
  );
});
