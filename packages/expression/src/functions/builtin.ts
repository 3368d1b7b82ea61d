import { doubleOf } from '../arithmetic';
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

const kindOf = (parameter: Parameter) => parameter.replace('?', '') as keyof Given;

function asParameter(node: Node, kind: keyof Given, call: CallSite): Node {
  if (kind === 'text') return convert(node, 'string');
  return expectType(
    node,
    kind === 'double' || kind === 'whole' || kind === 'numeric' ? 'number' : kind,
    call.name,
    call,
  );
}

function reader(node: Node, kind: keyof Given): Evaluate {
  if (kind !== 'double' && kind !== 'whole') return node.evaluate;
  const evaluate = doubleOf(node);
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
  const kinds = parameters.map(kindOf);
  const apply = run as (...args: unknown[]) => Result;
  return (args, call) => {
    checkCount(args, least, parameters.length, call);
    const converted = args.map((arg, at) => asParameter(arg, kinds[at] as keyof Given, call));
    const readers = kinds.map((kind, at) => converted[at] && reader(converted[at], kind));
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
    const direct = { parameters: kinds, readers, run: apply };
    return derive(type, args, evaluate, own ?? { form: { kind: 'call', name: call.name, args: converted, direct } });
  };
}

/** A function of one value of any type. */
export function unary(build: (node: Node, call: CallSite) => Node): Builtin {
  return (args, call) => {
    checkCount(args, 1, 1, call);
    return build(args[0] as Node, call);
  };
}
