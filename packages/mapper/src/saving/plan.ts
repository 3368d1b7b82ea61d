import { sameValue, type Value } from '@pbds/values';
import { invalidValue } from '../errors';
import { present } from '../model/field-types';
import { get, type Item } from '../model/objects';
import type { Assignment, Column, Dependent, FieldColumn, Shape } from '../model/structure';
import { childPath, contents, converted, fieldValue, nestedItems, storedContents, validated } from '../model/values';
import type { Intent } from './intents';

/** A value that rows share. That of an identity is undefined until its row has been inserted. */
export interface Cell {
  value: Value | undefined;
}

/** An insert, or an update that may turn out to change nothing. */
export interface Row {
  readonly intent: Intent;
  readonly depth: number;
  /** The columns to write. */
  readonly values: Map<Column, Cell>;
  /** The values that come from its parent or from the database, which the item is given afterwards. */
  readonly received: Map<Column, Cell>;
}

/** A list of dependents that is written anew. */
export interface Rewrite {
  readonly dependent: Dependent;
  readonly row: Row;
}

const isInsert = (row: Row) => row.intent.action === 'create';

function applies({ strategy, selector }: Assignment, parent: Row, childChanged: boolean): boolean {
  if (selector !== 'all' && childChanged !== (selector === 'changedOnly')) return false;
  if (strategy === 'afterParentCreated') return isInsert(parent);
  return strategy === 'always' || (!isInsert(parent) && parent.values.size > 0);
}

/** What a column holds before the save. The original decides, since a changed identity is never written. */
export function storedValue({ item, original = item, path }: Intent, column: Column): Value | undefined {
  const value = fieldValue(original, column, path);
  return value === undefined ? fieldValue(item, column, path) : value;
}

/** What a column of a row holds once the row is saved; undefined if that is not known. */
function cellOf({ values, received, intent }: Row, column: Column): Cell | undefined {
  const cell = received.get(column) ?? values.get(column);
  if (cell) return cell;
  const value = storedValue(intent, column);
  return value === undefined ? undefined : { value };
}

/** The fields that an update changes. A field that the changed item lacks stays as it is. */
function changedFields({ shape, action, item, original = item, modified = [], path }: Intent): FieldColumn[] {
  if (action !== 'update') return [];
  return shape.columns.filter((column) => {
    if (!column.writable || column === shape.identity || get(item, column.field) === undefined) return false;
    if (modified.length > 0) return modified.includes(column.field);
    const before = fieldValue(original, column, path);
    return before === undefined || !sameValue(before, fieldValue(item, column, path) as Value);
  });
}

/** The values of an item's key and of its `checked` fields, which find its row. */
export function identify(shape: Shape, item: Item, path: string, checked: readonly Column[]): Map<Column, Value> {
  const where = new Map<Column, Value>();
  for (const column of [...shape.requireKey('to be updated or deleted'), ...checked]) {
    const value = fieldValue(item, column, path);
    if (value === undefined || (value === null && !checked.includes(column))) {
      throw invalidValue(`${path}.${column.field}`, 'its original value is needed to find the row');
    }
    where.set(column, value);
  }
  return where;
}

/** The rows of one save, checked against their schemas. Making it sends nothing to the database. */
export class Plan {
  readonly deletes: Intent[] = [];
  readonly rewrites: Rewrite[] = [];
  /** The lists of dependents that are saved, with the way to tell their contents. */
  readonly lists: { list: object; contents(): string }[] = [];
  /** Whether a row goes from one parent to another. */
  movesRows = false;

  constructor(private readonly hasMoved: (item: Item) => boolean) {}

  /** Adds the rows of an intent and of all below it to `rows`. */
  add(intent: Intent, rows: Row[], parent?: Row, assignments: readonly Assignment[] = []): void {
    if (intent.action === 'delete') {
      this.addDelete(intent);
      return;
    }
    const row: Row = { intent, depth: parent ? parent.depth + 1 : 0, values: new Map(), received: new Map() };
    const changed = changedFields(intent);
    const passed = assignments.filter((link) => parent && applies(link, parent, isInsert(row) || changed.length > 0));
    for (const link of passed) this.pass(link, parent as Row, row);
    if (isInsert(row)) this.fillInsert(row);
    else
      for (const column of changed)
        if (!row.received.has(column)) this.set(row, column, get(intent.item, column.field));
    rows.push(row);
    for (const dependent of intent.shape.dependents) this.addDependents(row, dependent, rows);
    for (const { relation, intent: child } of intent.children) this.add(child, rows, row, relation?.assignments);
  }

