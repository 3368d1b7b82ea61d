import { connect } from '@pbds/api';
import { srdText, srf, srs, sru } from '@pbds/testing';
import { testScripts } from './support';

/** A control, as it follows its window in the export. */
const control = (head, properties = '', events = {}) =>
  [
    `type ${head}\n${properties}\nend type`,
    ...Object.entries(events).map(([name, body]) => `event ${name};${body}\nend event`),
  ].join('\n\n');

const window = (name, parts, ...controls) =>
  sru(name, { from: 'window', extension: 'srw', ...parts, after: controls.join('\n\n') });

const objects = [
  {
    'd_numbers.srd': srdText(
      'column=(type=long name=n dbname="n" ) retrieve="select 1 as n union select 2"',
      'group(level=1 by=("n" ) ) compute(band=detail expression="count(n for group 1)" name=alike )',
    ),
  },
  sru('u_counter', {
    from: 'commandbutton',
    declared: 'string text = "0"\nfontcharset fontcharset = ansi!',
    scripts: { 'event clicked': 'Text = String(Long(Text) + 1)\nparent.Tag = "pressed"' },
  }),
  sru('m_main', {
    from: 'menu',
    extension: 'srm',
    after: [
      'on m_main.create\nm_main=this\ncall super::create\nend on',
      control('m_save from menu within m_main', '', { clicked: 'ParentWindow.Title = this.Text' }),
      'on m_save.create\ncall super::create\nthis.text = "&Save"\nthis.enabled = false\nend on',
    ].join('\n\n'),
  }),
  window(
    'w_base',
    {
      declared: 'string menuname = "m_main"',
      variables: 'protected string is_log',
      scripts: { 'event open': 'is_log += "open,"' },
    },
    control('cb_go from commandbutton within w_base', '', {
      constructor: 'is_log += "button,"',
      clicked: 'st_out.Text = is_log + sle_in.Text',
      destructor: 'is_log = ""',
    }),
    control('sle_in from singlelineedit within w_base', 'string text = "base"'),
    control('st_out from statictext within w_base'),
  ),
  window(
    'w_child',
    { from: 'w_base', scripts: { 'event closequery': 'if sle_in.Text = "stay" then return 1\nreturn 0' } },
    control('cb_go from w_base`cb_go within w_child', '', { clicked: 'call super::clicked;st_out.Text += "!"' }),
    control('sle_in from w_base`sle_in within w_child', 'string text = "child"'),
    control('cb_count from u_counter within w_child'),
    control('tab_1 from tab within w_child'),
    control('page_1 from userobject within tab_1'),
    control('lb_1 from listbox within page_1', 'string item[] = {"a","b"}', {
      selectionchanged: 'st_out.Text = Text(index)',
    }),
  ),
  window(
    'w_rows',
    { variables: 'string is_log', scripts: { 'event open': 'Timer(1)\ndw_1.SetTransObject(sqlca)\ndw_1.Retrieve()' } },
    control('dw_1 from datawindow within w_rows', 'event ue_key pbm_dwnkey\nstring dataobject = "d_numbers"', {
      retrieveend: 'is_log += String(rowcount)',
      ue_key: 'if key = KeyEnter! then is_log += "enter"',
    }),
  ),
  window('w_ask', {
    declared: 'windowtype windowtype = response!',
    scripts: { 'event open': 'CloseWithReturn(this, Message.StringParm + "?")' },
  }),
  srs('str_row', 'long n'),
  srf('long f_rows (datawindow adw)', 'return adw.RowCount()'),
];

describe('windows', () => {
  let database;
  beforeAll(async () => {
    database = await connect('sqlite::memory:');
  });
  afterAll(() => database.close());

  testScripts(
    [
      [
        'controls are made before Open, and see their window',
        'Open(w_base)\nw_base.cb_go.TriggerEvent(Clicked!)\nreturn w_base.st_out.Text',
        'button,open,base',
      ],
      [
        'a descendant extends a control, and changes its properties',
        'w_base w\nOpen(w, "w_child")\nw.cb_go.event clicked()\nreturn w.st_out.Text',
        'button,open,child!',
      ],
      [
        'a visual user object reaches what it is placed on',
        'Open(w_child)\nw_child.cb_count.event clicked()\nreturn w_child.cb_count.Text + w_child.Tag',
        '1pressed',
      ],
      [
        'a control on a tab page',
        'Open(w_child)\nw_child.tab_1.page_1.lb_1.event selectionchanged(2)\nreturn w_child.st_out.Text',
        'b',
      ],
      [
        'a menu has its properties, and knows its window',
        'Open(w_base)\nm_main.m_save.event clicked()\nreturn w_base.Title + show(m_main.m_save.Enabled)',
        '&Savefalse',
      ],
      [
        'CloseQuery may refuse',
        'Open(w_child)\nw_child.sle_in.Text = "stay"\nClose(w_child)\nstring s\ns = show(IsValid(w_child))\nw_child.sle_in.Text = ""\nClose(w_child)\nreturn s + show(IsValid(w_child))',
        'true false',
      ],
      [
        'a DataWindow control retrieves in Open, and has its events',
        'Open(w_rows)\nw_rows.dw_1.event ue_key(KeyEnter!, 0)\nreturn w_rows.is_log + show(f_rows(w_rows.dw_1))',
        '2enter2',
      ],
      [
        'a response window takes and gives a parameter',
        'OpenWithParm(w_ask, "why")\nreturn Message.StringParm',
        'why?',
      ],
      [
        'CREATE of a window runs no script',
        'w_base w\nw = create w_base\nw.cb_go.event clicked()\nreturn w.st_out.Text',
        'base',
      ],
      [
        'nor does DESTROY of a control that was never opened',
        'powerobject p\np = create w_base`cb_go\ndestroy p\nreturn show(IsValid(p))',
        'false',
      ],
      [
        'one row goes to and from an array of structures',
        'str_row a[]\nOpen(w_rows)\na = w_rows.dw_1.Object.Data[2]\nw_rows.dw_1.Object.Data[1] = a\nreturn show(UpperBound(a)) + show(w_rows.dw_1.Object.n[1])',
        '1 2',
      ],
      [
        'a control regroups when its key is set',
        'Open(w_rows)\nw_rows.dw_1.SetItem(2, 1, 1)\nreturn show(w_rows.dw_1.Object.alike[1])',
        '2',
      ],
      [
        'a window goes into an element',
        'w_base w[]\nOpen(w[2])\nreturn show(IsValid(w[1])) + w[2].sle_in.Text',
        'false base',
      ],
    ],
    { objects, windows: true, options: () => ({ database }) },
  );
});
