// Values that cross a signature.
import { context } from '../base/context';
import type { ObjectClass } from '../objects/power-object';
import type { Declared } from '../objects/signatures';
import { arrayOf, elementOf, isScalarType, toAny } from '../variables/convert';
import { List } from '../variables/list';
import { type Any, EMPTY_ANY, type Type, unboxed } from '../variables/types';

/** Undefined for an enumeration, and for a class that the application lacks. */
export function typeNamed(name: string): Type | undefined {
  return isScalarType(name) ? name : (context().classNamed(name) as ObjectClass | undefined);
}

/** Whether a `ref` argument is passed as itself, and not in a Ref. */
export function isAssignedInPlace({ type, array }: Declared): boolean {
  const known = typeNamed(type);
  return array || (typeof known === 'function' && known.autoinstantiate);
}

/** A value as a by-value parameter receives it. */
export function asDeclared(value: unknown, { type, array }: Declared): unknown {
  const known = typeNamed(type);
  const inside = unboxed(value);
  if (known === undefined) return inside instanceof List ? inside.copy() : inside;
  return array ? arrayOf(known, toAny(value)) : elementOf(known).store(value);
}

export function boxed(value: unknown, type: string | undefined): Any {
  return type === undefined ? EMPTY_ANY : toAny(value, typeNamed(type));
}
