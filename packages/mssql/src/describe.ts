import { type DescribedColumn, mssqlDialect, type RawBatch, type RawValue } from '@pbds/sql';
import { dataWindowType, parseSqlType } from './sql-types';

/** Describes the SELECT that is its parameter. */
export const DESCRIBE = 'EXECUTE sp_describe_first_result_set @p1, NULL, 1';

function describedColumn(facts: ReadonlyMap<string, RawValue | undefined>): DescribedColumn {
  const text = (name: string) => String(facts.get(name) ?? '');
  const { name } = parseSqlType(text('system_type_name'));
  const size = Number(facts.get('max_length')) / (name.startsWith('n') ? 2 : 1);
  const described = { name: text('name'), type: dataWindowType({ name, size, scale: Number(facts.get('scale')) }) };
  if (!text('source_table') || !text('source_column')) return described;
  const owner = /^(dbo)?$/.test(text('source_schema')) ? [] : [text('source_schema')];
  const table = [...owner, text('source_table')].map(mssqlDialect.identifier).join('.');
  const [key, identity] = [facts.get('is_part_of_unique_key') === true, facts.get('is_identity_column') === true];
  return { ...described, table, column: text('source_column'), key, identity };
}

/** Reads the answer to DESCRIBE. */
export function describedColumns({ columns = [], rows = [] }: Partial<RawBatch> = {}): DescribedColumn[] {
  const facts = rows.map((row) => new Map(columns.map(({ name }, at) => [name, row[at]])));
  return facts.filter((column) => column.get('is_hidden') !== true).map(describedColumn);
}
