import type { PropertyValue } from '@pbds/definition';
import type { KnownProperties } from './property';

function known(families: string, defaults: Record<string, PropertyValue>, withoutValue = ''): KnownProperties {
  const words = (text: string) => text.split(' ').filter(Boolean);
  return {
    families: words(families).map((family) => `${family}.`),
    defaults: new Map([...words(withoutValue).map((name) => [name, ''] as const), ...Object.entries(defaults)]),
  };
}

const ENTRY_FLAGS = ['edit', 'dddw', 'ddlb', 'editmask'].flatMap((style) => [
  `${style}.required`,
  `${style}.nilisnull`,
]);

export const CONTROL_PROPERTIES = known(
  'font background brush pen tooltip html edit editmask dddw ddlb checkbox radiobuttons criteria',
  {
    visible: '1',
    protect: '0',
    alignment: '0',
    border: '0',
    color: '0',
    moveable: 0,
    resizeable: 0,
    tabsequence: 0,
    'height.autosize': false,
    'dddw.autoretrieve': true,
    'edit.codetable': false,
    'edit.validatecode': false,
    'edit.displayonly': false,
    'edit.limit': 0,
    'editmask.useformat': false,
    ...Object.fromEntries(ENTRY_FLAGS.map((name) => [name, false])),
  },
  'x y width height tag format text pointer criteria slideleft slideup enabled filename accelerator transparency',
);

export const DATAWINDOW_PROPERTIES = known(
  'print grid label crosstab richtext selected picture gradient message retrieve storage',
  {
    readonly: false,
    nouserprompt: false,
    hidegrayline: false,
    showdefinition: false,
    suppresseventprocessing: false,
    querysort: false,
    zoom: 100,
    units: 0,
    color: 16_777_215,
    timer_interval: 0,
    htmldw: false,
  },
  'pointer horizontalscrollposition verticalscrollposition horizontalscrollsplit rows_per_detail',
);

export const BAND_PROPERTIES = known('gradient', { height: 0, 'height.autosize': false }, 'color pointer transparency');

export const NO_KNOWN_PROPERTIES = known('', {});

/** The statements that every DataWindow has, whether or not its syntax writes them. */
export const SECTIONS = new Map<string, KnownProperties>([
  ...['header', 'detail', 'summary', 'footer'].map((band) => [band, BAND_PROPERTIES] as const),
  [
    'export.xml',
    known(
      '',
      { headgroups: '1', includewhitespace: '0', metadatatype: 0, savemetadata: 0 },
      'usetemplate schemanamespace schemaprefix schemaroot',
    ),
  ],
  ['import.xml', known('', { trace: '0' }, 'usetemplate tracefile')],
  ['htmltable', known('', { generatecss: 'no', nowrap: 'no' }, 'border cellpadding cellspacing width stylesheet')],
]);
