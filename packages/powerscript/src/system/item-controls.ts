// Tree views and list views with no screen.
import { functions, missing, properties, type SystemClass, systemClass } from './declaration';

const ITEM =
  'string Label; any Data; integer PictureIndex StatePictureIndex OverlayPictureIndex; boolean Selected HasFocus';
const COLORS = properties('long TextColor BackColor; integer TextSize Weight; string FaceName');

/** A method that takes a label and a picture, or an item. `start` is its name and its earlier parameters. */
const adding = (start: string, item: string) =>
  `long ${start}string label, integer picture); long ${start}${item} item)`;

const TREE_EVENTS =
  'Clicked DoubleClicked RightClicked ItemPopulate ItemExpanding ItemExpanded ItemCollapsing ItemCollapsed';

export const ITEM_CONTROLS: readonly SystemClass[] = [
  systemClass('ListViewItem', 'structure', { properties: properties(ITEM) }),
  systemClass('TreeViewItem', 'structure', {
    properties: properties(
      `${ITEM} Bold Children Expanded ExpandedOnce; integer SelectedPictureIndex Level; long ItemHandle`,
    ),
  }),
  systemClass('TreeView', 'dragobject', {
    properties: COLORS,
    functions: [
      ...['First', 'Last', 'Sort'].flatMap((end) =>
        functions(adding(`InsertItem${end}(long parent, `, 'treeviewitem')),
      ),
      ...functions(`${adding('InsertItem(long parent, long after, ', 'treeviewitem')}
        integer GetItem(long handle, ref treeviewitem item); integer SetItem(long handle, treeviewitem item)
        integer DeleteItem(long handle); long FindItem(treenavigation navigation, long handle)`),
      ...functions('integer SelectItem(long handle)', { fires: ['selectionchanging', 'selectionchanged'] }),
      ...functions('integer ExpandItem(long handle)', { fires: ['itempopulate', 'itemexpanding', 'itemexpanded'] }),
      ...functions('integer CollapseItem(long handle)', { fires: ['itemcollapsing', 'itemcollapsed'] }),
      ...missing(
        'screen',
        'integer AddPicture AddStatePicture EditLabel ExpandAll SetDropHighlight SetFirstVisible Sort SortAll',
      ),
    ],
    events: `${TREE_EVENTS.replace(/\w+/g, 'long $&(long handle);')}
      long SelectionChanging(long oldhandle, long newhandle); long SelectionChanged(long oldhandle, long newhandle)`,
  }),
  systemClass('ListView', 'dragobject', {
    properties: COLORS,
    functions: [
      ...functions(`${adding('AddItem(', 'listviewitem')}; ${adding('InsertItem(long index, ', 'listviewitem')}
        integer GetItem(long index, ref listviewitem item); integer GetItem(long index, long column, ref string label) = GetCell
        integer SetItem(long index, listviewitem item); integer SetItem(long index, long column, string label) = SetCell
        integer DeleteItem(long index); integer DeleteItems(); integer TotalItems(); integer TotalSelected()
        integer SelectedIndex(); integer AddColumn(string label, alignment alignment, integer width); integer TotalColumns()`),
      ...missing('screen', 'integer AddLargePicture AddSmallPicture AddStatePicture Arrange EditLabel FindItem Sort'),
    ],
    events: `long Clicked(integer index); long DoubleClicked(integer index); long RightClicked(integer index)
      long ColumnClick(integer column)
      long ItemChanged(integer index, boolean focuschange, boolean hasfocus, boolean selectionchange, boolean selected, boolean otherchange)`,
  }),
];
