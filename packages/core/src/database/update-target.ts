import type { Column } from '@pbds/definition';
import { nameParts } from '@pbds/sql';
import type { DataType } from '@pbds/values';
import { controlBlobs } from '../design/blob-columns';
import type { Design } from '../design/design';

export interface TargetColumn {
  /** Counted from 0. */
  readonly index: number;
  /** Its name in the table. */
  readonly column: string;
  readonly type: DataType;
  readonly identity: boolean;
}

/** The part that each column plays in the statements for the update table. */
export interface UpdateTarget {
  readonly keys: readonly TargetColumn[];
  readonly updatable: readonly TargetColumn[];
  /** The updatable columns, keys aside, that a WHERE may compare. */
  readonly comparable: readonly TargetColumn[];
  /** Row versions: compared in place of all else beside the key, never written, and read again after each write. */
  readonly versions: readonly TargetColumn[];
  readonly identities: readonly TargetColumn[];
  /** Every column that comes from the table. */
  readonly own: readonly TargetColumn[];
}

/** A column's part of its database name. It keeps its quotes, so that it is not folded or split again. */
function spelled(dbName: string): string | undefined {
  const part = nameParts(dbName).at(-1);
  return part?.quoted ? `"${part.name.replaceAll('"', '""')}"` : part?.name || undefined;
}

const partOf = (name: string, place: number) => nameParts(name).at(place)?.name.toLowerCase() ?? '';

const targets = new WeakMap<Design, UpdateTarget>();

function targetOf({ definition, rules }: Design): UpdateTarget {
  const table = partOf(definition.update?.table ?? '', -1);
  const blobs = controlBlobs(definition);
  const where = (test: (column: Column, type: DataType) => boolean | undefined): TargetColumn[] =>
    rules.flatMap(({ column, field }, index) => {
      const name = spelled(column.dbName) ?? field.name;
      return !blobs.includes(index) && test(column, field.type)
        ? { index, column: name, type: field.type, identity: column.identity ?? false }
        : [];
    });
  const isOwn = ({ dbName, key, update }: Column) => key || update || partOf(dbName, -2) === table;
  const isVersion = (column: Column) =>
    column.type === 'timestamp' && !column.key && (isOwn(column) || nameParts(column.dbName).length < 2);
  // The oldest releases do not write updatewhereclause at all, and compare every updatable column.
  const marksWhereColumns = definition.columns.some((column) => column.updateWhereClause);
  const isComparable = (column: Column, { kind }: DataType) =>
    column.update && !column.key && kind !== 'blob' && (column.updateWhereClause || !marksWhereColumns);
  return {
    keys: where((column) => column.key),
    updatable: where((column) => column.update && !isVersion(column)),
    comparable: where(isComparable),
    versions: where(isVersion),
    identities: where((column) => column.identity),
    own: where((column) => isOwn(column) || isVersion(column)),
  };
}

export function updateTarget(design: Design): UpdateTarget {
  if (!targets.has(design)) targets.set(design, targetOf(design));
  return targets.get(design) as UpdateTarget;
}
