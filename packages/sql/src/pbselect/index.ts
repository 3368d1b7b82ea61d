import { type PbCondition, type PbQuery, type PbSelect, type PbTable, parsePbSelect } from '@pbds/definition';
import { fromItems, joinCondition } from './from-clause';
import { codeOf, type NameDialect, Speller } from './spelling';

export type { NameDialect };

/** Translates a PBSELECT to SQL. Its `:name` arguments stay in place. */
export function pbSelectToSql(text: string, dialect: NameDialect): string {
  return querySql(parsePbSelect(text), dialect, []);
}

function querySql({ selects, orderBy }: PbQuery, dialect: NameDialect, outerTables: readonly PbTable[]): string {
  const spellerOf = (tables: PbTable[]) => new Speller(dialect, [...tables, ...outerTables]);
  const body = selects.map((select) => selectSql(select, spellerOf(select.tables))).join(' UNION ');
  const speller = spellerOf(selects.flatMap(({ tables }) => tables));
  const keys = orderBy.map(({ name, ascending }) => {
    // A UNION's result has no tables, so it is ordered by position.
    const position = selects.length > 1 ? positionOf(name, selects) : undefined;
    return `${position ?? speller.column(name)} ${ascending ? 'ASC' : 'DESC'}`;
  });
  return body + clause('ORDER BY', keys.join(', '));
}

function positionOf(name: string, selects: readonly PbSelect[]): number | undefined {
  const positions = selects.map(
    ({ items }) => items.findIndex(({ text }) => text.toLowerCase() === name.toLowerCase()) + 1,
  );
  return positions.find((position) => position > 0);
}

const clause = (keyword: string, body: string) => (body === '' ? '' : ` ${keyword} ${body}`);

function selectSql(select: PbSelect, speller: Speller): string {
  const items = select.items.map(({ kind, text }) =>
    kind === 'column' ? speller.column(text) : speller.compute(text),
  );
  const joins = select.joins.filter(({ keeps }) => !keeps).map((join) => `( ${joinCondition(join, speller)} )`);
  const filter = conditionsSql(select.where, speller);
  // Without its own parentheses, an OR in the filter would escape the joins.
  const where = joins.length === 0 ? [filter] : filter === '' ? joins : [...joins, `( ${filter} )`];
  return [
    `SELECT ${select.distinct ? 'DISTINCT ' : ''}${items.join(', ')}`,
    clause('FROM', fromItems(select, speller).join(', ')),
    clause('WHERE', where.join(' AND ')),
    clause('GROUP BY', select.groupBy.map((name) => speller.column(name)).join(', ')),
    clause('HAVING', conditionsSql(select.having, speller)),
  ].join('');
}

function conditionsSql(conditions: readonly PbCondition[], speller: Speller): string {
  const parts = conditions
    .map((condition) => ({ sql: conditionSql(condition, speller), logic: condition.logic.toUpperCase() || 'AND' }))
    .filter(({ sql }) => sql !== '');
  const wraps = parts.length > 1 && parts.every(({ sql }) => isBalanced(sql));
  return parts
    .map(({ sql, logic }, index) => (wraps ? `( ${sql} )` : sql) + (index < parts.length - 1 ? ` ${logic} ` : ''))
    .join('');
}

function conditionSql({ left, operator, right, subquery }: PbCondition, speller: Speller): string {
  // A parenthesis at the end of such a list closes an earlier one, so the list still needs its own pair.
  const isBareList = /\bin$/i.test(operator) && /^[^(]/.test(right);
  const rest = speller.raw([operator, subquery ? '' : isBareList ? `(${right})` : right].filter(Boolean).join(' '));
  const nested = subquery && `( ${querySql(subquery, speller.dialect, speller.tables)} )`;
  return [speller.raw(left), rest, nested].filter(Boolean).join(' ');
}

function isBalanced(sql: string): boolean {
  let depth = 0;
  for (const character of codeOf(sql)) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}
