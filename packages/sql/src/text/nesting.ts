// SQL as a tree of parentheses, and the SELECTs in it.
import { checkLimit } from '@pbds/values';
import type { Token } from './tokens';

/** What two parentheses hold. */
export interface Group {
  readonly kind: 'group';
  readonly text: '(';
  nodes: Node[];
  isClosed: boolean;
}

export type Node = Token | Group;

export function checkNesting(depth: number): void {
  checkLimit('sqlDepth', depth, 'The nesting of parentheses and braces in the SQL');
}

export function nest(tokens: readonly Token[]): Node[] {
  const top: Node[] = [];
  const open: Group[] = [];
  for (const token of tokens) {
    const inner = open.at(-1);
    if (token.text === ')' && inner) (open.pop() as Group).isClosed = true;
    else if (token.text === '(') {
      const group: Group = { kind: 'group', text: '(', nodes: [], isClosed: false };
      (inner?.nodes ?? top).push(group);
      checkNesting(open.push(group));
    } else (inner?.nodes ?? top).push(token);
  }
  return top;
}

export const symbol = (text: string): Token => ({ kind: 'symbol', text });

export function flatten(nodes: readonly Node[]): Token[] {
  return nodes.flatMap((node) =>
    node.kind === 'group' ? [symbol('('), ...flatten(node.nodes), ...(node.isClosed ? [symbol(')')] : [])] : node,
  );
}

/** Words with a blank around each. */
export const words = (text: string): Token[] =>
  ` ${text} `.split(/( )/).flatMap((part) => (part ? { kind: part === ' ' ? 'blank' : 'word', text: part } : []));

/** The index of the nearest node that is not blank, going from `at` by `step`. It may be outside the list. */
export function beside(nodes: readonly Node[], at: number, step: 1 | -1): number {
  let next = at + step;
  while (nodes[next]?.kind === 'blank') next += step;
  return next;
}

/** The node's text in lower case; empty for a part of a dotted name and for the name of a placeholder. */
export function keyword(nodes: readonly Node[], at: number): string {
  const isName =
    nodes[at]?.kind === 'word' && (/^[.:@?]$/.test(nodes[at - 1]?.text ?? '') || nodes[at + 1]?.text === '.');
  return isName ? '' : (nodes[at]?.text.toLowerCase() ?? '');
}

export const isQuery = ({ nodes }: Group): boolean => nodes.some((_, at) => keyword(nodes, at) === 'select');

/** The indexes of a SELECT's words. `end` is just past its WHERE clause, or past what would come before one. */
export interface SelectSpan {
  readonly select: number;
  from?: number;
  where?: number;
  end: number;
}

const ENDS_WHERE = new Set(
  `; begin compute connect create declare delete drop else end except exec execute fetch for group having if insert
  intersect limit minus offset option order print return select set union update while window`.split(/\s+/),
);
const NEEDS_OPERAND = /^([^\p{L}\p{N}_#'"[`(*]|(select|from|where|and|or|not|like|between|is|as|distinct)$)/u;

function endsWhere(nodes: readonly Node[], at: number): boolean {
  const [word, next] = [keyword(nodes, at), keyword(nodes, beside(nodes, at, 1))];
  if (!ENDS_WHERE.has(word) && !/^(start with|at isolation)$/.test(`${word} ${next}`)) return false;
  // Where an operand is due, such a word is a column's name.
  return word === ';' || !NEEDS_OPERAND.test(keyword(nodes, beside(nodes, at, -1)));
}

/** The SELECTs among these nodes, but not those inside their parentheses. */
export function selectsIn(nodes: readonly Node[]): SelectSpan[] {
  const spans: SelectSpan[] = [];
  let [span, cases] = [undefined as SelectSpan | undefined, 0];
  for (let at = 0; at < nodes.length; at++) {
    const word = keyword(nodes, at);
    if (word === 'case') cases++;
    else if (cases > 0) cases -= Number(word === 'end');
    else if (span && endsWhere(nodes, at)) [span.end, span] = [at, undefined];
    else if (span && word === 'from') span.from ??= at;
    else if (span && word === 'where') span.where ??= at;
    if (word === 'select' && span === undefined) {
      span = { select: at, end: nodes.length };
      spans.push(span);
    }
  }
  return spans;
}

/** The nodes with `table` as the FROM of every SELECT that has none. */
export function withDummyTable(given: readonly Node[], table: string): Node[] {
  const nodes = given.map((node) =>
    node.kind === 'group' ? { ...node, nodes: withDummyTable(node.nodes, table) } : node,
  );
  for (const { from, where, end } of selectsIn(nodes).reverse()) {
    if (from === undefined) nodes.splice(beside(nodes, where ?? end, -1) + 1, 0, ...words(`FROM ${table}`));
  }
  return nodes;
}
