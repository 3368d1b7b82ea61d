import { sra, srf, sru } from '@pbds/testing';
import { testScripts } from './support';

const objects = [
  sra('shop', {
    globals:
      'string gs_log\nconstant long LIMIT = 2\nconstant long TWICE = LIMIT * 2\nn_auto gnv_auto\nlong gl_slots[LIMIT]',
    declared: 'string appname = "shop"',
    variables: 'string is_owner = "Ann"',
  }),
  sru('n_auto', {
    from: 'nonvisualobject autoinstantiate',
    variables: 'long il_size = LIMIT\nstring is_tags[]',
    scripts: { 'event constructor': 'il_size ++', 'public function n_auto of_self ()': 'return this' },
  }),
  sru('n_guard', { from: 'nonvisualobject autoinstantiate', scripts: { 'event destructor': 'gs_log += "gone"' } }),
  srf('long f_guarded ()', 'n_guard lnv\ngs_log += "work,"\nreturn 1'),
  sru('n_base', {
    declared: 'event type long ue_sum ( long al_a, ref string as_note )\nevent ue_open ( )\nevent ue_raw pbm_custom01',
    shared: 'constant long FIRST = 10\nlong sl_next = FIRST',
    variables:
      'constant string KIND = "base"\nconstant long SIZE = n_leaf.DEPTH + 1\nlong il_list[] = {1}\nstring name = "variable"\n' +
      'protected:\nlong il_kept\nprivate:\nlong il_own = 1',
    scripts: {
      'public function string name ()': 'return "function"',
      'public function string of_who ()': 'return "base"',
      'private function string of_secret ()': 'return "base"',
      'public function string of_tell ()': 'return of_secret() + String(il_own)',
      'public function long of_next ()': 'sl_next ++\nreturn sl_next',
      'public function string of_pick (long al)': 'return "long"',
      'public function string of_pick (integer ai)': 'return "integer"',
      'public function string of_pick (decimal adc)': 'return "decimal"',
      'public function string of_pick (double adb)': 'return "double"',
      'public function long of_spoil (readonly long al[])': 'il_list[1] = 9\nreturn al[1]',
      'public function string of_pick (string as_text)': 'return "string"',
      'public function string of_pick (long al[])': 'return "array"',
      'public function string of_pick (n_base anv)': 'return "base"',
      'public function string of_pick (powerobject apo)': 'return "object"',
      'public function string of_pick (any aa)': 'return "any"',
      'public function string of_pick (dwbuffer ae)': 'return "buffer"',
      'public subroutine of_log (string as_text)': 'gs_log += as_text',
      'public subroutine of_fill (ref long al_value)': 'al_value = 8',
      'event type long ue_sum(long al_a, ref string as_note)': 'as_note += "base,"\nreturn al_a + 1',
      'event ue_raw': 'gs_log += String(Message.WordParm)',
    },
  }),
  sru('n_middle', {
    from: 'n_base',
    scripts: {
      'public function string of_who ()': 'return "middle"',
      'event ue_sum': 'call super::ue_sum;as_note += "middle,"\nreturn AncestorReturnValue * 10',
    },
  }),
  sru('n_leaf', {
    from: 'n_middle',
    declared: 'long il_list[] = {4, 5}',
    variables: 'constant long DEPTH = 2\nconstant long KIND = 3\nstring il_own = "leaf"',
    scripts: {
      'public function string of_who ()': 'return n_base::of_who() + "," + super::of_who()',
      'private function string of_secret ()': 'return "leaf"',
      'public subroutine of_later (string as_text)': 'super::post of_log(as_text)',
      'public function long of_peek (n_base anv)': 'of_fill(il_kept)\nreturn il_kept + anv.il_kept',
      'event ue_sum': 'return n_base::event ue_sum(al_a * 2, as_note)',
      'event ue_open': 'call super::ue_open;gs_log += "open"',
    },
  }),
  sru('n_owner', {
    forward: 'type part from nonvisualobject within n_owner\nend type',
    declared: 'part part',
    variables: 'string is_log',
    scripts: { 'event constructor': 'is_log += "owner"', 'public function string of_mark ()': 'return ","' },
    after:
      'type part from n_part within n_owner descriptor "pb_nvo" = "true"\nend type\n\n' +
      'event constructor;parent.is_log += "part"\nis_log += of_mark()\nend event',
  }),
  sru('n_part', {}),
  sru('n_heir', {
    from: 'n_owner',
    after:
      'type part from n_owner`part within n_heir\nend type\n\nevent constructor;call super::constructor;is_log += "heir,"\nend event',
  }),
  sru('n_loud', {
    from: 'exception',
    scripts: { 'public function string getmessage ()': 'return Upper(super::GetMessage())' },
  }),
  sru('n_odd', {
    variables: 'long constructor, execute, then#\nconstant long className = 5',
    scripts: {
      'public function long tostring ()': 'return constructor + execute + then# + className',
      'public function long valueOf ()': 'return 1',
    },
  }),
  sru('index', { scripts: { 'public function string of_name ()': 'return ClassName()' } }),
  sru('valid', {}),
];

