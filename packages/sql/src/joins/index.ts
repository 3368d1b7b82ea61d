// Rewrites the outer joins from before ANSI's, `*=`, `=*` and `(+)`, for a database that lacks them.
import { checkLimit } from '@pbds/values';
import type { Dialect } from '../dialects/dialect';
import { outerJoinRefused } from '../errors';
import {
  beside,
  flatten,
  isQuery,
  keyword,
  type Node,
  nest,
  type SelectSpan,
  selectsIn,
  symbol,
  words,
} from '../text/nesting';
import { placesOf } from '../text/places';
import { neighbour, type Token, textAt } from '../text/tokens';
import {
  type Condition,
  conjuncts,
  hasPlusMark,
  plusConditions,
  somewhere,
  starConditions,
  starMark,
} from './conditions';
import { readTables, type Table, Tables } from './tables';

export type OldJoin = '*=' | '(+)';

/** The kinds of old join in the text. Outside a condition, `*=` is Transact-SQL's way to multiply a variable. */
function marksIn(tokens: readonly Token[]): Set<OldJoin> {
  const found = new Set<OldJoin>();
  tokens.forEach(({ text }, at) => {
    if (text !== '*' && text !== '+') return;
    const [before, after] = [textAt(tokens, neighbour(tokens, at, -1)), textAt(tokens, neighbour(tokens, at, 1))];
    if (text === '+' && before === '(' && after === ')') found.add('(+)');
    if (text === '*' && (before === '=' || after === '=') && placesOf(tokens)[at]?.isCondition) found.add('*=');
  });
  return found;
}

/** A piece that is moved loses its comments, one of which might swallow what comes to follow it. */
function trimmed(nodes: readonly Node[]): Node[] {
  const kept = nodes.slice(beside(nodes, -1, 1), beside(nodes, nodes.length, -1) + 1);
  return kept.map((node) => (node.kind === 'blank' ? { kind: 'blank', text: ' ' } : node));
}

const listed = (pieces: readonly (readonly Node[])[], separator: readonly Node[]): Node[] =>
  pieces.flatMap((piece, at) => [...(at > 0 ? separator : []), ...trimmed(piece)]);

const COMMA: readonly Token[] = [symbol(','), { kind: 'blank', text: ' ' }];
const allOf = (conditions: readonly Condition[]) =>
  listed(
    conditions.map(({ nodes }) => nodes),
    words('AND'),
  );

/** The optional tables, each after all that its ON speaks of. One with an unknown column waits as long as it can. */
function joinOrder(tables: readonly Table[], on: (table: Table) => Condition[]): Table[] {
  const waiting = new Set(tables.filter((table) => on(table).length > 0));
  const order: Table[] = [];
  while (waiting.size > 0) {
    const ready = [...waiting].filter((table) =>
      on(table).every(({ others }) => !others.some((each) => waiting.has(each))),
    );
    const next = ready.find((table) => !on(table).some(({ isUncertain }) => isUncertain)) ?? ready[0];
    if (next === undefined || order.length + waiting.size === tables.length) {
      throw outerJoinRefused(`those of ${[...waiting].map(({ parts }) => parts.join('.')).join(', ')} form a circle`);
    }
    waiting.delete(next);
    order.push(next);
  }
  return order;
}

/** The new FROM, and its tables in their new order. */
function fromClause(tables: readonly Table[], conditions: readonly Condition[]): { nodes: Node[]; order: Table[] } {
  const moved = conditions.filter(({ optional }) => optional);
  const byTable = new Map(tables.map((table) => [table, moved.filter(({ optional }) => optional === table)]));
  const on = (table: Table) => byTable.get(table) ?? [];
  const optional = joinOrder(tables, on);
  const kept = tables.filter((table) => !optional.includes(table));
  // An ON cannot see across a comma, so the tables that one needs are joined by CROSS JOIN.
  const needed = kept.filter((table) => moved.some(({ others, isUncertain }) => isUncertain || others.includes(table)));
  const apart = kept.filter((table) => !needed.includes(table));
  const chain = [
    ...listed(
      needed.map(({ nodes }) => nodes),
      words('CROSS JOIN'),
    ),
    ...optional.flatMap((table) => [
      ...words('LEFT OUTER JOIN'),
      ...trimmed(table.nodes),
      ...words('ON'),
      ...allOf(on(table)),
    ]),
  ];
  const items = [...apart.map(({ nodes }) => nodes), ...(chain.length > 0 ? [chain] : [])];
  return { nodes: listed(items, COMMA), order: [...apart, ...needed, ...optional] };
}

