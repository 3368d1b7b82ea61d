// Holds a save to the application's rules.
import { BUFFER_NAMES, type DataStore, type Design, designOf, NO_TAB_STOP, storeOf, updateTarget } from '@pbds/core';
import { propertyFlag, propertyText, splitConditional } from '@pbds/definition';
import { type ColumnValue, nameParts, type RowChange } from '@pbds/sql';
import { convertValue, DataStoreError, dataType, invalidArgument, sameValue, type Value } from '@pbds/values';
import { badRequest } from './errors';
import type { Rules } from './options';

const RULE_NAMES = ['args', 'rows', 'writable', 'check'];

export interface Place {
  readonly buffer: 0 | 1 | 2;
  readonly row: number;
}

/** A rule that is misspelt, or whose value is missing, must not let everything through. */
export function checkedRules(rules: Rules | undefined): Rules {
  const unknown = Object.keys(rules ?? {}).find((name) => !RULE_NAMES.includes(name));
  if (unknown !== undefined)
    throw invalidArgument(`There is no rule ${unknown}. The rules are ${RULE_NAMES.join(', ')}`);
  const unset = [rules?.args, rules?.rows]
    .flatMap((each) => Object.entries(each ?? {}))
    .find(([, v]) => v === undefined);
  if (unset) throw invalidArgument(`The rule for ${unset[0]} has no value`);
  return rules ?? {};
}

function refused(field: string, cause: string, { buffer, row }: Place): DataStoreError {
  const message = `${field}: row ${row} of the ${BUFFER_NAMES[buffer]} buffer ${cause}`;
  return new DataStoreError('FORBIDDEN', message, { field, row, buffer: BUFFER_NAMES[buffer] });
}

const plain = (column: string) => nameParts(column).at(-1)?.name.toLowerCase();

/** The rule `rows` as columns of the table. A name that the DataWindow lacks is taken for the table's own. */
export function ownership(design: Design, { rows = {} }: Rules): ColumnValue[] {
  return Object.entries(rows).map(([name, given]) => {
    const own = updateTarget(design).own.find(
      ({ index, column }) => index === design.findColumn(name) || plain(column) === name.toLowerCase(),
    );
    const type = own?.type ?? dataType(typeof given === 'string' ? 'char' : 'decimal');
    const value = convertValue(type, given);
    if (value === undefined) throw invalidArgument(`The rule for ${name} is no ${type.name}`);
    return { column: own?.column ?? name, type, value };
  });
}

const withoutPadding = (value: Value) => (typeof value === 'string' ? value.replace(/ +$/, '') : value);

/** The statement with the owner in its WHERE, or among its values. Another's row then counts as one that is gone. */
export function keptToOwner(change: RowChange, owner: readonly ColumnValue[], place: Place): RowChange {
  if (owner.length === 0) return change;
  if (!('table' in change)) throw invalidArgument('The rule rows cannot be added to a procedure; use the rule check');
  const ruleOf = (item: ColumnValue) => owner.find(({ column }) => plain(column) === plain(item.column));
  for (const item of change.values) {
    const rule = ruleOf(item);
    const isUnset = change.kind === 'insert' && item.value === null;
    if (rule && !isUnset && !sameValue(withoutPadding(item.value), withoutPadding(rule.value)))
      throw refused(plain(item.column) ?? '', 'has a value that this caller may not write', place);
  }
  if (change.kind === 'insert')
    return { ...change, values: [...change.values.filter((item) => !ruleOf(item)), ...owner] };
  const isTested = (rule: ColumnValue) =>
    change.where.some((item) => ruleOf(item) === rule && sameValue(item.value, rule.value));
  return { ...change, where: [...change.where, ...owner.filter((rule) => !isTested(rule))] };
}

function isLocked(changes: DataStore, column: number, { buffer, row }: Place): boolean {
  const { view } = storeOf(changes);
  const { control, editStyle } = view.design.rulesOf(column);
  const text = (name: string) => propertyText(control?.properties, name) ?? '';
  const holds = (name: string, absent: boolean) => {
    const { expression } = splitConditional(text(name));
    if (!expression?.trim()) return propertyFlag(control?.properties, name, absent);
    return Number(view.design.expression(expression).evaluate(view.context(buffer), row - 1)) !== 0;
  };
  const tab = Number(text('tabsequence')) || NO_TAB_STOP;
  return (
    tab === NO_TAB_STOP ||
    holds(`${editStyle}.displayonly`, false) ||
    holds('protect', false) ||
    !holds('visible', true)
  );
}

/** Why a value could not have been entered; undefined if it could. */
function screenFault(design: Design, column: number, text: string | null): string | undefined {
  const { required, validatesCode, control, editStyle, column: declared } = design.rulesOf(column);
  const limit = Number(propertyText(control?.properties, `${editStyle}.limit`)) || Infinity;
  if (text === null) return required ? 'needs a value' : undefined;
  const { type } = design.field(column);
  if (type.kind === 'string' && text.length > limit) return `is longer than ${limit} characters`;
  const isListed = ({ data }: { data: string }) =>
    sameValue(convertValue(type, data) ?? null, convertValue(type, text) ?? null);
  return validatesCode && !declared.values?.some(isListed) ? 'has a value that is not in the code table' : undefined;
}

/** Refuses a cell of a new or changed row that the rule `writable` does not allow. */
export function checkWritable(changes: DataStore, { writable }: Rules, free: ReadonlySet<number>, place: Place): void {
  if (writable === undefined) return;
  const design = designOf(changes);
  const { buffers } = storeOf(changes).view;
  const slot = buffers.list(place.buffer).at(place.row - 1);
  const isNew = changes.GetItemStatus(place.row, 0, BUFFER_NAMES[place.buffer]) === 'NewModified!';
  for (const { index, identity } of updateTarget(design).updatable) {
    const vector = buffers.data.table.vector(index);
    const { name } = design.field(index);
    const text = vector.isNull(slot) ? null : vector.text(slot);
    if (free.has(index) || (isNew ? identity : !buffers.data.isCellModified(slot, index))) continue;
    const initial = design.rulesOf(index).column.initial;
    const isAsInserted =
      isNew &&
      (text === null ||
        (initial !== undefined && sameValue(convertValue(vector.type, initial) ?? null, vector.exact(slot))));
    const isAllowed =
      writable === 'screen'
        ? !isLocked(changes, index, place)
        : writable.some((each) => design.findColumn(each) === index);
    if (!isAllowed && !isAsInserted) throw refused(name, 'sets a column that this caller may not write', place);
    const fault = isAllowed && writable === 'screen' ? screenFault(design, index, text) : undefined;
    const buffer = BUFFER_NAMES[place.buffer];
    if (fault) throw badRequest(name, `row ${place.row} of the ${buffer} buffer ${fault}`, { row: place.row, buffer });
  }
}
