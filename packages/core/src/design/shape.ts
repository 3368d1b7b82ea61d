import { argumentType, type Definition, fieldsOf } from '@pbds/definition';
import {
  type Compiled,
  type CompiledSort,
  compileExpression,
  compileFilter,
  compileSort,
  type Scope,
} from '@pbds/expression';
import { DataStoreError, type DataType, type Field } from '@pbds/values';
import { LRUCache } from 'lru-cache';
import { crosstabScope } from './crosstab-cells';

/** A column's name, its number from 1, or `#number`. */
export type ColumnRef = string | number;

/** Expressions also arrive in Find, Evaluate and requests, so what is kept of them must not grow without end. */
const MOST_CACHED = 500;

class Compilations<Result extends object> {
  private recent: LRUCache<string, Result> | undefined;
  private lastText: string | undefined;
  private last: Result | undefined;

  constructor(private readonly compile: (text: string) => Result) {}

  of(text: string): Result {
    if (text === this.lastText) return this.last as Result;
    const result = this.recent?.get(text) ?? this.compile(text);
    // The cache lays out all its room at once, and most shapes never see a second filter or sort.
    if (this.lastText !== undefined) {
      this.recent ??= new LRUCache({ max: MOST_CACHED });
      this.recent.set(this.lastText, this.last);
    }
    [this.lastText, this.last] = [text, result];
    return result;
  }
}

/** The names of column controls that are not their columns' own. */
function aliasesOf({ controls }: Definition, fields: readonly Field[]): Map<string, number> {
  const taken = new Set(fields.map(({ name }) => name.toLowerCase()));
  const aliases = new Map<string, number>();
  for (const { kind, name, id = 0 } of controls) {
    const key = name?.toLowerCase();
    if (!key || taken.has(key)) continue;
    taken.add(key);
    if (kind === 'column' && fields[id - 1]) aliases.set(key, id - 1);
  }
  return aliases;
}

/**
 * All that expressions see of a definition, and those expressions compiled. Definitions that differ only in other
 * things share one, and with it their totals. Columns count from 0 here.
 */
export class Shape {
  /** The names to show and export. A table's own field names may be those of a store that shares it. */
  readonly fields: readonly Field[];
  readonly scope: Scope;
  readonly expressions = new Compilations((text) => compileExpression(text, this.scope));
  readonly filters = new Compilations((text) => compileFilter(text, this.scope));
  readonly sorts = new Compilations<CompiledSort>((text) => compileSort(text, this.scope));
  private readonly columnsByName: ReadonlyMap<string, number>;
  private readonly groupTexts: readonly (readonly string[])[];
  private readonly invalid = new Set<string>();
  private readonly computes = new Map<string, Compiled>();

  /** `types` are those that the columns have in the table, where they are not the declared ones. */
  constructor(definition: Definition, types?: readonly (DataType | undefined)[]) {
    this.fields = fieldsOf(definition).map(({ name, type }, index) => ({ name, type: types?.[index] ?? type }));
    const aliases = aliasesOf(definition, this.fields);
    const names = this.fields.map(({ name }, index) => [name.toLowerCase(), index] as const);
    this.columnsByName = new Map([...names, ...aliases]);
    // The painter saves a group with an empty key, which holds all rows.
    this.groupTexts = definition.groups.map(({ by }) => by.filter((text) => text.trim() !== ''));
    this.scope = {
      fields: this.fields,
      aliases,
      arguments: definition.arguments.map((argument) => ({ name: argument.name, ...argumentType(argument) })),
      computes: definition.controls.flatMap(({ kind, name, expression, band }) =>
        kind === 'compute' && name && expression !== undefined ? [{ name, expression, band }] : [],
      ),
      groupCount: definition.groups.length,
      ...crosstabScope(definition),
    };
  }

  /** The index of a column, or -1. */
  findColumn(column: ColumnRef): number {
    if (typeof column !== 'string') return typeof column === 'number' && this.fields[column - 1] ? column - 1 : -1;
    const index = this.columnsByName.get(column) ?? this.columnsByName.get(column.trim().toLowerCase());
    return index ?? (/^#\d+$/.test(column) ? this.findColumn(Number(column.slice(1))) : -1);
  }

  /** The expression of a computed field. It is never dropped, since its totals would go with it. */
  compute(text: string): Compiled {
    let compiled = this.computes.get(text);
    if (compiled === undefined) {
      // The painter lets a computed field be saved with no expression.
      compiled = compileExpression(text.trim() || "''", this.scope);
      this.computes.set(text, compiled);
    }
    return compiled;
  }

  /** For what a definition stores. A failure is remembered, as it would be met again on every row. */
  expressionIfValid(text: string): Compiled | undefined {
    try {
      return this.invalid.has(text) ? undefined : this.expressions.of(text);
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      this.invalid.add(text);
      return undefined;
    }
  }

  /** The expressions that each level of groups breaks on. */
  groupKeys(): Compiled[][] {
    return this.groupTexts.map((texts) => texts.map((text) => this.compute(text)));
  }

  equals(other: Shape): boolean {
    const signature = ({ scope, groupTexts }: Shape) => JSON.stringify([scope, [...(scope.aliases ?? [])], groupTexts]);
    return signature(this) === signature(other);
  }
}
