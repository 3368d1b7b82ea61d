import type { z } from 'zod';

/** A zod schema for each field. */
export type Fields = Readonly<Record<string, z.ZodType>>;

type Names<F> = readonly NoInfer<keyof F & string>[];
type ByName<F> = { readonly [Name in NoInfer<keyof F>]?: string };

export interface Join {
  readonly table: string;
  readonly schema?: string;
  readonly alias?: string;
  /** `inner` by default. */
  readonly type?: 'inner' | 'left' | 'right' | 'full';
  /** The condition, in SQL. */
  readonly on: string;
}

/** Copies a field of the parent to a field of the embedded model when they are saved. */
export interface SetValue {
  readonly source: string;
  readonly target: string;
  /** `always` by default. */
  readonly strategy?: 'always' | 'afterParentCreated' | 'afterParentUpdated';
  /** `all` by default. */
  readonly selector?: 'all' | 'changedOnly' | 'unchangedOnly';
}

// `model` is left out of the next two types: to check it would be to evaluate a getter that names the model being
// declared, which TypeScript refuses as circular.

/** Goes with `model`: a model, `'self'`, or a getter that returns one. */
export interface EmbeddedOptions {
  readonly many?: boolean;
  /** The child's columns, each with the parent's that it equals. For loading and for passing keys down. */
  readonly on?: Readonly<Record<string, string>>;
  /** The values of the child's parameters: `$field` of the parent, or `:parameter` of the parent's load. */
  readonly paramValue?: string;
  /** A SELECT to use in place of the child's own. */
  readonly queryExpression?: string;
  /** With `selectByKey`, `paramValue` gives the child's key, and its `where` is not used. */
  readonly querySelector?: 'select' | 'selectByKey';
  /** A SELECT for a child that is only loaded, never saved with its parent. */
  readonly sql?: string;
  readonly cascadeCreate?: boolean;
  readonly cascadeDelete?: boolean;
  readonly setValue?: readonly SetValue[];
}

/** Goes with `model`. */
export interface DependentOptions {
  /** The dependent's columns, each with the owner's that it equals. */
  readonly on: Readonly<Record<string, string>>;
  /** The column that holds each dependent's place in the list, from 1. */
  readonly sequence?: string;
}

export type EmbeddedMap = Readonly<Record<string, EmbeddedOptions & object>>;
export type DependentMap = Readonly<Record<string, DependentOptions>>;

export interface NestingOptions<E = EmbeddedMap, D = DependentMap> {
  readonly embedded?: E;
  readonly dependents?: D;
  /** Fields and nested models that are left out of JSON. */
  readonly jsonIgnore?: readonly string[];
  /** Tables that this one has foreign keys to, where no nesting says so. */
  readonly references?: readonly string[];
}

export interface ModelOptions<F = Fields, E = EmbeddedMap, D = DependentMap, I = string> extends NestingOptions<E, D> {
  readonly table: string;
  readonly schema?: string;
  readonly alias?: string;
  readonly fields: F;
  readonly key?: Names<F>;
  /** The field whose value the database makes. It is the key, unless `key` is given. */
  readonly identity?: I;
  /** The column of each field that is named otherwise. One of a joined table, `customer.name`, is only read. */
  readonly columns?: ByName<F>;
  /** The SQL expression of each field that has no column. */
  readonly computed?: ByName<F>;
  /** Fields that are never written. */
  readonly readOnly?: Names<F>;
  /** Fields that the database fills, by a default or a trigger. They are read again after each insert and update. */
  readonly readBack?: Names<F>;
  /** Fields that must still have their original values for an update or delete to succeed. */
  readonly concurrencyCheck?: Names<F>;
  readonly joins?: readonly Join[];
  /** The `:name` parameters of the SQL, in the order in which `load` takes them. */
  readonly parameters?: Fields;
  readonly where?: string;
  readonly andWhere?: string | readonly string[];
  readonly orderBy?: string;
}

