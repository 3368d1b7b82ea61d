import { type CodeTableEntry, type Control, constantOf, propertyFlag, splitConditional } from '@pbds/definition';
import type { Compiled, RowContext } from '@pbds/expression';
import { dataType, formatEditMask, formatValue, isNumeric, readAs, type Value, type Vector } from '@pbds/values';
import { type ColumnRules, editStyleOf } from '../design/column-rules';
import type { Design } from '../design/design';
import type { ColumnRef } from '../design/shape';
import type { BufferId } from '../enums';
import type { View } from './view';

/** A store's rows, and the rows of its drop-downs. */
export interface Shown {
  readonly view: View;
  readonly children: { dropDown(column: number): { readonly view: View } | undefined };
}

/** A value as a key for look-ups: `10`, `10.00` and `'10 '` are one key. */
function keyOf(text: string, numeric: boolean): string {
  return numeric && text.includes('.') ? text.replace(/\.?0*$/, '') : text.replace(/ +$/, '');
}

const cellKey = (vector: Vector, slot: number) => keyOf(vector.text(slot), isNumeric(vector.type));

const codeTables = new WeakMap<readonly CodeTableEntry[], Map<string | null, string>>();

/** Data value to display value. The first match wins. */
function codeTable(rules: ColumnRules): Map<string | null, string> {
  const { values = [] } = rules.column;
  let table = codeTables.get(values);
  if (table === undefined) {
    table = new Map();
    for (const { display, data } of values.toReversed()) {
      const numeric = isNumeric(rules.field.type);
      const key = keyOf(numeric ? (readAs(rules.field.type, data) ?? data) : data, numeric);
      table.set(data.toLowerCase() === 'null!' ? null : key, display);
    }
    codeTables.set(values, table);
  }
  return table;
}

const dropDownIndexes = new WeakMap<Vector, { version: number; slots: Map<string, number> }>();

/** The first slot of each value in a column of a drop-down's primary buffer. */
function dropDownIndex(child: View, vector: Vector): Map<string, number> {
  const { primary } = child.buffers;
  const version = vector.version + primary.version;
  let index = dropDownIndexes.get(vector);
  if (index?.version !== version) {
    index = { version, slots: new Map() };
    for (const slot of primary.slice().reverse())
      if (!vector.isNull(slot)) index.slots.set(cellKey(vector, slot), slot);
    dropDownIndexes.set(vector, index);
  }
  return index.slots;
}

function dropDownDisplay(store: Shown, column: number, key: string): string | undefined {
  const { dropDown } = store.view.design.rulesOf(column);
  const child = store.children.dropDown(column)?.view;
  if (dropDown === undefined || child === undefined) return undefined;
  const { table } = child.buffers.data;
  const data = table.vectors[child.design.findColumn(dropDown.dataColumn)];
  const slot = data && dropDownIndex(child, data).get(key);
  if (slot === undefined) return undefined;
  const display = table.vectors[child.design.findColumn(dropDown.displayColumn)];
  const compute = child.design.control(dropDown.displayColumn);
  if (display !== undefined || compute?.kind !== 'compute') return display?.text(slot);
  return child.design.compute(compute).text(child.context(), child.buffers.primary.indexOf(slot));
}

/** The display value from the column's drop-down or code table, if it has one for this cell. */
export function listedDisplay(store: Shown, column: number, slot: number): string | undefined {
  const rules = store.view.design.rulesOf(column);
  if (rules.dropDown === undefined && !rules.usesCodeTable) return undefined;
  const vector = store.view.buffers.data.table.vector(column);
  const key = vector.isNull(slot) ? null : cellKey(vector, slot);
  if (rules.dropDown === undefined) return codeTable(rules).get(key);
  return key === null ? undefined : dropDownDisplay(store, column, key);
}