const leaf = (body) => `n_leaf lnv\nn_base lnv_base\nlnv = create n_leaf\nlnv_base = lnv\n${body}`;

describe('objects', () => {
  const made = testScripts(
    [
      ['an ancestor can be named, past the parent', leaf('return lnv_base.of_who()'), 'base,middle'],
      [
        'a private function is virtual, and a variable that hides another is a second one',
        leaf('return lnv.of_tell() + lnv.il_own'),
        'leaf1leaf',
      ],
      [
        'a protected variable is passed by ref, and read through an ancestor',
        leaf('return show(lnv.of_peek(lnv))'),
        '16',
      ],
      ['an ancestor of another object can be named', leaf('return lnv.n_base::of_who()'), 'base'],
      ['an ancestor’s function can be posted', leaf('lnv.of_later("x")\nYield()\nreturn gs_log'), 'x'],
      ['a readonly array is a copy', leaf('return show(lnv.of_spoil(lnv.il_list))'), '4'],
      ['any quotient chooses the overload for a double', leaf('return lnv.of_pick(1.5 / 2)'), 'double'],
      ['a variable and a function share a name', leaf('return lnv.name + lnv.name()'), 'variablefunction'],
      [
        'constants go by the declared class, and may name a descendant’s',
        leaf('return lnv_base.KIND + show(lnv.KIND) + show(n_base.SIZE)'),
        'base3 3',
      ],
      ['a descendant gives an array new values', leaf('return show(lnv.il_list[2])'), '5'],
      [
        'a shared variable is its class’s, also for descendants',
        leaf('lnv.of_next()\nlnv = create n_leaf\nreturn show(lnv.of_next())'),
        '12',
      ],
      [
        'overloads go by the declared types',
        leaf(
          'integer i\nbyte b\nchar c\nany a\nlong l[]\ndatastore ds\ndate d\nlonglong ll\n' +
            'return lnv.of_pick(i) + lnv.of_pick(i + i) + lnv.of_pick(b) + lnv.of_pick(1.5) + lnv.of_pick(ll) + " " + lnv.of_pick(c) &\n' +
            '+ lnv.of_pick(l) + lnv.of_pick(lnv) + lnv.of_pick(ds) + " " + lnv.of_pick(a) + lnv.of_pick(d) + lnv.of_pick(Filter!)',
        ),
        'integerlongintegerdecimaldecimal stringarraybaseobject anyanybuffer',
      ],
      [
        'extending passes ref arguments on',
        'n_base lnv\nstring s\nlnv = create n_middle\nreturn show(lnv.event ue_sum(1, s)) + s',
        '20 base,middle,',
      ],
      [
        'an ancestor’s event is called with other arguments',
        leaf('string s\nreturn show(lnv.event ue_sum(2, s)) + s'),
        '5 base,',
      ],
      [
        'an event has a script only in a descendant',
        leaf('lnv_base.event ue_open()\nlnv_base = create n_base\nlnv_base.event ue_open()\nreturn gs_log'),
        'open',
      ],
      ['TriggerEvent passes its word in Message', leaf('lnv.TriggerEvent("UE_RAW", 7, 0)\nreturn gs_log'), '7'],
      [
        'DYNAMIC chooses an overload, and writes ref arguments',
        leaf('powerobject p\nlong n\np = lnv\np.dynamic of_fill(n)\nreturn show(n) + p.dynamic of_pick(1.5)'),
        '8 decimal',
      ],
      ['a call on an any is dynamic', leaf('any a\na = lnv\nreturn a.of_who()'), 'base,middle'],
      [
        'POST takes its arguments at once, and Yield runs it',
        leaf(
          'string s = "a"\nlnv.post of_log(s)\nlnv.event post ue_open()\nlnv.post dynamic of_log("c")\ns = "b"\ngs_log = "0"\nYield()\nreturn gs_log',
        ),
        '0aopenc',
      ],
      [
        'a descendant’s variable takes its ancestor’s object',
        leaf('n_leaf b\nb = lnv_base\nreturn show(b = lnv) + show(b <> lnv_base)'),
        'true false',
      ],
      [
        'an object that was set to null is an error to use',
        leaf('SetNull(lnv)\nreturn lnv.of_who()'),
        /\.srf:14: Null object/,
      ],
      [
        'an object is read after a call has replaced it',
        'n_base a[]\na[2] = create n_leaf\ndestroy a[2]\nreturn show(IsValid(a[1])) + show(IsValid(a[2]))',
        'false false',
      ],
      [
        'autoinstantiated globals, elements and results',
        'n_auto a[], b\na[2].il_size += 10\nb = a[2].of_self()\nb.il_size ++\nreturn show(gnv_auto.il_size) + show(a[2].il_size) + show(b.il_size)',
        '3 13 14',
      ],
      ['an autoinstantiated object is destroyed with its script', 'f_guarded()\nreturn gs_log', 'work,gone'],
      ['global constants', 'return show(TWICE) + show(UpperBound(gl_slots))', '4 2'],
      [
        'the application is a global, and so is each class',
        'n_base = create n_leaf\nreturn shop.is_owner + GetApplication().AppName + n_base.of_who()',
        'Annshopbase,middle',
      ],
      [
        'a nested object is made first, and sees its parent',
        'n_owner a\na = create n_owner\nreturn a.is_log',
        'part,owner',
      ],
      ['a descendant extends a nested object', 'n_owner a\na = create n_heir\nreturn a.is_log', 'part,heir,owner'],
      [
        'an override of a system function is reached through the system class',
        'exception e\ne = create n_loud\ne.SetMessage("x")\nreturn e.GetMessage()',
        'X',
      ],
      [
        'names that JavaScript or the runtime has for itself',
        'n_odd a\nindex b\nvalid c\na = create n_odd\nb = create index\na.constructor = 1\nreturn show(a.ToString() + a.valueOf()) + b.of_name()',
        '7 index',
      ],
      ['sqlca can be replaced', 'destroy sqlca\nsqlca = create transaction\nsqlca.DBMS = "x"\nreturn sqlca.DBMS', 'x'],
    ],
    { objects },
  );

  test('sessions share no global or shared variable', async () => {
    const calls = [1, 2].map(() => made.app.call('n_leaf.of_next'));
    expect(await Promise.all(calls)).toEqual([11, 11]);
  });

  test('only public functions can be called from outside', async () => {
    await expect(made.app.call('n_leaf.of_secret')).rejects.toMatchObject({ code: 'SCRIPT_NOT_FOUND' });
  });
});
