import { convert, expectType, finiteOrNull, toDouble } from '../convert';
import { typeError } from '../errors';
import { derive, type Evaluate, type Node, type Numeric } from '../node';
import type { Call } from '../syntax';
import type { ExpressionType, Result, RowContext, Scope } from '../types';

export type CallSite = Pick<Call, 'name' | 'source' | 'at'>;
export type Builtin = (args: readonly Node[], call: CallSite, scope: Scope) => Node;
/** By lower-case name. */
export type Builtins = Record<string, Builtin>;

/** What a function is given for each kind of parameter. `whole` drops a fraction; `text` takes any type. */
interface Given {
  string: string;
  text: string;
  double: number;
  whole: number;
  numeric: Numeric;
  date: string;
  time: string;
  datetime: string;
}
type Parameter = keyof Given | `${keyof Given}?`;
type Argument<P> = P extends `${infer Kind extends keyof Given}?` ? Given[Kind] | undefined : Given[P & keyof Given];
type Arguments<List> = { -readonly [At in keyof List]: Argument<List[At]> };

export function checkCount(args: readonly unknown[], least: number, most: number, call: CallSite): void {
  if (args.length >= least && args.length <= most) return;
  const wanted = least === most ? least : `${least} to ${most}`;
  throw typeError(`${call.name} takes ${wanted} argument${most === 1 ? '' : 's'}, not ${args.length}`, call);
}

function reader(node: Node, parameter: Parameter, call: CallSite): Evaluate {
  const kind = parameter.replace('?', '') as keyof Given;
  if (kind === 'text') return convert(node, 'string').evaluate;
  if (kind !== 'double' && kind !== 'whole' && kind !== 'numeric')
    return expectType(node, kind, call.name, call).evaluate;
  const { evaluate } = expectType(node, 'number', call.name, call);
  if (kind === 'numeric') return evaluate;
  return (context, index) => {
    const value = evaluate(context, index) as Numeric | null;
    return value === null ? null : kind === 'whole' ? Math.trunc(toDouble(value)) : toDouble(value);
  };
}

/** A function that is null when any argument is. `run` gets the arguments, then the context. */
export function scalar<const List extends readonly Parameter[]>(
  parameters: List,
  type: ExpressionType,
  run: (...args: [...Arguments<List>, RowContext]) => Result,
  own?: Partial<Node>,
): Builtin {
  const least = parameters.filter((parameter) => !parameter.endsWith('?')).length;
  const apply = run as (...args: unknown[]) => Result;
  return (args, call) => {
    checkCount(args, least, parameters.length, call);
    const readers = parameters.map((parameter, at) => args[at] && reader(args[at], parameter, call));
    const evaluate: Evaluate = (context, index) => {
      const values: unknown[] = [];
      for (const read of readers) {
        const value = read?.(context, index);
        if (value === null) return null;
        values.push(value);
      }
      values.push(context);
      const result = apply(...values);
      return typeof result === 'number' ? finiteOrNull(result) : result;
    };
    return derive(type, args, evaluate, own);
  };
}

/** A function of one value of any type. */
export function unary(build: (node: Node, call: CallSite) => Node): Builtin {
  return (args, call) => {
    checkCount(args, 1, 1, call);
    return build(args[0] as Node, call);
  };
}
