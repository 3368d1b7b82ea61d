import { convertSrd, DataStore, Library } from '@pbds/api';
import { define, fuzzRuns, thrownBy } from '@pbds/testing';
import fc from 'fast-check';
import { column, EMP, employeeDatabase, employees } from './employees';

const KINDS = 'text button bitmap line rectangle roundrectangle groupbox graph report tableblob inkpic ole'.split(' ');
const controls = KINDS.map((kind) => ({ kind, name: `a_${kind}`, band: 'detail', properties: {} }));
const everyKind = () => employees({ controls, computes: { a_compute: 'name' }, groups: [['dept']] });

test.each([
  ['name.BitmapName a_report.NewPage DataWindow.Label.Sheet DataWindow.Print.Preview', 'no'],
  ['a_text.Font.Italic DataWindow.Print.Scale DataWindow.VerticalScrollPosition DataWindow.Label.Rows.Spacing', '0'],
  ['DataWindow.Print.Preview.Zoom', '100'],
  ['DataWindow.Label.Shape', 'roundrectangle'],
  [
    'a_graph.Title a_graph.Series name.AccessibleName DataWindow.Printer DataWindow.Sparse a_report.Nest_Arguments',
    '?',
  ],
  ['a_compute.ColType', 'char'],
  ['a_text.Edit.Limit', '!'],
  ['name.Font.Nonsense', '!'],
  ['DataWindow.Header.2.Height', '!'],
])('%s, left out of the syntax, reads %s', (paths, value) => {
  expect(everyKind().Describe(paths).split('\n')).toEqual(paths.split(' ').map(() => value));
});

test.each([
  ['name.Visible=false', '0'],
  ["name.Protect='Yes'", '1'],
  ['name.Edit.Required=1', 'yes'],
  ['name.Edit.Case=UPPER', 'upper'],
  ['DataWindow.Export.PDF.Method=NativePDF!', '2'],
  ["DataWindow.Sparse='name~tdept'", 'name\tdept'],
  ["a_report.Criteria='~t~t200'", '\t\t200'],
  ['a_report.Nest_Arguments = ((" id "),("~"a~" + name"))', '((" id "),("~"a~" + name"))'],
  ["name.Tag='one~ttwo three'", '"one\ttwo three"'],
])('%s reads back as %j', (change, value) => {
  const ds = everyKind();
  expect([ds.Modify(change), ds.Describe(change.split(/\s*=/)[0])]).toEqual(['', value]);
});

test.each([
  'name.Width=a88',
  'name.TabSequence=x',
  'name.Edit.Limit=',
  'DataWindow.Detail.Height=tall',
  'DataWindow.Label.Rows=a44',
  'DataWindow.Label.TopDown=yesa',
  'name.Edit.Case=title',
  'DataWindow.Processing=77',
  "name.Visible='1~tif(id=1,0,1'",
  "name.Color='0~tgone + 1'",
  "name.Attributes='x'",
])('%s is refused, and the old value stays', (change) => {
  const ds = everyKind();
  const before = ds.Describe('DataWindow.Syntax');
  expect(ds.Modify(change)).toMatch(/^Line 1 {2}Column 1: incorrect syntax/);
  expect(ds.Describe('DataWindow.Syntax')).toBe(before);
});

