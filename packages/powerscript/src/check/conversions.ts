// Which values may be stored where, and how well an argument fits a parameter.
import {
  type ClassSymbol,
  isNumber,
  isSameType,
  isSystemKind,
  isText,
  lineOf,
  rankOf,
  TYPES,
  type Type,
  type Typed,
  typeName,
} from '../model';
import { ENUMERATED_VALUES } from '../system';
import { Refusal } from './scope';

/** The price of each kind of conversion. Of several overloads, the one with the lowest sum is called. */
const COST = { widening: 1, narrowing: 20, downcast: 40, toAny: 60, fromAny: 70, unusual: 90 };

const isChars = (type: Type) => type.kind === 'array' && type.element.kind === 'char';
const isDay = ({ kind }: Type) => kind === 'date' || kind === 'datetime';
const isData = (symbol: ClassSymbol) => isSystemKind(symbol, 'datastore') || isSystemKind(symbol, 'datawindow');

function classCost(from: ClassSymbol, to: ClassSymbol): number | undefined {
  const distance = lineOf(from).indexOf(to);
  if (distance !== -1) return distance;
  if (lineOf(to).includes(from)) return COST.downcast;
  if (isSystemKind(from, 'structure') || isSystemKind(to, 'structure')) return undefined;
  // PowerBuilder lets a reference of one class hold a relative of another.
  return isData(from) && isData(to) ? COST.unusual : COST.unusual * 2;
}

/** Undefined if there is no conversion. */
export function typeCost(from: Type, to: Type): number | undefined {
  if (from.kind === 'void' || from.kind === 'cursor') return undefined;
  if (isSameType(from, to)) return 0;
  if (to.kind === 'any') return COST.toAny;
  if (from.kind === 'any') return COST.fromAny;
  if (isNumber(from) && isNumber(to)) {
    const steps = rankOf(to) - rankOf(from);
    return steps > 0 ? steps * COST.widening : COST.narrowing - steps;
  }
  if (isText(from) && isText(to)) return to.kind === 'string' ? COST.widening : COST.narrowing;
  if (from.kind === 'object' && to.kind === 'object') return classCost(from.class, to.class);
  if (from.kind === 'array' && to.kind === 'array') return typeCost(from.element, to.element);
  if ((isChars(from) && isText(to)) || (isText(from) && isChars(to)) || (isDay(from) && isDay(to))) return COST.unusual;
  return undefined;
}

export function costOf(value: Typed, to: Type): number | undefined {
  if (value.kind === 'literal' && value.type.kind === 'enumerated' && to.kind === 'enumerated') {
    return ENUMERATED_VALUES.get(value.text.toLowerCase())?.enumerations.includes(to.name) ? 0 : COST.unusual;
  }
  if (value.kind === 'dot' && to.kind === 'object' && to.class.system?.name === 'dwobject') return 0;
  if (value.kind === 'list' && to.kind === 'array') {
    const costs = value.args.map((item) => costOf(item, to.element));
    return costs.includes(undefined) ? undefined : costs.reduce<number>((most, cost = 0) => Math.max(most, cost), 0);
  }
  return typeCost(value.type, to);
}

export function mismatch(from: Type, to: Type): Refusal {
  return new Refusal('invalid', `${typeName(from)} where ${typeName(to)} is wanted`);
}

/** The value as it is stored in a variable of this type. */
export function convert(value: Typed, type: Type): Typed {
  const cost = costOf(value, type);
  if (cost === undefined) throw mismatch(value.type, type);
  if (value.kind === 'list' && type.kind === 'array') {
    return { kind: 'list', type, args: value.args.map((item) => convert(item, type.element)) };
  }
  if (type.kind === 'enumerated' && value.type.kind === 'enumerated') return value;
  if (value.kind === 'dot' && cost === 0) return { ...value, type };
  return isSameType(value.type, type) && !changesShape(value.type, type) ? value : { kind: 'convert', value, type };
}

function changesShape(from: Type, to: Type): boolean {
  if (from.kind === 'array' && to.kind === 'array') {
    return String(from.bounds) !== String(to.bounds) || changesShape(from.element, to.element);
  }
  if (from.kind === 'blob' && to.kind === 'blob') return to.length !== undefined && to.length !== from.length;
  return from.kind === 'decimal' && to.kind === 'decimal' && to.scale !== undefined && to.scale !== from.scale;
}

/** A subscript, a row or a count. */
export const toWhole = (value: Typed): Typed => convert(value, TYPES.long);

export function isAssignable(node: Typed): boolean {
  if (node.kind === 'variable') return !node.variable.isConstant && !node.variable.isReadOnly;
  return node.kind === 'element' || node.kind === 'dot';
}
