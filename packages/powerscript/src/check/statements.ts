import {
  type Action,
  type Assignment,
  type Block,
  classOf,
  findEvent,
  findInLine,
  isCopied,
  isNumber,
  isSystemKind,
  objectType,
  TYPES,
  type Typed,
  type TypedBranch,
  type TypedCatch,
  type TypedStatement,
  typeName,
  type Variable,
  versionsOf,
} from '../model';
import type { CaseClause, CatchClause, Expression, Place, Statement } from '../syntax/tree';
import { convert, isAssignable } from './conversions';
import { declareLocalCursor, declareLocals, placeOf } from './declarations';
import { checkExpression } from './expressions';
import { checkBinary, checkComparison, literal } from './operators';
import { chooseOverload } from './overloads';
import { attempt, orMark, Refusal, read, refusal, type Scope } from './scope';
import { checkSql, declaresCursor } from './sql';

type SyntaxOf<Kind extends Statement['kind']> = Statement & { kind: Kind };

/** The clauses of a statement, each with a place of its own. */
function partsOf(statement: Statement): readonly (Place & { readonly body?: readonly Statement[] })[] {
  if (statement.kind === 'if') return [...statement.branches, { ...statement, body: statement.otherwise }];
  if (statement.kind === 'choose') return [statement, ...statement.cases];
  if (statement.kind === 'try') return [statement, ...statement.catches, { ...statement, body: statement.cleanup }];
  return statement.kind === 'do' && statement.test ? [statement, statement.test] : [statement];
}

const flattened = (statements: readonly Statement[] = []): Statement[] =>
  statements.flatMap((statement) => [statement, ...partsOf(statement).flatMap(({ body }) => flattened(body))]);

export function assignment(target: Typed, value: Typed): Assignment {
  if (!isAssignable(target)) throw new Refusal('invalid', 'an assignment to something that is no variable');
  // Dot notation takes a value of any type as it is.
  return {
    kind: 'assign',
    target,
    value: target.kind === 'dot' && value.type.kind !== 'void' ? value : convert(value, target.type),
  };
}

/** Checks the statements of one script. */
export class ScriptChecker {
  private loopDepth = 0;
  private labels: Set<string> | undefined;
  private readonly placedLabels = new Set<string>();

  constructor(
    private readonly scope: Scope,
    private readonly script: readonly Statement[],
  ) {}

  block(statements: readonly Statement[]): Block {
    return statements.flatMap((statement) => {
      if (statement.kind === 'comment') return statement;
      if (statement.kind === 'declare') return declareLocals(this.scope, statement);
      if (statement.kind === 'choose') return [...this.block(statement.preamble), this.choose(statement)];
      const actions = attempt<Action | Action[]>(
        statement,
        () => this.action(statement),
        (mark) => {
          const type = (statement.kind === 'return' && this.scope.routine?.returns) || TYPES.void;
          return { kind: type.kind === 'void' ? 'evaluate' : 'return', value: { kind: 'mark', mark, type } };
        },
      );
      const placed = (action: Action): TypedStatement => Object.assign(action, placeOf(statement));
      return Array.isArray(actions) ? actions.map(placed) : placed(actions);
    });
  }

  private check(syntax: Expression): Typed {
    return checkExpression(this.scope, syntax);
  }

  private condition(place: Place, syntax: Expression): Typed {
    return orMark(place, TYPES.boolean, () => convert(this.check(syntax), TYPES.boolean));
  }

  private action(statement: Exclude<Statement, { kind: 'comment' | 'declare' | 'choose' }>): Action | Action[] {
    switch (statement.kind) {
      case 'assign': {
        const [target, value] = [this.check(statement.target), this.check(statement.value)];
        return assignment(target, statement.operator ? checkBinary(statement.operator, target, value) : value);
      }
      case 'evaluate':
        return this.evaluate(this.check(statement.expression));
      case 'callAncestor':
        return this.callAncestor(statement);
      case 'if': {
        const branches = statement.branches.map((branch) => ({
          line: branch.line,
          condition: this.condition(branch, branch.condition),
          body: this.block(branch.body),
        }));
        return { kind: 'if', branches, otherwise: statement.otherwise && this.block(statement.otherwise) };
      }
      case 'for':
        return { kind: 'loop', ...this.counting(statement), body: this.loopBody(statement.body) };
      case 'do':
        return this.repeating(statement);
      case 'try': {
        const body = this.block(statement.body);
        const catches = statement.catches.map((clause) => this.catchClause(clause));
        return { kind: 'try', body, catches, cleanup: statement.cleanup && this.block(statement.cleanup) };
      }
      case 'return':
        return this.leave(statement.value && this.check(statement.value));
      case 'throw':
      case 'destroy': {
        const value = this.check(statement.value);
        const root = this.scope.program.systemClass(statement.kind === 'throw' ? 'throwable' : 'powerobject');
        const isDirect = statement.kind === 'destroy' && value.type.kind === 'object';
        return { kind: statement.kind, value: isDirect ? value : convert(value, objectType(root)) };
      }
      case 'exit':
      case 'continue':
        if (this.loopDepth === 0) throw new Refusal('invalid', `${statement.kind.toUpperCase()} outside a loop`);
        return { kind: statement.kind };
      case 'goto':
      case 'label':
        return this.jump(statement.kind, statement.label.toLowerCase());
      case 'sql':
        if (declaresCursor(statement.sql)) return declareLocalCursor(this.scope, statement, statement.sql.name);
        return checkSql(this.scope, statement.sql, statement.using);
      case 'halt':
        return statement;
    }
  }

