import { Library } from '@pbds/api';
import * as rt from '@pbds/runtime';
import { closeWindow, nested, openWindow, ref, toAny } from '@pbds/runtime';
import { define } from '@pbds/testing';
import { inSession } from './support';

const globals = rt.sessionVariables(rt.SystemGlobals);
let log;
beforeEach(() => {
  log = [];
});

class cb_ok extends rt.CommandButton {
  on_constructor = () => log.push('+button');
  on_destructor = () => log.push('-button');
  on_clicked = () => closeWindow(this.GetParent(), toAny(rt.dec('2.5')));
}

class m_main extends rt.Menu {
  static className = 'm_main';
  m_file = nested(this, new rt.Menu());
}

class w_ask extends rt.Window {
  static className = 'w_ask';
  MenuName = 'm_main';
  refuses = false;
  cb_ok = nested(this, new cb_ok());
  dw_1 = nested(this, new rt.DataWindow());
  on_open = () => log.push(`open ${globals.message.StringParm}`);
  on_closequery = () => Number(this.refuses);
  on_close = () => log.push('close');
}

class w_response extends w_ask {
  static className = 'w_response';
  WindowType = 'Response!';
}

const definitions = new Library([define({ name: 'd_two', columns: ['a long', 'b long'] })]);
const run = (work, options = {}) => inSession(work, options, { globals, classes: [w_ask, m_main], definitions });

test('a window opens once, may refuse to close, and leaves its result in Message', () =>
  run(() => {
    const variable = ref(undefined);
    rt.openWindowWithParm(variable, 'W_Ask', toAny('hello'));
    const window = variable.value;
    openWindow(variable, w_ask);
    expect([...window.Control].map((control) => control.TypeOf())).toEqual(['CommandButton!', 'DataWindow!']);
    expect(window.MenuID.Item.get(1).ParentWindow).toBe(window);
    window.refuses = true;
    expect([closeWindow(window), rt.isValid(window)]).toEqual([1, true]);
    window.refuses = false;
    window.cb_ok.TriggerEvent('Clicked!');
    expect([rt.isValid(window), rt.isValid(window.dw_1), globals.message.DoubleParm]).toEqual([false, false, 2.5]);
    expect(log).toEqual(['+button', 'open hello', 'close', '-button']);
  }));

test('a response window must be closed before Open returns', async () => {
  const open = () => rt.openWindowAsync(ref(undefined), w_response).then(() => globals.message.DoubleParm);
  expect(await run(open, { respond: (window) => window.cb_ok.TriggerEventAsync('clicked') })).toBe(2.5);
  await expect(run(open)).rejects.toMatchObject({ code: 'WINDOW_WAITS' });
});

test('a user object that a script opens joins its window', () =>
  run(() => {
    const [window, first, second] = [ref(undefined), ref(undefined), ref(undefined)];
    openWindow(window, rt.Window);
    for (const variable of [first, second]) window.value.OpenUserObject(variable, cb_ok);
    expect([window.value.CloseUserObject(first.value), window.value.Control.length]).toEqual([1, 1]);
    closeWindow(window.value);
    expect(log).toEqual(['+button', '+button', '-button', '-button']);
  }));

test('a DataWindow control fires the events of its current row', () =>
  run(() => {
    class dw_1 extends rt.DataWindow {
      on_rowfocuschanging = (_, row) => Number(row === 2);
      on_rowfocuschanged = (row) => log.push(`row ${row}`);
      on_itemfocuschanged = (_, dwo) => log.push(dwo.at('Name').value.value);
    }
    const control = Object.assign(new dw_1(), { DataObject: 'd_two' });
    control.ImportString('1\t1\r\n2\t2\r\n3\t3');
    expect([control.ScrollToRow(3), control.SetRow(3), control.SetRow(2), control.SetColumn('b')]).toEqual([
      1, 1, -1, 1,
    ]);
    control.DeleteRow(3);
    control.Reset();
    expect(log.join()).toBe('row 1,a,row 3,a,b,row 2,b,row 0');
  }));

