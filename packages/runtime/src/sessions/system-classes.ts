import * as exceptions from '../objects/exceptions';
import { NonVisualObject, nameOfClass, type ObjectClass, PowerObject, Structure } from '../objects/power-object';
import * as systemObjects from '../objects/system-objects';
import { Transaction } from '../sql/transaction';

const isClass = (value: unknown): value is ObjectClass => typeof value === 'function' && 'systemName' in value;

const all: unknown[] = [
  PowerObject,
  NonVisualObject,
  Structure,
  Transaction,
  ...Object.values({ ...exceptions, ...systemObjects }),
];

/** By lower-case name. */
export const SYSTEM_CLASSES: ReadonlyMap<string, ObjectClass> = new Map(
  all.filter(isClass).map((type) => [nameOfClass(type), type]),
);
