// A filter as tests of single columns, for a caller that can have some of them done elsewhere.
import { DataStoreError, type Value } from '@pbds/values';
import { Compiler } from './compiler';
import { commonType, convert } from './convert';
import { Reads } from './node';
import type { Relation, Syntax } from './syntax';
import type { ExpressionType, RowContext, Scope } from './types';

/** A comparison with a null cell is false, and NOT makes that true. `type` is the one in which both sides compare. */
export type Outline =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Outline[] }
  | { readonly kind: 'not'; readonly part: Outline }
  | { readonly kind: 'null'; readonly column: number }
  | { readonly kind: 'like'; readonly column: number; readonly pattern: string }
  | {
      readonly kind: 'compare';
      readonly column: number;
      readonly relation: Relation;
      readonly type: ExpressionType;
      readonly value: NonNullable<Value>;
    }
  | { readonly kind: 'other' };

const OTHER: Outline = { kind: 'other' };
const MIRRORED: Record<Relation, Relation> = { '=': '=', '<>': '<>', '<': '>', '>': '<', '<=': '>=', '>=': '<=' };

class Outliner {
  constructor(
    private readonly compiler: Compiler,
    private readonly context: RowContext,
  ) {}

  outline(syntax: Syntax): Outline {
    switch (syntax.kind) {
      case 'logic':
        return syntax.rest.reduce<Outline>((left, { operator, operand }) => {
          const kind = operator === 'and' ? 'and' : 'or';
          return { kind, parts: [...(left.kind === kind ? left.parts : [left]), this.outline(operand)] };
        }, this.outline(syntax.first));
      case 'not':
        return { kind: 'not', part: this.outline(syntax.operand) };
      case 'compare':
        return {
          kind: 'and',
          parts: syntax.all.map(
            ({ relation, operand }) =>
              this.compare(syntax.subject, relation, operand) ??
              this.compare(operand, MIRRORED[relation], syntax.subject) ??
              OTHER,
          ),
        };
      case 'in':
        return { kind: 'or', parts: syntax.items.map((item) => this.compare(syntax.subject, '=', item) ?? OTHER) };
      case 'like': {
        const [column, pattern] = [this.column(syntax.args[0]), syntax.args[1]];
        const isPlain = column !== undefined && pattern?.kind === 'string' && syntax.args.length === 2;
        return isPlain ? { kind: 'like', column, pattern: pattern.text } : OTHER;
      }
      case 'call': {
        const column = syntax.name === 'isnull' ? this.column(syntax.args[0]) : undefined;
        return column === undefined ? OTHER : { kind: 'null', column };
      }
      default:
        return OTHER;
    }
  }

  private column(syntax: Syntax | undefined): number | undefined {
    const isName = syntax?.kind === 'name' || syntax?.kind === 'columnNumber';
    return isName ? this.compiler.compile(syntax).column : undefined;
  }

  private compare(subject: Syntax, relation: Relation, operand: Syntax): Outline | undefined {
    try {
      const column = this.column(subject);
      if (column === undefined) return undefined;
      const other = this.compiler.compile(operand);
      const type = commonType(this.compiler.compile(subject).type, other.type);
      const isFixed = (other.reads & ~(Reads.arguments | Reads.clock)) === 0 && other.globalFunctions.size === 0;
      const value = isFixed && type !== undefined ? convert(other, type).evaluate(this.context, 0) : null;
      if (value === null || typeof value === 'boolean' || type === undefined) return undefined;
      return { kind: 'compare', column, relation, type, value };
    } catch (error) {
      // A list, or a value that cannot be computed: the filter itself deals with it.
      if (error instanceof DataStoreError) return undefined;
      throw error;
    }
  }
}

/** Of a filter that compiles. `context` gives the retrieval arguments, and needs no rows. */
export function outlineFilter(text: string, scope: Scope, context: RowContext): Outline {
  const compiler = new Compiler(scope);
  if (/[\\/]s\s*$/i.test(text)) return OTHER;
  const parser = compiler.parser(text);
  return parser.peek().kind === 'end' ? OTHER : new Outliner(compiler, context).outline(parser.whole());
}
