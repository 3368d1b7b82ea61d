import type { Definition } from '@pbds/definition';
import { FunctionPending } from '@pbds/expression';
import type { DataContext } from '@pbds/sql';
import { type Clock, DataStoreError, invalidArgument, type Locale, systemClock, US_ENGLISH } from '@pbds/values';
import { Children } from './database/children';
import { Design } from './design/design';
import { Events, isFromHandler } from './editing/events';
import { loadStoredRows } from './editing/new-rows';
import { dataWindowNotFound, notApplicable } from './errors';
import { displayStamp, lookUpDisplay } from './evaluate/display-values';
import { FunctionResults } from './evaluate/function-results';
import type { Host } from './evaluate/row-context';
import { View } from './evaluate/view';
import { checkedDefinition, type Environment, type Library, libraryOf, type Printer } from './library';
import { describe } from './properties/describe';
import type { Described } from './properties/draft';
import { requireSameColumns } from './rows/moving';

export interface StoreOptions {
  readonly library?: Library;
  readonly context?: DataContext;
  readonly environment?: Environment;
  readonly isDropDown?: boolean;
}

/** The definition that a name or a definition stands for; undefined for an empty name. */
export function definitionOf(dataObject: string | Definition, library: Library | undefined): Definition | undefined {
  if (typeof dataObject !== 'string') return checkedDefinition(dataObject);
  if (dataObject === '') return undefined;
  if (library) return library.get(dataObject);
  throw dataWindowNotFound(dataObject, 'a name needs a Library, or a DataContext that was connected with one');
}

/** Wires the owners of a DataStore's state together: its view of some rows, its events, its children and its database. */
export class Store implements Described, Host {
  readonly events = new Events();
  readonly functions = new FunctionResults(this);
  readonly isDropDown: boolean;
  readonly environment: Environment;
  private currentView: View;
  private currentChildren = new Children<Store>(this);
  private name: string;
  private connection: DataContext | undefined;
  private definitions: Library | undefined;
  private currentLocale = US_ENGLISH;
  private failure: DataStoreError | undefined;
  /** The store whose rows this one shares, and the stores that share this one's. */
  private primary: Store | undefined;
  private secondaries: readonly Store[] = [];

  constructor(design: Design, { library, context, environment = {}, isDropDown = false }: StoreOptions) {
    this.environment = environment;
    this.isDropDown = isDropDown;
    this.connection = context;
    this.name = design.definition.name;
    this.useLibrary(library);
    this.currentView = this.withStoredRows(design);
    this.currentView.regroup();
  }

  get view(): View {
    return this.currentView;
  }

  get children(): Children<Store> {
    return this.currentChildren;
  }

  get dataObject(): string {
    return this.name;
  }

  get context(): DataContext | undefined {
    return this.connection;
  }

  /** The database that its global functions are given. */
  get db(): DataContext | undefined {
    return this.connection ?? this.primary?.connection;
  }

  get library(): Library | undefined {
    return this.definitions;
  }

  get locale(): Locale {
    return this.currentLocale;
  }

  get clock(): Clock {
    return this.environment.clock ?? this.definitions?.environment.clock ?? systemClock;
  }

  /** Sources in Unicode say nothing of the machine's code page. */
  get ansi(): string | undefined {
    const encoding = this.environment.encoding ?? this.definitions?.environment.encoding;
    return encoding === undefined || /^(utf|ucs)/i.test(encoding) ? undefined : encoding;
  }

  get printer(): Printer {
    return { ...this.definitions?.environment.printing, ...this.environment.printing };
  }

  get lastError(): DataStoreError | undefined {
    return this.failure;
  }

  get owner(): Store {
    return this.primary ?? this;
  }

  get sharers(): readonly View[] {
    const { owner } = this;
    return [owner, ...owner.secondaries].map(({ view }) => view);
  }

  /** A store that has no library takes that of its database. */
  useContext(context: DataContext | undefined): void {
    this.connection = context;
    if (context && this.definitions === undefined) this.useLibrary(libraryOf(context));
  }

  /** Starts afresh on a definition, or on none. If it throws, nothing has changed. */
  open(definition: Definition | undefined, dataObject = definition?.name ?? ''): void {
    const view = this.withStoredRows(Design.of(definition));
    this.stopSharing();
    this.goOverTo(view);
    this.currentChildren = new Children<Store>(this);
    this.name = dataObject;
    view.regroup();
  }

  restart(design: Design): void {
    const { rows, ownCriteria } = this.view;
    this.goOverTo(new View(this, design, ownCriteria));
    this.view.rows.setArguments(rows.arguments);
  }

  openChild(definition: Definition, isDropDown: boolean): Store {
    const { library, context, environment } = this;
    return new Store(Design.of(definition), { library, context, environment, isDropDown });
  }

  shareWith(secondary: Store): void {
    const { owner } = this;
    const [mine, theirs] = [owner.view.design, secondary.view.design];
    theirs.requireDefinition();
    if (secondary === owner) throw invalidArgument('A DataStore cannot share data with itself');
    if (mine.definition.crosstab || theirs.definition.crosstab) throw notApplicable('A crosstab cannot share data');
    requireSameColumns(mine.fields, theirs.fields);
    secondary.stopSharing();
    secondary.goOverTo(secondary.view.onOtherRows(owner.view.rows));
    secondary.primary = owner;
    owner.secondaries = [...owner.secondaries, secondary];
    secondary.view.regroup();
  }

  /** Leaves the stores that shared another's rows empty. */
  stopSharing(): void {
    const { owner } = this;
    for (const secondary of this.primary ? [this] : this.secondaries) {
      secondary.goOverTo(secondary.view.onOtherRows());
      secondary.primary = undefined;
      owner.secondaries = owner.secondaries.filter((other) => other !== secondary);
    }
  }

  describe(properties: string): string {
    return describe(this, properties);
  }

  lookUpDisplay(column: number, slot: number): string | null {
    return lookUpDisplay(this, column, slot);
  }

  displayStamp(column: number): readonly unknown[] {
    return displayStamp(this, column);
  }

  /**
   * Records why a method failed, and gives its failure code. An error that is not ours, that a handler threw, or that
   * only asks to be awaited, is thrown on.
   */
  fail<Code = -1>(error: unknown, code: Code = -1 as Code): Code {
    if (!(error instanceof DataStoreError) || error instanceof FunctionPending || isFromHandler(error)) throw error;
    this.failure = error;
    return code;
  }

  private withStoredRows(design: Design): View {
    const view = new View(this, design);
    loadStoredRows(view);
    return view;
  }

  private goOverTo(view: View): void {
    const left = this.currentView;
    left.rows.unwatch(left);
    if (this.primary === undefined) left.rows.retire();
    this.currentView = view;
  }

  private useLibrary(library: Library | undefined): void {
    this.definitions = library;
    const [own, shared] = [this.environment.locale, library?.environment.locale];
    if (own ?? shared) this.currentLocale = { ...US_ENGLISH, ...shared, ...own };
  }
}
