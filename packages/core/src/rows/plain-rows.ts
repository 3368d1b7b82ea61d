import { type ColumnTable, type Field, isDecimal, type Value, type Vector } from '@pbds/values';

/** A row as an object, by lower-case column name. */
export type PlainRow = Record<string, Value>;

/** Makes a function that reads a slot as an object. */
export function rowReader<Cell>(
  fields: readonly Field[],
  convert: (value: Value) => Cell,
): (table: ColumnTable, slot: number) => Record<string, Cell> {
  const names = fields.map((field) => field.name.toLowerCase());
  // Copying a blank row gives every row one shape, and makes `__proto__` an ordinary key.
  const blank = Object.fromEntries(names.map((name) => [name, convert(null)]));
  return ({ vectors }, slot) => {
    const row = { ...blank };
    for (let column = 0; column < names.length; column++) {
      row[names[column] as string] = convert(vectors[column]?.get(slot) ?? null);
    }
    return row;
  };
}

/** A decimal is a number where that is exact and text otherwise; a blob is Base64. */
export function jsonValue(value: Value): null | string | number {
  if (typeof value !== 'object' || value === null) return value;
  if (!isDecimal(value)) return Buffer.from(value).toString('base64');
  const near = value.toNumber();
  return value.eq(near) && Math.abs(near) <= Number.MAX_SAFE_INTEGER ? near : value.toFixed();
}

/** Copies a cell to an empty one of the same type. */
export function copyCell(from: Vector, source: number, to: Vector, target: number): void {
  if (from.isNull(source)) return;
  // A decimal's text is as exact as its object, and cheaper to make.
  to.set(target, from.type.kind === 'decimal' ? from.text(source) : from.exact(source));
}
