import type { Compiled } from '@pbds/expression';
import {
  type DataType,
  Decimal,
  type InputValue,
  isDecimal,
  isNumeric,
  isTemporal,
  type NumberVector,
  type Value,
} from '@pbds/values';
import { type BufferId, PRIMARY } from '../enums';
import { badColumn, badValue, wrongType } from '../errors';
import type { ColumnRef } from '../model/layout';
import type { Store } from '../store';

/** What a typed GetItem method returns. */
export type Wanted = 'String' | 'Number' | 'Decimal' | 'Date' | 'Time' | 'DateTime';

function columnGives(type: DataType, wanted: Wanted): boolean {
  if (wanted === 'Number' || wanted === 'Decimal') return isNumeric(type);
  return type.kind === wanted.toLowerCase() || (wanted === 'DateTime' && type.name === 'timestamp');
}

const COMPUTE_TYPES: Record<Wanted, readonly Compiled['type'][]> = {
  String: ['string', 'boolean'],
  Number: ['number', 'decimal', 'boolean'],
  Decimal: ['number', 'decimal', 'boolean'],
  Date: ['date', 'datetime'],
  Time: ['time'],
  DateTime: ['date', 'datetime'],
};

/** An exact value as callers see it: without the seventh digit of a second. */
export function shownValue(type: DataType, value: Value): Value {
  return isTemporal(type) && typeof value === 'string' ? value.replace(/(\.\d{6})\d$/, '$1') : value;
}

function asWanted(value: Value | boolean, wanted: Wanted | undefined): Value {
  if (value === null) return null;
  if (wanted === 'Number') return isDecimal(value) ? value.toNumber() : Number(value);
  if (wanted === 'Decimal') return isDecimal(value) ? value : new Decimal(Number(value));
  if (wanted === 'Date') return String(value).slice(0, 10);
  if (wanted === 'DateTime' && String(value).length === 10) return `${value} 00:00:00`;
  return typeof value === 'boolean' ? String(value) : value;
}

function readCompute(store: Store, row: number, name: ColumnRef, buffer: BufferId, wanted?: Wanted): Value {
  const control = typeof name === 'string' ? store.layout.control(name) : undefined;
  if (control?.kind !== 'compute') throw badColumn(name, store.definition.name);
  const compiled = store.layout.compute(control);
  if (wanted && compiled.type !== 'unknown' && !COMPUTE_TYPES[wanted].includes(compiled.type)) {
    throw wrongType(`GetItem${wanted}`, String(name), compiled.type);
  }
  return asWanted(compiled.evaluate(store.rowContext(buffer), row - 1), wanted);
}

/** Reads a column or a computed field. A bad row, column or type throws, as it is a runtime error in PowerBuilder. */
export function readItem(
  store: Store,
  row: number,
  column: ColumnRef,
  buffer: BufferId,
  original: boolean,
  wanted?: Wanted,
): Value {
  const slot = store.buffers.slot(buffer, row);
  const index = store.layout.findColumn(column);
  if (index === -1) return readCompute(store, row, column, buffer, wanted);
  const { data } = store.buffers;
  const vector = data.table.vector(index);
  if (wanted && !columnGives(vector.type, wanted)) {
    throw wrongType(`GetItem${wanted}`, store.layout.field(index).name, vector.type.name);
  }
  if (original) return asWanted(shownValue(vector.type, data.original(slot, index)), wanted);
  if (wanted === 'Number') return vector.isNull(slot) ? null : (vector as NumberVector).number(slot);
  return wanted === 'Decimal' ? (vector as NumberVector).decimal(slot) : vector.get(slot);
}

/** A value as SetItem takes it: a number is no string, and an integer column drops a fraction. Undefined refuses it. */
export function assignable(type: DataType, value: InputValue): InputValue {
  if (value === null || value === undefined) return null;
  if (type.kind === 'string') return typeof value === 'string' ? value : undefined;
  if (type.kind !== 'integer') return value;
  return typeof value === 'number' ? Math.trunc(value) : isDecimal(value) ? value.trunc() : value;
}

export function writeItem(
  store: Store,
  row: number,
  column: ColumnRef,
  value: InputValue,
  buffer: BufferId = PRIMARY,
): void {
  const slot = store.buffers.slot(buffer, row);
  const index = store.layout.column(column);
  const field = store.layout.field(index);
  const given = assignable(field.type, value);
  if (given === undefined || !store.buffers.data.edit(slot, index, given)) throw badValue(value, field, row);
}
