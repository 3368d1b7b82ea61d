import type { DataContext } from '@pbds/sql';
import type { Value } from '@pbds/values';
import { badResult } from '../errors';
import { keyOf } from '../loading/load';
import { keyText, NUMBER, present, toValue } from '../model/field-types';
import { entryOf, get, type Item, put } from '../model/objects';
import type { Column, Shape } from '../model/structure';
import { fieldValue, rowId, storedContents } from '../model/values';
import { Deleter, deleteDependents } from './deletes';
import { Comparison, type Intent } from './intents';
import { inKeyOrder, type Step } from './key-changes';
import { inRuns } from './order';
import { identify, Plan, type Row, storedValue } from './plan';
import { checkOwners, readBack } from './rereading';
import { columnValues, type SaveResult, type Write, Writer } from './writer';

/** One tracked item. It is read when it is saved, so that it may still be changed, or put right after a failure. */
export interface Work {
  /** Of an update. */
  readonly before?: { readonly shape: Shape; readonly item: Item; readonly path: string };
  intent(comparison: Comparison): Intent;
}

const isInsert = ({ intent }: Row) => intent.action === 'create';
const originalOf = ({ intent }: Row) => intent.original ?? intent.item;

function readIntents(work: readonly Work[], comparison: Comparison): Intent[] {
  for (const { before } of work) if (before) comparison.remember(before.shape, before.item, before.path);
  const intents = work.map(({ intent }) => intent(comparison));
  const created = new Set<Item>();
  const cancelled = new Set<Item>();
  for (const { action, item } of intents) {
    if (action === 'create') created.add(item);
    else if (action === 'delete' && created.has(item)) cancelled.add(item);
  }
  return intents.filter(
    ({ action, item }) => !cancelled.has(item) && !(action === 'create' && comparison.nested.has(item)),
  );
}

function stepOf(row: Row): Step {
  const { shape, path } = row.intent;
  const onlyChanged = shape.definition?.update?.where === 2;
  const checked = shape.checked.filter((column) => !onlyChanged || row.values.has(column));
  return { row, where: isInsert(row) ? new Map() : identify(shape, originalOf(row), path, checked) };
}

/** The steps of one run, a level at a time, with the rows of each table together. */
function inLevels(rows: readonly Row[]): Step[][] {
  const levels: Map<Shape, Step[]>[] = [];
  for (const row of rows) {
    levels[row.depth] ??= new Map();
    entryOf(levels[row.depth] as Map<Shape, Step[]>, row.intent.shape, () => []).push(stepOf(row));
  }
  return levels.filter(Boolean).map((level) => [...level.values()].flat());
}

function writeOf(row: Row, columns: readonly Column[], where: Step['where'], expectRows: 'one' | 'any' = 'one'): Write {
  const { shape, path } = row.intent;
  const values = columnValues(columns.map((column) => [column, row.values.get(column)?.value ?? null] as const));
  const made = isInsert(row) && shape.identity;
  // Read as a whole number, so that a key too large for its field is refused and not rounded.
  const type =
    made &&
    (made.codec === NUMBER ? { ...made.codec.type, name: 'longlong', kind: 'integer' as const } : made.codec.type);
  const readBack = made && type ? [{ column: made.name, type, identity: true }] : [];
  const kind = isInsert(row) ? 'insert' : 'update';
  return { path, change: { kind, table: shape.table, values, where: columnValues(where), readBack, expectRows } };
}

async function writeLevel(writer: Writer, given: readonly Step[]): Promise<void> {
  const steps = await inKeyOrder(writer.context, given);
  // A row whose key follows its parent's may have been moved already, by ON UPDATE CASCADE.
  const moves: Write[] = [];
  const writes = steps.map(({ row, where, isInterim }) => {
    const moved = [...where.keys()].filter((column) => row.values.has(column) && row.received.has(column));
    if (moved.length === 0) return { ...writeOf(row, [...row.values.keys()], where), isInterim };
    moves.push(writeOf(row, moved, where, 'any'));
    const now = moved.map((column) => [column, row.values.get(column)?.value ?? null] as const);
    return writeOf(row, [...row.values.keys()], new Map([...where, ...now]));
  });
  await writer.send(moves, false);
  const results = await writer.send(writes);
  steps.forEach(({ row }, at) => {
    const { identity, name } = row.intent.shape;
    const cell = identity && isInsert(row) && row.received.get(identity);
    if (!cell) return;
    cell.value = results[at]?.readBack[0] ?? null;
    if (held(identity, cell.value) === undefined) throw badResult(name, identity.field, cell.value);
  });
}

/** A value as a column's field holds it; undefined if it cannot. */
function held({ codec }: Column, given: Value | undefined): unknown {
  const value = toValue(codec, given);
  return value === undefined ? undefined : present(codec, value);
}

