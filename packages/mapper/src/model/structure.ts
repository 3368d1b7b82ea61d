// What a checked model is made of. Models nest in one another, so their types stand together.
import type { Definition } from '@pbds/definition';
import { nameParts } from '@pbds/sql';
import type { DataStoreError } from '@pbds/values';
import type { z } from 'zod';
import { badModel } from '../errors';
import type { Codec } from './field-types';
import type { EmbeddedOptions, ModelOptions, SetValue } from './types';

export interface Column {
  /** The column's own name, perhaps in quotes. */
  readonly name: string;
  readonly codec: Codec;
  /** Left out for a column that only links or orders rows. */
  readonly field?: string;
  readonly schema?: z.ZodType;
  /** The table that it is in, if that is not the model's own. */
  readonly joined?: string;
  readonly computed?: string;
  readonly writable: boolean;
  readonly jsonIgnore?: boolean;
}

export interface FieldColumn extends Column {
  readonly field: string;
  readonly schema: z.ZodType;
}

export interface ModelParameter {
  /** In lower case. */
  readonly name: string;
  readonly codec: Codec;
  readonly isList: boolean;
}

/** A column of the child that holds the value of a column of the parent. */
export interface Link {
  readonly target: Column;
  readonly source: Column;
}

export interface Assignment extends Link, Required<Pick<SetValue, 'strategy' | 'selector'>> {}

/** A value for loading a child: a field of its parent, or a parameter of the parent's load. */
export interface Source {
  readonly column?: FieldColumn;
  readonly parameter?: string;
  readonly codec: Codec;
}

/** An embedded model. */
export interface Relation {
  readonly name: string;
  readonly child: Shape;
  readonly many: boolean;
  readonly options: EmbeddedOptions;
  /** The columns of the child that select its rows, from `on` or from its key. */
  readonly matches: readonly { readonly target: Column; readonly source: Source }[];
  /** The values of the parameters of the child's SQL. */
  readonly sources: readonly Source[];
  readonly assignments: readonly Assignment[];
  readonly cascadeCreate: boolean;
  readonly cascadeDelete: boolean;
  /** Whether it is the parent that has the foreign key, as an order has to its customer. */
  readonly isLookup: boolean;
}

export interface Dependent {
  readonly name: string;
  readonly child: Shape;
  readonly links: readonly Link[];
  readonly sequence: Column | undefined;
  readonly dependents: readonly Dependent[];
}

/** A model as the mapper works with it: checked, with its names resolved. */
export interface Shape {
  readonly options: ModelOptions;
  /** The DataWindow that the model is derived from. */
  readonly definition?: Definition;
  readonly name: string;
  /** With its schema. */
  readonly table: string;
  /** The same for all models of one table. */
  readonly tableId: string;
  readonly columns: readonly FieldColumn[];
  readonly key: readonly FieldColumn[];
  readonly identity: FieldColumn | undefined;
  readonly checked: readonly FieldColumn[];
  readonly readBack: readonly FieldColumn[];
  readonly parameters: readonly ModelParameter[];
  /** Resolved on first use, since a nested model may be declared after this one. */
  readonly relations: readonly Relation[];
  readonly dependents: readonly Dependent[];
  /** Reports a wrong declaration at the model's first use, also one that this use would not reach. */
  resolveNesting(): void;
  /** A field by its name, or else by its name or its column's in any letter case. */
  find(name: string): FieldColumn | undefined;
  relation(name: string): Relation;
  requireKey(purpose: string): readonly FieldColumn[];
  ignores(name: string): boolean;
  fault(reason: string): DataStoreError;
}

/** The last part of a name, in the form in which names are compared. */
export const plainName = (text: string): string => nameParts(text).at(-1)?.name.toLowerCase() ?? '';

export function checkOptionNames(model: string, options: object, known: string, place = ''): void {
  const names = known.split(/\s+/);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown) throw badModel(model, `${place}there is no option ${unknown}. The options are ${names.join(', ')}`);
}

/** The shape behind each model. */
export const shapes = new WeakMap<object, Shape>();

export const findShape = (model: unknown): Shape | undefined => shapes.get(model as object);
