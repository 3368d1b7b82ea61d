// Sorts the tests of a WHERE clause into those that stay and those that belong in the ON of an optional table.
import { outerJoinRefused } from '../errors';
import { beside, flatten, isQuery, keyword, type Node } from '../text/nesting';
import { joined } from '../text/tokens';
import { isPlusMark, type Reference, subqueriesIn, type Table, type Tables } from './tables';

export interface Condition {
  /** Without its marks. */
  readonly nodes: readonly Node[];
  /** The table in whose ON it belongs. */
  optional?: Table | undefined;
  /** The other tables that it speaks of. */
  readonly others: readonly Table[];
  /** It has a column whose table is not known. */
  readonly isUncertain: boolean;
}

const shown = (nodes: readonly Node[]): string => joined(flatten(nodes)).replace(/\s+/g, ' ').trim();

function refuse(cause: string, test: readonly Node[]): never {
  throw outerJoinRefused(`${cause}, in ${shown(test)}`);
}

const unqualified = ({ name }: Reference): string => `the column ${name} needs the name of its table before it`;

/** The index of the `*` of a `*=` or `=*` among these nodes, and of its `=`. */
export function starMark(nodes: readonly Node[]): { star: number; equals: number } | undefined {
  for (let star = 0; star < nodes.length; star++) {
    if (nodes[star]?.text !== '*') continue;
    const equals = [beside(nodes, star, 1), beside(nodes, star, -1)].find((at) => nodes[at]?.text === '=');
    if (equals !== undefined) return { star, equals };
  }
  return undefined;
}

/** Whether `test` holds for the nodes or for any of their parentheses, outside subqueries. */
export function somewhere(nodes: readonly Node[], test: (nodes: readonly Node[]) => unknown): boolean {
  return (
    Boolean(test(nodes)) || nodes.some((node) => node.kind === 'group' && !isQuery(node) && somewhere(node.nodes, test))
  );
}

export const hasPlusMark = (nodes: readonly Node[]): boolean => somewhere(nodes, (each) => each.some(isPlusMark));
const hasOr = (nodes: readonly Node[]): boolean => somewhere(nodes, (each) => piecesOf(each, 'or').length > 1);

/** Splits at AND or OR, but not at the AND of BETWEEN, nor inside CASE. */
function piecesOf(nodes: readonly Node[], separator: 'and' | 'or'): Node[][] {
  const pieces: Node[][] = [[]];
  let [cases, isInRange] = [0, false];
  nodes.forEach((node, at) => {
    const word = keyword(nodes, at);
    if (word === 'case' || word === 'if') cases++;
    else if (cases > 0) cases -= Number(word === 'end' || word === 'endif');
    else if (word === 'between' || (word === 'and' && isInRange)) isInRange = word === 'between';
    else if (word === separator) {
      pieces.push([]);
      return;
    }
    pieces.at(-1)?.push(node);
  });
  return pieces;
}

/** The tests that must all hold, through any parentheses. */
export function conjuncts(nodes: readonly Node[]): (readonly Node[])[] {
  if (piecesOf(nodes, 'or').length > 1) return [nodes];
  return piecesOf(nodes, 'and').flatMap((piece) => {
    const [only, ...more] = piece.filter(({ kind }) => kind !== 'blank');
    const opens =
      only?.kind === 'group' && more.length === 0 && !isQuery(only) && piecesOf(only.nodes, 'or').length === 1;
    return opens ? conjuncts(only.nodes) : [piece];
  });
}

const tablesOf = (references: readonly Reference[]): Table[] => [
  ...new Set(references.flatMap(({ table }) => (typeof table === 'string' ? [] : table))),
];
const unknownOf = (references: readonly Reference[]) => references.find(({ table }) => table === 'unknown');

/** The one table that the optional side of a test speaks of. */
function optionalTable(side: readonly Reference[], kept: readonly Reference[], tables: Tables, test: readonly Node[]) {
  const [found, unknown] = [tablesOf(side), unknownOf(side)];
  // Of two tables, it is the one that the other side does not speak of.
  const rest = tables.list.filter((table) => !tablesOf(kept).includes(table));
  const [table, second] = unknown && tables.list.length === 2 && rest.length === 1 ? rest : found;
  if (unknown && (tables.list.length !== 2 || rest.length !== 1)) refuse(unqualified(unknown), test);
  if (second) refuse('one test makes two tables optional', test);
  if (table === undefined) refuse('the optional side has no column of a table of its SELECT', test);
  if (tablesOf(kept).includes(table)) refuse('a table is on both sides', test);
  return table;
}

