import type { DataType, Field, NumberVector, Value } from '@pbds/values';
import { derive, type Evaluate, type Fixed, type Node, Reads, slotAt } from './node';
import type { ExpressionType, Scope } from './types';

export function expressionType({ kind }: DataType): ExpressionType {
  if (kind === 'integer' || kind === 'double') return 'number';
  return kind === 'blob' ? 'string' : kind;
}

function fixedColumn(column: number, { kind, scale }: DataType): Fixed | undefined {
  if (kind !== 'integer' && !(kind === 'decimal' && scale !== undefined && scale <= 15)) return undefined;
  const units: Fixed['units'] = (context, index) => {
    const slot = slotAt(context, index);
    return slot < 0 ? Number.NaN : ((context.table.vectors[column] as NumberVector).data[slot] as number);
  };
  return { scale: scale ?? 0, exact: kind === 'decimal', units };
}

/** A blob reads as its Base64 text. */
export function columnNode(column: number, scope: Scope): Node {
  const { type } = scope.fields[column] as Field;
  const isBlob = type.kind === 'blob';
  const evaluate: Node['evaluate'] = (context, index) => {
    const slot = slotAt(context, index);
    if (slot < 0) return null;
    const vector = context.table.vector(column);
    return isBlob && !vector.isNull(slot) ? vector.text(slot) : vector.get(slot);
  };
  const own = { column, columns: new Set([column]), reads: Reads.row, scale: type.scale };
  return derive(expressionType(type), [], evaluate, {
    ...own,
    fixed: fixedColumn(column, type),
    form: { kind: 'column', column },
  });
}

export function argumentNode(position: number, type: DataType): Node {
  const evaluate: Node['evaluate'] = (context) => {
    const value = context.arguments?.[position];
    return ((Array.isArray(value) ? value[0] : value) as Value | undefined) ?? null;
  };
  return derive(expressionType(type), [], evaluate, { reads: Reads.arguments });
}

/** `name[rows]`: the value some rows further on, or null beyond the buffer. */
export function offsetNode(node: Node, rows: number): Node {
  const shifted =
    (read: Evaluate): Evaluate =>
    (context, index) =>
      index < 0 || slotAt(context, index + rows) < 0 ? null : read(context, index + rows);
  const own = { reads: Reads.row | Reads.otherRows, scale: node.scale, exactly: node.exactly && shifted(node.exactly) };
  return derive(node.type, [node], shifted(node.evaluate), { ...own, form: { kind: 'offset', operand: node, rows } });
}
