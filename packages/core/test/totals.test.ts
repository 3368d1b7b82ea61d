import { inspect } from 'node:util';
import { DataStore, Library } from '@pbds/api';
import { define, fuzzRuns } from '@pbds/testing';
import fc from 'fast-check';
import { column, EMP, employees } from './employees';

const totals = (ds) => column(ds, 'total').map((value) => value && Number(value));

describe('groups', () => {
  const rows = [
    ['1', 'a', '10'],
    ['3', 'a', '20'],
    ['2', 'b', '5'],
  ];
  const spec = {
    columns: ['id long', 'g char(1)', 'v long'],
    groups: [['g']],
    computes: { total: 'sum(v for group 1)' },
  };

  test('each row keeps its group through a sort, a copy joins it and a new row has none, until GroupCalc', () => {
    const ds = new DataStore(define({ ...spec, rows }));
    ds.SetSort('id A');
    ds.Sort();
    expect(totals(ds)).toEqual([30, 5, 30]);
    ds.RowsCopy(2, 2, 'Primary!', ds, 4, 'Primary!');
    ds.InsertRow(0);
    expect(totals(ds)).toEqual([30, 10, 30, 10, null]);
    ds.GroupCalc();
    expect(totals(ds)).toEqual([10, 5, 20, 5, 0]);
  });

  test.each([
    ['an import', (ds) => ds.ImportString('4\ta\t1')],
    ['an import of JSON', (ds) => ds.ImportJson('[{"id":4,"g":"a","v":1}]')],
    ['a write of the whole buffer', (ds) => Object.assign(ds.Object, { Data: [...ds, { id: 4, g: 'a', v: 1 }] })],
  ])('%s finds them anew', (_, load) => {
    const ds = new DataStore(define({ ...spec, rows }));
    ds.SetSort('id A');
    ds.Sort();
    load(ds);
    expect(totals(ds)).toEqual([10, 5, 21, 21]);
  });

  test('a store whose groups were never found has those that its rows form', () => {
    const ds = new DataStore(define(spec));
    for (const [at, row] of rows.entries()) ds.Object.Data[at + 1] = row;
    expect(totals(ds)).toEqual([30, 30, 5]);
  });

  test('an edit of the key waits for GroupCalc, whatever was read or modified', () => {
    const ds = employees({ groups: [['dept']], computes: { total: 'sum(sal for group 1)' } });
    ds.SetItem(3, 'dept', 10);
    expect(totals(ds)[0]).toBe(100);
    ds.Modify('name.width=500 create compute(band=detail name=other expression="1")');
    expect(totals(ds)[0]).toBe(100);
  });

  test('values of any width fall in their own groups', () => {
    const wide = [['100000000000'], ['10000000000000']];
    const ds = new DataStore(define({ columns: ['k decimal(2)'], rows: wide, groups: [['k']] }));
    expect(ds.FindGroupChange(2, 1)).toBe(2);
  });

  test('an empty key makes one group of all rows', () => {
    expect(totals(new DataStore(define({ ...spec, rows, groups: [['']] })))).toEqual([35, 35, 35]);
  });
});

describe('a total agrees with its rows', () => {
  test('when the clock passes', () => {
    let now = '2024-03-01 10:00:00';
    const ds = new DataStore(define({ columns: ['due date', 'v long'], rows: [['2024-03-01', '5']] }), undefined, {
      clock: () => now,
    });
    const overdue = () => ds.Evaluate('sum(if(due < date(today()), v, 0))');
    expect(overdue()).toBe(0);
    now = '2024-03-02 00:00:00';
    expect(overdue()).toBe(5);
  });

  test('when a drop-down is filled or a code table set', () => {
    const library = new Library([define({ name: 'd_dept', columns: ['nr long', 'title char(9)'] })]);
    const dept = [
      'dept long',
      { control: { 'dddw.name': 'd_dept', 'dddw.datacolumn': 'nr', 'dddw.displaycolumn': 'title' } },
    ];
    const ds = employees({ columns: EMP.columns.with(2, dept) }, library);
    const named = () => ds.Evaluate("sum(if(lookupdisplay(dept) = 'Sales' or lookupdisplay(name) = 'Sales', 1, 0))");
    expect(named()).toBe(0);
    ds.GetChild('dept').ImportString('20\tSales');
    expect(named()).toBe(2);
    ds.SetValue('name', 1, 'Sales\tEve');
    expect(named()).toBe(3);
  });

  test('when a property that it describes is set, or a function that it calls is replaced', () => {
    const library = new Library([], { functions: { f: () => 1 } });
    const ds = employees({}, library);
    const read = () => ds.Evaluate("sum(len(describe('datawindow.table.filter')) + f())");
    expect(read()).toBe(10);
    ds.SetFilter('id > 0');
    expect(read()).toBe(35);
    library.registerFunction('f', () => 2);
    expect(read()).toBe(40);
  });
});

