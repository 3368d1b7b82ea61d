import type { Cursor } from './cursor';
import { parseVariables } from './declarations';
import { parseExpression, parseReference } from './expressions';
import type { Token } from './lexer';
import { parseSql, startsSql } from './sql';
import type {
  ArithmeticOperator,
  Branch,
  CaseClause,
  CaseTest,
  CatchClause,
  ComparisonOperator,
  Expression,
  Statement,
  StatementSyntax,
} from './tree';

const BLOCK_ENDS = new Set(['end', 'else', 'elseif', 'next', 'loop', 'case', 'catch', 'finally']);
const CALL_STARTS = new Set(['event', 'function', 'dynamic', 'static', 'post', 'trigger', 'create']);
const COMPARISONS = new Set(['=', '<>', '<', '<=', '>', '>=']);
const ONE: Expression = { kind: 'literal', type: 'integer', text: '1' };

/** Statements and their comments, up to the word that ends the block. */
export function parseBlock(cursor: Cursor): Statement[] {
  return cursor.nested(() => {
    const statements: Statement[] = [];
    for (;;) {
      cursor.skipEnds();
      cursor.takeComments(statements);
      if (cursor.token.kind === 'eof' || BLOCK_ENDS.has(cursor.token.key)) return statements;
      const statement = parseStatement(cursor);
      statements.push(statement);
      const isEnded = cursor.isAtEnd || statement.kind === 'label' || BLOCK_ENDS.has(cursor.token.key);
      // An empty line ends a statement whose last line has a needless `&`.
      if (!isEnded && !cursor.placeFrom(cursor.token).followsBlankLine)
        throw cursor.unexpected('the end of the statement');
    }
  });
}

function parseStatement(cursor: Cursor): Statement {
  const first = cursor.token;
  switch (first.key) {
    case 'if':
      return parseIf(cursor, first);
    case 'for':
      return parseFor(cursor, first);
    case 'do':
      return parseDo(cursor, first);
    case 'choose':
      return parseChoose(cursor, first);
    case 'try':
      return parseTry(cursor, first);
    default:
      return Object.assign(parseSimple(cursor), cursor.placeFrom(first));
  }
}

function parseSimple(cursor: Cursor): StatementSyntax {
  const { key, kind } = cursor.token;
  switch (key) {
    case 'return':
      cursor.take();
      return {
        kind: key,
        value: cursor.isAtEnd || BLOCK_ENDS.has(cursor.token.key) ? undefined : parseExpression(cursor),
      };
    case 'throw':
    case 'destroy':
      cursor.take();
      return { kind: key, value: parseExpression(cursor) };
    case 'exit':
    case 'continue':
      if (cursor.peek().key === ':') break;
      cursor.take();
      return { kind: key };
    case 'halt':
      cursor.take();
      return { kind: key, runsClose: cursor.accept('close') };
    case 'goto':
      cursor.take();
      return { kind: key, label: cursor.word('a label') };
    case 'call':
      return parseCallAncestor(cursor);
  }
  if (startsSql(cursor)) return parseSql(cursor);
  const next = kind === 'word' ? cursor.peek() : undefined;
  if (next?.key === ':') {
    const label = cursor.word();
    cursor.take();
    return { kind: 'label', label };
  }
  if (next?.key === '{' || (next?.kind === 'word' && !CALL_STARTS.has(key) && !BLOCK_ENDS.has(next.key))) {
    return { kind: 'declare', variables: parseVariables(cursor) };
  }
  return parseAssignmentOrCall(cursor);
}

function parseCallAncestor(cursor: Cursor): StatementSyntax {
  cursor.take();
  const ancestor = cursor.word('SUPER or the name of an ancestor');
  cursor.expect('::');
  return { kind: 'callAncestor', ancestor, event: cursor.word('the name of an event') };
}

function parseAssignmentOrCall(cursor: Cursor): StatementSyntax {
  const target = parseReference(cursor);
  const { key } = cursor.token;
  if (cursor.accept('=')) return { kind: 'assign', target, value: parseExpression(cursor) };
  const operator = key[0] as ArithmeticOperator;
  if (cursor.accept('++') || cursor.accept('--')) return { kind: 'assign', target, operator, value: ONE };
  if (/^[-+*/^]=$/.test(key) && cursor.accept(key)) {
    return { kind: 'assign', target, operator, value: parseExpression(cursor) };
  }
  if (/^[-+*/^]$/.test(key) && cursor.accept(key, '=')) {
    return { kind: 'assign', target, operator, value: parseExpression(cursor) };
  }
  // The method of an OLE object needs no parentheses.
  if (target.kind !== 'call' && target.kind !== 'create' && target.kind !== 'member')
    throw cursor.unexpected('"=" or "("');
  return { kind: 'evaluate', expression: target };
}

