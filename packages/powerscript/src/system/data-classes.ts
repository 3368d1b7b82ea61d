// DataStore and its kin.
import { functions, type Members, missing, properties, type SystemClass, systemClass } from './declaration';

const ITEM = 'long row, value column, dwbuffer buffer?, boolean original?';
const TRANSFER = 'long first, long last, dwbuffer buffer, powerobject target, long before, dwbuffer targetBuffer';
const ITEM_EVENTS = ['itemchanged', 'itemerror'];

const METHODS = [
  ...functions('long RowCount(); long FilteredCount(); long DeletedCount(); long ModifiedCount(); long GetRow()', {
    nulls: 'never',
  }),
  ...functions(`
    integer DeleteRow(long row); integer Reset(); integer ResetUpdate()
    integer RowsDiscard(long first, long last, dwbuffer buffer)
    integer RowsCopy(${TRANSFER}); integer RowsMove(${TRANSFER})
    long GetNextModified(long row, dwbuffer buffer)
    long GetRowFromRowId(long id, dwbuffer buffer?); long GetRowIdFromRow(long row, dwbuffer buffer?)
    integer SelectRow(long row, boolean select); boolean IsSelected(long row); long GetSelectedRow(long row)
    integer SetItem(long row, value column, value value)
    dwitemstatus GetItemStatus(long row, value column, dwbuffer buffer)
    integer SetItemStatus(long row, value column, dwbuffer buffer, dwitemstatus status)
    integer SetText(string text); string GetText(); integer GetColumn(); string GetColumnName()
    integer SetFilter(string expression); integer SetSort(string criteria)
    integer FindRequired(dwbuffer buffer, ref long row, ref integer column, ref string name, boolean updateOnly)
    string Modify(string changes); integer Create(string syntax, ref string error?)
    string GetValue(value column, long index); integer SetValue(value column, long index, string text)
    integer ClearValues(value column)
    string GetValidate(value column); integer SetValidate(value column, string rule)
    string GetFormat(value column); integer SetFormat(value column, string format)
    integer GetChild(string name, ref datawindowchild child)
    integer ShareData(powerobject secondary); integer ShareDataOff()
    long GetFullState(ref blob state); long SetFullState(blob state)
    long GetChanges(ref blob changes); long SetChanges(blob changes, dwconflictresolution resolution?)
    integer SetTransObject(transaction transaction); integer SetTrans(transaction transaction)
    integer GetTrans(transaction transaction); integer ResetTransObject(); integer DBCancel()
    string GetSQLSelect(); integer SetSQLSelect(string sql); string GetSQLPreview(); integer SetSQLPreview(string sql)
    string ExportJson(...value); string ExportRowAsJson(long row, dwbuffer buffer?)
    long ImportJson(string json, ref string error, dwbuffer buffer?, ...long)
    long ImportJson(string json, dwbuffer buffer?, ...long)
    long ImportJsonByKey(string json, ref string error, dwbuffer buffer?, ...long)
    long ImportJsonByKey(string json, dwbuffer buffer?, ...long)
    long ImportRowFromJson(string json, long row, ref string error, dwbuffer buffer?)
    long ImportRowFromJson(string json, long row, dwbuffer buffer?)
    integer SetFocus(); integer SetRedraw(boolean on); integer Show(); integer Hide()
    integer SetRowFocusIndicator(...value); integer SelectText(long start, long length)
    integer SetTabOrder(value column, long order); integer SetDetailHeight(long first, long last, long height)
    integer SetPosition(...value); integer SetBorderStyle(value column, border style)`),
  ...functions(
    `string GetItemString(${ITEM}); double GetItemNumber(${ITEM}); decimal GetItemDecimal(${ITEM})
    date GetItemDate(${ITEM}); time GetItemTime(${ITEM}); datetime GetItemDateTime(${ITEM})
    string GetItemFormattedString(long row, value column, dwbuffer buffer?)
    long InsertRow(long before); integer Filter(); integer Sort(); integer GroupCalc(); string Describe(string properties)
    long Find(string expression, long start, long end); long FindGroupChange(long row, long level)`,
    { evaluates: true },
  ),
  ...functions(
    `integer AcceptText(); integer SetRow(long row); integer SetColumn(value column); integer ScrollToRow(long row)
    long ScrollNextRow(); long ScrollPriorRow()
    long ImportString(string text, ...long); long ImportString(saveastype type, string text, ...long)`,
    { evaluates: true, fires: ITEM_EVENTS },
  ),
  ...functions(
    `long Retrieve(...value); integer Update(boolean accept?, boolean reset?); integer ReselectRow(long row)
    long ImportFile(string file, ...long); long ImportFile(saveastype type, string file, ...long)
    integer SaveAs(string file, saveastype type, boolean headings, encoding encoding?)
    integer Print(boolean cancelDialog?, boolean showPrintDialog?); integer SaveNativePDFToBlob(ref blob data)
    integer SaveDisplayedDataAs(string file, saveastype type, encoding encoding?)
    long SaveAsAscii(string file, string separator?, string quote?, string lineEnding?, boolean keepNewLines?)
    long SaveAsFormattedText(string file, ...value)`,
    { async: true },
  ),
  ...missing(
    'screen',
    `integer PrintCancel Clear Copy Cut Paste Undo ReplaceText Position SelectedLength SelectedStart SelectedLine
    integer LineCount GetClickedColumn Scroll Drag Move Resize PointerX PointerY CrosstabDialog SetActionCode OLEActivate
    integer Expand ExpandAll ExpandAllChildren ExpandLevel Collapse CollapseAll CollapseAllChildren CollapseLevel
    integer CategoryCount DataCount SeriesCount FindCategory FindSeries ResetDataColors SetDataStyle SetSeriesStyle
    integer Clipboard InsertDocument ShowHeadFoot SelectTextAll; double GetData; border GetBorderStyle
    long ImportClipboard GetClickedRow ScrollNextPage ScrollPriorPage PasteRTF; boolean CanUndo IsExpanded
    string GetBandAtPointer GetObjectAtPointer SelectedText TextLine CopyRTF CategoryName SeriesName`,
  ),
  ...missing('unsupported', 'integer GenerateHTMLForm GetStateStatus SetHTMLAction SetWSObject GenerateResultSet'),
];

