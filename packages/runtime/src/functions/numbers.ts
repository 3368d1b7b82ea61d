import { perSession } from '../base/context';
import { Dec } from '../base/dec';
import { scriptError } from '../base/errors';
import { passing, type Whole } from '../variables/nulls';
import { type Arithmetic, add, gt, lt, multiply, subtract, type Unary } from '../variables/operators';
import { finite, toDouble, toInteger } from '../variables/stores';
import type { Numeric } from '../variables/types';

type Operand = Numeric | null;

export const abs = ((n: Operand) => (lt(n, 0) ? subtract(0, n) : n)) as Unary;

export const ceiling = ((n: Operand) => {
  if (!(n instanceof Dec)) return typeof n === 'number' ? Math.ceil(n) + 0 : n;
  const cut = n.truncated(0);
  return gt(n, cut) ? add(cut, 1) : cut;
}) as Unary;

/** The one that `wins`, in the more exact of the two representations. */
function choosing(wins: typeof lt): Arithmetic {
  return ((a: Operand, b: Operand) => {
    if (a === null || b === null) return null;
    const [chosen, other] = wins(b, a) ? [b, a] : [a, b];
    if (typeof chosen === typeof other) return chosen;
    return other instanceof Dec ? Dec.of(chosen) : multiply(chosen, 1n);
  }) as Arithmetic;
}

export const max = choosing(gt);
export const min = choosing(lt);

/** The floor; 0 if an integer cannot hold it. */
export const int = passing((n: Operand) => {
  if (n === null) return null;
  const floor = n instanceof Dec ? -ceiling(n.negated()).toNumber() : Math.floor(toDouble(n));
  return floor < -32_768 || floor > 32_767 ? 0 : floor + 0;
});

export const sign = passing((n: Operand) => (n === null ? null : Math.sign(toDouble(n)) + 0));

export function round(n: Operand, places: Whole): Dec | null {
  return n === null || places === null || places < 0 || places > 30 ? null : Dec.of(n).rounded(places);
}

export function truncate(n: Operand, places: Whole): Dec | null {
  return n === null || places === null || places < 0 || places > 28 ? null : Dec.of(n).truncated(places);
}

function ofDouble(name: string, run: (n: number) => number) {
  return passing((n: Whole) => {
    if (n === null) return null;
    const result = run(n);
    if (Number.isNaN(result) || result === Number.NEGATIVE_INFINITY) {
      throw scriptError('negativeValue', `${n} is outside the range of the function ${name}`);
    }
    return finite(result);
  });
}

function factorial(n: number): number {
  let product = n < 0 ? Number.NaN : 1;
  for (let factor = 2; factor <= n && product < Number.POSITIVE_INFINITY; factor++) product *= factor;
  return product;
}

export const sqrt = ofDouble('Sqrt', Math.sqrt);
export const exp = ofDouble('Exp', Math.exp);
export const log = ofDouble('Log', Math.log);
export const logTen = ofDouble('LogTen', Math.log10);
export const sin = ofDouble('Sin', Math.sin);
export const cos = ofDouble('Cos', Math.cos);
export const tan = ofDouble('Tan', Math.tan);
export const asin = ofDouble('ASin', Math.asin);
export const acos = ofDouble('ACos', Math.acos);
export const atan = ofDouble('ATan', Math.atan);
export const pi = ofDouble('Pi', (times) => times * Math.PI);
export const fact = ofDouble('Fact', factorial);

export const intHigh = passing((n: Whole) => (n === null ? null : n >> 16));
export const intLow = passing((n: Whole) => toInteger(n));

export const rgb = passing((red: Whole, green: Whole, blue: Whole) => {
  if (red === null || green === null || blue === null) return null;
  return (red | green | blue) >>> 8 ? -1 : red | (green << 8) | (blue << 16);
});

const randomSeed = () => Math.floor(Math.random() * 2 ** 32);

/** Sessions are short, so one that never calls Randomize must not repeat the last one's numbers. */
const generator = perSession(() => ({ state: randomSeed() }));

export const rand = passing((most: Whole) => {
  if (most === null) return null;
  const own = generator();
  own.state = (Math.imul(own.state, 1_664_525) + 1_013_904_223) >>> 0;
  return most < 1 ? 0 : 1 + Math.floor((own.state / 2 ** 32) * most);
});

export const randomize = passing((seed: Whole) => {
  if (seed === null) return null;
  generator().state = seed === 0 ? randomSeed() : Math.imul(seed, 0x9e3779b1);
  return 0;
});
