import { checkLimit } from '@pbds/values';
import { aggregateCall, isAggregate } from './aggregates';
import { arithmetic, negate, numberLiteral } from './arithmetic';
import { caseChoice } from './choice';
import { argumentNode, columnNode, expressionType, offsetNode } from './columns';
import { comparison, type ListArgument, like, logic, membership, not } from './comparison';
import { expectType } from './convert';
import { cycleError, type Place, syntaxError, unknownName } from './errors';
import { BUILTINS } from './functions';
import { globalCall } from './functions/global';
import { rememberIfCostly } from './memo';
import { constant, type Node } from './node';
import { Parser } from './parser';
import type { Call, Comparison, Syntax } from './syntax';
import type { Scope } from './types';

/** What a name stands for. A computed field is compiled when first used. */
type Meaning = { node: Node; list?: ListArgument } | { node?: Node; list?: undefined; expression: string };

const namesOfScope = new WeakMap<Scope, Map<string, Meaning>>();

/** Later entries win: a column over an alias, an argument and a computed field, in that order. */
function namesIn(scope: Scope): Map<string, Meaning> {
  let names = namesOfScope.get(scope);
  if (names !== undefined) return names;
  names = new Map([true, false].map((value) => [String(value), { node: constant('boolean', value) }]));
  for (const { name, expression } of scope.computes?.toReversed() ?? []) names.set(name.toLowerCase(), { expression });
  for (const [position, { name, type, isList }] of scope.arguments?.entries() ?? []) {
    const list = isList ? { type: expressionType(type), position } : undefined;
    names.set(name.toLowerCase(), { node: argumentNode(position, type), list });
  }
  const columns = scope.fields.map(({ name }, column) => [name.toLowerCase(), column] as const).reverse();
  for (const [name, column] of [...(scope.aliases ?? []), ...columns]) {
    if (column in scope.fields) names.set(name, { node: columnNode(column, scope) });
  }
  namesOfScope.set(scope, names);
  return names;
}

/** Types syntax against a scope and turns it into closures. */
export class Compiler {
  private readonly names: Map<string, Meaning>;
  private readonly openComputes: string[] = [];
  private depth = 0;

  /** `byCode` orders strings by their character codes, not as a dictionary does. */
  constructor(
    private readonly scope: Scope,
    private byCode = false,
  ) {
    this.names = namesIn(scope);
  }

  hasName(name: string): boolean {
    return this.names.has(name);
  }

  parser(source: string): Parser {
    return new Parser(source, (name) => this.hasName(name));
  }

  compileText(source: string): Node {
    const parser = this.parser(source);
    // A computed field may have been switched off by making all of it a comment.
    const isSwitchedOff = parser.peek().kind === 'end' && (source.trim() !== '' || this.openComputes.length > 0);
    return isSwitchedOff ? constant('unknown', null) : this.compile(parser.whole());
  }

  compile(syntax: Syntax): Node {
    checkLimit('expressionDepth', ++this.depth, 'The nesting of the expression');
    const node = this.build(syntax);
    this.depth--;
    return node;
  }

  private all(list: readonly Syntax[]): Node[] {
    return list.map((syntax) => this.compile(syntax));
  }

  private condition(syntax: Syntax, user: string): Node {
    return expectType(this.compile(syntax), 'boolean', user, syntax);
  }

  private tests(all: readonly Comparison[]) {
    return all.map(({ relation, operand }) => ({ relation, operand: this.compile(operand) }));
  }

  private build(syntax: Syntax): Node {
    switch (syntax.kind) {
      case 'number':
        return numberLiteral(syntax.text);
      case 'string':
      case 'date':
      case 'time':
      case 'datetime':
        return constant(syntax.kind, syntax.text);
      case 'name':
        return this.named(syntax.text, syntax);
      case 'columnNumber': {
        const column = Number(syntax.text.slice(1)) - 1;
        if (!(column in this.scope.fields)) throw unknownName(`column ${syntax.text}`, syntax);
        return columnNode(column, this.scope);
      }
      case 'offset':
        return offsetNode(this.compile(syntax.operand), syntax.rows);
      case 'negate':
        return negate(this.compile(syntax.operand), syntax);
      case 'not':
        return not(this.condition(syntax.operand, 'NOT'));
      case 'arithmetic':
        return arithmetic(
          this.compile(syntax.first),
          syntax.rest.map(({ operator, operand }) => ({ operator, operand: this.compile(operand), place: operand })),
        );
      case 'logic':
        return logic(
          this.condition(syntax.first, 'AND or OR'),
          syntax.rest.map(({ operator, operand }) => ({
            isAnd: operator === 'and',
            operand: this.condition(operand, operator.toUpperCase()),
          })),
        );
      case 'compare': {
        const subject =
          syntax.all.length > 1 ? rememberIfCostly(this.compile(syntax.subject)) : this.compile(syntax.subject);
        const [first, second] = this.tests(syntax.all).map((test) => comparison(subject, test, this.byCode, syntax));
        return second ? logic(first as Node, [{ isAnd: true, operand: second }]) : (first as Node);
      }
      case 'in': {
        const listOf = (item: Syntax) => (item.kind === 'name' ? this.names.get(item.text)?.list : undefined);
        const items = this.all(syntax.items.filter((item) => !listOf(item)));
        const lists = syntax.items.flatMap((item) => listOf(item) ?? []);
        return membership(this.compile(syntax.subject), items, lists, syntax);
      }
      case 'like':
        return like(this.all(syntax.args), syntax);
      case 'case': {
        const { subject, branches, otherwise } = syntax;
        const results = this.all([...branches.map(({ result }) => result), ...(otherwise ? [otherwise] : [])]);
        const tests = branches.map((branch) => branch.tests.map((all) => this.tests(all)));
        return caseChoice(this.compile(subject), tests, results, this.byCode, syntax);
      }
      case 'call':
        return this.call(syntax);
    }
  }

  private call(call: Call): Node {
    const args = this.all(call.args);
    if (isAggregate(call.name)) return aggregateCall(call, args, call.distinct && this.all(call.distinct), this.scope);
    if (call.level !== undefined || call.distinct) throw syntaxError(`${call.name} takes no FOR or DISTINCT`, call);
    return BUILTINS.get(call.name)?.(args, call, this.scope) ?? globalCall(call.name, args);
  }

  private named(name: string, place: Place): Node {
    const meaning = this.names.get(name);
    if (meaning === undefined) throw unknownName(`column, computed field or argument "${name}"`, place);
    if (meaning.node === undefined && 'expression' in meaning) {
      const { openComputes, byCode } = this;
      if (openComputes.includes(name))
        throw cycleError([...openComputes.slice(openComputes.indexOf(name)), name], place);
      openComputes.push(name);
      this.byCode = false;
      meaning.node = rememberIfCostly(this.compileText(meaning.expression));
      this.byCode = byCode;
      openComputes.pop();
    }
    return meaning.node as Node;
  }
}
