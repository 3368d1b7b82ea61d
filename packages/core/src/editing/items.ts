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
import type { ColumnRef } from '../design/shape';
import { type BufferId, type ItemStatus, PRIMARY, STATUS_NAMES, type StatusId } from '../enums';
import { badColumn, badValue, wrongType } from '../errors';
import type { View } from '../evaluate/view';
import { requestCellStatus, requestRowStatus } from '../rows/statuses';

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

function readCompute(view: View, row: number, name: ColumnRef, buffer: BufferId, wanted?: Wanted): Value {
  const control = typeof name === 'string' ? view.design.control(name) : undefined;
  if (control?.kind !== 'compute') throw badColumn(name, view.definition.name);
  const compiled = view.design.compute(control);
  if (wanted && compiled.type !== 'unknown' && !COMPUTE_TYPES[wanted].includes(compiled.type)) {
    throw wrongType(`GetItem${wanted}`, String(name), compiled.type);
  }
  return asWanted(compiled.evaluate(view.context(buffer), row - 1), wanted);
}

/** Reads a column or a computed field. A bad row, column or type throws, as it is a runtime error in PowerBuilder. */
export function readItem(
  view: View,
  row: number,
  column: ColumnRef,
  buffer: BufferId,
  original: boolean,
  wanted?: Wanted,
): Value {
  const slot = view.buffers.slot(buffer, row);
  const index = view.design.findColumn(column);
  if (index === -1) return readCompute(view, row, column, buffer, wanted);
  const { data } = view.buffers;
  const vector = data.table.vector(index);
  if (wanted && !columnGives(vector.type, wanted)) {
    throw wrongType(`GetItem${wanted}`, view.design.field(index).name, vector.type.name);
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
  view: View,
  row: number,
  column: ColumnRef,
  value: InputValue,
  buffer: BufferId = PRIMARY,
): void {
  const slot = view.buffers.slot(buffer, row);
  const index = view.design.column(column);
  const field = view.design.field(index);
  const given = assignable(field.type, value);
  if (given === undefined || !view.buffers.data.edit(slot, index, given)) throw badValue(value, field, row);
}

/** The status of a column, or with column 0 of the row. */
export function itemStatus({ buffers, design }: View, row: number, column: ColumnRef, buffer: BufferId): ItemStatus {
  const slot = buffers.slot(buffer, row);
  if (column === 0) return STATUS_NAMES[buffers.data.status(slot)];
  return buffers.data.isCellModified(slot, design.column(column)) ? 'DataModified!' : 'NotModified!';
}

export function setItemStatus(
  { buffers, design }: View,
  row: number,
  column: ColumnRef,
  buffer: BufferId,
  status: StatusId,
): void {
  const slot = buffers.slot(buffer, row);
  if (column === 0) requestRowStatus(buffers.data, slot, status);
  else requestCellStatus(buffers.data, slot, design.column(column), status);
}
