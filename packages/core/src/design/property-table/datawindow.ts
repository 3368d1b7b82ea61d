// The properties under `DataWindow.`, after the DataWindow Reference.
import { all, bit, flag, gradient, name, number, PropertyTable, readOnly, text, under, varying, word } from './spec';

const band = () =>
  all(number('height'), flag('height.autosize'), varying(number('color='), text('pointer'), gradient()), text('text'));

const printing = () =>
  under(
    'print',
    flag('background buttons canusedefaultprinter=yes cliptext collate=yes overrideprintjob prompt'),
    number('color columns columns.width copies duplex orientation quality scale'),
    number('custompage.length custompage.width page.rangeinclude paper.size paper.source'),
    under('margin', number('bottom left right top')),
    text('documentname filename page.range printername'),
    flag('preview'),
    under('preview', flag('background buttons outline=yes rulers'), number('zoom=100')),
  );

const table = () =>
  under(
    'table',
    text('crosstabdata filter gridcolumns procedure select sort sqlselect updatetable unbound'),
    readOnly(text('arguments')),
    number('updatewhere'),
    flag('updatekeyinplace'),
    word('data.storage=memory', 'memory disk'),
    under(
      'insertaction updateaction deleteaction insert update delete',
      word('type=SQL', 'SQL SP'),
      text('method arguments method.arguments'),
    ),
  );

const exporting = () =>
  all(
    under(
      'export.xml',
      bit('headgroups=1 includewhitespace'),
      number('metadatatype', 'xmlnone! xmlschema! xmldtd!'),
      number('savemetadata', 'metadatainternal! metadataexternal!'),
      text('schemanamespace schemaprefix schemaroot'),
    ),
    under(
      'export.xml export.xhtml',
      text('usetemplate'),
      readOnly(number('templatecount'), text('template.name template.xml')),
    ),
    under('import.xml', bit('trace'), text('tracefile usetemplate')),
    under(
      'export.pdf',
      number('method', 'distill! xslfop! nativepdf!'),
      bit('distill.custompostscript xslfop.print'),
      under(
        'nativepdf',
        number('customorientation customsize imageformat pdfstandard'),
        flag('useprintspec'),
        text('application author keywords masterpassword restrictions subject userpassword'),
      ),
    ),
  );

const webGeneration = () =>
  all(
    under(
      'htmltable',
      flag('generatecss nowrap'),
      number('border= cellpadding= cellspacing='),
      text('stylesheet width'),
    ),
    under(
      'htmlgen',
      bit('clientcomputedfields clientevents clientformatting clientscriptable clientvalidation encodeselflinkargs'),
      bit('generatedddwframes generatejavascript netscapelayers'),
      number('pagesize'),
      number('pagingmethod', 'postback! callback! xmlclientside!'),
      text('browser commonjsfile datejsfile htmlversion numberjsfile objectname selflink selflinkargs stringjsfile'),
      text('tabindexbase userjsfile'),
    ),
    under('cssgen jsgen xmlgen xsltgen', text('publishpath resourcebase')),
    bit('cssgen.sessionspecific xmlgen.inline'),
    text('xhtmlgen.browser'),
    flag('htmldw'),
  );

const styles = () =>
  all(
    under('crosstab', text('columns rows sourcenames values'), flag('dynamic=yes staticmode')),
    under('grid', flag('columnmove=yes'), number('lines')),
    under(
      'label',
      number('columns columns.spacing ellipse_height ellipse_width height rows rows.spacing width'),
      flag('sheet topdown'),
      text('name'),
      word('shape=roundrectangle', 'rectangle roundrectangle oval ellipse'),
    ),
    under(
      'richtext',
      number('backcolor inputfieldbackcolor'),
      flag(
        'controlcharsvisible displayonly headerfooter inputfieldnamesvisible inputfieldsvisible pictureframe popmenu',
      ),
      flag('readonly returnsvisible rulerbar spacesvisible tabbar tabsvisible toolbar wordwrap'),
    ),
    under(
      'tree',
      number('defaultexpandtolevel=1 indent=100 stateiconalignmode type'),
      flag('rtollayout selectnodebymouse showconnectlines showleafnodeconnectlines showtreenodeicon'),
      varying(text('leaf.treenodeiconname')),
    ),
    text('ole.client.class ole.client.name'),
    number('rows_per_detail=1'),
  );

const screen = () =>
  all(
    varying(number('color=16777215'), text('pointer')),
    gradient(),
    under(
      'picture',
      text('file'),
      number('blur clip.bottom clip.left clip.right clip.top mode scale.x=100 scale.y=100 transparency'),
    ),
    number('horizontalscrollposition horizontalscrollposition2 horizontalscrollsplit verticalscrollposition'),
    readOnly(
      number('horizontalscrollmaximum horizontalscrollmaximum2 verticalscrollmaximum firstrowonpage lastrowonpage'),
    ),
    number('font.bias row.resize timer_interval units zoom=100'),
    flag('hidegrayline nouserprompt readonly showbackcoloronxp showdefinition suppresseventprocessing'),
    flag('selected.mouse=yes'),
    text('selected message.title printer storagepagesize'),
    readOnly(text('selected.data')),
    under(
      'help',
      text('command file typeid'),
      under('typeid', text('importfile retrieve.argument retrieve.criteria saveas')),
    ),
    under('help.typeid', text('setcrosstab setfilter setsort setsortexpr')),
  );

export const DATAWINDOW_PROPERTIES = new PropertyTable(() =>
  all(
    readOnly(
      text('attributes bands dataobject name objects syntax syntax.data type'),
      text('data data.htmltable data.xml data.xmldtd data.xmlschema'),
      number('column.count storage'),
      flag('nested'),
    ),
    number('processing'),
    flag('queryclear querymode querysort retrieve.asneeded syntax.modified'),
    name('data.export.format'),
    text('sparse'),
    under('header detail summary footer trailer', band()),
    flag('header.suppress'),
    table(),
    printing(),
    exporting(),
    webGeneration(),
    styles(),
    screen(),
  ),
);

/** The first parts of the paths that the syntax keeps in statements of their own. */
export const SECTION_NAMES = [
  ...['header', 'detail', 'summary', 'footer', 'export.xml', 'export.xhtml', 'export.pdf', 'import.xml'],
  ...['htmltable', 'htmlgen', 'xhtmlgen', 'cssgen', 'jsgen', 'xmlgen', 'xsltgen', 'tree'],
];

/** A path as the table has it: `header.2.height` and `header[2].height` are both `header.height`. */
export function withoutNumbers(path: string): string {
  return path.replace(/\[\d+\]/g, '').replace(/^(header|trailer)\.\d+\./, '$1.');
}