/** The select list with `*` written out by table, so that the columns keep their order. */
function withStarByTable(list: readonly Node[], tables: readonly Table[]): Node[] {
  return list.flatMap((node, at): Node[] => {
    const [before, after] = [keyword(list, beside(list, at, -1)), keyword(list, beside(list, at, 1))];
    if (
      node.text !== '*' ||
      before === '.' ||
      !/^(,|into|)$/.test(after) ||
      list[beside(list, at, 1) + 1]?.text === '.'
    )
      return [node];
    if (tables.some(({ qualifier }) => qualifier.length === 0))
      throw outerJoinRefused('SELECT * has a table with no name');
    const columns = tables.map(({ qualifier }) => [...qualifier, symbol('.'), symbol('*')]);
    return [{ kind: 'blank', text: ' ' }, ...listed(columns, COMMA)];
  });
}

/** What takes the place of a SELECT up to the end of its WHERE; undefined if that has no old join. */
function rewriteSelect(nodes: readonly Node[], span: SelectSpan, kinds: ReadonlySet<OldJoin>, isNested: boolean) {
  const { select, from, where, end } = span;
  if (from === undefined || where === undefined) return undefined;
  const [fromNodes, whereNodes] = [nodes.slice(from + 1, where), nodes.slice(where + 1, end)];
  const hasStar = kinds.has('*=') && somewhere(whereNodes, starMark);
  const hasPlus = kinds.has('(+)') && hasPlusMark(whereNodes);
  if (!hasStar && !hasPlus) return undefined;
  if (hasStar && hasPlus) throw outerJoinRefused('one SELECT has both *= and (+)');
  if (somewhere(fromNodes, (each) => each.some((_, at) => /^(join|apply)$/.test(keyword(each, at))))) {
    throw outerJoinRefused('its SELECT has ANSI joins too');
  }
  const list = readTables(fromNodes);
  checkLimit('pbSelectJoins', list.length, 'The number of tables in a SELECT with outer joins');
  const tables = new Tables(list, [...nodes.slice(select, from), ...nodes.slice(where, end)]);
  const tests = conjuncts(whereNodes);
  const conditions = hasStar ? starConditions(tests, tables) : plusConditions(tests, tables, isNested);
  const clause = fromClause(list, conditions);
  const items = nodes.slice(select, from);
  const staying = conditions.filter(({ optional }) => !optional);
  return [
    ...(clause.order.every((table, at) => table === list[at]) ? items : withStarByTable(items, list)),
    ...words('FROM').slice(1),
    ...clause.nodes,
    ...(staying.length > 0 ? [...words('WHERE'), ...allOf(staying)] : []),
    { kind: 'blank', text: end < nodes.length ? ' ' : '' } as const,
  ];
}

/** `isNested` says that the nodes can see the tables of an enclosing query. */
function rewrite(given: readonly Node[], kinds: ReadonlySet<OldJoin>, isNested: boolean): Node[] {
  const spans = selectsIn(given);
  let nodes = given.map((node, at) => {
    if (node.kind !== 'group') return node;
    const isDerived = spans.some(({ from, where, end }) => from !== undefined && at > from && at < (where ?? end));
    const seesOuter = isNested || (spans.length > 0 && !(isDerived && isQuery(node)));
    return { ...node, nodes: rewrite(node.nodes, kinds, seesOuter) };
  });
  for (const span of spans.reverse()) {
    const rewritten = rewriteSelect(nodes, span, kinds, isNested);
    if (rewritten) nodes = [...nodes.slice(0, span.select), ...rewritten, ...nodes.slice(span.end)];
  }
  return nodes;
}

/** The text with ANSI joins in place of the old ones that the dialect lacks. Any other text comes back as it is. */
export function withAnsiJoins(tokens: readonly Token[], { oldJoins }: Pick<Dialect, 'oldJoins'>): readonly Token[] {
  const lacking = (text: readonly Token[]) => new Set([...marksIn(text)].filter((kind) => kind !== oldJoins));
  const kinds = lacking(tokens);
  if (kinds.size === 0) return tokens;
  const rewritten = flatten(rewrite(nest(tokens), kinds, false));
  const [left] = lacking(rewritten);
  if (left) throw outerJoinRefused(`${left} is outside the WHERE clause of a SELECT`);
  return rewritten;
}
