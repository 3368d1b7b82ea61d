import type { DataType, Vector } from '@pbds/values';
import { Cell, type CellStyle, specialCharacters } from '../cells';
import { joints, tableWriter } from '../table-writer';
import type { RowShape, RowWriter } from '../types';

const SQL_VALUE: CellStyle = {
  nullText: 'NULL',
  spell: (text) => `'${text.replaceAll("'", "''")}'`,
  special: specialCharacters(/'/),
  quote: 39,
  scale: 'kept',
};

/** Words that are common as names, and that no database takes bare. */
const RESERVED = new Set(
  `all and as asc between by case check column constraint create default delete desc distinct drop else end foreign from
  group having in index insert into is join key left like limit not null on or order primary references right select set
  table then to union unique update user values when where with`.split(/\s+/),
);

function identifier(name: string): string {
  return /^[a-z_]\w*$/i.test(name) && !RESERVED.has(name.toLowerCase()) ? name : `"${name.replaceAll('"', '""')}"`;
}

function sqlType({ kind, name, length, scale }: DataType): string {
  if (kind === 'string') return length > 0 && length <= 8000 ? `varchar(${length})` : 'text';
  if (kind === 'integer') return name === 'ulong' || name === 'longlong' ? 'bigint' : 'integer';
  if (kind === 'decimal') return `decimal(38,${scale ?? 10})`;
  return kind === 'double' ? 'float' : kind;
}

function sqlCell(vector: Vector): Cell {
  if (vector.type.kind !== 'blob') return Cell.of(vector, SQL_VALUE);
  return Cell.custom(SQL_VALUE, (slot, out) =>
    out.text(vector.isNull(slot) ? 'NULL' : `X'${Buffer.from(vector.get(slot) as Uint8Array).toString('hex')}'`),
  );
}

/** SQLInsert!: a CREATE TABLE, then an INSERT for each row. */
export function sqlWriter({ fields }: RowShape, tableName: string): RowWriter {
  const table = identifier(tableName);
  const columns = fields.map(({ name, type }) => `\r\n\t${identifier(name)} ${sqlType(type)}`);
  return tableWriter({
    head: `CREATE TABLE ${table} (${columns.join(',')});\r\n`,
    joints: joints(fields.length, `INSERT INTO ${table} VALUES (\r\n\t`, ',\r\n\t', ');\r\n'),
    tail: '',
    cells: (rows) => fields.map((_, column) => sqlCell(rows.table.vector(column))),
  });
}
