import { connect, Library } from '@pbds/api';
import * as rt from '@pbds/runtime';
import { dec, ref, sql, toAny } from '@pbds/runtime';
import { define, describeEachDatabase, scratchFolder, thrownBy } from '@pbds/testing';
import { errorNumber, inSession } from './support';

const globals = rt.sessionVariables(rt.SystemGlobals);
const COLUMNS = ['id long key', 'name char(20)', 'pay decimal(2)'];

const library = () =>
  new Library([
    define({ name: 'd_staff', table: 'rt_pay', columns: COLUMNS }),
    define({
      name: 'd_some',
      columns: ['id long'],
      select: 'select id from rt_pay where id in (:ids)',
      args: { ids: 'numberlist' },
    }),
    define({ name: 'd_coded', table: 'rt_pay', columns: COLUMNS, computes: { code: 'f_code(name, pay)' } }),
    define({
      name: 'd_plain',
      columns: ['item char(10)', 'price decimal(2)', 'due date'],
      computes: { twice: 'price * 2', total: 'sum(price for all)' },
    }),
    define({ name: 'd_parent', columns: [['item char(10)', { control: { 'dddw.name': 'd_plain' } }]] }),
  ]);

function storeOf(name, type = rt.DataStore) {
  const store = rt.create(type);
  store.DataObject = name;
  store.SetTransObject(globals.sqlca);
  return store;
}

class str_item extends rt.Structure {
  static className = 'str_item';
  static members = ['string item', 'decimal price', 'date due'];
  item = '';
  price = dec(0);
  due = rt.NO_DATE;
}

