import type { Definition } from '@pbds/definition';
import type { Connected } from '../database/calls';
import type { Children } from '../database/children';
import { setQueryMode } from '../database/query-mode';
import type { Design } from '../design/design';
import { withField } from '../design/with-field';
import { checkedCriterion } from '../evaluate/view';
import type { CriterionKind } from '../rows/result-set';

/** What Describe, Modify and dot notation take of a store. */
export interface Described extends Connected {
  readonly children: Children<Described>;
  /** Goes over to a design with other columns, and so to empty buffers. */
  restart(design: Design): void;
  fail<Code = -1>(error: unknown, code?: Code): Code;
}

/** Changes to a store's properties. None reaches the store before `commit`, so a failure has nothing to undo. */
export class Draft {
  private drafted: Design;
  private readonly criteria: Partial<Record<CriterionKind, string>> = {};
  private queryMode: boolean | undefined;
  private querySort: boolean | undefined;
  private children: Map<Described, Draft> | undefined;
  private clearsQuery = false;
  private dropsRows = false;

  constructor(readonly store: Described) {
    this.drafted = store.view.design;
  }

  get design(): Design {
    return this.drafted;
  }

  get definition(): Definition {
    return this.drafted.definition;
  }

  /** The column types must stay as they are. */
  change<Key extends keyof Definition>(key: Key, value?: Definition[Key]): void {
    this.drafted = this.drafted.with(withField(this.definition, key, value));
  }

  /** As in PowerBuilder, other columns empty the buffers. */
  changeColumns(definition: Definition): void {
    this.drafted = this.drafted.with(definition);
    this.dropsRows = true;
  }

  setCriterion(kind: CriterionKind, text: string): void {
    this.criteria[kind] = checkedCriterion(this.drafted, kind, text);
  }

  setQueryMode(on: boolean): void {
    if (on) this.store.view.rows.requireNoLoad();
    this.queryMode = on;
  }

  /** Turning it on also enters query mode. */
  setQuerySort(on: boolean): void {
    if (on) this.setQueryMode(true);
    this.querySort = on;
  }

  /** Drafts, committed with this one, of a drop-down or of a report and its copies for single rows. */
  childDrafts(name: string): Draft[] {
    const drafts = this.children ?? new Map<Described, Draft>();
    this.children = drafts;
    return this.store.children.allOf(name).map((child) => {
      if (!drafts.has(child)) drafts.set(child, new Draft(child));
      return drafts.get(child) as Draft;
    });
  }

  clearQuery(): void {
    this.clearsQuery = true;
  }

  commit(): void {
    const { store, drafted } = this;
    const { source } = drafted.definition;
    // The statement that is sent is that of the store which retrieves the rows.
    if (store.owner !== store && source !== store.view.definition.source) {
      const { view } = store.owner;
      view.redesign(view.design.with({ ...view.definition, source }));
    }
    if (this.dropsRows) store.restart(drafted);
    else store.view.redesign(drafted);
    const { view } = store;
    for (const kind of ['filter', 'sort'] as const) {
      const text = this.criteria[kind];
      if (text !== undefined) view.rows.setCriterion(kind, { text, author: view });
    }
    if (this.clearsQuery) view.rows.setQueryCells([]);
    if (this.querySort !== undefined) view.rows.setQuerySort(this.querySort);
    if ((this.queryMode ?? this.querySort) !== undefined) setQueryMode(view, this.queryMode ?? view.rows.isInQueryMode);
    for (const child of this.children?.values() ?? []) child.commit();
  }
}

/** Makes changes to properties; if one fails, none has happened. */
export function changeProperties(store: Described, change: (draft: Draft) => void): void {
  const draft = new Draft(store);
  change(draft);
  draft.commit();
}
