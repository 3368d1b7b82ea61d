import { connect } from '@pbds/api';
import { srdText, srf, sru } from '@pbds/testing';
import { testScripts } from './support';

const COLUMNS = 'column=(type=long name=id dbname="id" ) column=(type=char(9) name=note dbname="note" )';
const QUERY = 'long n\nselect 21 into :n;\n';

const objects = [
  { 'd_asking.srd': srdText(COLUMNS, 'compute(band=detail expression="f_asked(id)" name=asked )') },
  srf('long f_asked (long al)', `${QUERY}return n * al`),
  srf('long f_built (long al)', `${QUERY}return n + al`),
  srf('long f_chain (long al)', 'if al = 0 then return f_asked(1)\nreturn f_chain(al - 1)'),
  srf('long f_pure (long al)', 'if al = 0 then return 0\nreturn f_pure(al - 1)'),
  srf('boolean f_file ()', 'return FileExists("none")'),
  srf('subroutine f_posting ()', 'post f_asked(1)'),
  srf('string f_plain_item (datastore ads)', 'return ads.GetItemString(1, "note") + ads.Describe("id.ColType")'),
  srf('long f_quiet_object ()', 'n_quiet a\na = create n_quiet\na.TriggerEvent("ue_work")\ndestroy a\nreturn 0'),
  sru('n_quiet', { declared: 'event ue_work ( )', scripts: { 'event ue_work()': 'return' } }),
  sru('n_busy', {
    declared: 'event ue_work ( )',
    variables: 'long il_made, il_worked',
    scripts: {
      'event constructor': 'il_made = f_asked(1)',
      'event destructor': 'Message.LongParm = f_asked(3)',
      'event ue_work()': 'il_worked = f_asked(2)',
      'public function long of_ask ()': 'return f_asked(4)',
    },
  }),
  sru('n_auto', {
    from: 'nonvisualobject autoinstantiate',
    variables: 'long il',
    scripts: { 'event constructor': 'il = f_asked(1)' },
  }),
  sru('n_holder', { variables: 'n_auto inv' }),
  sru('n_checking', {
    from: 'datastore',
    declared: 'string dataobject = "d_asking"',
    variables: 'string is_log',
    scripts: {
      'event itemchanged': 'is_log += dwo.Name + String(f_asked(Long(data)))\nreturn 0',
      'public function long insertrow (long r)': 'is_log += "insert,"\nreturn super::InsertRow(r)',
    },
  }),
];

const STORE =
  'datastore ds\nds = create datastore\nds.DataObject = "d_asking"\nds.InsertRow(0)\nds.SetItem(1, "id", 2)\n';

describe('what waits', () => {
  let database;
  beforeAll(async () => {
    database = await connect('sqlite::memory:');
  });
  afterAll(() => database.close());

  const made = testScripts(
    [
      ['a chain of calls, inside an expression', 'return show(1 + f_chain(3) * 2)', '43'],
      [
        'CREATE, an event and DESTROY',
        'n_busy a\na = create n_busy\nstring s = "ue_work"\na.TriggerEvent(s)\ns = show(a.il_made) + show(a.il_worked)\ndestroy a\nreturn s + show(Message.LongParm)',
        '21 42 63',
      ],
      [
        'CREATE USING and DYNAMIC',
        'powerobject a\nstring s = "n_busy"\na = create using s\nreturn show(a.dynamic of_ask())',
        '84',
      ],
      [
        'the Constructor of a local and of a member',
        'n_auto a\nn_holder b\nb = create n_holder\nreturn show(a.il) + show(b.inv.il)',
        '21 21',
      ],
      [
        'a computed field, by method and by dot notation',
        `${STORE}return show(ds.GetItemNumber(1, "asked")) + show(ds.Object.asked[1])`,
        '42 42',
      ],
      [
        'a filter that a script builds',
        `${STORE}ds.SetFilter("f_built(id) = 23")\nds.Filter()\nreturn show(ds.RowCount())`,
        '1',
      ],
      [
        'the event of a DataStore, and its own version of a method',
        'n_checking a\ndatastore ds\na = create n_checking\nds = a\nds.InsertRow(0)\nds.SetColumn("id")\nds.SetText("2")\nds.AcceptText()\nreturn a.is_log',
        'insert,id42',
      ],
    ],
    { objects, options: () => ({ database }) },
  );

  test('a function is async only if it can reach the database or a file', () => {
    const names = ['f_chain', 'f_file', 'f_pure', 'f_posting', 'f_plain_item', 'f_quiet_object'];
    expect(names.filter((name) => made.app.text(`${name}.ts`).includes('async'))).toEqual(['f_chain', 'f_file']);
  });
});
