import type { RowContext } from '@pbds/expression';
import { createVector, type Field, type Value, type Vector } from '@pbds/values';
import { Cell } from '../cells';
import { putWhole } from '../digits';
import { Piece } from '../output';
import { JSON_VALUE } from '../styles';
import { Joints, type TableLayout, tableWriter } from '../table-writer';
import type { RowWriter } from '../types';

export const DATAWINDOW_JSON_IDENTITY = '70c86603-983b-4bd9-adbc-259436e43cbd';

/** The statuses and original values of rows, by slot. */
export interface RowChanges {
  status(slot: number): number;
  isCellModified(slot: number, column: number): boolean;
  /** Undefined when the cell has no other value than its current one. */
  original(slot: number, column: number): Value | undefined;
}

/** Some adjacent columns: their fields, and the index of the first. */
export interface ColumnBlock {
  readonly fields: readonly Field[];
  readonly first?: number;
}

function memberJoints(fields: readonly Field[], open: string, close: string, cellOpen = '', cellClose = ''): string[] {
  const keys = fields.map(({ name }) => `${JSON.stringify(name.toLowerCase())}:${cellOpen}`);
  if (keys.length === 0) return [open + close];
  return [...keys.map((key, column) => (column === 0 ? open : `${cellClose},`) + key), cellClose + close];
}

/** Keeps the joints of each list of fields, which a server would otherwise make again for every answer. */
function keptJoints(textsOf: (fields: readonly Field[]) => string[]): (fields: readonly Field[]) => Joints {
  const kept = new WeakMap<readonly Field[], Joints>();
  return (fields) => kept.get(fields) ?? (kept.set(fields, new Joints(textsOf(fields), ',')).get(fields) as Joints);
}

const plainJoints = keptJoints((fields) => memberJoints(fields, '{', '}'));
const bufferJoints = keptJoints((fields) => [
  '{"row-status":',
  ...memberJoints(fields, ',"columns":{', '}}', '[', ']'),
]);

/** An array of flat objects. Numbers keep all their digits. */
export function plainJsonWriter({ fields, first = 0 }: ColumnBlock): RowWriter {
  return tableWriter({
    head: '[',
    joints: plainJoints(fields),
    tail: ']',
    cells: ({ table }) => fields.map((_, column) => Cell.of(table.vector(first + column), JSON_VALUE)),
  });
}

const FLAGS = [new Piece(',0,'), new Piece(',1,')] as const;

/** `current`, or `current,status,original`. */
function changedCell(vector: Vector, column: number, changes: RowChanges | undefined): Cell {
  const current = Cell.of(vector, JSON_VALUE);
  if (changes === undefined) return current;
  const spare = createVector(vector.type);
  spare.resize(1);
  const spareCell = Cell.of(spare, JSON_VALUE);
  return Cell.custom(JSON_VALUE, (slot, out) => {
    current.write(slot, out);
    const isModified = changes.isCellModified(slot, column);
    const original = changes.original(slot, column);
    if (!isModified && original === undefined) return;
    out.piece(FLAGS[isModified ? 1 : 0]);
    spare.set(0, original === undefined ? vector.exact(slot) : original);
    spareCell.write(0, out);
  });
}

/** One buffer's array of rows in DataWindow JSON. Without `changes` every row is NotModified!. */
export function bufferJsonWriter(
  { fields, first = 0 }: ColumnBlock,
  changes: RowChanges | undefined,
  around: Pick<TableLayout, 'head' | 'tail'>,
): RowWriter {
  const status = Cell.custom(JSON_VALUE, (slot, out) => {
    out.length = putWhole(out.reserve(1), out.length, changes?.status(slot) ?? 0);
  });
  return tableWriter({
    head: `${around.head}[`,
    joints: bufferJoints(fields),
    tail: `]${around.tail}`,
    cells: ({ table }: RowContext) => [
      status,
      ...fields.map((_, at) => changedCell(table.vector(first + at), first + at, changes)),
    ],
  });
}

function jsonDataType({ type }: Field): string {
  if (type.kind === 'string') return 'string';
  const base = type.name.replace(/\(.*/, '');
  return base === 'int' || base === 'integer' ? 'long' : base;
}

/** DataWindow JSON up to its buffers, which each start with a comma. `}}` closes it. */
export function dataWindowJsonHead(name: string, fields: readonly Field[], mappingMethod = 0): string {
  const columns = fields.map((field, index) => ({
    name: field.name.toLowerCase(),
    index,
    datatype: jsonDataType(field),
    nullable: 1,
  }));
  const envelope = { identity: DATAWINDOW_JSON_IDENTITY, version: 1, platform: 'PowerBuilder' };
  const dataobject = { name, 'meta-columns': columns };
  return JSON.stringify({ ...envelope, 'mapping-method': mappingMethod, dataobject }).slice(0, -2);
}
