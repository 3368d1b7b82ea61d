import { CompiledNode } from '../compiled';
import { Compiler } from '../compiler';
import type { Parser } from '../parser';
import { overAllRows } from '../pending';
import type { Compiled, RowContext, Scope } from '../types';
import { levelsOf } from './levels';
import { sortedIndexes } from './sorter';

export interface SortKey {
  /** The key as it was written. */
  readonly expression: string;
  readonly compiled: Compiled;
  readonly descending: boolean;
  readonly caseSensitive: boolean;
}

export interface CompiledSort {
  readonly keys: readonly SortKey[];
  /** As Describe gives it: `name A, id D`. */
  readonly text: string;
  readonly needsAllRows: boolean;
  readonly globalFunctions: readonly string[];
  /** The context's slots in order. The sort is stable, and nulls come first in both directions. */
  sort(context: RowContext): Uint32Array;
  /** As `sort`, but gives the rows' indexes. */
  order(context: RowContext): Uint32Array;
}

const ORDER_WORD = /^(a|asc|ascending|ai|i|as|s|d|desc|descending|di|ds)$/;

/** A word that is no order word is the next key if it can be one, and otherwise means ascending. */
function readOrder(parser: Parser, compiler: Compiler): string {
  const { kind, text } = parser.peek();
  if (kind !== 'name') return 'a';
  const startsKey = compiler.hasName(text) || parser.peek(1).text === '(';
  return ORDER_WORD.test(text) || !startsKey ? parser.next().text : 'a';
}

function readKeys(spec: string, scope: Scope): SortKey[] {
  const compiler = new Compiler(scope);
  const parser = compiler.parser(spec);
  const keys: SortKey[] = [];
  while (parser.peek().kind !== 'end') {
    if (parser.accept(',')) continue;
    const start = parser.peek().at;
    const compiled = new CompiledNode(compiler.compile(parser.expression()));
    const expression = spec.slice(start, parser.peek(-1).end);
    const order = readOrder(parser, compiler);
    const descending = ORDER_WORD.test(order) && order.startsWith('d');
    keys.push({ expression, compiled, descending, caseSensitive: ['as', 's', 'ds'].includes(order) });
  }
  return keys;
}

function sortIndexes(context: RowContext, keys: readonly SortKey[], slots = context.slots.slice()): Uint32Array {
  const levelsOfKey = (key: SortKey) => levelsOf((key.compiled as CompiledNode).node, key, context, slots);
  return sortedIndexes(slots.length, slots.length < 2 ? [] : keys.flatMap(levelsOfKey));
}

function sortSlots(context: RowContext, keys: readonly SortKey[]): Uint32Array {
  const slots = context.slots.slice();
  const order = sortIndexes(context, keys, slots);
  for (let at = 0; at < order.length; at++) order[at] = slots[order[at] as number] as number;
  return order;
}

/** Keys are expressions, each with an optional order word, separated by commas or blanks. */
export function compileSort(spec: string, scope: Scope): CompiledSort {
  const keys = readKeys(spec, scope);
  const nodes = keys.map(({ compiled }) => (compiled as CompiledNode).node);
  return {
    keys,
    text: keys
      .map((key) => `${key.expression} ${key.descending ? 'D' : 'A'}${key.caseSensitive ? 'S' : ''}`)
      .join(', '),
    needsAllRows: keys.some((key) => key.compiled.needsAllRows),
    globalFunctions: [...new Set(keys.flatMap((key) => key.compiled.globalFunctions))],
    order: (context) => overAllRows(nodes, sortIndexes, context, keys),
    sort: (context) => overAllRows(nodes, sortSlots, context, keys),
  };
}
