// Only compiled, never run.
import {
  type Database,
  type DataUnpacker,
  type Decimal,
  type Definition,
  defineModel,
  field,
  type ModelValue,
  modelFromDefinition,
  z,
} from '@pbds/api';

declare const db: Database;
declare const body: DataUnpacker;
declare const definition: Definition;
type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
declare function same<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

const fields = { id: z.int(), up: z.int(), name: z.string() };
const link = { many: true, on: { up: 'id' }, cascadeCreate: true } as const;
const Five = defineModel({
  table: 'e',
  identity: 'id',
  fields: { ...fields, price: field.decimal(2), big: z.bigint().nullable() },
});
const Four = defineModel({ table: 'd', identity: 'id', fields, embedded: { fives: { model: Five, ...link } } });
const Three = defineModel({ table: 'c', identity: 'id', fields, embedded: { fours: { model: Four, ...link } } });
const Two = defineModel({ table: 'b', identity: 'id', fields, embedded: { threes: { model: Three, ...link } } });
const Tag = defineModel({ table: 'tags', fields: { tag: z.string() } });
const One = defineModel({
  table: 'a',
  key: ['id'],
  identity: 'id',
  fields: { id: z.int(), name: z.string() },
  dependents: { tags: { model: Tag, on: { a_id: 'id' }, sequence: 'seq' } },
  embedded: { twos: { model: Two, many: true, on: { up: 'id' } }, best: { model: Two, on: { up: 'id' } } },
});

for (const one of await db.mapper.load(One).includeAll(true)) {
  same<string[]>()(one.tags.map(({ tag }) => tag));
  same<string | undefined>()(one.best?.name);
  for (const five of one.twos
    .flatMap(({ threes }) => threes)
    .flatMap(({ fours }) => fours)
    .flatMap(({ fives }) => fives)) {
    same<Decimal>()(five.price);
    same<bigint | null>()(five.big);
  }
  await db.mapper
    .trackUpdate(One, one, { ...one, name: 'B' })
    .trackUpdate(One, one)
    .trackDelete(One, one)
    .saveChanges();
}
for (const one of await db.mapper.load(One).include('twos')) {
  // @ts-expect-error: not included
  one.twos.map(({ threes }) => threes.length);
}
db.mapper.trackCreate(One, {
  name: 'a',
  twos: [{ name: 'b', threes: [{ name: 'c', fours: [{ name: 'd', fives: [{ name: 'e', price: '1.50' }] }] }] }],
});
// @ts-expect-error: a required field is missing
db.mapper.trackCreate(One, { twos: [] });
// @ts-expect-error: a nested field has the wrong type
db.mapper.trackCreate(One, { name: 'a', twos: [{ name: 1 }] });
// @ts-expect-error: no such embedded model
db.mapper.load(One).include('nope');
// @ts-expect-error: no such field
defineModel({ table: 'a', key: ['nope'], fields });

for (const master of body.getModelEntries('one', One)) {
  db.mapper
    .trackMaster(One, master)
    .trackGrandDetails('twos', 'threes', body.getModelEntries('threes', Three))
    .trackDetails('twos', body.getModelEntries('twos', Two), (two) => two.trackDetails('threes', []));
}

const Folder = defineModel({
  table: 'folders',
  identity: 'id',
  fields,
  embedded: { folders: { model: 'self', ...link } },
});
declare const folder: ModelValue<typeof Folder>;
same<string | undefined>()(folder.folders?.[0]?.folders?.[0]?.folders?.[0]?.name);
db.mapper.trackCreate(Folder, { name: 'a', up: 0, folders: [{ name: 'b', folders: [{ name: 'c' }] }] });

const Author = defineModel({
  table: 'authors',
  fields,
  embedded: {
    books: {
      get model() {
        return Book;
      },
      many: true,
      on: { up: 'id' },
    },
  },
});
const Book = defineModel({
  table: 'books',
  fields: { ...fields, pages: z.int() },
  embedded: { author: { model: Author, on: { id: 'up' } } },
});
same<number | undefined>()((await db.mapper.load(Author).includeAll(true).first())?.books[0]?.author?.books[0]?.pages);

same<Decimal | null | undefined>()(
  (await db.mapper.load(modelFromDefinition<{ total: Decimal | null }>(definition)).first())?.total,
);
