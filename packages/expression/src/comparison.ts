import type { Value } from '@pbds/values';
import { compareCodes, compareDictionary, trimBlanksRight } from './collation';
import { commonType, convert, expectType, isNumericValue, toDecimal } from './convert';
import { type Place, typeError } from './errors';
import {
  derive,
  type Evaluate,
  type Form,
  isNumericType,
  isSameForAllRows,
  type Lookup,
  type Node,
  type Numeric,
  Reads,
} from './node';
import { createLike } from './patterns';
import type { Relation } from './syntax';
import type { ExpressionType, Result, RowContext } from './types';
import { mostUnits } from './units';

type Present = NonNullable<Result>;
export type Order = (a: Present, b: Present) => number;

const HOLDS: Record<Relation, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
};

function compareNumbers(a: Numeric, b: Numeric): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : toDecimal(a).comparedTo(b);
}

/** The order of two values of a type. Trailing blanks do not count. */
export function orderOf(type: ExpressionType, byCode = false): Order {
  if (isNumericType(type)) return compareNumbers as Order;
  if (type === 'boolean') return (a, b) => Number(a) - Number(b);
  if (type !== 'string' && type !== 'unknown') return compareCodes as Order;
  const compare = byCode ? compareCodes : compareDictionary;
  const texts: Order = (a, b) => compare(trimBlanksRight(String(a)), trimBlanksRight(String(b)));
  if (type === 'string') return texts;
  return (a, b) => (isNumericValue(a) && isNumericValue(b) ? compareNumbers(a, b) : texts(a, b));
}

/** A key that is the same for two values of one type exactly when they are equal. */
export function keyOf(value: Result): string | number | boolean | null {
  if (typeof value === 'string') return trimBlanksRight(value);
  if (value === null || typeof value !== 'object') return value;
  if (!isNumericValue(value)) return Buffer.from(value).toString('base64');
  const double = value.toNumber();
  return value.precision() <= 15 || value.eq(double) ? double : value.toString();
}

function sharedType(subject: Node, others: readonly Pick<Node, 'type'>[], place: Place): ExpressionType {
  return others.reduce<ExpressionType>((type, other) => {
    const common = commonType(type, other.type);
    if (common === undefined) throw typeError(`A ${type} cannot be compared with a ${other.type}`, place);
    return common;
  }, subject.type);
}

export interface Test {
  readonly relation: Relation;
  readonly operand: Node;
}

type Matcher = (value: Result, context: RowContext, index: number) => boolean;

/** Converts a subject to the type that it shares with its tests, and makes a matcher of each. Null matches nothing. */
export function prepareTests(subject: Node, tests: readonly Test[], byCode: boolean, place: Place) {
  const type = sharedType(
    subject,
    tests.map((test) => test.operand),
    place,
  );
  const matchers = tests.map(({ relation, operand }): Matcher => {
    const order = orderOf(type, byCode || relation === '=' || relation === '<>');
    const holds = HOLDS[relation];
    const { evaluate } = convert(operand, type);
    return (value, context, index) => {
      const other = value === null ? null : evaluate(context, index);
      return value !== null && other !== null && holds(order(value, other));
    };
  });
  return { type, subject: convert(subject, type), matchers };
}

/** Compares whole numbers of units where both sides have them, which spares a Decimal for each row. */
function throughUnits(a: Node, { relation, operand: b }: Test, otherwise: Evaluate): Evaluate {
  if (!a.fixed || !b.fixed) return otherwise;
  const [left, right, holds] = [a.fixed.units, b.fixed.units, HOLDS[relation]];
  const leftFactor = 10 ** Math.max(0, b.fixed.scale - a.fixed.scale);
  const rightFactor = 10 ** Math.max(0, a.fixed.scale - b.fixed.scale);
  const most = mostUnits(a.fixed.isDerived || b.fixed.isDerived);
  return (context, index) => {
    const x = left(context, index) * leftFactor;
    const y = right(context, index) * rightFactor;
    if (Math.abs(x) > most || Math.abs(y) > most) return otherwise(context, index);
    return !Number.isNaN(x - y) && holds(x - y);
  };
}

function lookupOf({ column }: Node, operand: Node): Lookup[] {
  return column !== undefined && isSameForAllRows(operand) ? [{ column, operand }] : [];
}

/** A comparison of values that have one type already, as Case makes it. */
export function plainComparison(left: Node, { relation, operand }: Test, byCode: boolean, place: Place): Node {
  return comparison(
    { ...left, fixed: undefined },
    { relation, operand: convert(operand, left.type === 'decimal' ? 'number' : left.type) },
    byCode,
    place,
  );
}

