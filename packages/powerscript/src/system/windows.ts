// Windows, controls and menus with no screen, for a migration that takes them in.
import { SYSTEM_CLASSES } from './classes';
import {
  byName,
  functions,
  type Members,
  missing,
  properties,
  type SystemClass,
  type SystemFunction,
  systemClass,
  words,
} from './declaration';
import { SYSTEM_FUNCTIONS } from './functions';
import { ITEM_CONTROLS } from './item-controls';

const PLACE = properties(`
  integer X Y Width Height TabOrder; string Pointer DragIcon AccessibleName AccessibleDescription
  boolean BringToTop DragAuto Border HScrollBar VScrollBar RightToLeft; borderstyle BorderStyle`);

const FONT =
  'long TextColor BackColor; integer TextSize Weight; string FaceName; boolean Italic Underline; alignment Alignment';
const CAPTION = `${FONT}; string Text`;

const MOVING = functions('integer Move(integer x, integer y); integer Resize(integer width, integer height)');
const POINTER = 'ulong flags, integer xpos, integer ypos';
const events = (names: string, parameters = '') =>
  words(names)
    .map((name) => `long ${name}(${parameters})`)
    .join('\n');
const dragging = (more = '') =>
  `${events('DragDrop DragWithin', `dragobject source${more}`)}\n${events('DragEnter DragLeave', 'dragobject source')}`;

const CONTROL_EVENTS = `${events('Constructor Destructor GetFocus LoseFocus')}
  long Other(ulong wparam, long lparam); long Help(integer xpos, integer ypos)`;

const control = (name: string, parent: string, declared: string, members: Members = {}) =>
  systemClass(name, parent, { ...members, properties: properties(declared) });

/** Classes that have the same members. */
const alike = (parent: string, names: string, members?: Members): SystemClass[] =>
  words(names).map((name) => systemClass(name, parent, members));

const CLICKS = { events: events('Clicked DoubleClicked') };
const OPENS = { fires: ['constructor'] };

const CONTAINER = {
  declared: 'long BackColor; readonly windowobject Control[]',
  functions: [
    ...functions('integer OpenUserObject(ref dragobject object, ...value)', OPENS),
    ...functions('integer OpenUserObjectWithParm(ref dragobject object, any parm, ...value)', OPENS),
    ...functions('integer CloseUserObject(powerobject object)', { fires: ['destructor'] }),
  ],
};

const EDIT = `${CAPTION}; integer Limit; string Mask; textcase TextCase; maskdatatype MaskDataType
  boolean DisplayOnly Password AutoHScroll AutoVScroll HideSelection`;

const EDITING = {
  functions: functions(`
    integer SelectText(long start, long length); string SelectedText(); integer SelectedStart(); integer SelectedLength()
    integer ReplaceText(string text); integer Clear(); integer LineCount(); integer SetMask(maskdatatype type, string mask)`),
  events: events('Modified'),
};

const LIST = `${FONT}; boolean Sorted MultiSelect ExtendedSelect; readonly string Item[]`;

const LISTING = {
  functions: functions(`
    integer AddItem(string text, integer picture?); integer InsertItem(string text, long index); integer DeleteItem(long index)
    integer Reset(); integer TotalItems(); string Text(long index) = ItemText; integer FindItem(string text, long index)
    integer SelectItem(long index); integer SelectItem(string text, long index); integer SelectedIndex(); string SelectedItem()
    integer SetState(long index, boolean selected); integer State(long index); integer TotalSelected(); integer SetTop(long index)`),
  events: `long SelectionChanged(integer index); long DoubleClicked(integer index)`,
};

