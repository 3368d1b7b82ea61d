import { convertSrd, DataStore } from '@pbds/api';
import { define, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import fc from 'fast-check';
import { column, EMP, EMP_ROWS, employees, statusOf } from './employees';

describe('Describe', () => {
  test.each([
    ['DataWindow.Column.Count DataWindow.Processing', '4\n0'],
    ['#4.ColType  ID.key name.dbName name.ID', 'decimal(2)\nyes\nemp.name\n2'],
    ['id.Name nope.Name name.Name', 'id\n!'],
    ['id.Nonsense', '!'],
    ['DataWindow.Table.Filter name.Tag name.Validation', '?\n?\n?'],
    ['DataWindow.Table.UpdateTable DataWindow.Table.UpdateWhere DataWindow.Table.UpdateKeyInPlace', 'emp\n0\nno'],
    ['DataWindow.Table.Arguments', 'low\tnumber\nnames\tstringlist'],
    ['DataWindow.Objects', 'id\tname\tdept\tsal\ttwice'],
    ['twice.Type twice.Band twice.Expression twice.ColType', 'compute\ndetail\nid * 2\nnumber'],
    ['name.Edit.Style name.Edit.Required name.Visible', 'edit\nno\n1'],
    ['Evaluate(\'Max(id)\', 0) evaluate("name + ~"!~"",3)', '5\nCy!'],
    ["Evaluate('1 +',0)", '!'],
    ["Evaluate('id',6)", ''],
  ])('%s', (properties, expected) => {
    const ds = employees({ args: { low: 'number', names: 'stringlist' }, computes: { twice: 'id * 2' } });
    expect(ds.Describe(properties)).toBe(expected);
  });

  test('a value that could be mistaken comes in quotes', () => {
    const ds = employees();
    expect(ds.Modify("name.Tag='Who?' name.Color='0~tif(id > 1, 255, 0)'")).toBe('');
    expect(ds.Describe('name.Tag name.Color')).toMatch(/^"Who\?"\n"0\tif\(id > 1, 255, 0\)"$/);
  });

  test('a computed field that describes itself ends', () => {
    const again = 'describe("evaluate(\'again\',1)")';
    expect(employees({ computes: { again: `${again} + ${again}` } }).Describe("Evaluate('again',1)")).toBe('!');
  });
});

describe('Modify', () => {
  test('never affects another store of the definition', () => {
    const definition = define({ ...EMP, rows: EMP_ROWS });
    const [ds, other] = [new DataStore(definition), new DataStore(definition)];
    const changes = "dept.Initial='7' name.Update=no DataWindow.Table.UpdateWhere=2 DataWindow.Detail.Height=80";
    const read = 'dept.Initial name.Update DataWindow.Table.UpdateWhere DataWindow.Detail.Height';
    expect([ds.Modify(changes), ds.Describe(read), other.Describe(read)]).toEqual([
      '',
      '7\nno\n2\n80',
      'null\nyes\n0\n0',
    ]);
    expect([ds.GetItem(ds.InsertRow(0), 'dept'), ds.RowCount(), definition]).toEqual([
      7,
      6,
      define({ ...EMP, rows: EMP_ROWS }),
    ]);
  });

  test('creates, changes and destroys computed fields', () => {
    const ds = employees();
    expect(ds.Modify('create compute(band=detail name=pay expression="if(id = 1, ~")~", name)" x="1")')).toBe('');
    expect(column(ds, 'pay').slice(0, 2)).toEqual([')', 'bob']);
    expect([ds.Modify("pay.Expression='sum(sal)'"), ds.GetItemNumber(1, 'pay')]).toEqual(['', 650]);
    expect(ds.Modify("pay.Expression='pay + 1'")).not.toBe('');
    expect([ds.Modify('destroy pay'), ds.Describe('pay.Type')]).toEqual(['', '!']);
  });

  test('a failure names its place and changes nothing', () => {
    const ds = employees();
    expect(ds.Modify("name.Tag='a' DataWindow.Table.Filter='id=1'\n name.Bogus=1")).toBe(
      'Line 2  Column 2: incorrect syntax.',
    );
    expect(ds.lastError.message).toMatch(/name\.Bogus/);
    expect(ds.Describe('name.Tag DataWindow.Table.Filter')).toBe('?\n?');
  });

  test('destroy column takes it out of the result set', () => {
    const ds = employees();
    expect([ds.Modify('destroy column name'), ds.Describe('DataWindow.Column.Count #2.Name dept.ID')]).toEqual([
      '',
      '3\ndept\n2',
    ]);
  });

  test('maps an action to a stored procedure', () => {
    const ds = employees();
    const list = '(("id",column=("id",orig,in)),("n",expression=("1 + 1")),("x",unused))';
    const prefix = 'DataWindow.Table.DeleteAction';
    expect(ds.Modify(`${prefix}.Type=SP ${prefix}.Method='drop_emp' ${prefix}.Arguments='${list}'`)).toBe('');
    expect(ds.Describe(`${prefix}.Type ${prefix}.Method ${prefix}.Arguments`)).toBe(`SP\ndrop_emp\n${list}`);
  });

  test('the syntax carries the changes', () => {
    const ds = employees();
    ds.Modify("sal.Validation='Real(GetText()) > 0' DataWindow.Export.XML.MetaDataType=XMLDTD!");
    ds.SetFilter('id > 1');
    const copy = new DataStore();
    expect(copy.Create(ds.Describe('DataWindow.Syntax'))).toBe(1);
    expect(copy.Describe('DataWindow.Table.Filter DataWindow.Export.XML.MetaDataType')).toBe('id > 1\n2');
    expect([
      copy.GetValidate('sal'),
      copy.SetValidate('sal', '1 +'),
      copy.SetFormat(4, '0.0'),
      copy.GetFormat('sal'),
    ]).toEqual(['Real(GetText()) > 0', -1, 1, '0.0']);
  });

  test('Create reports where the syntax is wrong and keeps the store', () => {
    const [ds, error] = [employees(), {}];
    expect([ds.Create('release 22;\ntable(column=(type=huge name=a))', error), ds.RowCount()]).toEqual([-1, 5]);
    expect(error.value).toMatch(/^Line 2 {2}Column \d+: incorrect syntax\.$/);
  });

  test('no text makes Describe or Modify throw, or leaves a definition that cannot be written', () => {
    const samples = [
      "name.Tag='a~'b' DataWindow.Table.Sort='id D' #2.Update=no dept.Values='A~t1/B~t2/'",
      'create compute(name=c expression="id + 1") destroy c destroy column dept',
      "Evaluate('sum(sal for all)',1) DataWindow.Header.1.Height DataWindow.Objects",
    ];
    fc.assert(
      fc.property(
        mutated(samples, ['"', "'", '~', '(', ')', '=', '.', ' ', '#9', '__proto__', 'create ', 'destroy ']),
        (text) => {
          const ds = employees({ groups: [['dept']] });
          expect([typeof ds.Describe(text), typeof ds.Modify(text)]).toEqual(['string', 'string']);
          expect(convertSrd(ds.Describe('DataWindow.Syntax')).columns.length).toBe(ds.definition.columns.length);
        },
      ),
      { seed: 4, numRuns: fuzzRuns(300) },
    );
  });
});

describe('dot notation', () => {
  test('reads items, ranges, rows and buffers', () => {
    const ds = employees({ computes: { twice: 'id * 2' } });
    ds.SetItem(1, 'name', 'Anna');
    ds.SelectRow(3, true);
    ds.DeleteRow(5);
    const { name, twice, Data } = ds.Object;
    expect([name[1], name.Primary.Original[1], name.Delete[1], twice[4]]).toEqual(['Anna', 'Ann', 'Eve', 8]);
    expect([name['2,3'], [...name.Current], name.Selected]).toEqual([
      ['bob', 'Cy'],
      ['Anna', 'bob', 'Cy', 'Dee'],
      ['Cy'],
    ]);
    expect([Data[2], Data['2,2'], Data['1,1,2,1']]).toEqual([
      { id: 2, name: 'bob', dept: 10, sal: null },
      'bob',
      [{ id: 1 }, { id: 2 }],
    ]);
  });

  test('writes data, adding rows past the end, or writes nothing', () => {
    const ds = employees();
    ds.Object.name[7] = 'Gus';
    ds.Object.Data[1] = [9, 'Ida'];
    ds.Object.dept['2,3'] = [1, 2];
    expect([ds.RowCount(), statusOf(ds, 6), statusOf(ds, 7), ds.GetItem(1, 'id')]).toEqual([
      7,
      'New!',
      'NewModified!',
      9,
    ]);
    expect(() => {
      ds.Object.dept['1,2'] = [5, 'x'];
    }).toThrow(/"x" is not a valid long/);
    expect(column(ds, 'dept').slice(0, 3)).toEqual([10, 1, 2]);
  });

  test('an original that is written before any edit is the current value too', () => {
    const ds = employees();
    ds.Object.name.Original[1] = 'A';
    ds.SetItem(2, 'name', 'B');
    ds.Object.name.Original[2] = 'C';
    expect([ds.Object.name['1,2'], ds.Object.name.Original['1,2']]).toEqual([
      ['A', 'B'],
      ['A', 'C'],
    ]);
  });

  test('reads and writes properties', () => {
    const ds = employees();
    ds.Object.name.Edit.Required = true;
    ds.Object.DataWindow.Table.Filter = "name = 'Cy'";
    expect([ds.Object.name.Edit.Required, ds.Object.DataWindow.Table.Filter]).toEqual(['yes', "name = 'Cy'"]);
    expect(thrownBy(() => ds.Object.nope).code).toBe('BAD_PROPERTY');
    expect(thrownBy(() => String(ds.Object.name.Nope)).code).toBe('BAD_PROPERTY');
  });
});