export function comparison(left: Node, test: Test, byCode: boolean, place: Place): Node {
  const { type, subject, matchers } = prepareTests(left, [test], byCode, place);
  const matches = matchers[0] as Matcher;
  const read = subject.evaluate;
  const evaluate = throughUnits(left, test, (context, index) => matches(read(context, index), context, index));
  const operand = convert(test.operand, type);
  const { relation } = test;
  const form: Form | undefined =
    type === 'unknown' ? undefined : { kind: 'compare', left: subject, relation, right: operand, byCode };
  const lookups = relation === '=' ? [...lookupOf(left, operand), ...lookupOf(test.operand, subject)] : [];
  return derive('boolean', [left, test.operand], evaluate, { form, lookups });
}

/** A retrieval argument that is an array. */
export interface ListArgument {
  readonly type: ExpressionType;
  readonly position: number;
}

export function membership(left: Node, items: readonly Node[], lists: readonly ListArgument[], place: Place): Node {
  const type = sharedType(left, [...items, ...lists], place);
  const subject = convert(left, type);
  const converted = items.map((item) => convert(item, type));
  // A value that was converted or computed may depend on the context's locale; a literal cannot.
  const isLiteral = (item: Node) =>
    item.reads === 0 && (item.height === 1 || (item.fixed !== undefined && !item.fixed.isDerived));
  const [fixedItems, others] = [converted.filter(isLiteral), converted.filter((item) => !isLiteral(item))];
  let fixedKeys: Set<unknown> | undefined;
  const inLists = lists.map((list) => listKeys(list, type));
  const evaluate: Evaluate = (context, index) => {
    const key = keyOf(subject.evaluate(context, index));
    if (key === null) return false;
    fixedKeys ??= new Set(fixedItems.map((item) => keyOf(item.evaluate(context, index))));
    if (fixedKeys.has(key)) return true;
    for (const item of others) if (keyOf(item.evaluate(context, index)) === key) return true;
    for (const keysOf of inLists) if (keysOf(context)?.has(key)) return true;
    return false;
  };
  const keys = (context: RowContext) => [
    ...converted.map((item) => keyOf(item.evaluate(context, 0))),
    ...inLists.flatMap((keysOf) => [...(keysOf(context) ?? [])]),
  ];
  const isPlain = items.every(isSameForAllRows) && !['unknown', 'boolean', 'time'].includes(type);
  return derive('boolean', [left, ...items], evaluate, {
    reads: lists.length > 0 ? Reads.arguments : 0,
    form: isPlain ? { kind: 'membership', subject, keys } : undefined,
  });
}

function listKeys(list: ListArgument, type: ExpressionType): (context: RowContext) => Set<unknown> | undefined {
  const keysOfList = new WeakMap<object, Set<unknown>>();
  return (context) => {
    const values = context.arguments?.[list.position];
    if (!Array.isArray(values)) return undefined;
    let keys = keysOfList.get(values);
    if (keys === undefined) {
      const item = convert(
        derive(list.type, [], (_, at) => values[at] as Value),
        type,
      );
      keys = new Set(values.map((_, at) => keyOf(item.evaluate(context, at))));
      keysOfList.set(values, keys);
    }
    return keys;
  };
}

/** The arguments are the text, the pattern and perhaps the escape character. */
export function like(args: readonly Node[], place: Place): Node {
  const texts = args.map((arg) => expectType(arg, 'string', 'LIKE', place));
  const readers = texts.map(({ evaluate }) => evaluate);
  const [text, pattern, mark] = readers as [Evaluate, Evaluate, Evaluate?];
  const matches = createLike();
  const evaluate: Evaluate = (context, index) => {
    const subject = text(context, index) as string | null;
    const wanted = pattern(context, index) as string | null;
    return subject !== null && wanted !== null && matches(subject, wanted, (mark?.(context, index) ?? '') as string);
  };
  return derive('boolean', args, evaluate, { form: { kind: 'like', args: texts, matches } });
}

/** AND and OR from left to right. Null counts as false. */
export function logic(first: Node, rest: readonly { isAnd: boolean; operand: Node }[]): Node {
  const inputs = [first, ...rest.map(({ operand }) => operand)];
  const evaluate: Evaluate = (context, index) => {
    let value = first.evaluate(context, index) === true;
    for (const { isAnd, operand } of rest) if (value === isAnd) value = operand.evaluate(context, index) === true;
    return value;
  };
  const lookups = rest.every(({ isAnd }) => isAnd) ? inputs.flatMap((input) => input.lookups ?? []) : [];
  return derive('boolean', inputs, evaluate, { form: { kind: 'logic', first, rest }, lookups });
}

export function not(operand: Node): Node {
  const evaluate: Evaluate = (context, index) => operand.evaluate(context, index) !== true;
  return derive('boolean', [operand], evaluate, { form: { kind: 'not', operand } });
}
