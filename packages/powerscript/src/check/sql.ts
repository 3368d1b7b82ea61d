import {
  type CursorSource,
  classOf,
  isCopied,
  isNumber,
  objectType,
  TYPES,
  type Typed,
  type TypedSql,
  type TypedSqlText,
  type TypedTarget,
  typeName,
} from '../model';
import type { Expression, HostTarget, SqlSyntax, SqlText } from '../syntax/tree';
import { convert, isAssignable } from './conversions';
import { cursorKey } from './declare-members';
import { checkExpression } from './expressions';
import { checkLiteral, checkUnary, literal } from './operators';
import { Refusal, type Scope } from './scope';

type CursorSyntax = Extract<SqlSyntax, { verb: `declare${string}` }>;

export const declaresCursor = (sql: SqlSyntax): sql is CursorSyntax => sql.verb.startsWith('declare');

function objectOf(scope: Scope, syntax: Expression, className: string): Typed {
  return convert(checkExpression(scope, syntax), objectType(scope.program.systemClass(className)));
}

const transactionOf = (scope: Scope, using: Expression = { kind: 'name', name: 'sqlca' }) =>
  objectOf(scope, using, 'transaction');

function hostValue(scope: Scope, syntax: Expression): Typed {
  const value = checkExpression(scope, syntax);
  if (value.type.kind === 'array' && value.type.element.kind === 'char') return convert(value, TYPES.string);
  if (!isCopied(value.type) && !classOf(value.type)) return value;
  throw new Refusal('invalid', `a host variable of type ${typeName(value.type)}`);
}

const textOf = (scope: Scope, text: SqlText): TypedSqlText =>
  text.map((part) => (typeof part === 'string' ? part : hostValue(scope, part)));

function targetOf(scope: Scope, syntax: HostTarget): TypedTarget {
  const variable = hostValue(scope, syntax.variable);
  const indicator = syntax.indicator && hostValue(scope, syntax.indicator);
  if (isAssignable(variable) && (!indicator || (isAssignable(indicator) && isNumber(indicator.type)))) {
    return { variable, indicator };
  }
  throw new Refusal('invalid', 'INTO something that is no variable');
}

/** The argument of a procedure is a host variable or a literal of SQL's. */
function procedureValue(scope: Scope, text: SqlText): Typed {
  const [only] = text;
  if (text.length === 1 && typeof only === 'object') return hostValue(scope, only);
  const written = text.length === 1 ? String(only).trim() : '';
  const [, quote, quoted] = /^n?(['"])((?:(?!\1).|\1\1)*)\1$/is.exec(written) ?? [];
  if (quote && quoted !== undefined) return literal(TYPES.string, quoted.replaceAll(quote + quote, quote));
  if (/^null$/i.test(written)) return { kind: 'null', type: TYPES.string };
  const [, sign, digits] = /^([-+]?)\s*(\d+(?:\.\d+)?)$/.exec(written) ?? [];
  if (digits === undefined) throw new Refusal('unsupported', 'an expression as the argument of a procedure');
  return checkUnary(sign === '-' ? '-' : '+', checkLiteral(digits.includes('.') ? 'decimal' : 'integer', digits));
}

export function checkCursor(scope: Scope, sql: CursorSyntax, using: Expression | undefined): CursorSource {
  if (sql.verb === 'declareDynamic') return { kind: 'dynamic', area: objectOf(scope, sql.area, 'dynamicstagingarea') };
  const transaction = transactionOf(scope, using);
  if (sql.verb === 'declareCursor') return { kind: 'query', transaction, text: textOf(scope, sql.text) };
  const given = sql.args.filter(({ value }) => !/^default$/i.test(String(value[0])) || sql.args[0]?.name === undefined);
  const args = given.map((argument) => ({ ...argument, value: procedureValue(scope, argument.value) }));
  return { kind: 'procedure', transaction, name: sql.procedure, args };
}

export function checkSql(scope: Scope, sql: Exclude<SqlSyntax, CursorSyntax>, using: Expression | undefined): TypedSql {
  const request = (verb: TypedSql['verb'], target: Typed, parts?: Partial<TypedSql>): TypedSql => ({
    ...{ kind: 'sql', verb, target, args: [], into: [] },
    ...parts,
  });
  const transaction = () => transactionOf(scope, using);
  const area = (syntax: Expression) => objectOf(scope, syntax, 'dynamicstagingarea');
  const descriptor = (syntax: Expression) => ({ args: [objectOf(scope, syntax, 'dynamicdescriptionarea')] });
  const source = (syntax: Expression) => convert(checkExpression(scope, syntax), TYPES.string);
  const targets = (into: readonly HostTarget[]) => into.map((each) => targetOf(scope, each));
  const cursor = (name: string) => {
    const found = scope.find(cursorKey(name));
    if (found === undefined) throw scope.notFound(name);
    return found;
  };
  switch (sql.verb) {
    case 'select':
      return request('selectInto', transaction(), { text: textOf(scope, sql.text), into: targets(sql.into) });
    case 'change':
      if (sql.currentOf !== undefined) throw new Refusal('unsupported', 'WHERE CURRENT OF');
      return request('execute', transaction(), { text: textOf(scope, sql.text) });
    case 'immediate':
      return request('executeImmediate', transaction(), { args: [source(sql.source)] });
    case 'prepare':
      return request('prepare', area(sql.area), { args: [source(sql.source), transaction()] });
    case 'describe':
      return request('describe', area(sql.area), descriptor(sql.descriptor));
    case 'close':
      return request('close', cursor(sql.name));
    case 'fetch': {
      if (sql.descriptor) return request('fetchDescriptor', cursor(sql.name), descriptor(sql.descriptor));
      const args = sql.direction === 'next' ? [] : [literal(TYPES.string, sql.direction)];
      return request('fetch', cursor(sql.name), { into: targets(sql.into), args });
    }
    case 'open':
    case 'execute': {
      if (sql.descriptor) return request('openDescriptor', cursor(sql.name), descriptor(sql.descriptor));
      const args = sql.args.map((each) => hostValue(scope, each));
      const isArea = sql.verb === 'execute' && !scope.find(cursorKey(sql.name));
      if (isArea) return request('executeUsing', area({ kind: 'name', name: sql.name }), { args });
      return request(sql.verb, cursor(sql.name), { args });
    }
    default:
      return request(sql.verb, transaction());
  }
}
