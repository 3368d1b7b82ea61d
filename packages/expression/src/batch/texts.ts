// Text, and the functions that have no loop of their own.
import type { StringVector } from '@pbds/values';
import { checkTextLength } from '../arithmetic';
import { localeOf } from '../convert';
import { type CallForm, isNumericType, isSameForAllRows, type Node } from '../node';
import type { Result } from '../types';
import { unitOf } from '../units';
import { BATCH_ROWS, type Batch, doubtInexact, type Numbers, type Rows } from './batch';
import { toPlaces } from './number-functions';
import { asDoubles, atScale } from './scaling';

type Results = readonly Result[];
const MOST_PLACES = 15;
const PLAIN_PARAMETERS = new Set<unknown>(['string', 'text', 'double', 'whole']);

export function textColumn({ data }: StringVector, { slots }: Batch, rows: Rows): Results {
  const texts = new Array<Result>(rows.length);
  for (let at = 0; at < rows.length; at++) texts[at] = data[slots[rows[at] as number] as number] as Result;
  return texts;
}

export function rowByRow({ evaluate }: Node, { context }: Batch, rows: Rows): Results {
  const results = new Array<Result>(rows.length);
  for (let at = 0; at < rows.length; at++) results[at] = evaluate(context, rows[at] as number);
  return results;
}

function repeated(value: Result | undefined, { slots }: Batch): Results {
  // Starting with null gives all of these arrays one kind, whatever they hold.
  return new Array<Result | undefined>(Math.min(BATCH_ROWS, slots.length)).fill(null).fill(value) as Results;
}

const readConstant = (node: Node, batch: Batch) => repeated(node.evaluate(batch.context, 0), batch);
export const constantResults = (node: Node, batch: Batch): Results => batch.kept(node, readConstant);

export function joined(a: Results, b: Results, count: number): Results {
  const texts = new Array<Result>(count);
  let longest = 0;
  for (let at = 0; at < count; at++) {
    const x = a[at] as string | null;
    const y = b[at] as string | null;
    const text = x === null || y === null ? null : x + y;
    texts[at] = text;
    if (text !== null && text.length > longest) longest = text.length;
  }
  checkTextLength(longest);
  return texts;
}

function doublesOf(arg: Node, isWhole: boolean, batch: Batch, rows: Rows): Results {
  const numbers = asDoubles(batch.numbers(arg, rows), rows.length);
  doubtInexact(numbers, rows, batch.doubts);
  const results = new Array<Result>(rows.length).fill(null);
  for (let at = 0; at < rows.length; at++) {
    const value = numbers.values[at] as number;
    if (!Number.isNaN(value)) results[at] = isWhole ? Math.trunc(value) : value;
  }
  return results;
}

/** The arguments that are the same for all rows, as `run` takes them. */
function steadyArguments({ args, direct }: CallForm, batch: Batch): (Results | undefined)[] {
  return (direct as NonNullable<CallForm['direct']>).readers.map((read, at) => {
    const arg = args[at];
    return arg === undefined || isSameForAllRows(arg) ? repeated(read?.(batch.context, 0), batch) : undefined;
  });
}

/** Whether a function's varying arguments are all text or doubles, so that `calledDirectly` can hand them over. */
export function takesPlainValues({ args, direct }: CallForm): boolean {
  if (direct === undefined || direct.readers.length > 3) return false;
  return args.every((arg, at) => isSameForAllRows(arg) || PLAIN_PARAMETERS.has(direct.parameters[at]));
}

export function calledDirectly(form: CallForm, batch: Batch, rows: Rows): Results {
  const { parameters, run } = form.direct as NonNullable<CallForm['direct']>;
  const { context } = batch;
  const before = batch.doubts.length;
  const [a, b, c] = batch.kept(form, steadyArguments).map((steady, at) => {
    const arg = form.args[at] as Node;
    if (steady) return steady;
    if (arg.type === 'string') return batch.results(arg, rows);
    return doublesOf(arg, parameters[at] === 'whole', batch, rows);
  }) as [Results, Results?, Results?];
  const results = new Array<Result>(rows.length).fill(null);
  // A doubted row's arguments mean nothing, and could be anything.
  const doubted = batch.doubts.length > before ? new Set(batch.doubts.slice(before)) : undefined;
  for (let at = 0; at < rows.length; at++) {
    if (doubted?.has(rows[at] as number)) continue;
    const x = a[at];
    const y = b?.[at];
    const z = c?.[at];
    if (x === null || y === null || z === null) continue;
    const result = b === undefined ? run(x, context) : c === undefined ? run(x, y, context) : run(x, y, z, context);
    if (typeof result !== 'number' || Number.isFinite(result)) results[at] = result;
  }
  return results;
}

function grouped(whole: number, separator: string): string {
  const thousands = Math.floor(whole / 1000);
  return thousands === 0
    ? `${whole}`
    : grouped(thousands, separator) + separator + `${whole - thousands * 1000 + 1000}`.slice(1);
}

/** Exact units with `places` digits after the mark. `wholeMask` is what the format has before that. */
function spelled(numbers: Numbers, places: number, wholeMask: string, batch: Batch, rows: Rows): Results {
  const units = atScale(numbers, places, rows.length);
  doubtInexact(units, rows, batch.doubts);
  const [{ values }, unit, isGrouped] = [units, unitOf(places), wholeMask.includes(',')];
  const { decimalMark, thousandsSeparator } = localeOf(batch.context);
  const texts = new Array<Result>(rows.length).fill(null);
  for (let at = 0; at < rows.length; at++) {
    const value = values[at] as number;
    if (!Number.isFinite(value)) continue;
    const size = Math.abs(value);
    const whole = Math.floor(size / unit);
    const digits = isGrouped ? grouped(whole, thousandsSeparator) : `${whole}`.padStart(wholeMask.length, '0');
    // Adding the unit supplies the fraction's leading zeros.
    const text = places === 0 ? digits : digits + decimalMark + `${size - whole * unit + unit}`.slice(1);
    texts[at] = value < 0 ? `-${text}` : text;
  }
  return texts;
}

/** String(x) of a whole number or a decimal, with no format or one such as `000` or `#,##0.00`. */
export function numberTexts([subject, format]: readonly Node[], batch: Batch, rows: Rows): Results | undefined {
  if (subject?.fixed === undefined || !isNumericType(subject.type) || (format && !isSameForAllRows(format)))
    return undefined;
  const mask = format && /^(0+|#[#,]*,#*0)(?:\.(0+))?$/.exec(String(format.evaluate(batch.context, 0)));
  const places = mask ? (mask[2]?.length ?? 0) : (subject.scale ?? 0);
  if (mask === null || places > MOST_PLACES || (!mask && subject.fixed.scale > places)) return undefined;
  const numbers = batch.numbers(subject, rows);
  if (numbers.scale === undefined || (!mask && numbers.scale > places)) return undefined;
  doubtInexact(numbers, rows, batch.doubts);
  return spelled(toPlaces(numbers, places, 0.5, rows, batch.doubts), places, mask?.[1] ?? '', batch, rows);
}
