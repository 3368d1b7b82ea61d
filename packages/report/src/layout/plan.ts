// What can be known of a report's layout without its rows.
import {
  type Control,
  constantOf,
  type Definition,
  type Properties,
  propertyFlag,
  propertyText,
  sectionProperties,
  splitConditional,
} from '@pbds/definition';
import { colorOf } from './colors';
import { isOn, type Look, lookOf } from './look';
import { numberIn, type Units, unitsOf } from './measures';

/** A control in its band. */
export interface Part {
  readonly control: Control;
  /** As designed. */
  readonly look: Look;
  /** The properties of its look that expressions decide. */
  readonly varying: readonly string[];
  readonly visible: boolean | 'depends';
  /** How far a grid has moved it. */
  readonly shift: number;
  readonly grows: boolean;
  readonly wraps: boolean;
  readonly slidesUp: 'directlyabove' | 'allabove' | undefined;
  readonly slidesLeft: boolean;
  /** In an N-up report, which of the band's rows it shows, from 0. */
  readonly rowOffset: number;
  readonly hidesRepeats: boolean;
  /** What it shows when that is not its text. */
  readonly showsAs: 'picture' | 'checkbox' | 'radiobuttons' | 'password' | undefined;
}

export interface Band {
  readonly height: number;
  readonly grows: boolean;
  readonly color: string | undefined;
  /** From the back to the front. */
  readonly parts: readonly Part[];
  /** Where a grid draws its lines. */
  readonly gridEdges?: readonly number[];
}

export interface Level {
  readonly header: Band;
  readonly trailer: Band;
  readonly startsPage: boolean;
  readonly restartsNumbers: boolean;
  readonly repeatsHeader: boolean;
}

export interface Plan {
  readonly units: Units;
  /** A crosstab has several. */
  readonly headers: readonly Band[];
  readonly levels: readonly Level[];
  readonly detail: Band;
  readonly summary: Band;
  readonly footer: Band;
  readonly background: Band;
  readonly foreground: Band;
  readonly rowsPerDetail: number;
}

const LOOK_NAMES =
  /^(x|y|[xy][12]|width|height|color|border|alignment|format|text|filename|ellipsewidth|(font|background|pen|brush)\..*)$/;
const TEXT_KINDS = ['text', 'column', 'compute'];

export const holdsText = ({ control }: Part) => TEXT_KINDS.includes(control.kind);

const hasExpression = (properties: Properties, name: string) =>
  Boolean(splitConditional(propertyText(properties, name) ?? '').expression?.trim());

function showsAs({ kind, expression = '', properties }: Control): Part['showsAs'] {
  if (kind === 'compute') return /^\s*bitmap\s*\(/i.test(expression) ? 'picture' : undefined;
  if (kind !== 'column') return undefined;
  if (propertyFlag(properties, 'bitmapname')) return 'picture';
  if (propertyFlag(properties, 'edit.password')) return 'password';
  if ('checkbox.on' in properties) return 'checkbox';
  return 'radiobuttons.columns' in properties ? 'radiobuttons' : undefined;
}

function partsOf(definition: Definition, units: Units): Part[] {
  const sparse = (propertyText(sectionProperties(definition, 'sparse'), 'names') ?? '').toLowerCase().split(/[\t,]\s*/);
  const printsButtons = propertyFlag(definition.properties, 'print.buttons');
  return definition.controls.map((control) => {
    const { kind, properties, name = '', id = 0 } = control;
    const read = (property: string) => constantOf(properties, property);
    const slidesUp = read('slideup')?.toLowerCase();
    const isVisible = hasExpression(properties, 'visible') ? 'depends' : isOn(read('visible') ?? '1');
    const wraps = !isOn(read('edit.autohscroll'));
    const names = [name, definition.columns[id - 1]?.name ?? ''].filter(Boolean);
    return {
      control,
      look: lookOf(kind, read, units),
      varying: Object.keys(properties).filter((each) => LOOK_NAMES.test(each) && hasExpression(properties, each)),
      visible: (kind !== 'button' || printsButtons) && isVisible,
      shift: 0,
      grows: isOn(read('height.autosize')) && (kind === 'report' || (TEXT_KINDS.includes(kind) && !showsAs(control))),
      wraps,
      slidesUp: slidesUp === 'directlyabove' || slidesUp === 'allabove' ? slidesUp : undefined,
      slidesLeft: isOn(read('slideleft')),
      rowOffset: Math.max(0, (Number(read('row_in_detail')) || 1) - 1),
      hidesRepeats: control.band === 'detail' && names.some((each) => sparse.includes(each.toLowerCase())),
      showsAs: showsAs(control),
    };
  });
}

function planFor(definition: Definition): Plan {
  const units = unitsOf(definition);
  const parts = partsOf(definition, units);
  const band = (name: string, properties = sectionProperties(definition, name), prefix = ''): Band => ({
    height: units.down(Math.max(0, Number(constantOf(properties, `${prefix}height`)) || 0)),
    grows: definition.style !== 'label' && propertyFlag(properties, `${prefix}height.autosize`),
    color: colorOf(Number.parseFloat(constantOf(properties, `${prefix}color`) ?? '')),
    parts: parts.filter(({ control }) => (control.band ?? 'foreground').toLowerCase() === name),
  });
  const headers = definition.sections.map(({ name }) => name).filter((name) => /^header(\[\d+\])?$/.test(name));
  return {
    units,
    headers: headers.map((name) => band(name)),
    levels: definition.groups.map(({ level, properties = {} }) => ({
      header: band(`header.${level}`, properties, 'header.'),
      trailer: band(`trailer.${level}`, properties, 'trailer.'),
      startsPage: propertyFlag(properties, 'newpage'),
      restartsNumbers: propertyFlag(properties, 'resetpagecount'),
      repeatsHeader: !propertyFlag(properties, 'header.suppress'),
    })),
    detail: band('detail'),
    summary: band('summary'),
    footer: band('footer'),
    background: band('background'),
    foreground: band('foreground'),
    rowsPerDetail: Math.max(1, Math.floor(numberIn(definition, 'rows_per_detail'))),
  };
}

const plans = new WeakMap<Definition, Plan>();

export function planOf(definition: Definition): Plan {
  const plan = plans.get(definition) ?? planFor(definition);
  plans.set(definition, plan);
  return plan;
}

export function bandsOf({ headers, levels, detail, summary, footer, background, foreground }: Plan): Band[] {
  return [
    ...headers,
    ...levels.flatMap(({ header, trailer }) => [header, trailer]),
    detail,
    summary,
    footer,
    background,
    foreground,
  ];
}
