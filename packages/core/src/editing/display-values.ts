import { type Control, propertyFlag, propertyText, splitConditional } from '@pbds/definition';
import { dataType, formatEditMask, formatValue, isNumeric, readAs, type Vector } from '@pbds/values';
import type { ColumnRules } from '../model/column-rules';
import type { Store } from '../store';
import type { StoreContext } from '../view/store-context';

/** A value as a key for look-ups: `10`, `10.00` and `'10 '` are one key. */
function keyOf(text: string, numeric: boolean): string {
  return numeric && text.includes('.') ? text.replace(/\.?0*$/, '') : text.replace(/ +$/, '');
}

const cellKey = (vector: Vector, slot: number) => keyOf(vector.text(slot), isNumeric(vector.type));

const codeTables = new WeakMap<ColumnRules, Map<string | null, string>>();

/** Data value to display value. The first match wins. */
function codeTable(rules: ColumnRules): Map<string | null, string> {
  let table = codeTables.get(rules);
  if (table === undefined) {
    table = new Map();
    for (const { display, data } of rules.column.values?.toReversed() ?? []) {
      const numeric = isNumeric(rules.field.type);
      const key = keyOf(numeric ? (readAs(rules.field.type, data) ?? data) : data, numeric);
      table.set(data.toLowerCase() === 'null!' ? null : key, display);
    }
    codeTables.set(rules, table);
  }
  return table;
}

const dropDownIndexes = new WeakMap<Vector, { version: number; slots: Map<string, number> }>();

/** The first slot of each value in a column of a drop-down's primary buffer. */
function dropDownIndex(child: Store, vector: Vector): Map<string, number> {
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

function dropDownDisplay(store: Store, column: number, key: string): string | undefined {
  const { dropDown } = store.layout.rulesOf(column);
  const child = store.children.dropDown(column);
  if (dropDown === undefined || child === undefined) return undefined;
  const { table } = child.buffers.data;
  const data = table.vectors[child.layout.findColumn(dropDown.dataColumn)];
  const slot = data && dropDownIndex(child, data).get(key);
  if (slot === undefined) return undefined;
  const display = table.vectors[child.layout.findColumn(dropDown.displayColumn)];
  const compute = child.layout.control(dropDown.displayColumn);
  if (display !== undefined || compute?.kind !== 'compute') return display?.text(slot);
  return child.layout.compute(compute).text(child.rowContext(), child.buffers.primary.indexOf(slot));
}

/** The display value from the column's drop-down or code table, if it has one for this cell. */
export function listedDisplay(store: Store, column: number, slot: number): string | undefined {
  const rules = store.layout.rulesOf(column);
  if (rules.dropDown === undefined && !rules.usesCodeTable) return undefined;
  const vector = store.buffers.data.table.vector(column);
  const key = vector.isNull(slot) ? null : cellKey(vector, slot);
  if (rules.dropDown === undefined) return codeTable(rules).get(key);
  return key === null ? undefined : dropDownDisplay(store, column, key);
}

/** What the LookUpDisplay function gives: the display value, or else the data value. */
export function lookUpDisplay(store: Store, column: number, slot: number): string | null {
  const vector = store.buffers.data.table.vector(column);
  return listedDisplay(store, column, slot) ?? (vector.isNull(slot) ? null : vector.text(slot));
}

/** A cell as the screen would show it: its display value, or its value under the edit mask or display format. */
export function displayedText(store: Store, column: number, slot: number): string {
  const listed = listedDisplay(store, column, slot);
  if (listed !== undefined) return listed;
  const { field, control, editStyle } = store.layout.rulesOf(column);
  const value = store.buffers.data.table.vector(column).get(slot);
  const constant = (name: string) => splitConditional(propertyText(control?.properties, name) ?? '').constant;
  const masked = editStyle === 'editmask' && !propertyFlag(control?.properties, 'editmask.useformat');
  const mask = masked ? constant('editmask.mask') : '';
  if (mask) return formatEditMask(value, field.type, mask, store.locale);
  return formatValue(value, field.type, constant('format') || '[general]', store.locale);
}

/** A computed field under a display format, by default its own. */
export function displayedCompute(context: StoreContext, control: Control, index: number, format?: string): string {
  const compiled = context.layout.compute(control);
  const value = compiled.evaluate(context, index);
  if (typeof value === 'boolean') return String(value);
  const isText = compiled.type === 'unknown' && typeof value === 'string';
  const { kind } = dataType(isText ? 'string' : compiled.type.replace(/unknown|boolean/, 'number'));
  const mask = format ?? splitConditional(propertyText(control.properties, 'format') ?? '').constant;
  return formatValue(value, { kind, scale: compiled.scale }, mask, context.locale);
}