test('whatever Modify accepts, Describe gives back and the written syntax keeps', () => {
  const listed = everyKind();
  const paths = ['DataWindow', 'name', 'a_compute', ...controls.map(({ name }) => name)].flatMap((object) =>
    listed
      .Describe(`${object}.Attributes`)
      .split('\t')
      .map((name) => `${object}.${name.replace(/^trailer\./, 'trailer.1.')}`),
  );
  // These are states of a store and not of its syntax, or give the control another name.
  const kept = paths.filter(
    (path) => !/^DataWindow\.query|^a_\w+\.name$|action\.|table\.(insert|update|delete)\./.test(path),
  );
  expect(kept.length).toBeGreaterThan(1000);
  const values = [
    '0',
    '1',
    '2',
    '-12',
    '1.5',
    'yes',
    'no',
    'upper',
    'id',
    'a b',
    'it\'s "x" ~',
    'Who?',
    'línea\r\n2',
    '1\tif(id > 1, 0, 1)',
    '',
  ];
  const quoted = (value) => `"${value.replace(/[~"]/g, '~$&')}"`;
  const sameAs = {
    0: 'no',
    1: 'yes',
    yes: '1',
    no: '0',
    '': '?',
    id: 'id A',
    '1\tif(id > 1, 0, 1)': '"yes\tif(id > 1, 0, 1)"',
  };
  const change = fc.tuple(fc.constantFrom(...kept), fc.constantFrom(...values));
  fc.assert(
    fc.property(fc.array(change, { minLength: 20, maxLength: 20 }), (changes) => {
      const ds = everyKind();
      for (const [path, value] of changes) {
        const before = ds.Describe(path);
        const isAccepted = ds.Modify(`${path}=${quoted(value)}`) === '';
        const allowed = [
          value,
          quoted(value),
          sameAs[value],
          ...(/\.(band|sort|values|initial)$/.test(path) ? [ds.Describe(path)] : []),
        ];
        expect(isAccepted ? allowed : [before]).toContain(ds.Describe(path));
      }
      const copy = new DataStore(convertSrd(ds.Describe('DataWindow.Syntax'), { name: 'd_test' }));
      const read = (store) =>
        changes.filter(([path]) => !/\.(data|syntax)\b/.test(path)).map(([path]) => [path, store.Describe(path)]);
      expect(read(copy)).toEqual(read(ds));
    }),
    { seed: 16, numRuns: fuzzRuns(150) },
  );
});

test('Processing can be set, and the rows stay', () => {
  const ds = employees();
  expect([
    ds.Modify('DataWindow.Processing=5'),
    ds.Describe('DataWindow.Processing DataWindow.Print.Preview'),
    ds.RowCount(),
  ]).toEqual(['', '5\nyes', 5]);
});

test('Syntax.Data holds the rows, for Create', () => {
  const ds = new DataStore(
    define({ columns: ['s char(5)', 'n decimal(2)', 'at datetime'], rows: [['old', null, null]] }),
  );
  ds.Object.Data[1] = ['a"b', '200', '1980-01-01 00:00:00'];
  ds.InsertRow(0);
  const data = ds.Describe('DataWindow.Syntax.Data');
  expect(data).toBe('data("a~"b", 200.00,1980-01-01 00:00:00:000000,null null null ) ');
  const copy = new DataStore();
  copy.Create(ds.Describe('DataWindow.Syntax') + data);
  expect(copy.toJSON()).toEqual(ds.toJSON());
});

test('an expression that the DataWindow stores and that no longer compiles leaves its constant', () => {
  const columns = EMP.columns.with(1, ['name char(20)', { control: { visible: '1\tif(gone=1,0,1)' } }]);
  expect(employees({ columns }).Describe('DataWindow.Data.HTMLTable')).toContain('Ann');
});