function parseIf(cursor: Cursor, first: Token): Statement {
  const branches: Branch[] = [];
  const place = () => ({ line: first.line, source: '', followsBlankLine: branches[0]?.followsBlankLine ?? false });
  do {
    const start = cursor.take();
    const condition = parseExpression(cursor);
    cursor.expect('then');
    const head = cursor.placeFrom(start);
    if (start === first && !cursor.isAtEnd) {
      const single = () => [cursor.nested(() => parseStatement(cursor))];
      const body = single();
      branches.push({ condition, body, ...head });
      // SQL needs its `;`, which does not end the IF.
      if (body[0]?.kind === 'sql' && cursor.peek().key === 'else') cursor.take();
      return { kind: 'if', branches, otherwise: cursor.accept('else') ? single() : undefined, ...place() };
    }
    branches.push({ condition, body: parseBlock(cursor), ...head });
  } while (cursor.is('elseif'));
  const otherwise = cursor.accept('else') ? parseBlock(cursor) : undefined;
  cursor.expect('end', 'if');
  return { kind: 'if', branches, otherwise, ...place() };
}

function parseFor(cursor: Cursor, first: Token): Statement {
  cursor.take();
  const counter = parseReference(cursor);
  cursor.expect('=');
  const from = parseExpression(cursor);
  cursor.expect('to');
  const to = parseExpression(cursor);
  const step = cursor.accept('step') ? parseExpression(cursor) : undefined;
  const place = cursor.placeFrom(first);
  if (!cursor.isAtEnd) {
    const body = [cursor.nested(() => parseStatement(cursor))];
    cursor.accept('next');
    return { kind: 'for', counter, from, to, step, body, ...place };
  }
  const body = parseBlock(cursor);
  if (!cursor.accept('end', 'for')) cursor.expect('next');
  return { kind: 'for', counter, from, to, step, body, ...place };
}

function parseDo(cursor: Cursor, first: Token): Statement {
  const parseTest = (start: Token, isFirst: boolean) => {
    if (!cursor.is('while') && !cursor.is('until')) return undefined;
    const isUntil = cursor.take().key === 'until';
    return { condition: parseExpression(cursor), isUntil, isFirst, ...cursor.placeFrom(start) };
  };
  cursor.take();
  const firstTest = parseTest(first, true);
  const place = cursor.placeFrom(first);
  const body = parseBlock(cursor);
  const last = cursor.token;
  cursor.expect('loop');
  return { kind: 'do', test: firstTest ?? parseTest(last, false), body, ...place };
}

function parseChoose(cursor: Cursor, first: Token): Statement {
  cursor.expect('choose', 'case');
  const subject = parseExpression(cursor);
  const place = cursor.placeFrom(first);
  const preamble = parseBlock(cursor);
  const stray = preamble.find(({ kind }) => kind !== 'comment' && kind !== 'declare');
  if (stray) throw cursor.fault('expected CASE', stray.line);
  const cases: CaseClause[] = [];
  while (cursor.is('case')) {
    const start = cursor.take();
    const tests = cursor.accept('else') ? undefined : parseCaseTests(cursor);
    cases.push({ tests, ...cursor.placeFrom(start), body: parseBlock(cursor) });
  }
  cursor.expect('end', 'choose');
  return { kind: 'choose', subject, preamble, cases, ...place };
}

function parseCaseTests(cursor: Cursor): CaseTest[] {
  const tests: CaseTest[] = [];
  do {
    if (cursor.accept('is') || COMPARISONS.has(cursor.token.key)) {
      if (!COMPARISONS.has(cursor.token.key)) throw cursor.unexpected('a comparison');
      tests.push({ kind: 'is', operator: cursor.take().key as ComparisonOperator, value: parseExpression(cursor) });
      continue;
    }
    const value = parseExpression(cursor);
    if (cursor.accept('to')) tests.push({ kind: 'range', from: value, to: parseExpression(cursor) });
    else tests.push({ kind: 'is', operator: '=', value });
  } while (cursor.accept(','));
  return tests;
}

function parseTry(cursor: Cursor, first: Token): Statement {
  cursor.take();
  const place = cursor.placeFrom(first);
  const body = parseBlock(cursor);
  const catches: CatchClause[] = [];
  while (cursor.is('catch')) {
    const start = cursor.take();
    cursor.expect('(');
    const [className, name] = [cursor.word('the class of an exception'), cursor.word()];
    cursor.expect(')');
    catches.push({ className, name, ...cursor.placeFrom(start), body: parseBlock(cursor) });
  }
  const cleanup = cursor.accept('finally') ? parseBlock(cursor) : undefined;
  cursor.expect('end', 'try');
  return { kind: 'try', body, catches, cleanup, ...place };
}
