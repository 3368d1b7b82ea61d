// Arguments from outside, as text or JSON, and results as JSON.
import { asBuffer, invalidArgument, isNumberText, readDateTime, readTime, showValue } from '@pbds/values';
import { settings } from '../base/context';
import { Dec } from '../base/dec';
import { typeNamed } from '../calls/declared-types';
import { classOf, isLive, type ObjectClass, type PowerObject, Structure } from '../objects/power-object';
import type { Declared } from '../objects/signatures';
import { storeIn } from '../stores/library-calls';
import { arrayOf, elementOf, membersOf, toAny } from '../variables/convert';
import { List } from '../variables/list';
import { eq } from '../variables/operators';
import { inMicroseconds } from '../variables/stores';
import { isBlob, NUMERIC_RANKS, plainType, type ScalarType, unboxed } from '../variables/types';
import { valuesOf } from './enumerations';

const BASE64 = /^[\w+/-]*={0,2}$/;

/** Undefined if the type cannot hold the value. */
function numberFrom(value: unknown, type: ScalarType): unknown {
  const text = typeof value === 'object' && !(value instanceof Dec) ? '' : String(value).trim();
  if (!isNumberText(text)) return undefined;
  if (type === 'double' || type === 'real')
    return Number.isFinite(Number(text)) ? elementOf(type).store(Number(text)) : undefined;
  // JSON has already rounded such a number.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  const exact = Dec.parse(text);
  const stored = elementOf(type).store(exact);
  return plainType(type) === 'decimal' || eq(stored, exact) ? stored : undefined;
}

function scalarFrom(value: unknown, type: ScalarType): unknown {
  if (type === 'any') return typeof value === 'object' && !(value instanceof Dec) ? undefined : toAny(value);
  if (NUMERIC_RANKS.includes(plainType(type))) return numberFrom(value, type);
  if (type === 'boolean') return /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : undefined;
  if (type === 'blob' && isBlob(value)) return value;
  if (typeof value !== 'string') return undefined;
  if (type === 'blob') return BASE64.test(value) ? Buffer.from(value, 'base64') : undefined;
  if (type === 'string' || type === 'char') return type === 'char' && value.length > 1 ? undefined : value;
  const moment = type === 'time' ? readTime(value) : readDateTime(value, settings().locale);
  if (type === 'date') return moment?.endsWith(' 00:00:00') ? moment.slice(0, 10) : undefined;
  return moment && inMicroseconds(moment);
}

function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

function structureFrom(value: unknown, type: ObjectClass, path: string): unknown {
  const [structure, fields] = [new type(), parsed(value)];
  if (
    !(structure instanceof Structure) ||
    typeof fields !== 'object' ||
    fields instanceof Dec ||
    !fields ||
    Array.isArray(fields)
  )
    return undefined;
  for (const [name, field] of Object.entries(fields)) {
    const member = membersOf(structure).find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (member === undefined)
      throw invalidArgument(`${path}: ${structure.ClassName()} has no member ${showValue(name)}`);
    const [own, given] = [Reflect.get(structure, member.key), fromPlain(field, member, `${path}.${member.name}`)];
    if (!(own instanceof List)) Reflect.set(structure, member.key, given);
    else if (own.assign(given as List<unknown>).length < (given as List<unknown>).length) {
      throw invalidArgument(`${path}.${member.name} has room for only ${own.length} elements`);
    }
  }
  return structure;
}

function taken(value: unknown, declared: Declared, path: string): unknown {
  const type = typeNamed(declared.type);
  if (declared.array) {
    const items = parsed(value);
    if (!Array.isArray(items)) return undefined;
    const values = items.map((item, at) => fromPlain(item, { ...declared, array: false }, `${path}[${at + 1}]`));
    return arrayOf(type ?? 'string', values);
  }
  if (typeof type === 'function' && value instanceof type) return value;
  if (typeof type === 'function' && type.autoinstantiate) return structureFrom(value, type, path);
  if (value === null) return null;
  if (typeof type === 'string') return scalarFrom(value, type);
  return valuesOf(declared.type).find((known) => known.toLowerCase() === String(value).toLowerCase());
}

/** Refuses a value that the type cannot hold, where a script would wrap it or take 0. */
export function fromPlain(value: unknown, declared: Declared, path = declared.name): unknown {
  const result = taken(value, declared, path);
  if (result !== undefined) return result;
  const type = declared.type + (declared.array ? '[]' : '');
  throw invalidArgument(`${path}: ${showValue(value)} is not a value of the type ${type}`, { argument: path });
}

/** A decimal or a longlong is a number where that is exact, and text otherwise. A blob is Base64. */
export function toPlain(given: unknown): unknown {
  const value = unboxed(given);
  if (typeof value === 'bigint') return Dec.of(value).toJSON();
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (isBlob(value)) return asBuffer(value).toString('base64');
  if (value instanceof List) return Array.from(value, toPlain);
  if (value instanceof Dec) return value.toJSON();
  if (!isLive(value)) return null;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (!classOf(value).autoinstantiate) return { class: value.ClassName() };
  return Object.fromEntries(variablesOf(value).map(([name, member]) => [name, toPlain(member)]));
}

function variablesOf(object: PowerObject): [string, unknown][] {
  const names = new Map(object instanceof Structure ? membersOf(object).map(({ key, name }) => [key, name]) : []);
  return Object.entries(object).map(([key, member]) => [names.get(key) ?? key, member]);
}

const WHOLE_STORE = { format: true, buffers: ['Primary!', 'Filter!', 'Delete!'], children: true } as const;

/** As `toPlain`, but as JSON in which numbers have every digit and a DataStore is DataWindow JSON. */
function packed(given: unknown): string {
  const value = unboxed(given);
  if (typeof value === 'bigint' || value instanceof Dec) return String(value);
  if (value instanceof List) return `[${Array.from(value, packed).join(',')}]`;
  if (isLive(value) && classOf(value).autoinstantiate) return packedObject(variablesOf(value));
  // A crosstab has no ExportJson, but it has rows.
  return storeIn(value)?.ExportJson(WHOLE_STORE) || JSON.stringify(toPlain(value));
}

export function packedObject(members: readonly [string, unknown][]): string {
  return `{${members.map(([name, value]) => `${JSON.stringify(name)}:${packed(value)}`).join(',')}}`;
}