test('list boxes keep their items and selection', () => {
  const list = new rt.DropDownListBox();
  list.Item.assign(['pear', 'Apple']);
  expect([list.AddItem('fig'), list.InsertItem('zest', 1), list.ItemText(2), list.FindItem('Z', 2)]).toEqual([
    2,
    1,
    'Apple',
    1,
  ]);
  expect([list.SelectedIndex(), list.SelectItem('pe', 0), list.Text, list.SelectItem('no', 0)]).toEqual([
    -1,
    4,
    'pear',
    0,
  ]);
  expect([list.SetState(1, true), list.TotalSelected(), list.DeleteItem(1), list.State(3), list.State(4)]).toEqual([
    1, 2, 3, 1, -1,
  ]);
});

test('radio buttons exclude one another within a group box, and a tab may refuse a page', () => {
  const window = new rt.Window();
  const place = (name, type, at) =>
    Object.assign(window, {
      [name]: nested(
        window,
        Object.assign(
          new (class extends type {
            static className = name;
          })(),
          at,
        ),
      ),
    })[name];
  place('box', rt.GroupBox, { X: 100, Width: 50, Height: 50 });
  const buttons = [0, 10, 110].map((X) => place(`rb_${X}`, rt.RadioButton, { X }));
  for (const button of buttons) button.Checked = true;
  expect(buttons.map(({ Checked }) => Checked)).toEqual([false, true, true]);

  const tab = new rt.Tab();
  for (const name of ['one', 'two'])
    tab[name] = nested(
      tab,
      new (class extends rt.UserObject {
        static className = name;
      })(),
    );
  tab.on_selectionchanging = (_, index) => Number(index === 1);
  expect([tab.SelectTab('Two'), tab.SelectTab(1), tab.SelectTab(3), tab.SelectedTab]).toEqual([1, -1, -1, 2]);
});

test('a tree view keeps its items, and fills a branch when it is first expanded', () => {
  const [tree, item] = [new rt.TreeView(), new rt.TreeViewItem()];
  tree.on_itempopulate = (handle) =>
    log.push(...['pear', 'Apple'].map((label) => tree.InsertItemSort(handle, label, 0)));
  item.Data = toAny(7);
  const [top, next] = [tree.InsertItemLast(0, item), tree.InsertItemLast(0, 'next', 0)];
  expect(tree.FindItem('NextVisibleTreeItem!', top)).toBe(next);
  for (const turn of ['ExpandItem', 'CollapseItem', 'ExpandItem']) tree[turn](top);
  const [pear, apple] = log;
  expect([log.length, tree.FindItem('NextVisibleTreeItem!', top), tree.FindItem('NextTreeItem!', apple)]).toEqual([
    2,
    apple,
    pear,
  ]);
  expect([tree.SelectItem(pear), tree.GetItem(pear, item), item.Label, item.Level, item.Selected]).toEqual([
    1,
    1,
    'pear',
    2,
    true,
  ]);
  expect([tree.GetItem(top, item), item.Data.value, item.Children]).toEqual([1, 7, true]);
  expect([
    tree.DeleteItem(top),
    tree.GetItem(pear, item),
    tree.FindItem('CurrentTreeItem!', 0),
    tree.FindItem('RootTreeItem!', 0),
  ]).toEqual([1, -1, -1, next]);
});

test('a list view keeps its items and their columns', () => {
  const [list, item, label] = [new rt.ListView(), new rt.ListViewItem(), ref('')];
  for (const name of ['Name', 'City']) list.AddColumn(name, 'Left!', 100);
  Object.assign(item, { Label: 'Bo', Selected: true });
  expect([
    list.AddItem(item),
    list.SetCell(1, 2, 'Oslo'),
    list.SetCell(1, 3, 'x'),
    list.InsertItem(1, 'Ann', 0),
  ]).toEqual([1, 1, -1, 1]);
  expect([list.SelectedIndex(), list.GetCell(2, 2, label), label.value, list.GetItem(1, item), item.Label]).toEqual([
    2,
    1,
    'Oslo',
    1,
    'Ann',
  ]);
});
