// The tables of one SELECT, and which of them a piece of its text speaks of.
import { outerJoinRefused } from '../errors';
import { beside, isQuery, keyword, type Node, selectsIn } from '../text/nesting';

export interface Table {
  /** As FROM has it, with any alias and hints. */
  readonly nodes: readonly Node[];
  /** What its columns are qualified by: the alias, or the name. */
  readonly qualifier: readonly Node[];
  /** The parts of that, in lower case and without quotes. */
  readonly parts: readonly string[];
}

/** A column that the text names. */
export interface Reference {
  readonly name: string;
  /** `outer` is a table of an enclosing query. */
  readonly table: Table | 'outer' | 'unknown';
  /** Whether `(+)` follows it. */
  readonly isMarked: boolean;
  /** It stands alone in double quotes, which is a string where QUOTED_IDENTIFIER is off. */
  readonly mayBeText: boolean;
}

const NOT_COLUMNS = new Set(
  `all and any as between case collate current current_date current_time current_timestamp current_user date else end
  endif escape exists false from if ilike in interval is level like localtimestamp not null or rownum session_user some
  sysdate system_user systimestamp then time timestamp today true user when`.split(/\s+/),
);
/** Functions whose first argument is a part of a date, or a type. */
const TAKES_KEYWORD = /^(dateadd|datediff|datename|datepart|convert|try_convert|extract)$/;
const HINTS = /^(with|holdlock|noholdlock|nolock|readpast|shared|partition|sample|tablesample)$/;

const isName = (node: Node | undefined): boolean =>
  node?.kind === 'word' ? !/^\d/.test(node.text) : node?.kind === 'quoted' && /^["[`]/.test(node.text);

const bare = ({ kind, text }: Node): string => (kind === 'quoted' ? text.slice(1, -1) : text).toLowerCase();

export const isPlusMark = (node: Node | undefined): boolean =>
  node?.kind === 'group' && node.nodes.map(({ kind, text }) => (kind === 'blank' ? '' : text)).join('') === '+';

/** The parts of the dotted name that starts at `at`, and the index just past it. */
function readName(nodes: readonly Node[], at: number): { parts: string[]; end: number } {
  const parts = [bare(nodes[at] as Node)];
  let end = at + 1;
  for (let dot = beside(nodes, at, 1); nodes[dot]?.text === '.'; dot = beside(nodes, end - 1, 1)) {
    const part = beside(nodes, dot, 1);
    if (isName(nodes[part])) parts.push(bare(nodes[part] as Node));
    end = isName(nodes[part]) ? part + 1 : dot + 1;
  }
  return { parts, end };
}

function readTable(nodes: readonly Node[]): Table {
  const start = beside(nodes, -1, 1);
  const name = isName(nodes[start]) ? readName(nodes, start) : { parts: [], end: start + 1 };
  // What follows a sign is a table variable, or the link to another database.
  const isAlias = (node: Node, at: number) =>
    at >= name.end && isName(node) && !/^(as|)$/.test(keyword(nodes, at)) && !HINTS.test(keyword(nodes, at));
  const alias = nodes.find(isAlias);
  if (alias) return { nodes, qualifier: [alias], parts: [bare(alias)] };
  return { nodes, qualifier: name.parts.length > 0 ? nodes.slice(start, name.end) : [], parts: name.parts };
}

export function splitAt(nodes: readonly Node[], isSeparator: (word: string) => boolean): Node[][] {
  const pieces: Node[][] = [[]];
  nodes.forEach((node, at) => {
    if (isSeparator(keyword(nodes, at))) pieces.push([]);
    else pieces.at(-1)?.push(node);
  });
  return pieces;
}

export const readTables = (from: readonly Node[]): Table[] =>
  splitAt(from, (word) => word === ',' || word === 'join').map(readTable);

function tableNamed(tables: readonly Table[], qualifier: readonly string[]): Table | undefined {
  const fits = tables.filter(({ parts }) => {
    const shared = Math.min(parts.length, qualifier.length);
    return shared > 0 && parts.slice(-shared).join() === qualifier.slice(-shared).join();
  });
  const exact = fits.filter(({ parts }) => parts.length === qualifier.length);
  if (fits.length > 1 && exact.length !== 1)
    throw outerJoinRefused(`${qualifier.join('.')} may be any of several tables`);
  return exact[0] ?? fits[0];
}

/** Calls `visit` with each name that may be a column's, outside subqueries. */
function eachColumn(
  nodes: readonly Node[],
  visit: (parts: string[], isMarked: boolean, first: Node) => void,
  skipsFirst = false,
) {
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as Node;
    const before = keyword(nodes, beside(nodes, at, -1));
    if (node.kind === 'group' && !isQuery(node)) eachColumn(node.nodes, visit, TAKES_KEYWORD.test(before));
    if (!isName(node)) continue;
    const { parts, end } = readName(nodes, at);
    const next = nodes[beside(nodes, end - 1, 1)];
    const isValue = /^([:@?]|@@|::)$/.test(nodes[at - 1]?.text ?? '') || nodes[end]?.text.startsWith("'");
    const isWord = parts.length === 1 && (NOT_COLUMNS.has(keyword(nodes, at)) || /^(as|collate|\{)$/.test(before));
    const isCall = next?.kind === 'group' && !isPlusMark(next);
    if (!isValue && !isWord && !isCall && !(skipsFirst && before === '' && at === beside(nodes, -1, 1))) {
      visit(parts, isPlusMark(next), node);
    }
    at = end - 1;
  }
}

export function subqueriesIn(nodes: readonly Node[]): Node[][] {
  return nodes.flatMap((node) =>
    node.kind !== 'group' ? [] : isQuery(node) ? [node.nodes] : subqueriesIn(node.nodes),
  );
}

export class Tables {
  /** A column that the SELECT qualifies somewhere must be that table's where it stands bare, or it would be ambiguous. */
  private readonly owners = new Map<string, Table>();

  constructor(
    readonly list: readonly Table[],
    select: readonly Node[],
  ) {
    eachColumn(select, (parts) => {
      const table = parts.length > 1 ? tableNamed(list, parts.slice(0, -1)) : undefined;
      if (table) this.owners.set(parts.at(-1) as string, table);
    });
  }

  /** The columns of a piece of the SELECT, outside its subqueries. */
  references(nodes: readonly Node[]): Reference[] {
    const found: Reference[] = [];
    eachColumn(nodes, (parts, isMarked, first) => {
      const name = parts.join('.');
      const table = parts.length > 1 ? (tableNamed(this.list, parts.slice(0, -1)) ?? 'outer') : this.owners.get(name);
      found.push({
        name,
        table: table ?? 'unknown',
        isMarked,
        mayBeText: parts.length === 1 && first.text.startsWith('"'),
      });
    });
    return found;
  }

  /** The tables of this SELECT that the subqueries of a piece of it speak of. */
  correlated(nodes: readonly Node[], hiding: readonly Table[] = []): Table[] {
    return subqueriesIn(nodes).flatMap((query) => {
      const own = selectsIn(query).flatMap(({ from, where, end }) =>
        from === undefined ? [] : readTables(query.slice(from + 1, where ?? end)),
      );
      const hidden = [...hiding, ...own];
      const found = this.correlated(query, hidden);
      eachColumn(query, (parts) => {
        const isHidden = hidden.some((table) => table.parts.at(-1) === parts.at(-2));
        const table = parts.length > 1 && !isHidden ? tableNamed(this.list, parts.slice(0, -1)) : undefined;
        if (table) found.push(table);
      });
      return found;
    });
  }
}
