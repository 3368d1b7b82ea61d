import { type Argument, argumentType, type Definition } from '@pbds/definition';
import { buildSelect, type Dialect, type RawBatch, type Statement, sourceSql } from '@pbds/sql';
import { convertValue, type InputValue, invalidArgument, isNumeric, showValue, type Value } from '@pbds/values';
import { controlBlobs } from '../design/blob-columns';
import { withField } from '../design/with-field';
import { badRetrievalArgument, columnsDiffer, notApplicable } from '../errors';
import type { View } from '../evaluate/view';
import type { ArgumentValue } from '../rows/result-set';
import { type Connected, requireContext } from './calls';
import { withCriteria } from './query-mode';
import { mayGiveRows, outlineOf } from './select-outline';

export type RetrievalArgument = InputValue | readonly InputValue[];

/** Arguments by position, as their declared types. Extra ones are ignored, as in PowerBuilder. */
export function convertArguments(definition: Definition, given: readonly unknown[]): ArgumentValue[] {
  return definition.arguments.map((argument, index) => {
    const refuse = (cause: string) => badRetrievalArgument(definition.name, argument.name, cause);
    const { type, isList } = argumentType(argument);
    const convert = (item: unknown): Value => {
      const value = convertValue(type, item as InputValue);
      if (value === undefined) throw refuse(`must be a ${type.name}, and ${showValue(item)} is not`);
      return value;
    };
    const value = given[index];
    if (value === undefined) throw refuse('is missing');
    if (Array.isArray(value) && !isList) throw refuse(`must be one ${type.name}, not an array`);
    return isList ? [value].flat().map(convert) : convert(value);
  });
}

/** The SELECT as GetSQLSelect and Describe show it. PBSELECT becomes SQL once there is a database to write it for. */
export function selectText(store: Connected): string {
  const { view, context = store.context } =
    store.owner.view.definition.source.kind === 'external' ? store : store.owner;
  const { source } = view.definition;
  if (source.kind === 'external') return '';
  if (context === undefined || source.kind === 'procedure') return source.text;
  const sql = source.kind === 'sql' ? source.text : sourceSql(source, context.dialect);
  return withCriteria(view, sql, context.dialect, (value, type) =>
    isNumeric(type) ? String(value) : `'${String(value).replaceAll("'", "''")}'`,
  );
}

/** The statement of a Retrieve. Query-mode criteria become further bound arguments. */
export function selectStatement(view: View, dialect: Dialect): Statement {
  const { definition, arguments: values } = view;
  if (view.rows.queryCells.length === 0 || definition.source.kind === 'procedure')
    return buildSelect(definition, [...values], dialect);
  const declared: Argument[] = [...definition.arguments];
  const bound = [...values];
  const text = withCriteria(view, sourceSql(definition.source, dialect), dialect, (value, type) => {
    const name = `pbds_criterion_${bound.push(value)}`;
    declared.push({ name, type: type.kind === 'integer' || type.kind === 'double' ? 'number' : type.kind });
    return `:${name}`;
  });
  return buildSelect({ ...definition, source: { kind: 'sql', text }, arguments: declared }, bound, dialect);
}

/** A batch with a null for each column that a TableBlob stands for, if the statement leaves those out. */
export function withControlBlobs(definition: Definition, batch: RawBatch): RawBatch {
  const missing = definition.columns.length - batch.columns.length;
  const blobs = missing > 0 ? controlBlobs(definition) : [];
  if (blobs.length !== missing || missing === 0) return batch;
  const widened = <Item>(items: readonly Item[], blank: Item) =>
    blobs.reduce((all, index) => all.toSpliced(index, 0, blank), [...items]);
  return {
    ...batch,
    columns: widened(batch.columns, { name: '', type: 'blob' }),
    rows: batch.rows.map((row) => widened(row, null)),
  };
}

const NAME = String.raw`(?:"[^"]+"|\[[^\]]+\]|[\p{L}\p{N}_$#]+)`;
const ONE_TABLE = new RegExp(
  String.raw`^(${NAME}(?:\.{1,2}${NAME})*)(?:\s+(?:as\s+)?${NAME})?(?:\s+with\s*\([^)]*\))?$`,
  'iu',
);
const PLAIN_COLUMN = new RegExp(String.raw`^(?:distinct\s+)?(?:${NAME}\.)*(${NAME})(?:\s+(?:as\s+)?${NAME})?$`, 'iu');

/** One new table becomes the update table, and a join or a computed update column ends updatability. */
function withSelect(definition: Definition, sql: string, dialect: Dialect): Definition {
  if (definition.arguments.length > 0) {
    throw notApplicable('SetSQLSelect cannot be used with retrieval arguments; modify DataWindow.Table.Select instead');
  }
  if (!mayGiveRows(sql, dialect)) throw invalidArgument(`${showValue(sql)} is no SELECT`);
  const changed: Definition = { ...definition, source: { kind: 'sql', text: sql } };
  const outline = outlineOf(sql, dialect);
  if (definition.update === undefined || outline === undefined) {
    return withField(changed, 'update', undefined);
  }
  const hasStar = outline.items.some((item) => item.endsWith('*'));
  const counts = [definition.columns.length, definition.columns.length - controlBlobs(definition).length];
  if (!hasStar && !counts.includes(outline.items.length)) {
    throw columnsDiffer(`${definition.name} has ${definition.columns.length} and the SELECT ${outline.items.length}`);
  }
  const table = outline.hasUnion ? undefined : ONE_TABLE.exec(outline.from)?.[1];
  const names = hasStar ? undefined : outline.items.map((item) => PLAIN_COLUMN.exec(item)?.[1]);
  if (
    table === undefined ||
    definition.columns.some(({ update, key }, index) => (update || key) && names && !names[index])
  ) {
    return withField(changed, 'update', undefined);
  }
  const columns = definition.columns.map((column, index) =>
    names?.[index] ? { ...column, dbName: `${table}.${names[index]}` } : column,
  );
  return { ...changed, columns, update: { ...definition.update, table } };
}

/** SetSQLSelect. The statement is that of the store which retrieves the rows, so a secondary sets its primary's too. */
export function replaceSelect(store: Connected, sql: string): void {
  const { owner } = store;
  const { dialect } = requireContext({ view: store.view, context: owner.context ?? store.context });
  const changes = [...new Set([owner.view, store.view])].map((view) => ({
    view,
    design: view.design.with(withSelect(view.definition, sql, dialect)),
  }));
  for (const { view, design } of changes) view.redesign(design);
}
