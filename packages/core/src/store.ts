import type { Definition } from '@pbds/definition';
import type { DataContext } from '@pbds/sql';
import { type Clock, DataStoreError, type Locale, systemClock, US_ENGLISH, type Value } from '@pbds/values';
import { Children } from './children/children';
import { type BufferId, PRIMARY } from './enums';
import { noDataObject } from './errors';
import { Events } from './events';
import type { Environment, Library } from './library';
import { Layout } from './model/layout';
import { Buffers } from './rows/buffers';
import { loadStoredRows } from './rows/new-rows';
import { StoreContext } from './view/store-context';

export type ArgumentValue = Value | Value[];

const NO_DEFINITION: Definition = {
  formatVersion: 1,
  name: '',
  release: '22',
  style: 'tabular',
  source: { kind: 'external' },
  arguments: [],
  columns: [],
  groups: [],
  controls: [],
  properties: {},
  sections: [],
};

/** The state behind a DataStore. The modules of this package are functions over it. */
export class Store {
  layout = Layout.of(NO_DEFINITION);
  buffers = new Buffers([]);
  dataObject = '';
  context: DataContext | undefined;
  readonly events = new Events();
  children = new Children(this);
  /** A drop-down's own drop-downs are never shown, and so not retrieved. */
  isDropDown = false;
  lastError: DataStoreError | undefined;
  locale: Locale = US_ENGLISH;
  clock: Clock = systemClock;

  /** The criteria of SetFilter and SetSort, which start as the definition's. */
  filter = '';
  sort = '';
  /** The sort that the rows were last put in. */
  appliedSort = '';
  arguments: readonly ArgumentValue[] = [];

  /** Where the cursor was put. `currentRow` keeps it inside the buffer. */
  cursorRow = 1;
  cursorColumn: number | undefined;
  /** The text of SetText, until AcceptText takes it. */
  pendingText: string | undefined;
  /** Query-mode criteria, by row and column, and the rows that are hidden while they are entered. */
  criteria: string[][] = [];
  hiddenBuffers: Buffers | undefined;

  /** The store whose buffers this one shares, and the stores that share this one's. */
  sharedFrom: Store | undefined;
  readonly sharedWith = new Set<Store>();

  /** The statement of the SQLPreview event that is running, which SetSQLPreview replaces. */
  previewedSql: string | undefined;
  /** Aborts the running Retrieve or Update. */
  running: AbortController | undefined;
  /** Settles when the database calls made so far have ended. */
  idle: Promise<unknown> | undefined;

  private contexts: (StoreContext | undefined)[] = [];

  constructor(
    public library: Library | undefined,
    readonly environment: Environment = {},
  ) {
    this.useLibrary(library);
  }

  get definition(): Definition {
    return this.layout.definition;
  }

  /** The definition with the filter and sort that are set now. */
  get currentDefinition(): Definition {
    const { definition, filter, sort } = this;
    if (filter === (definition.filter ?? '') && sort === (definition.sort ?? '')) return definition;
    const { filter: _filter, sort: _sort, ...rest } = definition;
    return { ...rest, ...(filter && { filter }), ...(sort && { sort }) };
  }

  get hasDefinition(): boolean {
    return this.definition !== NO_DEFINITION;
  }

  /** Counted from 1; 0 when there are no rows. */
  get currentRow(): number {
    return Math.min(this.cursorRow, this.buffers.primary.length);
  }

  /** The store that buffer operations go to: this one, unless it shares another's data. */
  get owner(): Store {
    return this.sharedFrom ?? this;
  }

  requireDefinition(): void {
    if (!this.hasDefinition) throw noDataObject();
  }

  useLibrary(library: Library | undefined): void {
    this.library = library;
    const [own, shared] = [this.environment, library?.environment];
    this.clock = own.clock ?? shared?.clock ?? systemClock;
    if (own.locale ?? shared?.locale) this.locale = { ...US_ENGLISH, ...shared?.locale, ...own.locale };
  }

  /** Starts afresh on a definition, or on none. */
  open(definition: Definition = NO_DEFINITION): void {
    const layout = Layout.of(definition);
    const buffers = new Buffers(layout.fields);
    loadStoredRows(buffers, layout);
    this.stopSharing();
    this.layout = layout;
    this.buffers = buffers;
    this.children = new Children(this);
    this.filter = definition.filter ?? '';
    this.sort = definition.sort ?? '';
    this.appliedSort = '';
    this.arguments = [];
    this.criteria = [];
    this.hiddenBuffers = undefined;
    this.cursorColumn = undefined;
    this.resetCursor();
  }

  /** Changes properties and keeps the rows. The column types must be the same. */
  redefine(definition: Definition): void {
    this.layout = Layout.of(definition);
  }

  resetCursor(): void {
    this.cursorRow = 1;
    this.pendingText = undefined;
  }

  /** Leaves the stores that shared another's rows empty. */
  stopSharing(): void {
    for (const secondary of this.sharedFrom ? [this] : [...this.sharedWith]) {
      secondary.sharedFrom?.sharedWith.delete(secondary);
      secondary.sharedFrom = undefined;
      secondary.buffers = new Buffers(secondary.layout.fields);
    }
  }

  /** What expressions see of a buffer. It lives as long as its rows and layout, and their cached results with it. */
  rowContext(buffer: BufferId = PRIMARY): StoreContext {
    let context = this.contexts[buffer];
    if (context?.table !== this.buffers.data.table || context.layout !== this.layout) {
      context = new StoreContext(this, this.buffers.lists[buffer]);
      this.contexts[buffer] = context;
    }
    return context;
  }

  /** Records why a method failed and gives its failure code. Any other kind of error is thrown on. */
  fail<Code = -1>(error: unknown, code: Code = -1 as Code): Code {
    if (!(error instanceof DataStoreError)) throw error;
    this.lastError = error;
    return code;
  }

  /** Runs a method that PowerBuilder ends with 1 or -1. */
  attempt(work: () => void): number {
    try {
      this.requireDefinition();
      work();
      return 1;
    } catch (error) {
      return this.fail(error);
    }
  }
}