describe('children', () => {
  const library = new Library([
    define({
      ...EMP,
      name: 'd_one',
      args: { wanted: 'number' },
      select: 'select id, name, dept, sal from emp where id = :wanted',
    }),
    define({ name: 'd_dept', columns: ['nr long', 'title char(9)'] }),
  ]);
  const dept = [
    'dept long',
    { control: { 'dddw.name': 'd_dept', 'dddw.datacolumn': 'nr', 'dddw.displaycolumn': 'title' } },
  ];
  const report = {
    kind: 'report',
    name: 'r',
    band: 'detail',
    dataObject: 'd_one',
    nestArguments: ['id'],
    properties: {},
  };
  const parent = async () =>
    new DataStore(
      define({ ...EMP, columns: EMP.columns.with(2, dept), controls: [report] }),
      await employeeDatabase({ library }),
    );

  test("the next Retrieve uses a report's new arguments", async () => {
    const ds = await parent();
    expect([ds.Describe('r.Nest_Arguments'), ds.Modify('r.Nest_Arguments=(("6 - id"))')]).toEqual(['(("id"))', '']);
    await ds.Retrieve();
    expect(ds.Object.r[1].Object.name[1]).toBe('Eve');
  });

  test("Describe and Modify reach into a report, for every row's copy or for none", async () => {
    const ds = await parent();
    await ds.Retrieve();
    expect(ds.Modify("r.Object.name.Tag='x' r.Object.name.Width=wide")).not.toBe('');
    expect(ds.Describe('r.Object.name.Tag')).toBe('?');
    expect(ds.Modify("r.Object.name.Tag='x'")).toBe('');
    expect([ds.Describe('r.Object.name.Tag'), ds.Object.r[4].Object.name.Tag]).toEqual(['x', 'x']);
  });

  test("dot notation reaches a drop-down's rows", async () => {
    const ds = await parent();
    ds.Object.dept.Object.Data = [[10, 'Sales']];
    expect([ds.Object.dept.Object.title[1], ds.GetChild('dept').RowCount()]).toEqual(['Sales', 1]);
    expect(thrownBy(() => ds.Object.name.Object).code).toBe('BAD_PROPERTY');
  });
});

describe('dot notation', () => {
  test('reaches the members of a property that has a value too', () => {
    const ds = employees();
    const { name, DataWindow } = ds.Object;
    name.Criteria.Required = true;
    DataWindow.Label.Columns = 2;
    DataWindow.Label.Columns.Spacing = 11;
    name['Height.AutoSize'] = true;
    expect([
      name.Criteria.Required,
      DataWindow.Label.Columns.Spacing,
      DataWindow.Print.Preview.Zoom,
      name['Height.AutoSize'],
    ]).toEqual(['yes', '11', '100', 'yes']);
    expect([`${DataWindow.Label.Columns}`, DataWindow.Print.Preview.toUpperCase(), name.Height]).toEqual([
      '2',
      'NO',
      '?',
    ]);
  });

  test('a write past the end adds rows to any buffer, and to the original values', () => {
    const ds = employees();
    ds.Object.id.Filter = [7, 8];
    ds.Object.Data.Delete = [[9, 'x']];
    ds.Object.id.Original[7] = 7;
    expect([column(ds, 'id', 'Filter!'), column(ds, 'name', 'Delete!'), ds.GetItem(7, 'id', 'Primary!', true)]).toEqual(
      [[7, 8], ['x'], 7],
    );
  });
});

describe('SyntaxFromSQL', () => {
  const made = async (presentation) => {
    const ds = new DataStore();
    ds.Create(await (await employeeDatabase()).SyntaxFromSQL('select id, name, dept from emp', presentation));
    return ds;
  };

  test('applies each keyword', async () => {
    const ds = await made(
      "style(type=form left_margin=50) group(3 newpage) column(font.face='Tahoma' edit.style=editmask) text(color=255) datawindow(units=2) title('Staff')",
    );
    expect(
      ds.Describe('name.Font.Face name.Edit.Style name_t.Color name_t.Band name_t.X DataWindow.Units').split('\n'),
    ).toEqual(['Tahoma', 'editmask', '255', 'detail', '50', '2']);
    expect(ds.Describe('id.X')).toBe(ds.Describe('name.X'));
    expect(ds.definition.groups).toMatchObject([{ by: ['dept'], properties: { newpage: true } }]);
    expect(ds.definition.controls[0].properties.text).toBe('Staff');
    expect((await made('Style(Type=Grid Report=Yes)')).Describe('DataWindow.Processing id.TabSequence')).toBe(
      '1\n32766',
    );
  });

  test.each([
    'grid',
    'style(type=crosstab)',
    'style(wide=1)',
    'group(4)',
    'column(width=x)',
    'text(font.face)',
    'style(type=grid',
  ])('refuses %s', async (presentation) => {
    await expect(made(presentation)).rejects.toMatchObject({
      code: expect.stringMatching(/INVALID_ARGUMENT|BAD_PROPERTY/),
    });
  });
});