function dataWindow(): SystemClass {
  const plain = SYSTEM_CLASSES.get('datawindow') as SystemClass;
  const ROW = 'integer xpos, integer ypos, long row, dwobject dwo';
  const added = systemClass('DataWindow', 'dragobject', {
    properties: properties('boolean LiveScroll TitleBar HSplitScroll ControlMenu MinBox MaxBox Resizable; string Icon'),
    functions: MOVING,
    events: `${events('Clicked DoubleClicked RButtonDown', ROW)}\n${dragging(', long row, dwobject dwo')}
      ${events('ButtonClicked', 'long row, long actionreturncode, dwobject dwo')}\n${events('ButtonClicking', 'long row, dwobject dwo')}
      long RowFocusChanging(long currentrow, long newrow); long ScrollVertical(long scrollpos)
      long ScrollHorizontal(long scrollpos, integer pane); long Resize(ulong sizetype, integer newwidth, integer newheight)`,
  });
  const FOCUS = ['rowfocuschanging', 'rowfocuschanged', 'itemfocuschanged'];
  const moving = (overload: SystemFunction) =>
    overload.fires ? { ...overload, fires: [...overload.fires, ...FOCUS] } : overload;
  return {
    ...added,
    properties: new Map([...plain.properties, ...added.properties]),
    functions: new Map([...byName([...plain.functions.values()].flat().map(moving)), ...added.functions]),
    events: new Map([...plain.events, ...added.events]),
  };
}

const CLASSES: readonly SystemClass[] = [
  control('GraphicObject', 'powerobject', 'string Tag; boolean Visible Enabled', {
    functions: functions('integer Show(); integer Hide()'),
  }),
  systemClass('WindowObject', 'graphicobject', {
    properties: PLACE,
    functions: [
      ...MOVING,
      ...functions('integer SetFocus(); integer SetRedraw(boolean on); integer SetPosition(...value)'),
    ],
    events: events('Constructor Destructor'),
  }),
  systemClass('DragObject', 'windowobject', {
    functions: missing('screen', 'integer Drag PointerX PointerY Print'),
    events: `${CONTROL_EVENTS}\n${dragging()}\n${events('RButtonDown', POINTER)}`,
  }),
  control('DrawObject', 'windowobject', 'long LineColor FillColor; integer LineThickness BeginX BeginY EndX EndY'),
  ...alike('drawobject', 'Line Oval Rectangle RoundRectangle'),
  ...alike('windowobject', 'MDIClient'),
  control('StaticText', 'dragobject', `${CAPTION} URL`, CLICKS),
  ...alike('statictext', 'StaticHyperLink'),
  control('GroupBox', 'dragobject', CAPTION),
  control('Picture', 'dragobject', 'string PictureName PowerTipText; boolean Invert OriginalSize', CLICKS),
  ...alike('picture', 'PictureHyperLink'),
  control(
    'CommandButton',
    'dragobject',
    `${CAPTION} PictureName DisabledName PowerTipText; boolean Default Cancel`,
    CLICKS,
  ),
  ...alike('commandbutton', 'PictureButton'),
  control('CheckBox', 'dragobject', `${CAPTION}; boolean Checked ThreeState ThirdState LeftText`, CLICKS),
  control('RadioButton', 'dragobject', `${CAPTION}; boolean Checked LeftText`, CLICKS),
  ...alike('dragobject', 'HProgressBar VProgressBar HScrollBar VScrollBar HTrackBar VTrackBar', {
    properties: properties('integer Position MinPosition MaxPosition SetStep'),
    functions: functions(
      'integer StepIt(); integer OffsetPos(integer distance); integer SetRange(integer least, integer most)',
    ),
    events: 'long Moved(integer scrollpos)',
  }),
  control('SingleLineEdit', 'dragobject', EDIT, EDITING),
  control('MultiLineEdit', 'dragobject', EDIT, EDITING),
  systemClass('EditMask', 'multilineedit'),
  control('ListBox', 'dragobject', LIST, LISTING),
  ...alike('listbox', 'PictureListBox'),
  control('DropDownListBox', 'dragobject', `${LIST}; string Text; boolean AllowEdit ShowList`, {
    ...LISTING,
    events: `${LISTING.events}; long Modified()`,
  }),
  ...alike('dropdownlistbox', 'DropDownPictureListBox'),
  // These have only what every control has.
  ...alike(
    'dragobject',
    'Animation DatePicker Graph InkEdit InkPicture MonthCalendar RibbonBar RichTextEdit WebBrowser',
  ),
  dataWindow(),
  ...ITEM_CONTROLS,
  control(
    'UserObject',
    'dragobject',
    `${CONTAINER.declared}; string Text PictureName PowerTipText; long TabTextColor TabBackColor`,
    CONTAINER,
  ),
  control('Tab', 'dragobject', `${FONT}; integer SelectedTab; readonly userobject Control[]`, {
    functions: functions('integer SelectTab(value page)', { fires: ['selectionchanging', 'selectionchanged'] }),
    events: `${events('SelectionChanging SelectionChanged', 'integer oldindex, integer newindex')}
      ${events('Clicked DoubleClicked RightClicked', 'integer index')}\n${events('Key', 'keycode key, ulong keyflags')}`,
  }),
  control(
    'Menu',
    'graphicobject',
    `string Text MicroHelp ToolbarItemName ToolbarItemText; integer Shortcut ToolbarItemOrder ToolbarItemSpace ToolbarItemBarIndex
    boolean Checked Default ToolbarItemVisible ToolbarItemDown; readonly menu Item[]; readonly window ParentWindow`,
    {
      functions: [
        ...functions('integer Check(); integer Uncheck(); integer Enable(); integer Disable()'),
        ...missing('screen', 'integer PopMenu'),
      ],
      events: `${events('Clicked Selected Constructor Destructor')}; long Help(integer xpos, integer ypos)`,
    },
  ),
  ...alike('menu', 'MenuCascade'),
  systemClass('Window', 'graphicobject', {
    properties: [
      ...PLACE,
      ...properties(`${CONTAINER.declared}; string Title MenuName Icon; menu MenuID; windowtype WindowType; windowstate WindowState
        boolean TitleBar ControlMenu MinBox MaxBox Resizable Center ToolbarVisible`),
    ],
    functions: [
      ...MOVING,
      ...CONTAINER.functions,
      ...functions(`integer SetFocus(); integer SetRedraw(boolean on); integer SetPosition(...value)
        integer SetMicroHelp(string text); integer WorkSpaceWidth(); integer WorkSpaceHeight()`),
      ...missing(
        'screen',
        `integer ChangeMenu ArrangeSheets PointerX PointerY WorkSpaceX WorkSpaceY Print SetToolbar GetToolbar
        window ParentWindow GetActiveSheet GetFirstSheet GetNextSheet`,
      ),
    ],
    events: `${events('Open Close CloseQuery Activate Deactivate Hide Timer ToolbarMoved')}\n${dragging()}
      ${events('Clicked DoubleClicked MouseDown MouseMove MouseUp RButtonDown', POINTER)}
      ${events('Key SystemKey', 'keycode key, ulong keyflags')}; long Show(boolean show, long status)
      long Resize(ulong sizetype, integer newwidth, integer newheight); long Other(ulong wparam, long lparam)
      long Help(integer xpos, integer ypos)`,
  }),
];