const EVENTS = `
  long RetrieveStart(); long RetrieveRow(long row); long RetrieveEnd(long rowcount)
  long UpdateStart(); long UpdateEnd(long rowsinserted, long rowsupdated, long rowsdeleted)
  long SQLPreview(sqlpreviewfunction request, sqlpreviewtype sqltype, string sqlsyntax, dwbuffer buffer, long row)
  long DBError(long sqldbcode, string sqlerrtext, string sqlsyntax, dwbuffer buffer, long row)
  long ItemChanged(long row, dwobject dwo, string data); long ItemError(long row, dwobject dwo, string data)
  Error(uint errornumber, string errortext, string errorwindowmenu, string errorobject, string errorscript, uint errorline, ref exceptionaction action, ref any returnvalue)
  long PrintStart(long pagesmax); long PrintPage(long pagenumber, long copy); long PrintEnd(long pagesprinted)
  long PrintMarginChange(string margin, long newsetting)`;

const OWN_PROPERTIES = properties('string DataObject; readonly dwobject Object');
const STORE: Members = { properties: OWN_PROPERTIES, functions: METHODS, events: EVENTS };

const CONTROL: Members = {
  ...STORE,
  properties: [...OWN_PROPERTIES, ...properties('string Tag Title; boolean Visible Enabled')],
  events: `${EVENTS}; long Constructor(); long Destructor(); long RowFocusChanged(long currentrow)
    long ItemFocusChanged(long row, dwobject dwo); long EditChanged(long row, dwobject dwo, string data)`,
};

export const DATA_CLASSES: readonly SystemClass[] = [
  systemClass('DataStore', 'nonvisualobject', STORE),
  // With no screen, a DataWindow control is a DataStore.
  { ...systemClass('DataStore', 'dragobject', CONTROL), name: 'datawindow' },
  systemClass('DataWindowChild', 'powerobject', { functions: METHODS }),
  systemClass('DWObject', 'powerobject'),
];
