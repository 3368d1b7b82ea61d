import { invalidArgument, showValue } from '@pbds/values';

/** An enumerated value as PowerBuilder spells it. Any letter case works at run time. */
export type AnyCase<Name extends string> = Name | Lowercase<Name> | Uppercase<Name>;

export const BUFFER_NAMES = ['Primary!', 'Delete!', 'Filter!'] as const;
export const STATUS_NAMES = ['NotModified!', 'DataModified!', 'New!', 'NewModified!'] as const;

export type BufferName = (typeof BUFFER_NAMES)[number];
export type ItemStatus = (typeof STATUS_NAMES)[number];
export type BufferId = 0 | 1 | 2;
export type StatusId = 0 | 1 | 2 | 3;
export type DWBuffer = AnyCase<BufferName> | BufferId;
export type DWItemStatus = AnyCase<ItemStatus> | StatusId;

export const PRIMARY = 0;
export const DELETE = 1;
export const FILTER = 2;

export const NOT_MODIFIED = 0;
export const DATA_MODIFIED = 1;
export const NEW = 2;
export const NEW_MODIFIED = 3;

/** PowerScript's `ref` argument: the method puts its result in `value`. */
export interface Ref<T> {
  value?: T;
}

function enumId(names: readonly string[], given: unknown): number {
  if (typeof given === 'number' && names[given] !== undefined) return given;
  const exact = names.indexOf(given as string);
  if (exact !== -1) return exact;
  const wanted = String(given).toLowerCase().replace(/!?$/, '!');
  const id = names.findIndex((name) => name.toLowerCase() === wanted);
  if (id === -1) throw invalidArgument(`${showValue(given)} is not one of ${names.join(', ')}`);
  return id;
}

export function bufferId(buffer: DWBuffer | undefined): BufferId {
  return buffer === undefined ? PRIMARY : (enumId(BUFFER_NAMES, buffer) as BufferId);
}

export function statusId(status: DWItemStatus): StatusId {
  return enumId(STATUS_NAMES, status) as StatusId;
}

/** Whether Update has something to send for a row of this status. */
export function isModified(status: number): boolean {
  return status === DATA_MODIFIED || status === NEW_MODIFIED;
}

export function isNew(status: number): boolean {
  return status === NEW || status === NEW_MODIFIED;
}
