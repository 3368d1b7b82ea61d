import type { Cursor } from './cursor';
import type { BinaryOperator, CallSyntax, Expression } from './tree';

const NOT_LEVEL = 3;
const LEVELS = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['=', '<>', '<', '<=', '>', '>='].map((operator) => [operator, 4] as const),
  ['+', 5],
  ['-', 5],
  ['*', 6],
  ['/', 6],
  ['^', 7],
]);
const CALL_MODIFIERS = new Set(['event', 'function', 'dynamic', 'static', 'post', 'trigger']);
const NEVER_NAMES = new Set(
  'and or not if then else elseif end for to step next do loop while until choose case return'.split(' '),
);

export function parseExpression(cursor: Cursor): Expression {
  cursor.startExpression();
  return binary(cursor, 1);
}

/** A variable, an element, a member or a call: what a statement can start with. */
export function parseReference(cursor: Cursor): Expression {
  cursor.startExpression();
  return postfix(cursor);
}

const inner = (cursor: Cursor) => cursor.nested(() => binary(cursor, 1));

function binary(cursor: Cursor, lowest: number): Expression {
  let left = unary(cursor);
  for (;;) {
    // Within an expression, `a ++ b` and `a -- b` are two signs each.
    const { key } = cursor.token;
    const isDoubled = (key === '++' || key === '--') && cursor.peek().kind !== 'end';
    const operator = isDoubled ? '+' : key;
    const level = LEVELS.get(operator);
    if (level === undefined || level < lowest) return left;
    cursor.take();
    // Scripts join thousands of pieces of SQL, and joined text stays flat.
    if (operator !== '+' || cursor.token.kind !== 'string') cursor.countOperator();
    left = { kind: 'binary', operator: operator as BinaryOperator, left, right: binary(cursor, level + 1) };
  }
}

function unary(cursor: Cursor): Expression {
  const { key } = cursor.token;
  if (key !== 'not' && key !== '-' && key !== '+') return postfix(cursor);
  cursor.take();
  const operand = cursor.nested(() => (key === 'not' ? binary(cursor, NOT_LEVEL) : unary(cursor)));
  return { kind: 'unary', operator: key, operand };
}

function postfix(cursor: Cursor): Expression {
  let target = primary(cursor);
  for (;;) {
    if (cursor.accept('.')) target = named(cursor, target);
    else if (cursor.accept('[')) target = { kind: 'index', target, indexes: cursor.list(']', () => inner(cursor)) };
    else return target;
    cursor.countOperator();
  }
}

function primary(cursor: Cursor): Expression {
  const { kind, key, text } = cursor.token;
  switch (kind) {
    case 'integer':
    case 'decimal':
    case 'double':
    case 'string':
    case 'date':
    case 'time':
      cursor.take();
      return { kind: 'literal', type: kind, text };
    case 'enumerated':
      cursor.take();
      return { kind: 'enumerated', name: text };
  }
  if (key === 'true' || key === 'false') return { kind: 'literal', type: 'boolean', text: cursor.take().key };
  if (cursor.accept('(')) {
    const expression = inner(cursor);
    cursor.expect(')');
    return expression;
  }
  if (cursor.accept('{')) return { kind: 'list', items: cursor.list('}', () => listItem(cursor)) };
  if (cursor.accept('create', 'using')) return { kind: 'createUsing', className: inner(cursor) };
  if (key === 'create' && cursor.peek().kind === 'word') {
    cursor.take();
    return { kind: 'create', className: cursor.word() };
  }
  if ((kind !== 'word' && key !== '::') || NEVER_NAMES.has(key)) throw cursor.unexpected('an expression');
  return named(cursor, undefined);
}

function listItem(cursor: Cursor): Expression {
  cursor.startExpression();
  return inner(cursor);
}

function argument(cursor: Cursor): Expression {
  if (cursor.is('ref') && (cursor.peek().kind === 'word' || cursor.peek().key === '::')) cursor.take();
  return inner(cursor);
}

/** `[modifiers] [scope::] [modifiers] name [(arguments)]` */
function named(cursor: Cursor, target: Expression | undefined): Expression {
  const modifiers: string[] = [];
  takeModifiers(cursor, modifiers);
  let scope: string | undefined;
  if (cursor.accept('::')) scope = '';
  else if (cursor.token.kind === 'word' && cursor.peek().key === '::') {
    scope = cursor.word();
    cursor.take();
  }
  if (scope !== undefined) takeModifiers(cursor, modifiers);
  const name = takeName(cursor, target !== undefined);
  if (cursor.accept('(')) {
    const call: CallSyntax = {
      kind: 'call',
      name,
      target,
      scope,
      args: cursor.list(')', () => argument(cursor)),
      isEvent: modifiers.includes('event'),
      isDynamic: modifiers.includes('dynamic'),
      isPosted: modifiers.includes('post'),
    };
    return call;
  }
  if (modifiers.length > 0) throw cursor.unexpected('"("');
  return target === undefined ? { kind: 'name', name, scope } : { kind: 'member', target, name };
}

function takeModifiers(cursor: Cursor, modifiers: string[]): void {
  while (CALL_MODIFIERS.has(cursor.token.key)) {
    const next = cursor.peek();
    if (next.key !== '::' && (next.kind !== 'word' || NEVER_NAMES.has(next.key))) return;
    modifiers.push(cursor.take().key);
  }
}

/** Whether `a-b` is one name depends on an option of the IDE. It is a subtraction if only `a` is declared. */
export function nameLength(cursor: Cursor, word: string, isMember: boolean): number {
  const dash = word.indexOf('-');
  if (dash === -1 || cursor.declared.has(word.toLowerCase())) return word.length;
  const isSubtraction = !isMember && cursor.declared.has(word.slice(0, dash).toLowerCase());
  return isSubtraction || word.slice(dash) === '--' ? dash : word.length;
}

function takeName(cursor: Cursor, isMember: boolean): string {
  const { start, line } = cursor.token;
  const word = cursor.word();
  const length = nameLength(cursor, word, isMember);
  if (length < word.length) cursor.moveTo(start + length, line);
  return word.slice(0, length);
}
