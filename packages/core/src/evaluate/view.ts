import type { Definition } from '@pbds/definition';
import type { Groups, RowContext } from '@pbds/expression';
import type { SlotList } from '@pbds/values';
import type { Design } from '../design/design';
import { type BufferId, PRIMARY } from '../enums';
import type { Buffers } from '../rows/buffers';
import { Cursor } from '../rows/cursor';
import {
  type Arguments,
  type ArgumentValue,
  type Criterion,
  type CriterionKind,
  ResultSet,
  type RowsWatcher,
} from '../rows/result-set';
import { Grouping } from './grouping';
import { type Host, StoreContext } from './row-context';

/** The place, after the three buffers, of the context whose groups are those that the rows form. */
const AS_PRINTED = 3;

/**
 * One store's sight of a result set: its design, its cursor and its groups. It lasts as long as the store has those
 * rows, so nothing that was begun for them can reach the rows that come after.
 */
export class View implements RowsWatcher {
  readonly rows: ResultSet;
  readonly cursor: Cursor;
  private currentDesign: Design;
  private readonly grouping = new Grouping();
  /** What a secondary had when it joined, each with the shared criterion that it stands in for. */
  private readonly brought: Partial<Record<CriterionKind, { own: Criterion; over: Criterion }>> = {};
  private matched: { given: Arguments; values: readonly ArgumentValue[] } | undefined;
  private contexts: (StoreContext | undefined)[] = [];

  /** With `shared` it looks at another store's rows, and otherwise it has its own. */
  constructor(
    readonly host: Host,
    design: Design,
    texts: Partial<Record<CriterionKind, string>> = design.definition,
    shared?: ResultSet,
  ) {
    const own = { filter: { text: texts.filter ?? '', author: this }, sort: { text: texts.sort ?? '', author: this } };
    this.currentDesign = shared ? design.over(shared.buffers.data.table.fields) : design.alone();
    this.rows = shared ?? new ResultSet(this.currentDesign.fields, own);
    this.cursor = new Cursor(this.rows, shared === undefined);
    this.rows.watch(this);
    if (shared === undefined) return;
    for (const kind of ['filter', 'sort'] as const) {
      if (own[kind].text !== '') this.brought[kind] = { own: own[kind], over: shared.criterion(kind) };
    }
  }

  get design(): Design {
    return this.currentDesign;
  }

  get definition(): Definition {
    return this.currentDesign.definition;
  }

  get buffers(): Buffers {
    return this.rows.buffers;
  }

  /** The retrieval arguments. A secondary's have the values of the primary's that have the same name and type. */
  get arguments(): readonly ArgumentValue[] {
    const given = this.rows.arguments;
    const { arguments: own } = this.definition;
    if (given.declared === own || given.values.length === 0) return given.values;
    if (this.matched?.given !== given) {
      const keys = given.declared.map(({ name, type }) => `${name} ${type}`.toLowerCase());
      const values = own.map(({ name, type }) => given.values[keys.indexOf(`${name} ${type}`.toLowerCase())] ?? null);
      this.matched = { given, values };
    }
    return this.matched.values;
  }

  /** The definition with the filter and sort that are set now. */
  get currentDefinition(): Definition {
    return withCriteria(this.definition, this.criterion('filter').text, this.criterion('sort').text);
  }

  /** The filter and sort that the store takes with it when it goes over to other rows of the same design. */
  get ownCriteria(): Record<CriterionKind, string> {
    const textOf = (kind: CriterionKind) => {
      const { text, author } = this.criterion(kind);
      return author === this ? text : (this.brought[kind]?.own.text ?? '');
    };
    return { filter: textOf('filter'), sort: textOf('sort') };
  }

  /** The same design, criteria and column on another store's rows, or on none. */
  onOtherRows(shared?: ResultSet): View {
    const view = new View(this.host, this.design, this.ownCriteria, shared);
    if (this.cursor.column !== undefined) view.cursor.moveToColumn(this.cursor.column);
    return view;
  }

  /** Changes properties and keeps the rows. The column types must be those of the rows. */
  redesign(design: Design): void {
    if (design.shape !== this.currentDesign.shape) this.contexts = [];
    this.currentDesign = design;
  }

  /** A secondary's own filter or sort serves it until any of the stores sets one. */
  criterion(kind: CriterionKind): Criterion {
    const [brought, shared] = [this.brought[kind], this.rows.criterion(kind)];
    return brought?.over === shared ? brought.own : shared;
  }

  /** Sets the criteria for all the stores that share the rows. Throws if they do not compile. */
  setCriterion(kind: CriterionKind, text: string): void {
    this.rows.setCriterion(kind, { text: checkedCriterion(this.design, kind, text), author: this });
  }

  /** What expressions see of a buffer. It lives as long as its rows and shape, and their totals with it. */
  context(buffer: BufferId = PRIMARY): StoreContext {
    return this.kept(buffer) ?? this.keep(buffer, this.newContext(buffer));
  }

  /** The primary buffer with the groups that its rows form now, which is how PowerBuilder prints and exports it. */
  printContext(): StoreContext {
    if (this.definition.groups.length === 0) return this.context();
    return this.kept(AS_PRINTED) ?? this.keep(AS_PRINTED, this.contextOf(this.buffers.rowSet(PRIMARY).slots));
  }

  /** Any list of the rows, with totals and groups of its own. `rowOffset` counts the rows of a stream before them. */
  contextOf(slots: SlotList, rowOffset?: number): StoreContext {
    const groups = (level: number, context: RowContext) => this.grouping.formed(level, this.design.shape, context);
    return new StoreContext(this, slots, { groups, rowOffset });
  }

  regroup(): void {
    if (this.definition.groups.length > 0) this.grouping.find(this.design.shape, this.buffers, this.printContext());
  }

  copied(source: number, copy: number): void {
    this.grouping.copied(this.buffers, source, copy);
  }

  inserted(index: number, count: number): void {
    this.cursor.inserted(index, count);
  }

  removed(index: number, count: number): void {
    this.cursor.removed(index, count);
  }

  moved(from: number, count: number, to: number): void {
    this.cursor.moved(from, count, to);
  }

  rearranged(): void {
    this.cursor.rearranged();
  }

  private newContext(buffer: BufferId): StoreContext {
    const { buffers, grouping } = this;
    const groups = (level: number): Groups | undefined =>
      grouping.level(level, this.design.shape, buffers, this.printContext());
    const groupOf = (level: number, slot: number) => grouping.groupOf(level, buffers, slot);
    const totals = buffer === PRIMARY ? undefined : { context: this.context(), groupOf };
    return new StoreContext(this, buffers.rowSet(buffer).slots, { groups, totals });
  }

  private kept(place: number): StoreContext | undefined {
    const context = this.contexts[place];
    if (context === undefined || context.statuses === this.rows.buffers.data) return context;
    this.contexts = [];
    return undefined;
  }

  private keep(place: number, context: StoreContext): StoreContext {
    this.contexts[place] = context;
    return context;
  }
}

/** Blank text as empty. Throws if the criteria do not compile. */
export function checkedCriterion(design: Design, kind: CriterionKind, text: string): string {
  if (text.trim() === '') return '';
  design[kind](text);
  return text;
}

export function withCriteria(definition: Definition, filter: string, sort: string): Definition {
  if (filter === (definition.filter ?? '') && sort === (definition.sort ?? '')) return definition;
  const { filter: _filter, sort: _sort, ...rest } = definition;
  return { ...rest, ...(filter && { filter }), ...(sort && { sort }) };
}