  private addDelete(intent: Intent, isGone = true): void {
    if (this.hasMoved(intent.item)) return;
    if (isGone) this.deletes.push(intent);
    for (const { intent: child } of intent.children) this.addDelete(child, child.action === 'delete');
  }

  private set(row: Row, column: FieldColumn, given: unknown): void {
    const value = validated(column, given, row.intent.path);
    if (value !== undefined) row.values.set(column, { value });
  }

  private fillInsert(row: Row): void {
    const { shape, item, modified } = row.intent;
    if (shape.table === '') throw shape.fault('the DataWindow has no update table');
    for (const column of shape.columns) {
      if (!column.writable || column === shape.identity || row.received.has(column)) continue;
      const given = get(item, column.field);
      // A DataWindow's new row has null in the columns that nobody touched, which are left to their defaults.
      this.set(row, column, given === null && modified && !modified.includes(column.field) ? undefined : given);
    }
    if (shape.identity) row.received.set(shape.identity, { value: undefined });
  }

  private pass({ source, target }: Pick<Assignment, 'source' | 'target'>, parent: Row, row: Row): void {
    const { path, original, originalParent } = row.intent;
    let cell = cellOf(parent, source);
    if (cell === undefined || (cell.value === null && parent.intent.shape.key.includes(source as FieldColumn))) {
      throw invalidValue(`${parent.intent.path}.${source.field ?? source.name}`, `a value is needed for ${path}`);
    }
    if (cell.value !== undefined) {
      const value = converted(target, cell.value, path);
      cell = { value: target.schema ? validated(target as FieldColumn, present(target.codec, value), path) : value };
    }
    row.received.set(target, cell);
    if (!isInsert(row)) {
      const formerParent = originalParent ?? parent.intent.original ?? parent.intent.item;
      const held = fieldValue(original as Item, target, path);
      const before = held === undefined ? fieldValue(formerParent, source, path) : held;
      if (before !== undefined && cell.value !== undefined && sameValue(before, cell.value)) return;
      this.movesRows = true;
    }
    if (target.writable && target !== row.intent.shape.identity) row.values.set(target, cell);
  }

  private addDependents(row: Row, dependent: Dependent, rows: Row[]): void {
    const { item, original, path } = row.intent;
    const { name, child, dependents, links } = dependent;
    const rekeyed = !isInsert(row) && links.some(({ source }) => row.values.has(source));
    const holder = get(item, name) === undefined && rekeyed ? (original as Item) : item;
    const list = nestedItems(holder, dependent, path);
    if (list === undefined && rekeyed) throw invalidValue(`${path}.${name}`, 'it is needed to change the key');
    if (list === undefined || (row.intent.action === 'keep' && !rekeyed)) return;
    const text = (items: readonly Item[]) => contents(child, dependents, items, `${path}.${name}`);
    if (!isInsert(row)) {
      const before = nestedItems(original as Item, dependent, path);
      const stored = before && (storedContents.get(get(original as Item, name) as object) ?? text(before));
      if (!rekeyed && stored === text(list)) return;
      this.rewrites.push({ dependent, row });
    }
    this.lists.push({ list: (get(holder, name) as object | null) ?? list, contents: () => text(list) });
    this.insertDependents(row, dependent, list, rows);
  }

  private insertDependents(owner: Row, dependent: Dependent, list: readonly Item[], rows: Row[]): void {
    list.forEach((item, at) => {
      const path = childPath(owner.intent.path, dependent, at);
      const intent: Intent = { action: 'create', shape: dependent.child, item, path, children: [] };
      const row: Row = { intent, depth: owner.depth + 1, values: new Map(), received: new Map() };
      for (const link of dependent.links) this.pass(link, owner, row);
      if (dependent.sequence)
        for (const cells of [row.values, row.received]) cells.set(dependent.sequence, { value: at + 1 });
      this.fillInsert(row);
      rows.push(row);
      for (const inner of dependent.dependents)
        this.insertDependents(row, inner, nestedItems(item, inner, path) ?? [], rows);
    });
  }
}