/** Deletes go first, to free unique values, unless an update takes a row away from one that is deleted. */
function deletesGoLast(plan: Plan, updates: readonly Row[]): boolean {
  const keys = new Set(plan.deletes.map(({ shape, item }) => keyText(keyOf(shape, item).slice(-1))));
  const leaves = (row: Row) =>
    [...row.values.keys()].some((column) =>
      keys.has(keyText([fieldValue(originalOf(row), column, row.intent.path) ?? null])),
    );
  return plan.movesRows || updates.some(leaves);
}

/** What was saved stays out of JSON as what was loaded does. */
function hideIgnored({ shape, item }: Intent): void {
  for (const name of shape.options.jsonIgnore ?? []) if (Object.hasOwn(item, name)) put(item, name, item[name], true);
}

/** Gives the items the keys that they were saved with, and returns the way to take them back. */
function giveBack(plan: Plan, rows: readonly Row[]): () => void {
  const undos: (() => void)[] = [];
  for (const { intent, received } of rows) {
    hideIgnored(intent);
    for (const [column, { value }] of received) {
      const { item } = intent;
      const { field } = column;
      if (field === undefined) continue;
      const before = get(item, field);
      put(item, field, held(column, value), column.jsonIgnore);
      undos.push(() => (before === undefined ? Reflect.deleteProperty(item, field) : put(item, field, before)));
    }
  }
  for (const { list, contents } of plan.lists) {
    const before = storedContents.get(list);
    storedContents.set(list, contents());
    undos.push(() => (before === undefined ? storedContents.delete(list) : storedContents.set(list, before)));
  }
  return () => {
    for (const undo of undos.toReversed()) undo();
  };
}

/** Checks all the work, then writes it in one transaction. */
export async function save(context: DataContext, work: readonly Work[]): Promise<SaveResult> {
  const comparison = new Comparison();
  const intents = readIntents(work, comparison);
  const plan = new Plan((item) => comparison.hasMoved(item));
  for (const intent of intents) if (intent.action === 'delete') plan.add(intent, []);
  const runs = inRuns(
    intents.filter(({ action }) => action !== 'delete'),
    'parentsFirst',
  ).map((run) => {
    const rows: Row[] = [];
    for (const intent of run) plan.add(intent, rows);
    return rows;
  });
  for (const { shape, item, path, ifExists } of plan.deletes)
    identify(shape, item, path, ifExists ? [] : shape.checked);
  const rows = runs.flat();
  const gone = new Set(plan.deletes.map(({ shape, item }) => rowId(shape, item)));
  const idOf = (row: Row) => rowId(row.intent.shape, originalOf(row)) ?? '';
  const updates = rows.filter((row) => !isInsert(row) && row.values.size > 0);
  const reusesKey = gone.size > 0 && rows.some((row) => isInsert(row) && gone.has(insertedId(row)));
  const updatesDeleted = gone.size > 0 && updates.some((row) => gone.has(idOf(row)));
  const deleteLast = gone.size > 0 && !reusesKey && (updatesDeleted || deletesGoLast(plan, updates));
  const levels = runs.flatMap((run) => inLevels(run.filter((row) => isInsert(row) || row.values.size > 0)));
  const owners = new Set(plan.rewrites.map(({ row }) => row));
  const untouched = [...owners].filter((row) => row.values.size === 0 && row.intent.shape.key.length > 0).map(stepOf);
  const writer = new Writer(context);
  const deleteAll = async () => {
    const deleter = new Deleter(writer);
    for (const run of inRuns(plan.deletes, 'childrenFirst')) await deleter.run(run);
  };
  if (levels.length + plan.deletes.length + plan.rewrites.length > 0) {
    await context.atomically(async () => {
      await checkOwners(writer, untouched);
      if (!deleteLast) await deleteAll();
      await clearDependents(writer, plan);
      for (const level of levels) await writeLevel(writer, level);
      const written = levels.flat().map(({ row }) => row);
      await readBack(context, [...written, ...untouched.map(({ row }) => row)]);
      if (deleteLast) await deleteAll();
    });
  }
  context.onRollback(giveBack(plan, rows));
  return writer.result;
}

/** The `rowId` that an inserted row will have, if that is known beforehand. */
function insertedId({ intent: { shape }, values }: Row): string {
  return rowId(shape, Object.fromEntries(shape.key.map((column) => [column.field, values.get(column)?.value]))) ?? '';
}

async function clearDependents(writer: Writer, { rewrites }: Plan): Promise<void> {
  for (const dependent of new Set(rewrites.map((rewrite) => rewrite.dependent))) {
    const rows = rewrites.flatMap((rewrite) => (rewrite.dependent === dependent ? rewrite.row : []));
    const owners = rows.map(
      ({ intent }) =>
        (column: Column) =>
          storedValue(intent, column) ?? null,
    );
    const { shape } = (rows[0] as Row).intent;
    await deleteDependents(writer, dependent, { shape, rows: owners }, shape.name);
  }
}
