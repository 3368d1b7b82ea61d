import { DataStore, Library } from '@pbds/core';
import { define, thrownBy } from '@pbds/testing';
import { DataPacker, DataUnpacker } from '@pbds/transfer';
import { Decimal } from '@pbds/values';
import { z } from 'zod';
import { petDefinition, pets } from './pets';

/** Row 1 is edited, 2 filtered out, 3 deleted, and 4 new. */
function edited() {
  const ds = pets();
  ds.SetItem(1, 'fee', 13);
  ds.DeleteRow(3);
  ds.SetItem(ds.InsertRow(0), 'id', 4);
  ds.SetFilter('id <> 2');
  ds.Filter();
  return ds;
}

test.each([
  [[], [1, 4]],
  [
    [false, false],
    [1, 4, 2, 3],
  ],
  [
    [true, false],
    [1, 4, 3],
  ],
  [['Filter!', false, false], [2]],
  [['Filter!', true, false], []],
  [
    [false, true, true, false],
    [2, 3],
  ],
  [['Primary!', 2], [4]],
  [['Primary!', 1, 1, false], [1]],
])('ExportJson(%j)', (args, ids) => {
  expect(JSON.parse(edited().ExportJson(...args)).map(({ id }) => id)).toEqual(ids);
});

test('DataWindow JSON carries statuses and originals', () => {
  expect(edited().ExportJson('Primary!', 1, 2, 4, 4, true)).toBe(
    '{"identity":"70c86603-983b-4bd9-adbc-259436e43cbd","version":1,"platform":"PowerBuilder","mapping-method":0,' +
      '"dataobject":{"name":"d_pet","meta-columns":[{"name":"fee","index":0,"datatype":"decimal","nullable":1}],' +
      '"primary-rows":[{"row-status":1,"columns":{"fee":[13,1,12.5]}},{"row-status":3,"columns":{"fee":[null]}}]}}',
  );
});

test('ExportXml carries the buffers and statuses to ImportXml', () => {
  const [ds, copy] = [edited(), new DataStore(petDefinition())];
  expect(copy.ImportXml(ds.ExportXml())).toBe(4);
  expect(copy.ExportJson(false, true)).toBe(ds.ExportJson(false, true));
});

test('one row, every digit, and the failures', () => {
  const ds = new DataStore(define({ columns: ['__proto__ decimal(4)', 'Big longlong'] }));
  ds.ImportString('123456789012345678901234.5600\t9007199254740993');
  expect(ds.ExportRowAsJson(1)).toBe('{"__proto__":123456789012345678901234.56,"big":9007199254740993}');
  expect(ds.ExportPlainJson()).toBe(`[${ds.ExportRowAsJson(1)}]`);
  expect([ds.ExportRowAsJson(2), ds.ExportJson('Primary!', 3, 2), ds.ExportJson(null)]).toEqual(['', '', null]);
});

test('drop-downs are exported as plain rows', () => {
  const dropDown = { 'dddw.name': 'd_pet', 'dddw.datacolumn': 'id', 'dddw.displaycolumn': 'name' };
  const ds = new DataStore(define({ columns: [['pet long', { control: dropDown }]] }), new Library([petDefinition()]));
  ds.GetChild('pet').ImportString('7');
  expect(JSON.parse(ds.ExportJson(true, false, false, true, true)).dataobject.dwchilds.pet).toMatchObject([{ id: 7 }]);
});

const Pet = { fields: { id: z.number(), Fee: z.instanceof(Decimal).nullable(), kind: z.string() } };

describe.each(['json', 'xml'])('a %s package', (format) => {
  const unpacked = (fill) =>
    new DataUnpacker(fill(new DataPacker(format)).getTextString(), new Library([petDefinition()]));

  test('carries values exactly, under keys of any case', () => {
    const when = new Date('2024-03-05T07:08:09Z');
    const data = unpacked((packer) =>
      packer
        .addValue('Big', 2n ** 64n)
        .addValue('when', when)
        .addValue('__proto__', 'a\r<')
        .addRaw('raw', '{"a":1.50}'),
    );
    expect([String(data.getValue('BIG')), data.getValue('__proto__'), data.getRaw('raw')]).toEqual([
      '18446744073709551616',
      'a\r<',
      '{"a":1.50}',
    ]);
    expect([data.getValue('when'), data.getValue('when', z.date())]).toEqual(['2024-03-05 07:08:09', when]);
    expect(thrownBy(() => data.getValue('other')).code).toBe('BAD_PACKAGE');
  });

  test('carries a DataStore with its buffers and statuses', () => {
    const ds = edited();
    const copy = unpacked((packer) => packer.addDataStore('pets', ds, true)).getDataStore('pets');
    expect(copy.ExportJson(false, true)).toBe(ds.ExportJson(false, true));
  });

  test('gives model entries, which can be packed again', () => {
    const entries = unpacked((packer) => packer.addDataStore('pets', edited(), true, true)).getModelEntries(
      'pets',
      Pet,
    );
    expect(entries).toMatchObject([
      {
        state: 'dataModified',
        current: { Fee: new Decimal(13) },
        original: { Fee: new Decimal(12.5) },
        modified: ['Fee'],
      },
      { state: 'newModified', current: { id: 4, Fee: null }, modified: ['id'] },
      { state: 'deleted', current: { id: 3, kind: 'dog' } },
    ]);
    expect(unpacked((packer) => packer.addModelEntries('again', entries, Pet)).getModelEntries('again', Pet)).toEqual(
      entries,
    );
  });

  test('gives nested models, and names a value that does not fit', () => {
    const Owner = { fields: { name: z.string() }, dependents: { pets: { model: Pet } } };
    const owner = { name: 'Al', pets: [{ id: 1, Fee: null, kind: 'cat' }] };
    const data = unpacked((packer) =>
      packer.addModel('good', owner).addModels('bad', [{ name: 'Al', pets: [{ id: 'x' }] }]),
    );
    expect(data.getModel('good', Owner)).toEqual(owner);
    expect(thrownBy(() => data.getModels('bad', Owner)).message).toBe('bad[0].pets[0].id cannot be "x"');
  });
});

test('a JSON package is one plain object, with a DataStore as nested JSON', () => {
  const text = new DataPacker()
    .addDataStore('Pets', pets(), { endRow: 1, endColumn: 1 })
    .addValue('Status', 'ok')
    .getTextString();
  expect(text).toBe('{"Pets":[{"id":1}],"Status":"ok"}');
});