describe('with no database', () => {
  const run = (work, options = {}) =>
    inSession(
      () => {
        const store = storeOf('d_plain');
        store.ImportString('nut\t1.5\t2024-03-01\r\nbolt\t2\t');
        return work(store);
      },
      options,
      { globals, definitions: library() },
    );

  test('items keep their scale, and faults have PowerBuilder’s numbers', () =>
    run((store) => {
      expect([
        store.SetItem(2, toAny(2), dec('3.1')),
        store.SetItem(9, 'price', 1),
        store.SetItem(null, 'price', 1),
      ]).toEqual([1, -1, null]);
      expect([
        String(store.GetItemDecimal(2, 'PRICE')),
        store.GetItemNumber(1, 'twice'),
        store.GetItemDate(2, 3),
      ]).toEqual(['3.10', 3, null]);
      expect(String(store.GetItemDecimal(1, 'total'))).toBe('4.60');
      const faults = [
        () => store.GetItemString(3, 'item'),
        () => store.GetItemString(1, 'none'),
        () => store.GetItemString(1, 'price'),
        () => store.Object.at('none', 1).value,
      ];
      expect(faults.map(errorNumber)).toEqual([6, 6, 12, 39]);
    }));

  test('dot notation reads and writes items, columns, rows and properties', () =>
    run((store) => {
      const read = (...path) => store.Object.at(...path).value;
      const typed = (any) => `${rt.className(any)} ${rt.string(any)}`;
      expect(
        [read('price', 1), read('due', 1), read('due', 2), read('Data', 1, 2), read('price', 'ColType')].map(typed),
      ).toEqual(['decimal 1.50', 'date 3/1/2024', 'date null', 'decimal 1.50', 'string decimal(2)']);
      expect([...rt.arrayOf('string', read('item', 'Primary'))]).toEqual(['nut', 'bolt']);
      const rows = rt.arrayOf(str_item, read('data'));
      rows.get(1).item = 'pin';
      store.Object.at('Data', 3).value = rows.get(1);
      store.Object.at('item', 'Tag').value = toAny('hot');
      const other = storeOf('d_plain');
      other.Object.at('Data').value = read('Data');
      expect([other.toJSON()[2], rt.cast(read('item'), rt.DWObject).at('Tag').value.value]).toEqual([
        { item: 'pin', price: 1.5, due: '2024-03-01' },
        'hot',
      ]);
    }));

  test('the Error event may put a value in place of a failed expression', () =>
    run(() => {
      class n_ds extends rt.DataStore {
        on_error(_number, _text, _window, _object, _script, _line, action, value) {
          action.value = 'ExceptionSubstituteReturnValue!';
          value.value = toAny('?');
        }
      }
      expect(storeOf('d_plain', n_ds).Object.at('none', 1).value.value).toBe('?');
    }));

  test('what a control does on a screen moves the current row, or does nothing', () =>
    run((store) => {
      expect([
        store.ScrollToRow(9),
        store.ScrollPriorRow(),
        store.GetRow(),
        store.SetFocus(),
        store.SetTabOrder('price', 0),
        store.SetTabOrder('price', 32_768),
      ]).toEqual([1, 1, 1, 1, 20, -1]);
    }));

  test('an unknown DataObject gives return codes, as does a store with no connection', () =>
    run(async () => {
      const lost = storeOf('d_none');
      expect([lost.DataObject, lost.SetTransObject(globals.sqlca), lost.InsertRow(0), await lost.Retrieve()]).toEqual([
        'd_none',
        -1,
        -1,
        -1,
      ]);
      expect(await storeOf('d_staff').Retrieve()).toBe(-1);
    }));

  test('stores take one another, children and files as arguments', () =>
    run(
      async (store) => {
        const [parent, child, again] = [storeOf('d_parent'), ref(undefined), ref(undefined)];
        expect([
          parent.GetChild('item', child),
          parent.GetChild('item', again),
          parent.GetChild('none', again),
        ]).toEqual([1, 1, -1]);
        expect([
          again.value === child.value,
          store.RowsCopy(1, 2, 'Primary!', child.value, 1, 'Primary!'),
          child.value.RowCount(),
        ]).toEqual([true, 1, 2]);
        expect(store.RowsCopy(1, 2, 'Primary!', undefined, 1, 'Primary!')).toBe(-1);
        expect([await store.SaveAs('.\\a.csv', 'CSV!', false), await store.ImportFile('CSV!', 'a.csv', 2)]).toEqual([
          1, 1,
        ]);
      },
      { folder: scratchFolder() },
    ));

  test('a JSONPackage carries stores and values', () =>
    run((store) => {
      const [sent, received, copy] = [new rt.JSONPackage(), new rt.JSONPackage(), storeOf('d_plain')];
      sent.SetValueByDataWindow('rows', store);
      sent.SetValue('changes', store);
      sent.SetValueNumber('key', 2n ** 62n + 1n);
      sent.SetValue('text', '[not json');
      sent.SetValueDateTime('at', '2017-12-09 12:15:00', true);
      expect(sent.GetJsonString()).toContain('"key":4611686018427387905,"text":"[not json","at":1512821700}');
      expect([received.LoadString('[]') !== '', received.LoadString(sent.GetJsonString())]).toEqual([true, '']);
      expect([received.GetValueToDataWindow('ROWS', copy), copy.ModifiedCount(), copy.toJSON()]).toEqual([
        2,
        0,
        store.toJSON(),
      ]);
      expect([received.GetValueToDataWindow('changes', copy, false), copy.ModifiedCount()]).toEqual([2, 2]);
      expect([received.GetValueDateTime('at'), errorNumber(() => received.GetValueNumber('text'))]).toEqual([
        '2017-12-09 12:15:00',
        21,
      ]);
      received.ReturnsNullWhenError = true;
      expect([received.Remove('text'), received.GetValueString('text'), received.KeyCount()]).toEqual([1, null, 4]);
    }));

  test('a JSONParser reads what a JSONGenerator saved', () =>
    run(
      async () => {
        const [generator, parser] = [new rt.JSONGenerator(), new rt.JSONParser()];
        const root = generator.CreateJsonObject();
        const line = generator.AddItemObject(generator.AddItemArray(root, 'a/b'));
        generator.AddItemString(line, 'name', 'é"');
        generator.AddItemBlob('/a~/b', Uint8Array.of(1, 2));
        generator.AddItemNull(root, 'none');
        expect([generator.AddItemNumber(root, 1), generator.GetPathByItem(line)]).toEqual([-1, '/a~/b/1']);
        expect(generator.GetJsonString()).toBe('{"a/b":[{"name":"é\\""},"AQI="],"none":null}');
        expect([await generator.SaveToFile('a.json'), await parser.LoadFile('a.json')]).toEqual([1, '']);
        const lines = parser.GetItemArray(parser.GetRootItem(), 'a/b');
        expect([parser.GetChildCount(lines), parser.GetItemString(parser.GetChildItem(lines, 1), 'name')]).toEqual([
          2,
          'é"',
        ]);
        expect([
          [...parser.GetItemBlob('/a~/b/2')],
          parser.GetItemType('/none'),
          parser.LoadString('{') !== '',
        ]).toEqual([[1, 2], 'JsonNullItem!', true]);
      },
      { folder: scratchFolder() },
    ));
});