export interface Model<F = Fields, E = unknown, D = unknown, I = unknown> {
  readonly table: string;
  readonly fields: F;
  readonly key: readonly string[];
  readonly identity: I | undefined;
  readonly embedded: E;
  readonly dependents: D;
  readonly jsonIgnore: readonly string[];
}

type Target<M, Relation> = Relation extends { readonly model: infer Child }
  ? Child extends 'self'
    ? M
    : Child
  : never;
type Held<Relation, Item> = Relation extends { readonly many: true } ? Item[] : Item | null;
type Part<M, Name extends keyof Model> = M extends { readonly [Key in Name]: infer Found } ? Found : never;
type Embedded<M> = Part<M, 'embedded'>;
type Dependents<M> = Part<M, 'dependents'>;
type Scalars<M> = { -readonly [Name in keyof Part<M, 'fields'>]: z.output<Part<M, 'fields'>[Name]> };

export type EmbeddedName<M> = keyof Embedded<M> & string;
export type EmbeddedModel<M, Name extends keyof Embedded<M>> = Target<M, Embedded<M>[Name]>;

type Lists<M> = { -readonly [Name in keyof Dependents<M>]: ModelValue<Target<M, Dependents<M>[Name]>>[] };
type Included<M, Deep> = {
  -readonly [Name in keyof Embedded<M>]: Held<
    Embedded<M>[Name],
    Loaded<EmbeddedModel<M, Name>, never, Name extends Deep ? EmbeddedName<EmbeddedModel<M, Name>> : never>
  >;
};

/** A value with the embedded models `Shallow`, and with those of `Deep` to every depth. */
export type Loaded<M, Shallow = never, Deep = never> = Scalars<M> &
  Lists<M> &
  Partial<Included<M, Deep>> &
  Pick<Included<M, Deep>, (Shallow | Deep) & keyof Embedded<M>>;

/** What a model loads as. Its embedded models are there once they are included. */
export type ModelValue<M> = Loaded<M>;

type Unprefixed<Name> = Name extends `$${infer Bare}` ? Bare : Name;
type Passed<Relation> =
  | (Relation extends { readonly on: infer On } ? keyof On : never)
  | (Relation extends { readonly sequence: infer Name } ? Name : never)
  | (Relation extends { readonly setValue: readonly { readonly target: infer Name }[] } ? Unprefixed<Name> : never);
type Inputs<M> = { -readonly [Name in keyof Part<M, 'fields'>]: z.input<Part<M, 'fields'>[Name]> };
type Needed<T> = {
  [Name in keyof T]-?: null extends T[Name] ? never : undefined extends T[Name] ? never : Name;
}[keyof T];
// The test of `model` keeps TypeScript from unfolding the levels of a model that it has yet to infer.
type Given<M, Relation> = Relation extends { readonly model: unknown }
  ? ModelInput<Target<M, Relation>, Passed<Relation>>
  : never;

type GivenLists<M> = { [Name in keyof Dependents<M>]?: readonly Given<M, Dependents<M>[Name]>[] };
type GivenEmbedded<M> = {
  [Name in keyof Embedded<M>]?: Embedded<M>[Name] extends { readonly many: true }
    ? readonly Given<M, Embedded<M>[Name]>[]
    : Given<M, Embedded<M>[Name]> | null;
};

/** What a model is saved from. Fields that may be null, or that the database or a parent supplies, can be left out. */
export type ModelInput<M, Supplied = never> = M extends unknown
  ? ModelPatch<M> & Pick<Inputs<M>, Exclude<Needed<Inputs<M>>, NonNullable<Part<M, 'identity'>> | Supplied>>
  : never;

/** A value with only some of its fields. */
export type ModelPatch<M> = M extends unknown ? Partial<Inputs<M>> & GivenLists<M> & GivenEmbedded<M> : never;
