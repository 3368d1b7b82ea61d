import { constantOf, propertyFlag, propertyText, splitConditional } from '@pbds/definition';
import { FunctionPending, Group, type Printing } from '@pbds/expression';
import { checkLimit, DataStoreError } from '@pbds/values';
import type { Fonts } from '../fonts/fonts';
import type { Notes } from '../notes';
import type { Item } from '../page';
import type { Pictures } from '../pictures';
import type { ReportSource, Shown } from '../source';
import { asGrid } from './grid';
import { isOn, type Look, lookOf, withoutAccelerator } from './look';
import { type Part, type Plan, planOf } from './plan';

/** As much of something as fits on one page. Nothing is drawn until the whole page has been measured. */
export interface Slice {
  readonly height: number;
  readonly isLast: boolean;
  draw(out: Item[], x: number, y: number): void;
}

/** Something that may run over several pages. */
export interface Flow {
  /** Undefined if none of it fits. When `isForced`, a later page would be no better, and it gives something anyway. */
  next(room: number, isForced: boolean): Slice | undefined;
}

export interface Tools {
  readonly fonts: Fonts;
  readonly pictures: Pictures;
  readonly notes: Notes;
}

/** What all the reports on a page share. */
export interface Sheet extends Tools {
  readonly numbers: Pick<Printing, 'page' | 'pageAbs' | 'pageCount' | 'pageCountAcross'>;
  /** The width of one page across. */
  readonly width: number;
  /** The flow of a nested report. */
  open(scene: Scene, part: Part): Flow;
}

const GRID_STYLES = ['grid', 'crosstab', 'treegrid'];
const MOST_LOOKS = 32;
const UNPRINTED_STYLES = ['ole', 'richtext'];

const UNKNOWN: Shown = { text: '#missing', value: null, isFigure: true };

export function rowsFrom(first: number, last: number): Group {
  const group = new Group();
  for (let row = first; row <= last; row++) group.indexes.push(row);
  return group;
}

/** One report, or one use of a nested report, while it is being printed. */
export class Scene {
  readonly plan: Plan;
  readonly rowCount: number;
  readonly isGrid: boolean;
  readonly clipsText: boolean;
  /** The first and last rows on the page. Undefined while the page is being measured. */
  pageRows: readonly [number, number] | undefined;
  /** The rows of the point of a graph that is being worked out. */
  graphRows: Group | undefined;
  rowHeight: number;
  /** Where the control that is being drawn begins. */
  x = 0;
  private readonly looks = new Map<Part, Map<string, Look>>();
  private pageGroup: { of: unknown; rows: Group } | undefined;

  constructor(
    readonly source: ReportSource,
    readonly sheet: Sheet,
    /** Controls that begin past this width are not printed. */
    readonly width = Number.POSITIVE_INFINITY,
    private readonly depth = 0,
  ) {
    const { definition, rows } = source;
    checkLimit('childDepth', depth, `The nesting of reports in ${definition.name}`);
    if (UNPRINTED_STYLES.includes(definition.style))
      sheet.notes.loss(`${definition.name} has the style ${definition.style}, whose document cannot be printed`);
    this.rowCount = rows.slots.length;
    this.isGrid = GRID_STYLES.includes(definition.style);
    this.clipsText = this.isGrid || propertyFlag(definition.properties, 'print.cliptext');
    this.plan = planOf(definition);
    this.rowHeight = this.plan.detail.height;
    rows.printing = this.printing();
    if (this.isGrid) this.plan = asGrid(this.plan, definition, (part) => this.isEverVisible(part));
  }

  /** Names a control in a message. */
  nameOf({ control }: Part): string {
    return `${control.name ?? `a ${control.kind}`} of ${this.source.definition.name}`;
  }

  isVisible(part: Part, row: number): boolean {
    return part.visible === 'depends' ? isOn(this.setting(part, 'visible', row, '0')) : part.visible;
  }

  look(part: Part, row: number): Look {
    const { varying, control } = part;
    if (varying.length === 0) return part.look;
    const values = varying.map((name) => this.setting(part, name, row));
    // Most expressions choose among a few values.
    const known = this.looks.get(part) ?? new Map<string, Look>();
    const key = values.join('\0');
    let look = known.get(key);
    if (look === undefined) {
      const read = (name: string) => values[varying.indexOf(name)] ?? constantOf(control.properties, name);
      look = lookOf(control.kind, read, this.plan.units);
      if (known.size < MOST_LOOKS) this.looks.set(part, known.set(key, look));
    }
    return look;
  }

