// The declarations of variables and cursors, in scripts and outside them.
import {
  type Block,
  type Declaration,
  isNumber,
  isText,
  someOperand,
  TYPES,
  type Type,
  type Typed,
  type TypedStatement,
  type Variable,
} from '../model';
import type { Place, Statement, VariableSyntax } from '../syntax/tree';
import { convert } from './conversions';
import { cursorKey } from './declare-members';
import { checkExpression } from './expressions';
import { literal } from './operators';
import { attempt, orMark, Refusal, read, type Scope } from './scope';
import { checkCursor, declaresCursor } from './sql';

export const placeOf = ({ line, followsBlankLine }: Place) => ({ line, followsBlankLine });

const CONSTANT_KINDS = new Set(['literal', 'convert', 'list', 'negate', 'not', 'arithmetic', 'concat']);

/** Whether PowerBuilder works the value out when it compiles the script. */
export const isConstant = (value: Typed): boolean =>
  !someOperand(value, (node) => !(node.kind === 'variable' ? node.variable.isConstant : CONSTANT_KINDS.has(node.kind)));

/** Outside a script nothing can be awaited, and no script may run. */
function mayRunScript(node: Typed): boolean {
  if (node.kind === 'system') return node.function.async || node.function.awaited !== undefined;
  if (node.kind === 'create') return node.class.system === undefined;
  return ['call', 'dynamic', 'createUsing', 'dot'].includes(node.kind);
}

function initialOf(scope: Scope, { initial }: VariableSyntax, variable: Variable, place: Place): Typed | undefined {
  if (initial === undefined) return undefined;
  return orMark(place, variable.type, () => {
    const value = convert(checkExpression(scope, initial), variable.type);
    if (variable.scope === 'local' || !someOperand(value, mayRunScript)) return value;
    throw new Refusal('unsupported', 'a call in the initial value of a variable');
  });
}

function defaultOf(type: Type): Typed | undefined {
  if (isNumber(type)) return convert(literal(TYPES.long, '0'), type);
  return isText(type) ? literal(type, '') : type.kind === 'boolean' ? literal(type, 'false') : undefined;
}

/** A constant initial value is set once, wherever it stands. Any other is an assignment at its place. */
export function declareLocals(scope: Scope, statement: Statement & { kind: 'declare' }): TypedStatement[] {
  const statements: TypedStatement[] = [];
  for (const syntax of statement.variables) {
    const type = scope.declarer.declaredType(syntax, scope.unit, (key) => scope.find(key)?.variable);
    const declared: Variable = { name: syntax.name, type, scope: 'local', initial: syntax.initial };
    scope.isInitializing = true;
    const compiled = initialOf(scope, syntax, declared, statement);
    scope.isInitializing = false;
    const isFixed = compiled === undefined || isConstant(compiled);
    const value = isFixed ? compiled : initialOf(scope, syntax, declared, statement);
    const variable = { ...declared, isConstant: syntax.isConstant && isFixed };
    scope.locals.set(syntax.name.toLowerCase(), variable);
    const first = value ?? defaultOf(type);
    const isLiteral = (first?.kind === 'convert' ? first.value : first)?.kind === 'literal';
    if (first && isFixed && isLiteral && !variable.isConstant) scope.literals.set(variable, first);
    const place = { line: syntax.line, followsBlankLine: statement.followsBlankLine && statements.length === 0 };
    statements.push({ kind: 'declare', declarations: [{ variable, initial: isFixed ? value : undefined }], ...place });
    if (value && !isFixed)
      statements.push({ kind: 'assign', target: read(variable), value, ...place, followsBlankLine: false });
  }
  return statements;
}

export function declareCursor(scope: Scope, statement: Statement & { kind: 'sql' }, variable: Variable): Declaration {
  const { sql, using } = statement;
  return attempt<Declaration>(
    statement,
    () => ({ variable, cursor: declaresCursor(sql) ? checkCursor(scope, sql, using) : undefined }),
    // DECLARE does not run, so the mark waits for the cursor to be opened.
    (mark) => {
      const transaction: Typed = { kind: 'mark', mark, type: scope.program.systemType('transaction') };
      return { variable, cursor: { kind: 'query', transaction, text: [] } };
    },
  );
}

export function declareLocalCursor(scope: Scope, statement: Statement & { kind: 'sql' }, name: string): TypedStatement {
  const variable: Variable = { name, type: TYPES.cursor, scope: 'local' };
  const declarations = [declareCursor(scope, statement, variable)];
  scope.locals.set(cursorKey(name), variable);
  return { kind: 'declare', declarations, ...placeOf(statement) };
}

/** A section of instance, shared or global variables. `done` has those that an earlier declaration has given. */
export function checkSection(
  scope: Scope,
  statements: readonly Statement[],
  variables: ReadonlyMap<string, Variable>,
  done: Set<Variable>,
): Block {
  const fresh = (key: string) => {
    const variable = variables.get(key);
    return variable && done.size < done.add(variable).size ? [variable] : [];
  };
  return statements.map((statement): TypedStatement => {
    if (statement.kind === 'comment') return statement;
    let declarations: Declaration[] = [];
    if (statement.kind === 'declare') {
      declarations = statement.variables.flatMap((syntax) =>
        fresh(syntax.name.toLowerCase()).map((variable) => ({
          variable,
          initial: initialOf(scope, syntax, variable, statement),
        })),
      );
    } else if (statement.kind === 'sql' && declaresCursor(statement.sql)) {
      declarations = fresh(cursorKey(statement.sql.name)).map((variable) => declareCursor(scope, statement, variable));
    }
    return { kind: 'declare', declarations, ...placeOf(statement) };
  });
}
