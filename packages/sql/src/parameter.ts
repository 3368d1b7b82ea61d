import type { DataType, Value } from '@pbds/values';

export interface Parameter {
  readonly value: Value | boolean;
  /** Left out where only the value is known, as in `db.sql`. */
  readonly type?: DataType;
  /** The statement adds something to it or takes something from it, which not every type of date allows. */
  readonly isInSum?: boolean;
  /** It is a null of no type, in a place where the word NULL may be refused. */
  readonly needsType?: boolean;
}