describeEachDatabase('a DataStore', (target) => {
  let database;
  const run = (work, functions = {}) => inSession(work, { database }, { globals, functions, definitions: library() });
  const count = () => database.sql.scalar('select count(*) from rt_pay');

  beforeAll(async () => {
    database = await connect(target.url);
  });
  afterAll(() => database.close());
  beforeEach(async () => {
    await database.sql.execute('drop table if exists rt_pay');
    await database.sql.execute('create table rt_pay (id int primary key, name varchar(20), pay numeric(12,2))');
    await database.sql.execute("insert into rt_pay values (1, 'Ann', 10), (2, 'Bo', 2.5)");
  });

  test('shares the transaction of embedded SQL, also after connecting again', async () => {
    await run(async () => {
      const store = storeOf('d_staff');
      await globals.sqlca.disconnect();
      await globals.sqlca.connect();
      await globals.sqlca.execute(sql`insert into rt_pay (id) values (3)`);
      expect([await store.Retrieve(), await storeOf('d_some').Retrieve(rt.arrayOf('long', [2, 3]))]).toEqual([3, 2]);
      store.DeleteRow(1);
      expect([await store.Update(), await globals.sqlca.selectInto(['long'], sql`select min(id) from rt_pay`)]).toEqual(
        [1, [2]],
      );
    });
    expect(await count()).toBe(2);
  });

  test('commits by itself after SetTrans', async () => {
    await run(async () => {
      const store = storeOf('d_staff');
      store.SetTrans(globals.sqlca);
      await store.Retrieve();
      store.DeleteRow(1);
      expect(await store.Update()).toBe(1);
    });
    expect(await count()).toBe(1);
  });

  test('fires the events of a descendant, and a failed Update gives -1', () =>
    run(async () => {
      const log = [];
      class n_ds extends rt.DataStore {
        on_retrieveend(rows) {
          log.push(`end ${rows}`);
        }
        on_itemchanged(row, dwo, data) {
          log.push(`${row} ${dwo.at('Name').value.value} ${data}`);
        }
        on_dberror(_code, _text, _syntax, buffer, row) {
          log.push(`${buffer} ${row}`);
        }
      }
      const store = storeOf('d_staff', n_ds);
      await store.Retrieve();
      store.SetRow(store.InsertRow(0));
      store.SetText('1');
      expect([await store.Update(), log]).toEqual([-1, ['end 2', '3 id 1', 'Primary! 3']]);
    }));

  test('awaits event scripts that run SQL, in its own transaction', () =>
    run(async () => {
      class n_ds extends rt.DataStore {
        async on_updatestart() {
          await globals.sqlca.execute(sql`insert into rt_pay (id) values (7)`);
          return 0;
        }
        async on_itemchanged(_row, _dwo, data) {
          return (
            await globals.sqlca.selectInto(['long'], sql`select count(*) from rt_pay where id = ${Number(data)}`)
          )[0];
        }
      }
      const store = storeOf('d_staff', n_ds);
      await store.Retrieve();
      store.SetText('2');
      expect(await store.AcceptTextAsync()).toBe(-1);
      store.SetText('5');
      expect([await store.Update(), await store.Retrieve()]).toEqual([1, 3]);
    }));

  test('awaits global functions that query', () => {
    const f_code = async (name) =>
      (await globals.sqlca.selectInto(['string'], sql`select pay from rt_pay where name = ${name}`))?.[0] ?? '?';
    return run(
      async () => {
        const store = storeOf('d_coded');
        await store.Retrieve();
        expect(store.GetItemString(2, 'code')).toBe('2.50');
        store.SetItem(2, 'name', 'Cy');
        expect(thrownBy(() => store.Object.at('code', 2).value).code).toBe('FUNCTION_PENDING');
        expect([
          (await store.Object.at('code', 2).valueAsync()).value,
          await store.FindAsync("f_code('Bo', 0) = '2.50'", 1, 2),
        ]).toEqual(['?', 1]);
      },
      { 'string f_code(string as_name, decimal adc_pay)': f_code },
    );
  });

  test('calls global functions in expressions, and hides none of their errors in a return code', () => {
    const f_code = (name, pay) =>
      name === 'stop' ? rt.untranslated('f_code.srf', 9, 'needs a screen') : `${name} ${pay}`;
    return run(
      async () => {
        const store = storeOf('d_coded');
        await store.Retrieve();
        expect(store.GetItemString(2, 'code')).toBe('Bo 2.50');
        store.SetFilter("f_code('stop', 1) = ''");
        expect(() => store.Filter()).toThrow('f_code.srf:9');
      },
      { 'string f_code(string as_name, decimal{2} adc_pay)': f_code },
    );
  });
});
