// The properties of each kind of control, after the DataWindow Reference.
import {
  all,
  bit,
  type Entries,
  flag,
  font,
  gradient,
  name,
  number,
  PropertyTable,
  readOnly,
  text,
  under,
  varying,
  word,
} from './spec';

const CASES = 'any upper lower';

const everyControl = () =>
  all(
    readOnly(text('attributes type')),
    name('name band'),
    bit('hidesnaked moveable resizeable'),
    number('row_in_detail'),
    varying(bit('visible=1'), text('tag pointer'), flag('slideleft'), word('slideup=no', 'no allabove directlyabove')),
    under(
      'tooltip',
      varying(
        bit('enabled hasclosebutton isbubble'),
        number(
          'backcolor=134217752 delay.initial delay.visible=32000 icon maxwidth position textcolor=134217751 transparency',
        ),
        text('tip title'),
      ),
    ),
  );

const place = () => varying(number('x= y= width= height='));
const background = () => under('background', varying(number('color=536870912 mode=1'), gradient()));
const pen = () => under('pen', varying(number('color style width=5')));
const accessible = () => all(varying(text('accessibledescription accessiblename')), readOnly(number('accessiblerole')));
const focusable = () => all(accessible(), number('tabsequence'), varying(bit('enabled')));
const link = () => under('html', varying(text('appendedhtml link linkargs linktarget'), bit('valueishtml')));
const box = () => all(everyControl(), place(), focusable(), varying(number('border transparency')));

const lettered = () =>
  all(
    box(),
    background(),
    varying(font(), number('color')),
    flag('height.autosize width.autosize crosstab.repeat'),
    bit('righttoleft'),
  );

const aligned = () =>
  all(lettered(), link(), varying(number('alignment')), flag('lineremove multiline useinternalleading'));

const editStyles = () =>
  all(
    under('edit dddw ddlb editmask inkedit richedit', flag('nilisnull required')),
    under('edit dddw ddlb editmask', number('imemode'), flag('useellipsis')),
    under('edit dddw ddlb inkedit richedit', number('limit'), flag('vscrollbar')),
    under('edit dddw ddlb', word('case=any', CASES), flag('autohscroll')),
    under(
      'dddw ddlb',
      flag('allowedit showlist useasborder'),
      word('autocompletemode=none', 'none suggest append suggestappend'),
    ),
    under('edit inkedit richedit', flag('autoselect displayonly focusrectangle')),
    under(
      'edit',
      flag('autovscroll codetable hscrollbar password validatecode'),
      text('format name'),
      readOnly(text('style')),
    ),
    under(
      'dddw',
      name('name datacolumn displaycolumn'),
      flag('autoretrieve=yes hscrollbar hsplitscroll validation'),
      number('lines percentwidth'),
    ),
    under('ddlb', flag('sorted')),
    under(
      'editmask',
      text('mask spinrange'),
      flag('autoskip codetable ddcalendar focusrectangle readonly spin useformat'),
      number(
        'spinincr ddcal_backcolor ddcal_textcolor ddcal_titlebackcolor ddcal_titletextcolor ddcal_trailingtextcolor',
      ),
      flag('ddcal_alignright'),
    ),
    under('checkbox radiobuttons', flag('3d threed lefttext scale')),
    under('checkbox', text('on off other text')),
    under('radiobuttons', number('columns')),
    under(
      'inkedit',
      flag('autohscroll autovscroll hscrollbar usemouseforinput'),
      number('inkmode recognitiontimeout'),
      text('factoid'),
    ),
    ink(),
  );

const ink = () => under('ink', flag('antialiased ignorepressure'), number('color height pentip transparency width'));

/** What a column has whether or not a control shows it. */
const resultColumn = () =>
  all(
    readOnly(text('attributes coltype name type'), number('id')),
    flag('identity key update updatewhereclause'),
    text('dbalias dbname initial=null validation validationmsg values'),
    under('edit', readOnly(text('style'))),
  );

const column = () =>
  all(
    aligned(),
    editStyles(),
    varying(text('accelerator format'), bit('protect')),
    flag('bitmapname'),
    under('criteria', flag('dialog override_edit required')),
    resultColumn(),
  );

const shape = () =>
  all(everyControl(), place(), background(), pen(), under('brush', varying(number('color=16777215 hatch=6'))));

const graphText = () =>
  all(font(), number('alignment backcolor=536870912 textcolor'), bit('autosize'), text('displayexpression format'));

const graph = () =>
  all(
    box(),
    varying(
      text('title'),
      number(
        'backcolor=16777215 color depth=100 elevation graphtype legend overlappercent perspective rotation shadecolor spacing=100',
      ),
      bit('plotnulldata render3d sizetodisplay'),
      under('title.dispattr legend.dispattr pie.dispattr', graphText()),
      under(
        'category series values',
        text('label'),
        bit('autoscale=1 shadebackedge sort'),
        number(
          'displayeverynlabels droplines frame majordivisions majorgridline majortic minordivisions minorgridline minortic',
        ),
        number('datatype originline primaryline roundto roundtounit scaletype=1 scalevalue=1 secondaryline'),
        text('maximumvalue=0 minimumvalue=0'),
        under('dispattr labeldispattr', graphText()),
      ),
    ),
    text('category series values'),
    number('range'),
  );

const blob = () => all(box(), number('id'), varying(text('table keyclause')));

const oleSettings = () =>
  all(number('activation contentsallowed displaytype linkupdateoptions range'), text('clientname groupby target'));

const KINDS: Readonly<Record<string, () => Entries>> = {
  column,
  compute: () => all(aligned(), varying(text('format')), text('expression'), readOnly(text('coltype'))),
  text: () => all(aligned(), varying(text('text'))),
  groupbox: () => all(lettered(), varying(text('text'))),
  button: () =>
    all(
      lettered(),
      varying(text('text filename'), number('htextalign vtextalign'), flag('enabled=yes')),
      number('action'),
      flag('defaultpicture originalsize suppresseventprocessing'),
    ),
  bitmap: () =>
    all(box(), link(), varying(text('filename'), bit('invert'), number('transparentcolor')), flag('originalsize')),
  line: () => all(everyControl(), background(), pen(), varying(number('x1= y1= x2= y2='))),
  rectangle: shape,
  ellipse: shape,
  oval: shape,
  roundrectangle: () => all(shape(), varying(number('ellipseheight ellipsewidth'))),
  report: () =>
    all(
      box(),
      text('criteria dataobject nest_arguments'),
      flag('height.autosize newpage showbackgroundcolor trail_footer'),
    ),
  graph,
  tableblob: () => all(blob(), text('clientname oleclass template')),
  inkpic: () =>
    all(
      blob(),
      ink(),
      text('backimage'),
      under('inkpic', flag('autoerase dynamicrendering highcontrastink inkenabled')),
      under(
        'inkpic',
        number('backcolor collectionmode editmode erasermode eraserwidth marginx marginy picturesizemode'),
      ),
    ),
  ole: () => all(box(), oleSettings(), bit('sizetodisplay'), readOnly(number('binaryindex'))),
};

const tables = new Map(Object.entries(KINDS).map(([kind, entries]) => [kind, new PropertyTable(entries)]));
const ANY_CONTROL = new PropertyTable(box);

export const RESULT_COLUMN_PROPERTIES = new PropertyTable(resultColumn);

export function controlProperties(kind: string): PropertyTable {
  return tables.get(kind) ?? ANY_CONTROL;
}
