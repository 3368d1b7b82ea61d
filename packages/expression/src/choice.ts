import { logic, plainComparison, prepareTests, type Test } from './comparison';
import { commonType, convert } from './convert';
import { type Place, typeError } from './errors';
import { derive, type Evaluate, exactValueOf, type Fixed, isExact, type Node } from './node';
import type { ExpressionType, RowContext } from './types';
import { mostUnits, unitOf } from './units';

const ownUnits = ({ fixed }: Node) => (fixed?.isDerived ? undefined : fixed);

function resultType(results: readonly Node[], place: Place): ExpressionType {
  const type = results.reduce<ExpressionType>((shared, { type }) => {
    const common = commonType(shared, type);
    if (common === undefined) throw typeError(`One result is a ${shared} and another a ${type}`, place);
    return shared === 'string' || type === 'string' ? 'string' : common;
  }, 'unknown');
  // If(x, amount, 0) stays decimal.
  const isDecimal = (node: Node) => node.type === 'decimal';
  return results.some(isDecimal) && results.every((node) => isDecimal(node) || ownUnits(node)) ? 'decimal' : type;
}

type Pick = (context: RowContext, index: number) => number;

function fixedChoice(results: readonly Node[], type: ExpressionType, pick: Pick): Fixed | undefined {
  const parts = results.flatMap((result) => result.fixed ?? []);
  const isDerived = parts.some((part) => part.isDerived);
  if (parts.length < results.length || (isDerived && type !== 'decimal')) return undefined;
  const scale = parts.reduce((most, part) => Math.max(most, part.scale), 0);
  const units: Fixed['units'] = (context, index) => {
    const part = parts[pick(context, index)];
    const held = part ? part.units(context, index) * unitOf(scale - part.scale) : Number.NaN;
    return Math.abs(held) > mostUnits(isDerived) ? Number.POSITIVE_INFINITY : held;
  };
  return { scale, exact: parts.some((part) => part.exact), isDerived, units };
}

/** A decimal shows the most places that any of its results has. */
function choiceScale(results: readonly Node[]): number | undefined {
  const scales = results.flatMap((result) => result.scale ?? ownUnits(result)?.scale ?? []);
  return scales.length === results.length ? scales.reduce((most, scale) => Math.max(most, scale), 0) : undefined;
}

/** Evaluates only the result that `pick` names; null if it names none. */
function choice(
  deciders: readonly Node[],
  conditions: () => Node[],
  results: readonly Node[],
  pick: Pick,
  place: Place,
): Node {
  const type = resultType(results, place);
  const converted = results.map((result) => convert(result, type));
  const picking =
    (readers: readonly Evaluate[]): Evaluate =>
    (context, index) =>
      readers[pick(context, index)]?.(context, index) ?? null;
  return derive(type, [...deciders, ...results], picking(converted.map(({ evaluate }) => evaluate)), {
    // A number is the same value as the decimal that it becomes.
    form: { kind: 'choice', conditions, results: type === 'decimal' ? results : converted },
    fixed: fixedChoice(results, type, pick),
    scale: type === 'decimal' ? choiceScale(results) : undefined,
    exactly: type === 'number' && results.some(isExact) ? picking(converted.map(exactValueOf)) : undefined,
  });
}

export function ifChoice(condition: Node, results: readonly Node[], place: Place): Node {
  const pick: Pick = (context, index) => (condition.evaluate(context, index) === true ? 0 : 1);
  return choice([condition], () => [condition], results, pick, place);
}

function chain([first, ...rest]: Node[], isAnd: boolean): Node {
  return rest.length === 0
    ? (first as Node)
    : logic(
        first as Node,
        rest.map((operand) => ({ isAnd, operand })),
      );
}

/** `branches` holds the tests of each WHEN; `results` has one more item when there is an ELSE. */
export function caseChoice(value: Node, branches: Test[][][], results: Node[], byCode: boolean, place: Place): Node {
  const tests = branches.flat(2);
  const { subject, matchers } = prepareTests(value, tests, byCode, place);
  let taken = 0;
  const alternatives = branches.flatMap((branch, result) =>
    branch.map(({ length }) => {
      taken += length;
      return { result, all: matchers.slice(taken - length, taken) };
    }),
  );
  const pick: Pick = (context, index) => {
    const held = subject.evaluate(context, index);
    const found = alternatives.find(({ all }) => all.every((matches) => matches(held, context, index)));
    return found?.result ?? branches.length;
  };
  const allOf = (all: Test[]) =>
    chain(
      all.map((test) => plainComparison(subject, test, byCode, place)),
      true,
    );
  const conditions = () => branches.map((branch) => chain(branch.map(allOf), false));
  return choice([value, ...tests.map((test) => test.operand)], conditions, results, pick, place);
}