/** What the LookUpDisplay function gives: the display value, or else the data value. */
export function lookUpDisplay(store: Shown, column: number, slot: number): string | null {
  const vector = store.view.buffers.data.table.vector(column);
  return listedDisplay(store, column, slot) ?? (vector.isNull(slot) ? null : vector.text(slot));
}

/** Values that stay the same as long as what `lookUpDisplay` makes of a column's values does. */
export function displayStamp(store: Shown, column: number): readonly unknown[] {
  const { dropDown, usesCodeTable, column: described } = store.view.design.rulesOf(column);
  const child = store.children.dropDown(column)?.view;
  if (dropDown === undefined || child === undefined) return [dropDown !== undefined, usesCodeTable && described.values];
  const { data, primary } = child.buffers;
  const edits = data.table.vectors.reduce((sum, { version }) => sum + version, data.version + primary.version);
  const inputs = [child.design, child.rows.arguments, ...child.host.functions.stamp()];
  return [dropDown.dataColumn, dropDown.displayColumn, child.buffers.serial, edits, ...inputs];
}

const editMasks = new WeakMap<Control, string>();

/** Empty unless the mask is also what formats the value. */
function editMaskOf(control: Control): string {
  let mask = editMasks.get(control);
  if (mask === undefined) {
    const isMasked = editStyleOf(control) === 'editmask' && !propertyFlag(control.properties, 'editmask.useformat');
    mask = isMasked ? (constantOf(control.properties, 'editmask.mask') ?? '') : '';
    editMasks.set(control, mask);
  }
  return mask;
}

/**
 * A cell as the screen would show it: its display value, or its value under the edit mask or display format.
 * `look` is for a column that has several controls, or whose format is an expression.
 */
export function displayedText(
  store: Shown,
  column: number,
  slot: number,
  look?: { control: Control; format: string },
): string {
  const listed = listedDisplay(store, column, slot);
  if (listed !== undefined) return listed;
  const { field, control: first } = store.view.design.rulesOf(column);
  const control = look?.control ?? first;
  const value = store.view.buffers.data.table.vector(column).get(slot);
  const mask = control === undefined ? '' : editMaskOf(control);
  if (mask) return formatEditMask(value, field.type, mask, store.view.host.locale);
  const format = look?.format ?? constantOf(control?.properties, 'format');
  return formatValue(value, field.type, format || '[general]', store.view.host.locale);
}

/** The result of an expression under a display format. */
export function displayedValue({ host }: View, compiled: Compiled, value: Value | boolean, format: string): string {
  if (typeof value === 'boolean') return String(value);
  const isText = compiled.type === 'unknown' && typeof value === 'string';
  const { kind } = dataType(isText ? 'string' : compiled.type.replace(/unknown|boolean/, 'number'));
  return formatValue(value, { kind, scale: compiled.scale }, format, host.locale);
}

/** A computed field under a display format, by default its own. */
export function displayedCompute(
  view: View,
  context: RowContext,
  control: Control,
  index: number,
  format?: string,
): string {
  const compiled = view.design.compute(control);
  return displayedValue(
    view,
    compiled,
    compiled.evaluate(context, index),
    format ?? constantOf(control.properties, 'format') ?? '',
  );
}

/** A column or a computed field as the screen would show it. */
export function displayedItem(store: Shown, row: number, column: ColumnRef, buffer: BufferId): string {
  const { view } = store;
  const slot = view.buffers.slot(buffer, row);
  const control = view.design.findColumn(column) === -1 ? view.design.control(String(column)) : undefined;
  if (control?.kind === 'compute') return displayedCompute(view, view.context(buffer), control, row - 1);
  return displayedText(store, view.design.column(column), slot);
}

/** The value of a property at a row. As in PowerBuilder, an expression that does not compile leaves its constant. */
export function settingAt(design: Design, setting: string, context: RowContext, index: number): string {
  const { constant, expression } = splitConditional(setting);
  const compiled = expression?.trim() ? design.expressionIfValid(expression) : undefined;
  return compiled?.text(context, index) ?? constant;
}
