import { Compiler } from './compiler';
import { expectType, localeOf, toText } from './convert';
import { inOneRun } from './memo';
import { constant, type Node, Reads } from './node';
import { gathered } from './pending';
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
