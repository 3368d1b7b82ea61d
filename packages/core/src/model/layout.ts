import { argumentType, type Column, type Control, columnControl, type Definition, fieldsOf } from '@pbds/definition';
import {
  type Compiled,
  type CompiledSort,
  compileExpression,
  compileFilter,
  compileSort,
  type Scope,
} from '@pbds/expression';
import type { Field } from '@pbds/values';
import { crosstabScope } from '../crosstab/cells';
import { badColumn } from '../errors';
import { type ColumnRules, columnRules } from './column-rules';

/** A column's name, its number from 1, or `#number`. */
export type ColumnRef = string | number;

/** Expressions also arrive in Find, Evaluate and requests, so the caches must not grow without end. */
const MOST_CACHED = 500;

function cached<Result>(cache: Map<string, Result>, text: string, make: () => Result): Result {
  let result = cache.get(text);
  if (result === undefined) {
    result = make();
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(text, result);
  }
  return result;
}

const layouts = new WeakMap<Definition, Layout>();

/** What is worked out once for a definition and shared by all its stores. Columns count from 0 here. */
export class Layout {
  /** The names to show and export. A table's own field names may be those of a store that shares it. */
  readonly fields: readonly Field[];
  readonly rules: readonly ColumnRules[];
  readonly scope: Scope;
  private readonly columnsByName = new Map<string, number>();
  private readonly controlsByName = new Map<string, Control>();
  private readonly expressions = new Map<string, Compiled>();
  private readonly computes = new Map<Control, Compiled>();
  private readonly filters = new Map<string, Compiled>();
  private readonly sorts = new Map<string, CompiledSort>();

  static of(definition: Definition): Layout {
    let layout = layouts.get(definition);
    if (layout === undefined) {
      layout = new Layout(definition);
      layouts.set(definition, layout);
    }
    return layout;
  }

  private constructor(readonly definition: Definition) {
    this.fields = fieldsOf(definition);
    this.rules = this.fields.map((field, index) =>
      columnRules(field, definition.columns[index] as Column, columnControl(definition, index)),
    );
    for (const [index, { name }] of this.fields.entries()) this.columnsByName.set(name.toLowerCase(), index);
    const aliases = new Map<string, number>();
    for (const control of definition.controls) {
      const name = control.name?.toLowerCase();
      if (!name || this.controlsByName.has(name)) continue;
      this.controlsByName.set(name, control);
      const index = control.kind === 'column' ? (control.id ?? 0) - 1 : -1;
      if (this.fields[index] && !this.columnsByName.has(name)) aliases.set(name, index);
    }
    for (const [name, index] of aliases) this.columnsByName.set(name, index);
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

  /** The index of a column. Throws if there is none. */
  column(column: ColumnRef): number {
    const index = this.findColumn(column);
    if (index === -1) throw badColumn(column, this.definition.name);
    return index;
  }

  field(index: number): Field {
    return this.fields[index] as Field;
  }

  rulesOf(index: number): ColumnRules {
    return this.rules[index] as ColumnRules;
  }

  control(name: string): Control | undefined {
    return this.controlsByName.get(name) ?? this.controlsByName.get(name.trim().toLowerCase());
  }

  /** A computed field, compiled. */
  compute(control: Control): Compiled {
    let compiled = this.computes.get(control);
    if (compiled === undefined) {
      // The painter lets a computed field be saved with no expression.
      compiled = compileExpression(control.expression?.trim() || "''", this.scope);
      this.computes.set(control, compiled);
    }
    return compiled;
  }

  expression(text: string): Compiled {
    return cached(this.expressions, text, () => compileExpression(text, this.scope));
  }

  filter(text: string): Compiled {
    return cached(this.filters, text, () => compileFilter(text, this.scope));
  }

  sort(text: string): CompiledSort {
    return cached(this.sorts, text, () => compileSort(text, this.scope));
  }
}