  /** As in PowerBuilder, an expression that does not compile leaves its constant. */
  setting(part: Part, name: string, row: number, forNull?: string): string | undefined {
    const text = propertyText(part.control.properties, name);
    if (!text?.includes('\t')) return text;
    const { constant, expression = '' } = splitConditional(text);
    const compiled = expression.trim() === '' ? undefined : this.source.expressionIfValid(expression);
    // A tab in a text that starts no expression is part of the text.
    if (compiled === undefined) return name === 'text' && !/[()]/.test(expression) ? text : constant;
    const value = this.attempt(part, row, () => compiled.text(this.source.rows, row), constant);
    return value === '' && name !== 'text' ? (forNull ?? constant) : value;
  }

  shown(part: Part, row: number, look: Look): Shown {
    if (part.control.kind === 'column' || part.control.kind === 'compute')
      return this.attempt(part, row, () => this.source.shown(part.control, row, look.format), UNKNOWN);
    return { text: withoutAccelerator(look.text), value: null, isFigure: false };
  }

  nested(part: Part, row: number, width: number): Scene | undefined {
    const source = this.source.nested(part.control, row);
    const { dataObject } = part.control;
    if (source === undefined && dataObject)
      this.sheet.notes.loss(`The report ${this.nameOf(part)} shows ${dataObject}, which is not in the library`);
    const limit = source && GRID_STYLES.includes(source.definition.style) ? undefined : width;
    return source && new Scene(source, this.sheet, limit, this.depth + 1);
  }

  openNested(part: Part, row: number, width: number): Flow | undefined {
    const nested = this.nested(part, row, width);
    return nested && this.sheet.open(nested, part);
  }

  noteCut(report: Part): void {
    this.sheet.notes.remark(`Rows were cut to fit the report ${this.nameOf(report)}`);
  }

  /** The rows of the group of a level, from 1, that holds a row. */
  groupAt(level: number, row: number): Group | undefined {
    return this.rowCount === 0 ? undefined : this.source.rows.groups?.(level)?.at(row);
  }

  /** The outermost level, from 0, at which a group begins at a row; the number of levels if none does. */
  breakAt(row: number): number {
    const { length } = this.plan.levels;
    if (row <= 0 || row >= this.rowCount) return 0;
    let level = 0;
    while (level < length && this.groupAt(level + 1, row) === this.groupAt(level + 1, row - 1)) level++;
    return level;
  }

  /** A global function that is not there gives `otherwise` and a note. Any other failure ends the report, and says where. */
  attempt<Result>(part: Part, row: number, work: () => Result, otherwise: Result): Result {
    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof DataStoreError) || cause instanceof FunctionPending) throw cause;
      if (cause.code === 'FUNCTION_NOT_REGISTERED') {
        this.sheet.notes.loss(`${cause.message}, for ${this.nameOf(part)}`);
        return otherwise;
      }
      const place = row < this.rowCount ? ` at row ${row + 1}` : '';
      throw new DataStoreError(
        cause.code,
        `Cannot print ${this.nameOf(part)}${place}: ${cause.message}`,
        cause.details,
        { cause },
      );
    }
  }

  private isEverVisible(part: Part): boolean {
    if (part.visible !== 'depends') return part.visible;
    for (let row = 0; row < Math.max(1, this.rowCount); row++) if (this.isVisible(part, row)) return true;
    return false;
  }

  private printing(): Printing {
    return {
      ...this.sheet.numbers,
      pageAcross: () => Math.floor(this.x / this.sheet.width) + 1,
      rowHeight: () => Math.round(this.rowHeight / this.plan.units.step),
      rowsOf: (range) => {
        const { pageRows } = this;
        if (range === 'graph') return this.graphRows;
        if (pageRows && this.pageGroup?.of !== pageRows) this.pageGroup = { of: pageRows, rows: rowsFrom(...pageRows) };
        return pageRows && this.pageGroup?.rows;
      },
    };
  }
}