  private jump(kind: 'goto' | 'label', label: string): Action {
    this.labels ??= new Set(
      flattened(this.script).flatMap((each) => (each.kind === 'label' ? each.label.toLowerCase() : [])),
    );
    if (!this.labels.has(label)) throw new Refusal('missing', `the label ${label}`);
    if (kind === 'label' && this.placedLabels.size === this.placedLabels.add(label).size) {
      throw new Refusal('invalid', `a second label ${label}`);
    }
    return { kind, label };
  }

  private evaluate(value: Typed): Action {
    const [argument] = value.kind === 'system' && value.function.name === 'SetNull' ? value.args : [];
    if (argument?.kind !== 'reference') return { kind: 'evaluate', value };
    const target = argument.value;
    if (isCopied(target.type)) throw new Refusal('unsupported', 'SetNull of an array or a structure');
    return isAssignable(target)
      ? { kind: 'assign', target, value: { kind: 'null', type: target.type } }
      : { kind: 'evaluate', value };
  }

  private leave(value: Typed | undefined): Action | Action[] {
    const returns = this.scope.routine?.returns ?? TYPES.void;
    if (value === undefined) return { kind: 'return' };
    if (returns.kind !== 'void') return { kind: 'return', value: convert(value, returns) };
    return value.kind === 'literal' ? { kind: 'return' } : [this.evaluate(value), { kind: 'return' }];
  }

  /** The ancestor's script gets this script's arguments, and its result becomes AncestorReturnValue. */
  private callAncestor(statement: SyntaxOf<'callAncestor'>): Action | Action[] {
    const { scope } = this;
    const ancestor = scope.ancestor(statement.ancestor);
    const key = statement.event.toLowerCase();
    const routine = findEvent(ancestor, key);
    const hasScript = routine !== undefined && versionsOf(routine).some(({ script }) => script);
    const cause = findInLine(ancestor, (each) => (each.system ? undefined : each.cause));
    if (cause && !hasScript) throw refusal(cause);
    const returns = routine?.returns ?? scope.routine?.returns ?? TYPES.void;
    const result = returns.kind === 'void' ? undefined : this.ancestorResult(returns);
    if (!hasScript) return result && !isCopied(returns) ? assignment(result, { kind: 'null', type: result.type }) : [];
    const own = scope.routine?.parameters.slice(0, routine.parameters.length) ?? [];
    const found = chooseOverload(
      scope.program,
      [routine],
      own.map((parameter) => read(parameter)),
    );
    if (found === undefined) throw new Refusal('invalid', `CALL of ${statement.event}, which has other arguments`);
    const value: Typed = { kind: 'call', routine, target: scope.selves[0], ancestor, args: found.args, type: returns };
    return result ? assignment(result, value) : { kind: 'evaluate', value };
  }

  /** The variable exists only in scripts that read it. */
  private ancestorResult(type: Typed['type']): Typed | undefined {
    const { scope } = this;
    const key = 'ancestorreturnvalue';
    const isRead = (each: Statement) => partsOf(each).some(({ source }) => source.toLowerCase().includes(key));
    if (!scope.locals.has(key) && flattened(this.script).some(isRead)) {
      scope.locals.set(key, scope.addImplicit('AncestorReturnValue', type));
    }
    const variable = scope.locals.get(key);
    return variable && read(variable);
  }

  private loopBody(body: readonly Statement[]): Block {
    this.loopDepth++;
    const block = this.block(body);
    this.loopDepth--;
    return block;
  }

  private repeating({ test, body }: SyntaxOf<'do'>): Action {
    const checked = () => test && { ...test, condition: this.condition(test, test.condition) };
    // A test at the end sees the variables that the body declares.
    if (test?.isFirst) return { kind: 'loop', test: checked(), body: this.loopBody(body) };
    return { kind: 'loop', body: this.loopBody(body), test: checked() };
  }

