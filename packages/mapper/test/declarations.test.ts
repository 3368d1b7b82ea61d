import { spawnSync } from 'node:child_process';
import { connect, defineModel, sqliteDialect, z } from '@pbds/api';
import { expectCodedOrFine, fuzzRuns, inRepository, mutated } from '@pbds/testing';
import fc from 'fast-check';
import { parseQuery, queryText } from '../src/loading/query';
import { failure } from './harness';

const base = { table: 'things', key: ['id'], fields: { id: z.int() } };
const Plain = defineModel(base);
const embedding = (options) => ({ embedded: { child: { model: Plain, ...options } } });

test.each([
  [{ table: '' }, 'table must be'],
  [{ fields: {} }, 'no fields'],
  [{ fields: { id: 'number' } }, 'id must be a zod'],
  [{ fields: { id: z.object({}) } }, 'no column can hold id'],
  [{ key: ['nope'] }, 'key names nope'],
  [{ key: 'id' }, 'key must be an array'],
  [{ orderby: 'id' }, 'no option orderby'],
  [{ jsonIgnore: ['nope'] }, 'jsonIgnore names nope'],
  [{ joins: [{ table: 'other' }] }, 'a join needs'],
  [{ embedded: { id: { model: Plain } } }, 'id is declared twice'],
  [embedding({ model: undefined }), 'child: model must be'],
  [embedding({ on: { id: 'nope' } }), 'nope is not a field'],
  [embedding({ paramValue: '$id' }), '1 values for 0 parameters'],
  [embedding({ paramValue: ':nope' }), 'neither a $field nor a :parameter'],
  [embedding({ sql: 'select 1', cascadeDelete: true }), 'for loading only'],
  [embedding({ setValue: [{ source: 'id', target: 'id', strategy: 'often' }] }), 'strategy must be'],
  [{ dependents: { list: { model: 'self', on: { id: 'id' } } } }, 'cannot own its own model'],
  [
    { dependents: { list: { model: defineModel({ ...base, where: 'id > 1' }), on: { id: 'id' } } } },
    'cannot have where',
  ],
])('a wrong declaration is named: %#', async (options, message) => {
  const db = await connect('sqlite::memory:');
  const use = async () => db.mapper.loadAll(defineModel({ ...base, ...options })).toList();
  await expect(use().finally(() => db.close())).rejects.toMatchObject(failure('MODEL_DEFINITION', message));
});

test.each([
  [
    'select a from t where x = :x and (y = 1 and z between 1 and 2) order by a',
    ['x = :x', 'y = 1', 'z between 1 and 2'],
  ],
  ['select a from t where x = :x and y = 1 or z = 2 -- note', ['(x = :x and y = 1 or z = 2)']],
  [
    "select a from t where case when a = 1 and b = 2 then 1 end = 1 and c = ' and ';",
    ['case when a = 1 and b = 2 then 1 end = 1', "c = ' and '"],
  ],
  ['select count(*) from t where x = :x', []],
  ['select top 1 a from t where x = :x', []],
  ['select a from t where x = :x limit 1', []],
  ['select a from t where x = :x union select 1', []],
])('the conditions that a batch may replace in %s', (sql, conditions) => {
  expect(parseQuery(sql, sqliteDialect).conditions).toEqual(conditions);
});

test('mangled SQL is taken apart or left whole, and never crashes', () => {
  const sql = mutated(
    ['select a, (b) from t where x = :x and (y = 1 or z between 1 and 2) order by a'],
    ['(', ')', "'", ' and ', ' case ', '--', ' order '],
  );
  fc.assert(
    fc.property(sql, (text) => expectCodedOrFine(() => queryText(parseQuery(text, sqliteDialect)))),
    { seed: 8, numRuns: fuzzRuns(200) },
  );
});

test('types are inferred from the fields, for recursive and five-level models too', () => {
  const tsc = inRepository('node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', inRepository('packages/mapper/test/types')], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
