import { jsonSchemas, parseDefinition } from '@pbds/definition';
import { define, thrownBy } from '@pbds/testing';

const valid = define({ table: 't', columns: ['id long key', 'name char(20)'], args: { ids: 'numberlist' } });

test('a valid definition comes back as it is', () => {
  expect(parseDefinition(valid)).toBe(valid);
});

test.each([
  [{ columns: [{ name: 'a', type: 'money', dbName: 'a' }] }, 'columns[0].type'],
  [{ arguments: [{ name: 'a', type: 'list' }] }, 'arguments[0].type'],
  [{ update: { table: 't', where: 3, keyInPlace: false } }, 'update.where'],
  [{ source: { kind: 'sql' } }, 'source.text'],
  [{ properties: { units: { word: '0) table(' } } }, 'properties.units.word'],
  [{ rows: [['1']] }, 'rows[0]'],
  [{ fliter: 'id > 1' }, ''],
])('a wrong field is named: %j', (change, path) => {
  expect(thrownBy(() => parseDefinition({ ...valid, ...change }))).toMatchObject({
    code: 'BAD_DEFINITION',
    details: { path },
  });
});

test('a later format version asks for an upgrade', () => {
  const error = thrownBy(() => parseDefinition({ formatVersion: 2 }));
  expect(error).toMatchObject({ code: 'UNKNOWN_FORMAT_VERSION', message: expect.stringContaining('upgrade') });
});

test('deep nesting is refused', () => {
  const properties = { a: JSON.parse(`${'['.repeat(5000)}${']'.repeat(5000)}`) };
  expect(thrownBy(() => parseDefinition({ ...valid, properties })).code).toBe('LIMIT_EXCEEDED');
});

test('the JSON Schema describes every field', () => {
  const schema = jsonSchemas()['definition.schema.json'];
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(Object.keys(valid)));
  expect(schema.required).toContain('formatVersion');
});
