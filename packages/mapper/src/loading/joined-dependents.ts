import type { Dialect, RawValue } from '@pbds/sql';
import { type Item, put } from '../model/objects';
import type { Column, Dependent, Shape } from '../model/structure';
import { contents, storedContents } from '../model/values';
import type { Query } from './query';
import { type RawRow, readItem } from './read-items';
import { columnSql, fromSql, orderTerms, tableQuery } from './table-query';

const BRANCH = 'pbds_branch';

/** Where one table's columns are in the joined row. */
interface Part {
  readonly shape: Shape;
  readonly fields: readonly number[];
  /** What tells its rows apart, where the join repeats them. */
  readonly identity: readonly number[];
  readonly inner: readonly { readonly dependent: Dependent; readonly link: number; readonly part: Part }[];
}

interface Found {
  readonly item: Item;
  readonly lists: readonly Map<string | number, Found>[];
}

const leaves = (dependents: readonly Dependent[]): number =>
  dependents.reduce((sum, inner) => sum + Math.max(1, leaves(inner.dependents)), 0);

const sourcesOf = (dependents: readonly Dependent[]) =>
  dependents.flatMap(({ links }) => links.map(({ source }) => source));

const rawText = (value: RawValue | undefined) =>
  value === null ? null : ArrayBuffer.isView(value) ? Buffer.from(value).toString('hex') : String(value);

/**
 * Loads owners and all their dependents in one SELECT. Each dependent table is joined under names of its own, so
 * that the owner's SQL stays unambiguous. Where there are several lists, a row of the result serves only one of them,
 * so that they add up and do not multiply.
 */
export class JoinedDependents {
  readonly query: Query;
  private readonly root: Part;
  private readonly selected: string[] = [];
  private readonly joins: string[] = [];
  private readonly order: string[] = [];
  private readonly branches: number;

  constructor(
    shape: Shape,
    private readonly dialect: Dialect,
  ) {
    const sql = (column: Column) => columnSql(shape, column, dialect);
    const identity = shape.key.length > 0 ? shape.key : sourcesOf(shape.dependents);
    const own = tableQuery(shape, shape.columns, dialect);
    this.branches = leaves(shape.dependents);
    for (const term of [...own.orderBy, ...identity.map(sql)]) this.sortBy(term);
    if (this.branches > 1) {
      const rows = Array.from({ length: this.branches }, (_, at) => `SELECT ${at} AS ${BRANCH}`);
      this.joins.push(`CROSS JOIN (${rows.join(' UNION ALL ')}) pbds_branches`);
      this.sortBy(BRANCH);
    }
    this.root = this.part(shape, shape.dependents, identity, sql, 0);
    const from = [own.from, ...this.joins].join(' ');
    this.query = { select: `SELECT ${this.selected.join(', ')}`, from, conditions: [], orderBy: this.order };
  }

  read(rows: readonly RawRow[], trimSpaces: boolean): Item[] {
    const owners = new Map<string | number, Found>();
    for (const row of rows) this.collect(this.root, row, owners, trimSpaces);
    return [...owners.values()].map((found) => this.finish(this.root, found));
  }

  private place(sql: string): number {
    if (!this.selected.includes(sql)) this.selected.push(sql);
    return this.selected.indexOf(sql);
  }

  /** SQL Server refuses a column that is in the order twice. */
  private sortBy(term: string): void {
    const bare = (text: string) => text.replace(/ +(asc|desc)$/i, '').toLowerCase();
    if (!this.order.some((known) => bare(known) === bare(term))) this.order.push(term);
  }

  private part(
    shape: Shape,
    dependents: readonly Dependent[],
    identity: readonly Column[],
    sql: (column: Column) => string,
    firstBranch: number,
  ): Part {
    const places = (columns: readonly Column[]) => columns.map((column) => this.place(sql(column)));
    return {
      shape,
      fields: places(shape.columns),
      identity: places(identity),
      inner: dependents.map((dependent, at) =>
        this.join(dependent, sql, firstBranch + leaves(dependents.slice(0, at))),
      ),
    };
  }

  private join(dependent: Dependent, ownerSql: (column: Column) => string, firstBranch: number): Part['inner'][number] {
    const { child, links, sequence, dependents } = dependent;
    const table = `pbds_${this.joins.length + 1}`;
    const targets = links.map(({ target }) => target);
    const columns = [...new Set([...child.columns, ...targets, ...(sequence ? [sequence] : [])])];
    const sql = (column: Column) => `${table}_${columns.indexOf(column) + 1}`;
    const list = columns.map((column) => `${columnSql(child, column, this.dialect)} AS ${sql(column)}`);
    const tests = links.map(({ target, source }) => `${sql(target)} = ${ownerSql(source)}`);
    const lastBranch = firstBranch + leaves([dependent]) - 1;
    if (this.branches > 1) tests.push(`${BRANCH} BETWEEN ${firstBranch} AND ${lastBranch}`);
    const rows = `SELECT ${list.join(', ')} FROM ${fromSql(child, this.dialect)}`;
    this.joins.push(`LEFT JOIN (${rows}) ${table} ON ${tests.join(' AND ')}`);
    if (sequence) this.sortBy(sql(sequence));
    for (const { column, text } of orderTerms(child, this.dialect)) {
      if (column === undefined) throw child.fault('the orderBy of a dependent can only list its fields');
      this.sortBy(sql(column) + text);
    }
    for (const column of child.key) this.sortBy(sql(column));
    // Only a dependent that has dependents of its own is repeated by the join.
    const identity = dependents.length === 0 ? [] : [...columns];
    const part = this.part(child, dependents, identity, sql, firstBranch);
    return { dependent, link: this.place(sql(targets[0] as Column)), part };
  }

  private collect(part: Part, row: RawRow, known: Map<string | number, Found>, trimSpaces: boolean): void {
    const id = part.identity.length === 0 ? known.size : JSON.stringify(part.identity.map((at) => rawText(row[at])));
    let found = known.get(id);
    if (found === undefined) {
      found = { item: readItem(part.shape, row, part.fields, trimSpaces), lists: part.inner.map(() => new Map()) };
      known.set(id, found);
    }
    for (const [at, inner] of part.inner.entries()) {
      if (row[inner.link] !== null)
        this.collect(inner.part, row, found.lists[at] as Found['lists'][number], trimSpaces);
    }
  }

  private finish(part: Part, { item, lists }: Found): Item {
    part.inner.forEach(({ dependent: { name, child, dependents }, part: inner }, at) => {
      const list = Array.from(lists[at]?.values() ?? [], (found) => this.finish(inner, found));
      if (part === this.root) storedContents.set(list, contents(child, dependents, list, name));
      put(item, name, list, part.shape.ignores(name));
    });
    return item;
  }
}