function starJoin(test: readonly Node[], tables: Tables): Condition {
  const mark = starMark(test);
  if (hasOr(test)) refuse('it is under OR', test);
  if (mark === undefined || keyword(test, beside(test, -1, 1)) === 'not')
    refuse('it is inside another expression', test);
  const { star, equals } = mark;
  const nodes = test.filter((_, at) => at !== star);
  if (somewhere(nodes, starMark)) refuse('both sides are marked', test);
  if (subqueriesIn(test).length > 0) refuse('one side is a subquery', test);
  const sides = [test.slice(0, equals), test.slice(equals + 1)].map((side) => tables.references(side));
  const [kept = [], optional = []] = star < equals ? sides : sides.reverse();
  const table = optionalTable(optional, kept, tables, test);
  return { nodes, optional: table, others: tablesOf(kept), isUncertain: unknownOf(kept) !== undefined };
}

/** With `*=`, every test of an optional table belongs in its ON: it turns the table's values to null, and drops no row. */
export function starConditions(tests: readonly (readonly Node[])[], tables: Tables): Condition[] {
  const joins = new Map(
    tests.filter((test) => somewhere(test, starMark)).map((test) => [test, starJoin(test, tables)]),
  );
  const isOptional = (table: Table) => [...joins.values()].some(({ optional }) => optional === table);
  return tests.map((test) => {
    const join = joins.get(test);
    if (join) {
      const isLinked = (other: Condition) =>
        other.optional === join.optional && (other.others.length > 0 || other.isUncertain);
      return [...joins.values()].some(isLinked)
        ? join
        : refuse('no table of its SELECT is on the side that is kept', test);
    }
    const references = tables.references(test);
    const correlated = tables.correlated(test);
    if (correlated.some(isOptional)) refuse("an optional table is in a subquery's condition", test);
    const spoken = [...new Set([...tablesOf(references), ...correlated])];
    // Beside a known column, "text" is a string or a column that decides nothing: no optional table is in a plain join.
    const doubtful = references.filter(({ mayBeText }) => !mayBeText || spoken.length === 0);
    const [optional, unknown] = [spoken.find(isOptional), unknownOf(doubtful)];
    if (optional && spoken.length > 1) {
      refuse(`an optional table is ${hasOr(test) ? 'under OR' : 'in a plain join'} with another table`, test);
    }
    if (unknown && (!optional || hasOr(test))) refuse(unqualified(unknown), test);
    return { nodes: test, optional, others: [], isUncertain: unknown !== undefined };
  });
}

function withoutPlusMarks(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (isPlusMark(node)) return [{ kind: 'blank', text: ' ' }];
    return [node.kind === 'group' ? { ...node, nodes: withoutPlusMarks(node.nodes) } : node];
  });
}

/** With `(+)`, only the marked tests belong in ON, and only if one of them joins the table to another. */
export function plusConditions(tests: readonly (readonly Node[])[], tables: Tables, isNested: boolean): Condition[] {
  const conditions = tests.map((test): Condition => {
    if (!hasPlusMark(test)) return { nodes: test, others: [], isUncertain: false };
    if (hasOr(test)) refuse('it is under OR', test);
    if (subqueriesIn(test).length > 0) refuse('one side is a subquery', test);
    const references = tables.references(test);
    const [marked, kept] = [
      references.filter(({ isMarked }) => isMarked),
      references.filter(({ isMarked }) => !isMarked),
    ];
    const optional = optionalTable(marked, kept, tables, test);
    const unknown = unknownOf(kept);
    // It may be a column of the enclosing query, which would make the test no join.
    if (unknown && isNested) refuse(unqualified(unknown), test);
    return { nodes: withoutPlusMarks(test), optional, others: tablesOf(kept), isUncertain: unknown !== undefined };
  });
  const joinedTables = conditions.flatMap(({ optional, others, isUncertain }) =>
    others.length > 0 || isUncertain ? optional : [],
  );
  return conditions.map((each) => (joinedTables.includes(each.optional) ? each : { ...each, optional: undefined }));
}
