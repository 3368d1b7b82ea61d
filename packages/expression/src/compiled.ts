import { scratch } from './batch/batch';
import { Evaluator } from './batch/evaluator';
import { Compiler } from './compiler';
import { expectType, localeOf, toText } from './convert';
import { inOneRun } from './memo';
import { constant, type Node, Reads } from './node';
import { gathered, overAllRows } from './pending';
import type { Compiled, Result, RowContext, Scope } from './types';

export class CompiledNode implements Compiled {
  readonly type;
  readonly scale;
  readonly column;
  readonly globalFunctions;
  readonly needsAllRows;
  readonly usesRowNumber;

  constructor(readonly node: Node) {
    this.type = node.type;
    this.scale = node.scale;
    this.column = node.column;
    this.globalFunctions = [...node.globalFunctions];
    this.needsAllRows = (node.reads & Reads.otherRows) !== 0;
    this.usesRowNumber = (node.reads & Reads.rowNumber) !== 0;
  }

  evaluate(context: RowContext, index: number): Result {
    try {
      return inOneRun(this.node.evaluate, context, index);
    } catch (error) {
      throw context.gathersAll ? gathered(error, [this.node], context) : error;
    }
  }

  test(context: RowContext, index: number): boolean {
    return this.evaluate(context, index) === true;
  }

  text(context: RowContext, index: number): string {
    return toText(this.evaluate(context, index), this.node, localeOf(context));
  }
}

/** A computed field is compiled by giving its name. */
export function compileExpression(text: string, scope: Scope): Compiled {
  return new CompiledNode(new Compiler(scope).compileText(text));
}

/** A condition. A trailing `\s` or `/s` orders strings by character code; empty text keeps every row. */
export function compileFilter(text: string, scope: Scope): Compiled {
  const trimmed = text.trimEnd();
  if (new Compiler(scope).parser(trimmed.replace(/\\s$/i, '')).peek().kind === 'end') {
    return new CompiledNode(constant('boolean', true));
  }
  const flag = trimmed.slice(-2).toLowerCase();
  const byCode = flag === '\\s' || (flag === '/s' && !new Compiler(scope).hasName('s'));
  const node = new Compiler(scope, byCode).compileText(byCode ? trimmed.slice(0, -2) : text);
  return new CompiledNode(expectType(node, 'boolean', 'A condition', { source: text, at: 0 }));
}

/** Moves the marked slots to the front. Each is written to both lists and counted in one, since a branch here would often be mispredicted. */
function deal(slots: Uint32Array, marks: Uint8Array, dropped: Uint32Array): number {
  let keptCount = 0;
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at] as number;
    slots[keptCount] = slot;
    dropped[at - keptCount] = slot;
    keptCount += marks[at] as number;
  }
  return keptCount;
}

function marksOf(context: RowContext, { node, slots }: { node: Node; slots: Uint32Array }): Uint8Array {
  const all = new Uint8Array(slots.length);
  const evaluator = new Evaluator(context, slots);
  evaluator.inBatches((rows, start) => {
    const { marks } = scratch();
    evaluator.mark(node, rows, marks);
    all.set(marks.subarray(0, rows.length), start);
  });
  return all;
}

/** Splits the context's slots by a condition, keeping their order. */
export function filterSlots(compiled: Compiled, context: RowContext): { kept: Uint32Array; dropped: Uint32Array } {
  const slots = context.slots.slice();
  const { node } = compiled as CompiledNode;
  const marks = overAllRows([node], marksOf, context, { node, slots });
  const dropped = new Uint32Array(slots.length);
  const keptCount = deal(slots, marks, dropped);
  return { kept: slots.subarray(0, keptCount), dropped: dropped.subarray(0, slots.length - keptCount) };
}
