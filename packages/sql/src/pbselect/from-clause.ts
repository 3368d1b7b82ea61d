import type { PbJoin, PbSelect, PbTable } from '@pbds/definition';
import { checkLimit } from '@pbds/values';
import { badOuterJoin } from './errors';
import { partsOf, type Speller } from './spelling';

/** Every row of `kept` appears, with or without a match in `optional`. */
interface OuterJoin {
  readonly kept: PbTable;
  readonly optional: PbTable;
  readonly join: PbJoin;
}

export const joinCondition = ({ left, operator, right }: PbJoin, speller: Speller): string =>
  `${speller.column(left)} ${operator} ${speller.column(right)}`;

/** The items of FROM. Tables that outer joins connect make one item; inner joins belong in WHERE. */
export function fromItems({ tables, joins }: PbSelect, speller: Speller): string[] {
  checkLimit('pbSelectJoins', tables.length + joins.length, 'The number of tables and joins in the PBSELECT');
  const outerJoins = resolveOuterJoins(joins, tables);
  const done = new Set<PbTable>();
  return tables.flatMap((table) => {
    if (done.has(table)) return [];
    const linked = linkedTables(table, outerJoins);
    for (const member of linked) done.add(member);
    const members = tables.filter((member) => linked.has(member));
    return [joinChain(members, outerJoins, speller)];
  });
}

function resolveOuterJoins(joins: readonly PbJoin[], tables: readonly PbTable[]): OuterJoin[] {
  const resolved: OuterJoin[] = [];
  for (const join of joins.filter(({ keeps }) => keeps)) {
    const [left, right] = [tableOf(join.left, tables), tableOf(join.right, tables)];
    const [kept, optional] = join.keeps === 'left' ? [left, right] : [right, left];
    // Joins between one pair of tables share an ON, so the first decides the direction.
    const reverse = resolved.find((other) => other.kept === optional && other.optional === kept);
    resolved.push({ kept, optional, ...reverse, join });
  }
  return resolved;
}

function tableOf(column: string, tables: readonly PbTable[]): PbTable {
  const qualifier = partsOf(column.toLowerCase()).slice(0, -1);
  const named = (pick: (table: PbTable) => string, parts: number) =>
    tables.find((table) => partsOf(pick(table).toLowerCase()).slice(-parts).join() === qualifier.slice(-parts).join());
  const visibleName = ({ name, alias }: PbTable) => alias ?? name;
  const table = named(visibleName, 4) ?? named(visibleName, 1) ?? named(({ name }) => name, 1);
  if (table === undefined) throw badOuterJoin(`${column} belongs to none of its tables`);
  return table;
}

function linkedTables(start: PbTable, joins: readonly OuterJoin[]): Set<PbTable> {
  const linked = new Set([start]);
  for (const table of linked) {
    for (const { kept, optional } of joins) if (kept === table || optional === table) linked.add(kept).add(optional);
  }
  return linked;
}

/** Starts from the tables that are never optional, and adds each other one after all that it hangs on. */
function joinChain(members: readonly PbTable[], joins: readonly OuterJoin[], speller: Speller): string {
  const joinsTo = new Map(members.map((table) => [table, joins.filter(({ optional }) => optional === table)]));
  const placed = new Set(members.filter((table) => joinsTo.get(table)?.length === 0));
  let sql = [...placed].map((table) => speller.table(table)).join(' CROSS JOIN ');
  while (placed.size < members.length) {
    const ready = [...joinsTo].find(([table, own]) => !placed.has(table) && own.every(({ kept }) => placed.has(kept)));
    if (ready === undefined) throw badOuterJoin(`those of ${members.map(({ name }) => name).join(', ')} form a circle`);
    const [table, own] = ready;
    const on = own.map(({ join }) => joinCondition(join, speller)).join(' AND ');
    const isRightJoin = placed.size === 1 && own[0]?.join.keeps === 'right';
    const name = speller.table(table);
    sql = isRightJoin ? `${name} RIGHT OUTER JOIN ${sql} ON ${on}` : `${sql} LEFT OUTER JOIN ${name} ON ${on}`;
    placed.add(table);
  }
  return sql;
}
