// Gives the database those parts of a filter, a sort and a page whose meaning is the same there.
import type { View } from '@pbds/core';
import { outlineFilter, type SortKey } from '@pbds/expression';
import { buildSelect, type Dialect, type Narrowing, type Selecting, type Statement } from '@pbds/sql';
import { bareName, type PlainSelect, type SourceColumn } from './plain-select';
import { type Condition, ConditionWriter, fidelity } from './sql-conditions';

export interface Wanted {
  readonly filters: readonly string[];
  readonly sort: readonly SortKey[];
  readonly offset: number;
  readonly limit: number | undefined;
}

/** The filters are still to be applied to the statement's rows. */
export interface Fetch {
  readonly statement: Statement;
  readonly isSorted: boolean;
  readonly isPaged: boolean;
}

/** Up to this row, a page is worth reading in two parts, each by an index. */
const MOST_IN_TWO_PARTS = 100_000;
/** SQL Server does not order a long text, and a type that is not known is called one. */
const LONGEST_ORDERED = 4000;

/** `buildSelect` reads a source once, so the same text is given to it as the same object. */
const recentSources = new WeakMap<PlainSelect, Map<string, Selecting>>();
const MOST_RECENT = 16;

export class Pushdown {
  private readonly writer: ConditionWriter;
  private readonly condition: Condition;

  constructor(
    private readonly view: View,
    private readonly select: PlainSelect,
    private readonly dialect: Dialect,
    private readonly rules: Narrowing,
    private readonly wanted: Wanted,
  ) {
    const { scope, fields } = view.design;
    const parts = wanted.filters.map((text) => outlineFilter(text, scope, view.context()));
    this.writer = new ConditionWriter(select.columns, fields, rules);
    this.condition = parts.length > 0 ? this.writer.write({ kind: 'and', parts }) : { sql: undefined, isExact: true };
  }

  /** Undefined if the database cannot tell which rows pass. */
  count(): Statement | undefined {
    return this.condition.isExact ? this.statement(this.text('COUNT(*)', [])) : undefined;
  }

  fetch(): Fetch {
    const { select, rules, condition } = this;
    const { sort, offset, limit } = this.wanted;
    const isSorted = sort.every((key, at) => this.canOrder(key, at === sort.length - 1));
    const keys = isSorted ? sort : [];
    const isOrdered = keys.length + select.orderBy.length > 0;
    // With no order, another limit may bring another plan, and so other rows. A bare table has one plan.
    const isBare = select.isOneTable && !select.where && !condition.sql && rules.placesNulls;
    const isPaged = Boolean(limit) && isSorted && condition.isExact && (isOrdered || isBare);
    const page = isPaged ? rules.page(offset, limit as number) : '';
    const ties = keys.length > 0 || (isPaged && isOrdered) ? this.tieBreakers(keys) : select.orderBy;
    const terms = [...keys.map((key) => this.term(key)), ...ties];
    const end = offset + (limit ?? 0);
    const [first] = keys;
    if (first && isPaged && rules.nullsAreHigh && this.needsNullsPlaced(first) && end <= MOST_IN_TWO_PARTS) {
      // An ordinary index has its nulls at the other end.
      const part = (test: string, order: readonly string[]) =>
        `(${this.text(select.list, order, `${this.columnOf(first).sql} ${test}`)} ${rules.page(0, end)})`;
      const rest = terms.slice(1);
      const both = `${part('IS NULL', rest)} UNION ALL ${part('IS NOT NULL', [this.term(first, false), ...rest])}`;
      return { statement: this.statement(`${both} ${page}`), isSorted, isPaged };
    }
    return { statement: this.statement(`${this.text(select.list, terms)} ${page}`), isSorted, isPaged };
  }

  private columnOf({ compiled }: SortKey): SourceColumn {
    return this.select.columns[compiled.column as number] as SourceColumn;
  }

  /** Text is left out, since no collation is the DataWindow's. Rounding would hide ties from any later key. */
  private canOrder(key: SortKey, isLast: boolean): boolean {
    const { column } = key.compiled;
    if (column === undefined || this.columnOf(key).sql === undefined) return false;
    const [held, stored] = [this.view.design.field(column).type, this.columnOf(key).type];
    const isAsDeclared = held.kind === stored.kind && (held.scale ?? Infinity) >= (stored.scale ?? Infinity);
    return (
      fidelity(held, stored, this.rules) === 'exact' ||
      (isLast && isAsDeclared && fidelity(held, stored, this.rules) === 'rounded')
    );
  }

  /** A DataWindow has nulls first in both directions. */
  private needsNullsPlaced(key: SortKey): boolean {
    return key.descending !== this.rules.nullsAreHigh;
  }

  private term(key: SortKey, mayBeNull = true): string {
    const { sql = '', type, names } = this.columnOf(key);
    // A number, unlike a name, cannot be taken for another item's alias.
    const subject = type.kind === 'datetime' ? this.rules.wallClock(sql) : names[0];
    const term = `${subject}${key.descending ? ' DESC' : ''}`;
    if (!mayBeNull || !this.needsNullsPlaced(key)) return term;
    return this.rules.placesNulls ? `${term} NULLS FIRST` : `CASE WHEN ${sql} IS NULL THEN 0 ELSE 1 END, ${term}`;
  }

  /** Equal rows keep the SELECT's own order, as in a DataStore. The key then keeps each row to one page. */
  private tieBreakers(keys: readonly SortKey[]): string[] {
    const { columns, orderBy } = this.select;
    const used = new Set(keys.map((key) => this.columnOf(key)));
    const isNew = (column: SourceColumn | undefined) => !column || (!used.has(column) && Boolean(used.add(column)));
    const named = (term: string) => {
      const name = bareName(term.replace(/\s+(asc|desc)$/i, ''));
      return columns.find(({ names }) => names[2] === name) ?? columns.find(({ names }) => names.includes(name));
    };
    const own = orderBy.filter((term) => isNew(named(term)));
    const marked = columns.filter((_, at) => this.view.definition.columns[at]?.key);
    const isOrderable = ({ sql, type }: SourceColumn) => sql && type.kind !== 'blob' && type.length <= LONGEST_ORDERED;
    const last = (marked.length > 0 ? marked : columns.filter(isOrderable)).filter(isNew);
    return [...own, ...last.map(({ names }) => names[0] as string)];
  }

  private text(list: string, order: readonly string[], test?: string): string {
    const { from, where } = this.select;
    const tests = [where && `(${where})`, this.condition.sql, test].filter(Boolean);
    const clause = (word: string, text: string) => text && ` ${word} ${text}`;
    return `SELECT ${list} FROM ${from}${clause('WHERE', tests.join(' AND '))}${clause('ORDER BY', order.join(', '))}`;
  }

  private statement(text: string): Statement {
    const { view, writer, select } = this;
    const known = recentSources.get(select) ?? new Map<string, Selecting>();
    const key = `${writer.declared.map(({ type }) => type)} ${text}`;
    const declared = () => [...view.definition.arguments, ...writer.declared];
    const selecting = known.get(key) ?? { source: { kind: 'sql', text }, arguments: declared() };
    if (known.size >= MOST_RECENT) known.clear();
    recentSources.set(select, known.set(key, selecting));
    return buildSelect(selecting, [...view.arguments, ...writer.values], this.dialect);
  }
}