const OPEN = { fires: ['constructor', 'open'] };

const FUNCTIONS = [
  ...functions(
    `integer Open(ref window window, ...value) = openWindow; integer OpenSheet(ref window window, ...value) = openWindow
    integer OpenWithParm(ref window window, any parm, ...value) = openWindowWithParm
    integer OpenSheetWithParm(ref window window, any parm, ...value) = openWindowWithParm`,
    OPEN,
  ),
  ...functions(
    'integer Close(window window) = closeWindow; integer CloseWithReturn(window window, any result) = closeWindow',
    {
      fires: ['closequery', 'close', 'destructor'],
    },
  ),
  ...functions('graphicobject GetFocus() = getFocus'),
  ...functions('integer Timer(double seconds, window window?) = startTimer; integer Idle(long seconds) = startTimer'),
];

/** In place of SYSTEM_CLASSES. */
export const HEADLESS_CLASSES: ReadonlyMap<string, SystemClass> = new Map([
  ...SYSTEM_CLASSES,
  ...CLASSES.map((declared) => [declared.name, declared] as const),
]);

/** In place of SYSTEM_FUNCTIONS. */
export const HEADLESS_FUNCTIONS: ReadonlyMap<string, readonly SystemFunction[]> = new Map([
  ...SYSTEM_FUNCTIONS,
  ...byName(FUNCTIONS),
]);
