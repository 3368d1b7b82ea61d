import { propertyFlag } from '@pbds/definition';
import type { Groups, Question, ReadyFunction, RowContext } from '@pbds/expression';
import type { Clock, ColumnTable, Locale, SlotList } from '@pbds/values';
import type { Design } from '../design/design';
import { isModified, isNew } from '../enums';
import type { Printer } from '../library';
import type { Cursor } from '../rows/cursor';
import type { ArgumentValue, ResultSet } from '../rows/result-set';
import type { RowData } from '../rows/row-data';
import { type FunctionResults, gathersAll, steadyClock } from './function-results';

/** What an expression may ask that only the store as a whole can answer. */
export interface Host {
  readonly locale: Locale;
  readonly clock: Clock;
  /** The code page that "ANSI" means, if one was named. */
  readonly ansi: string | undefined;
  readonly functions: FunctionResults;
  readonly printer: Printer;
  /** Makes an error the store's last. */
  fail(error: unknown): unknown;
  describe(properties: string): string;
  lookUpDisplay(column: number, slot: number): string | null;
  /** Values that stay the same as long as the display values of a column do. */
  displayStamp(column: number): readonly unknown[];
}

interface Viewer {
  readonly design: Design;
  readonly rows: ResultSet;
  readonly cursor: Cursor;
  readonly host: Host;
  readonly arguments: readonly ArgumentValue[];
}

export interface ContextRules {
  readonly groups: (level: number, context: RowContext) => Groups | undefined;
  readonly totals?: RowContext['totals'];
  readonly rowOffset?: number;
}

/** A list of a store's rows, as expressions see it. */
export class StoreContext implements RowContext {
  readonly table: ColumnTable;
  readonly statuses: RowData;
  readonly totals: RowContext['totals'];
  readonly rowOffset: number | undefined;
  /** What GetText() gives while a validation rule runs. */
  private enteredText: string | undefined;

  constructor(
    private readonly viewer: Viewer,
    readonly slots: SlotList,
    private readonly rules: ContextRules,
  ) {
    this.statuses = viewer.rows.buffers.data;
    this.table = this.statuses.table;
    this.totals = rules.totals;
    this.rowOffset = rules.rowOffset;
  }

  get arguments(): readonly ArgumentValue[] {
    return this.viewer.arguments;
  }

  get locale(): Locale {
    return this.viewer.host.locale;
  }

  get clock(): Clock {
    return steadyClock(this.viewer.host.clock);
  }

  get gathersAll(): boolean {
    return gathersAll();
  }

  /** Runs work in which GetText() gives this text. */
  entering<Result>(text: string, work: () => Result): Result {
    const outer = this.enteredText;
    this.enteredText = text;
    try {
      return work();
    } finally {
      this.enteredText = outer;
    }
  }

  groups(level: number): Groups | undefined {
    return this.rules.groups(level, this);
  }

  pageLevels(): readonly [number, number] {
    const { groups } = this.viewer.design.definition;
    const innermost = (name: string) => groups.findLastIndex(({ properties }) => propertyFlag(properties, name)) + 1;
    return [innermost('newpage'), innermost('resetpagecount')];
  }

  stamp(question: Question, columns: readonly number[]): readonly unknown[] {
    const { design, rows, host } = this.viewer;
    if (question === 'cursor') return [this.currentRow(), this.getText()];
    if (question === 'functions') return host.functions.stamp();
    if (question === 'display') return columns.flatMap((column) => host.displayStamp(column));
    // Describe can evaluate any expression, and so read anything.
    const { data, primary } = rows.buffers;
    const edits = data.table.vectors.reduce((sum, { version }) => sum + version, data.version + primary.version);
    return [
      ...[design, edits, rows.arguments, rows.queryCells, rows.criterion('filter'), rows.criterion('sort')],
      ...(['cursor', 'functions', 'display'] as const).flatMap((each) => this.stamp(each, [...design.fields.keys()])),
    ];
  }

  isRowNew(slot: number): boolean {
    return isNew(this.statuses.status(slot));
  }

  isRowModified(slot: number): boolean {
    return isModified(this.statuses.status(slot));
  }

  isSelected(slot: number): boolean {
    return this.statuses.isSelected(slot);
  }

  currentRow(): number {
    return this.viewer.cursor.row;
  }

  getText(): string {
    return this.enteredText ?? this.viewer.cursor.text ?? '';
  }

  describe(properties: string): string {
    return this.viewer.host.describe(properties);
  }

  lookUpDisplay(column: number, slot: number): string | null {
    return this.viewer.host.lookUpDisplay(column, slot);
  }

  globalFunction(name: string): ReadyFunction | undefined {
    return this.viewer.host.functions.ready(name);
  }
}