test('an aggregate that is read from the filter buffer covers the primary one', () => {
  const ds = employees({ computes: { total: 'sum(sal)' } });
  ds.SetFilter('dept = 20');
  ds.Filter();
  expect(ds.GetItemNumber(1, 'total', 'Filter!')).toBe(500);
});

test('rows come back into their sort after its computed field is destroyed', () => {
  const ds = employees({ computes: { down: '-id' } });
  ds.SetSort('down A');
  ds.Sort();
  ds.SetSort('');
  ds.SetFilter('id = 3');
  ds.Filter();
  ds.Modify('destroy down');
  ds.SetFilter('');
  expect(ds.Filter()).toBe(1);
  expect(column(ds, 'id')).toEqual([5, 4, 3, 2, 1]);
});

test('a sum of decimals has one value and one scale at any length', () => {
  const names = Array.from({ length: 40 }, (_, at) => `m${at}`);
  const ds = new DataStore(
    define({
      columns: ['q long', ...names.map((name) => `${name} decimal(2)`)],
      rows: [['3', ...names.map(() => '0.10')]],
    }),
  );
  const text = (expression) => ds.Describe(`Evaluate('${expression}', 1)`);
  for (const count of [2, 9, 10, 12, 40]) {
    const terms = names.slice(0, count);
    expect(ds.Evaluate(terms.map((name) => `q*${name}`).join(' + '), 1)).toBe((count * 3) / 10);
    expect(text(terms.join(' + '))).toBe((count / 10).toFixed(2));
  }
  expect(['sum(m0)', 'if(q = 3, m0, 0)', 'sum(m0) + sum(m0)'].map(text)).toEqual(['0.10', '0.10', '0.20']);
});

test('a Modify that no expression can see keeps the totals, and an edit computes one row', () => {
  const counted = jest.fn((value) => value);
  const ds = employees({ computes: { total: 'sum(f(sal))' } }, new Library([], { functions: { f: counted } }));
  expect(ds.GetItemNumber(1, 'total')).toBe(650);
  ds.Modify(
    "name.color=255 sal.protect=1 name.validation='len(gettext()) > 0' create text(band=header name=t text='x')",
  );
  ds.SetItem(2, 'sal', 7);
  ds.SetItem(ds.InsertRow(0), 'sal', 3);
  expect(ds.GetItemNumber(1, 'total')).toBe(660);
  expect(counted).toHaveBeenCalledTimes(7);
});

test('in a long store, Find and the totals follow edits as a search and a count from scratch do', () => {
  const edit = fc.tuple(fc.constantFrom('set', 'set', 'append', 'drop', 'insert', 'sort'), fc.nat(700), fc.nat(400));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), (edits) => {
      const values = Array.from({ length: 600 }, (_, at) => (at * 7) % 400);
      const ds = new DataStore(
        define({ columns: ['k long'], rows: values.map((value) => [String(value)]), sort: 'k D' }),
      );
      for (const [kind, place, value] of edits) {
        const at = kind === 'append' ? values.length : place % values.length;
        if (kind === 'sort') values.sort((a, b) => b - a) && ds.Sort();
        else if (kind === 'drop') values.splice(at, 1) && ds.DeleteRow(at + 1);
        else
          values.splice(at, kind === 'set' ? 1 : 0, value) &&
            ds.SetItem(kind === 'set' ? at + 1 : ds.InsertRow(at + 1), 'k', value);
        const { length } = values;
        expect([ds.Find(`k = ${value}`, 1, length), ds.Find(`k = ${place}`, length, 1)]).toEqual([
          values.indexOf(value) + 1,
          values.lastIndexOf(place) + 1,
        ]);
        expect([ds.Evaluate('max(k)'), ds.Evaluate('cumulativesum(k)', length)]).toEqual([
          Math.max(...values),
          values.reduce((a, b) => a + b),
        ]);
      }
    }),
    { seed: 3, numRuns: fuzzRuns(25) },
  );
});

test('console.log shows the rows', () => {
  const ds = employees();
  ds.SetItem(1, 'sal', '1.5');
  ds.DeleteRow(5);
  const lines = inspect(ds, { maxArrayLength: 2 }).split('\n');
  expect(lines).toEqual([
    'DataStore d_test (4 rows, 1 modified, 1 deleted) [',
    "  { id: 1, name: 'Ann', dept: 10, sal: 1.5 },",
    "  { id: 2, name: 'bob', dept: 10, sal: null },",
    '  ... 2 more items',
    ']',
  ]);
});