  private counting(statement: SyntaxOf<'for'>): Omit<Action & { kind: 'loop' }, 'kind' | 'body'> {
    const testOf = (condition: Typed) => ({ condition, isUntil: false, isFirst: true, line: statement.line });
    return attempt<ReturnType<typeof this.counting>>(
      statement,
      () => {
        const [counter, limit] = [this.check(statement.counter), this.check(statement.to)];
        if (!isNumber(counter.type) && counter.type.kind !== 'any') {
          throw new Refusal('invalid', `a counter of type ${typeName(counter.type)}`);
        }
        const step = statement.step ? this.check(statement.step) : literal(TYPES.long, '1');
        const within = (operator: '<=' | '>=') => checkComparison(operator, counter, limit);
        const moves = (operator: '<' | '>=') => checkComparison(operator, step, literal(TYPES.long, '0'));
        const condition =
          step.kind === 'literal'
            ? within(step.text.startsWith('-') ? '>=' : '<=')
            : lazily('or', [lazily('and', [moves('>='), within('<=')]), lazily('and', [moves('<'), within('>=')])]);
        const start = assignment(counter, this.check(statement.from));
        return { start, test: testOf(condition), next: assignment(counter, checkBinary('+', counter, step)) };
      },
      (mark) => ({ test: testOf({ kind: 'mark', mark, type: TYPES.boolean }) }),
    );
  }

  private choose(statement: SyntaxOf<'choose'>): TypedStatement {
    const value = orMark(statement, TYPES.any, () => {
      const checked = this.check(statement.subject);
      return checked.type.kind === 'void' || isCopied(checked.type) ? convert(checked, TYPES.string) : checked;
    });
    const isLocal = value.kind === 'variable' && ['local', 'parameter'].includes(value.variable.scope);
    const holder = isLocal ? value : read({ name: 'choice', type: value.type, scope: 'local' });
    const branches: TypedBranch[] = [];
    let otherwise: Block | undefined;
    for (const clause of statement.cases) {
      // Nothing after CASE ELSE can run, but its variables are still declared.
      if (clause.tests === undefined && otherwise === undefined) otherwise = this.block(clause.body);
      else branches.push({ ...this.caseTest(clause, holder, otherwise !== undefined), body: this.block(clause.body) });
    }
    return { kind: 'if', branches, otherwise, subject: { value, holder }, ...placeOf(statement) };
  }

  private caseTest(clause: CaseClause, holder: Typed, isUnreachable: boolean): Omit<TypedBranch, 'body'> {
    const { line, tests = [] } = clause;
    if (isUnreachable) return { line, condition: literal(TYPES.boolean, 'false') };
    let values: Typed[] | undefined;
    const condition = orMark(clause, TYPES.boolean, () => {
      const conditions = tests.map((test) => {
        if (test.kind === 'is') return checkComparison(test.operator, holder, this.check(test.value));
        const [from, to] = [this.check(test.from), this.check(test.to)];
        return lazily('and', [checkComparison('>=', holder, from), checkComparison('<=', holder, to)]);
      });
      const listed = conditions.flatMap((each) =>
        each.kind === 'compare' && each.operator === '=' ? [each.right] : [],
      );
      if (listed.length === conditions.length) values = listed;
      return lazily('or', conditions);
    });
    return { line, condition, values };
  }

  private catchClause(clause: CatchClause): TypedCatch {
    const { scope } = this;
    const type = scope.program.typeOf({ name: clause.className }, scope.unit);
    const cause = { need: 'missing', subject: clause.className } as const;
    const isThrowable = isSystemKind(classOf(type), 'throwable') && !classOf(type)?.cause;
    const variable: Variable = {
      name: clause.name,
      type: isThrowable ? type : objectType(scope.program.unknownClass(cause)),
      scope: 'local',
    };
    const key = clause.name.toLowerCase();
    const hidden = scope.locals.get(key);
    scope.locals.set(key, variable);
    const body = this.block(clause.body);
    if (hidden) scope.locals.set(key, hidden);
    else scope.locals.delete(key);
    scope.caught.set(key, variable);
    return { line: clause.line, variable, body };
  }
}

/** Joins conditions as a balanced tree, since a CASE may list thousands. */
export function lazily(operator: 'and' | 'or', conditions: readonly Typed[]): Typed {
  const [first = literal(TYPES.boolean, 'false')] = conditions;
  if (conditions.length < 2) return first;
  const half = Math.ceil(conditions.length / 2);
  const [left, right] = [lazily(operator, conditions.slice(0, half)), lazily(operator, conditions.slice(half))];
  return { kind: 'logical', operator, left, right, isLazy: true, type: TYPES.boolean };
}
