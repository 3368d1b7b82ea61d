// Assignment between types that are known only when the script runs, and the copying of arrays and structures.
import { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { create } from '../objects/life';
import { classOf, type Handle, LIFE, type ObjectClass, PowerObject, Structure, valid } from '../objects/power-object';
import { type Declared, parseDeclared } from '../objects/signatures';
import { type Bounds, type Element, List } from './list';
import type { Text } from './nulls';
import * as stores from './stores';
import {
  Any,
  EMPTY_ANY,
  EMPTY_BLOB,
  isBlob,
  isNumeric,
  MIDNIGHT,
  NO_DATE,
  NO_DATETIME,
  type Numeric,
  plainType,
  type ScalarType,
  type Type,
  typeName,
  type ValueOf,
} from './types';

const isCopied = (value: unknown): value is PowerObject =>
  value instanceof PowerObject && classOf(value).autoinstantiate;

function inferredType(value: unknown): Type {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return value === (value | 0) ? 'long' : 'double';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'longlong';
  if (value instanceof Dec) return 'decimal';
  if (value instanceof List) return value.type;
  if (value instanceof PowerObject) return classOf(value);
  return isBlob(value) ? 'blob' : value === undefined ? PowerObject : 'any';
}

/** Boxes a value. Its type must be given for numbers, dates, times, chars, enumerated values and nulls. */
export function toAny(value: unknown, type?: Type): Any {
  if (value instanceof Any) return value;
  const own = type === undefined || value instanceof PowerObject || value instanceof List ? inferredType(value) : type;
  return new Any(plainType(own), copy(value));
}

function mismatch(value: unknown, from: Type | undefined, type: Type): Error {
  const name = typeName(from ?? inferredType(value)) + (value instanceof List ? '[]' : '');
  return scriptError('badAny', `Cannot convert ${name} in Any variable to ${typeName(type)}`);
}

/** Gives undefined for a value that does not fit. */
type Take = (value: unknown, from: Type | undefined) => unknown;

const ofNumber =
  (store: (n: Numeric) => unknown): Take =>
  (value) =>
    isNumeric(value) ? store(value) : undefined;

function ofText(types: readonly Type[], store: (text: string) => string = (text) => text): Take {
  return (value, from) => (typeof value === 'string' && (!from || types.includes(from)) ? store(value) : undefined);
}

const asString = ofText(['string', 'char']);

const SCALARS: Record<string, [initial: unknown, take: Take]> = {
  byte: [0, ofNumber(stores.toByte)],
  integer: [0, ofNumber(stores.toInteger)],
  uint: [0, ofNumber(stores.toUInt)],
  long: [0, ofNumber(stores.toLong)],
  ulong: [0, ofNumber(stores.toULong)],
  longlong: [0n, ofNumber(stores.toLongLong)],
  real: [0, ofNumber(stores.toReal)],
  double: [0, ofNumber(stores.toDouble)],
  decimal: [Dec.of(0), ofNumber(Dec.of)],
  string: ['', (value, from) => (value instanceof List && from === 'char' ? fromChars(value) : asString(value, from))],
  char: ['', ofText(['string', 'char'], (text) => stores.toChar(text))],
  date: [NO_DATE, ofText(['date', 'datetime'], (text) => stores.toDate(text))],
  datetime: [NO_DATETIME, ofText(['date', 'datetime'], (text) => stores.toDateTime(text))],
  time: [MIDNIGHT, ofText(['time'])],
  boolean: [false, (value) => (typeof value === 'boolean' ? value : undefined)],
  blob: [EMPTY_BLOB, (value) => (isBlob(value) ? value : undefined)],
};

export function isScalarType(name: string): name is ScalarType {
  return name === 'any' || Object.hasOwn(SCALARS, name) || /^decimal\{\d+\}$/.test(name);
}

function scalarElement(type: Type, initial: unknown, take: Take): Element<unknown> {
  const store = (value: unknown, from?: Type): unknown => {
    if (value instanceof Any) return store(value.value, value.type);
    const taken = value === null ? null : take(value, from);
    if (taken === undefined) throw mismatch(value, from, type);
    return taken;
  };
  return { type, initial: () => initial, store };
}

function objectElement(type: ObjectClass): Element<unknown> {
  const store = (value: unknown, from?: Type): unknown => {
    if (value instanceof Any) return store(value.value, value.type);
    if (type.autoinstantiate) return assign(blank(type), value as PowerObject);
    if (value === null || value === undefined || value instanceof PowerObject) return value;
    throw mismatch(value, from, type);
  };
  return { type, initial: () => (type.autoinstantiate ? create(type) : undefined), store };
}

function makeElement(type: Type): Element<unknown> {
  if (typeof type === 'function') return objectElement(type);
  if (typeof type === 'object') return scalarElement(type, type.initial, (value) => asString(value, undefined));
  if (type === 'any') return { type, initial: () => EMPTY_ANY, store: (value, from) => toAny(value, from) };
  const scale = Number(type.slice('decimal{'.length, -1));
  const rounding: Take = ofNumber((n) => stores.toDecimal(n, scale));
  return scalarElement(type, ...(SCALARS[type] ?? [stores.toDecimal(0, scale), rounding]));
}

const elements = new Map<Type, Element<unknown>>();

export function elementOf<T extends Type>(type: T): Element<ValueOf<T>> {
  let element = elements.get(type);
  if (element === undefined) {
    element = makeElement(type);
    if (typeof type === 'string') elements.set(type, element);
  }
  return element as Element<ValueOf<T>>;
}

/** Unboxes a value, as an assignment to a variable of the type does. */
export function fromAny<T extends Type>(any: Any | null, type: T): ValueOf<T> {
  return elementOf(type).store(any);
}

type Values = readonly unknown[] | List<unknown> | Any | null;

/** An assignment to a variable of a descendant's or a sibling's class. As in PowerBuilder, any object will do. */
export function cast<T extends PowerObject>(object: Handle<PowerObject> | Any, _type: ObjectClass<T>): Handle<T> {
  return (object instanceof Any ? fromAny(object, PowerObject) : object) as Handle<T>;
}

export function arrayOf<T extends Type>(type: T, values?: Values): List<ValueOf<T>> {
  const list = new List(elementOf(type));
  return values === undefined ? list : list.assign(values);
}

export function fixedArrayOf<T extends Type>(type: T, bounds: Bounds, values?: Values): List<ValueOf<T>> {
  const list = new List(elementOf(type), bounds);
  return values === undefined ? list : list.assign(values);
}

export const toChars = (text: Text): List<Text> => arrayOf('char', (text ?? '').split(''));

/** Up to the first char 0. */
export function fromChars(chars: List<Text>): string {
  let text = '';
  for (const char of chars) {
    if (!char) break;
    text += char;
  }
  return text;
}

/** A copy takes its variables from the original, so no Constructor script runs for it. */
function blank(type: ObjectClass): PowerObject {
  const object = new type();
  object[LIFE] = 'constructed';
  return object;
}

/** An array, a structure or an autoinstantiated object, as it is passed by value. Anything else is itself. */
export function copy<T>(value: T): T {
  if (value instanceof List) return value.copy() as T;
  return isCopied(value) ? (assign(blank(classOf(value)), value) as T) : value;
}

const membersByClass = new WeakMap<object, readonly Declared[]>();

export function membersOf(structure: Structure): readonly Declared[] {
  const type = structure.constructor as typeof Structure;
  const members = membersByClass.get(type) ?? type.members.map(parseDeclared);
  membersByClass.set(type, members);
  return members;
}

/** Each member with its type. */
export function memberValues(structure: Structure): Any[] {
  return membersOf(structure).map(({ key, type }) =>
    toAny(Reflect.get(structure, key), isScalarType(type) ? type : undefined),
  );
}

function assignInOrder(target: Structure, values: readonly unknown[]): void {
  const members = membersOf(target);
  if (members.length !== values.length) {
    const message = `Cannot assign ${values.length} values to ${target.ClassName()}, which has ${members.length} members`;
    throw scriptError('badAssignment', message);
  }
  members.forEach(({ key, type }, at) => {
    const [own, value] = [Reflect.get(target, key), toAny(values[at])];
    if (own instanceof List) own.assign(value);
    else if (isCopied(own)) assign(own, value);
    else Reflect.set(target, key, isScalarType(type) ? fromAny(value, type) : value.value);
  });
}

/** Assigns to a structure or an autoinstantiated object. A structure also takes a DataWindow's row. */
export function assign<T extends PowerObject>(target: T, given: Handle<PowerObject> | Any): T {
  const value = given instanceof Any ? given.value : given;
  if (target instanceof Structure && value instanceof List) {
    assignInOrder(target, [...value]);
    return target;
  }
  if (!(value instanceof PowerObject || value === null || value === undefined))
    throw mismatch(value, undefined, classOf(target));
  const source = valid(value);
  if (descends(source, target)) assignByName(target, source);
  else if (target instanceof Structure && source instanceof Structure) assignInOrder(target, memberValues(source));
  else {
    const message = `Cannot assign object of type ${classOf(source).className} to variable of type ${target.ClassName()}`;
    throw scriptError('badAssignment', message);
  }
  return target;
}

const descends = (object: PowerObject, other: PowerObject): boolean => object instanceof classOf(other);

function assignByName(target: PowerObject, source: PowerObject): void {
  const [to, from] = [target, source] as unknown as [Record<string, unknown>, Record<string, unknown>];
  for (const key of Object.keys(from)) {
    if (!(key in to || classOf(target) === classOf(source))) continue;
    const [own, value] = [to[key], from[key]];
    if (own instanceof List) own.assign(value as List<unknown>);
    else if (isCopied(own) && isCopied(value) && classOf(own) === classOf(value)) {
      own[LIFE] = 'constructed';
      assignByName(own, value);
    } else to[key] = value;
  }
}
