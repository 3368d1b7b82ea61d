import { type Column, type Control, type Definition, propertyText } from '@pbds/definition';
import type { Compiled, CompiledSort, Scope } from '@pbds/expression';
import { type DataType, type Field, isNumeric } from '@pbds/values';
import { badColumn, noDataObject } from '../errors';
import { type ColumnRules, columnRules } from './column-rules';
import { type ColumnRef, Shape } from './shape';

/** PowerBuilder stores a tab order of 0 as this. */
export const NO_TAB_STOP = 32_766;

const NO_DEFINITION: Definition = {
  formatVersion: 1,
  name: '',
  release: '22',
  style: 'tabular',
  source: { kind: 'external' },
  arguments: [],
  columns: [],
  groups: [],
  controls: [],
  properties: {},
  sections: [],
};

/** Where in the list of controls the first one of each name, and of each column, is. */
interface Places {
  readonly byName: ReadonlyMap<string, number>;
  readonly byColumn: readonly (number | undefined)[];
}

function placesOf({ controls }: Definition): Places {
  const byName = new Map<string, number>();
  const byColumn: number[] = [];
  controls.forEach(({ kind, name, id }, place) => {
    if (name && !byName.has(name.toLowerCase())) byName.set(name.toLowerCase(), place);
    if (kind === 'column' && id !== undefined) byColumn[id - 1] ??= place;
  });
  return { byName, byColumn };
}

function agree<Item>(mine: readonly Item[], theirs: readonly Item[], keys: readonly (keyof Item)[]): boolean {
  const isLike = (item: Item, other: Item) => item === other || keys.every((key) => item[key] === other[key]);
  return (
    mine === theirs || (mine.length === theirs.length && mine.every((item, at) => isLike(item, theirs[at] as Item)))
  );
}

/** Tells without building anything that a change was to properties alone. */
function haveSameParts(a: Definition, b: Definition): boolean {
  return (
    a.arguments === b.arguments &&
    a.crosstab === b.crosstab &&
    agree(a.controls, b.controls, ['kind', 'name', 'id', 'expression', 'band']) &&
    agree(a.columns, b.columns, ['name', 'type', 'properties']) &&
    agree(a.groups, b.groups, ['by'])
  );
}

const designs = new WeakMap<Definition, Design>();

/** A definition with what is worked out from it. It never changes: Modify makes another. Columns count from 0 here. */
export class Design {
  readonly fields: readonly Field[];
  /** Whether Update has a table or procedures to send changes to. */
  readonly canBeSaved: boolean;
  private readonly knownRules: (ColumnRules | undefined)[] = [];
  private tabStop: number | undefined;

  /** All stores of a definition share its design. With no definition, it is that of a store that has no DataWindow. */
  static of(definition = NO_DEFINITION): Design {
    let design = designs.get(definition);
    if (design === undefined) {
      design = new Design(definition, new Shape(definition), placesOf(definition));
      designs.set(definition, design);
    }
    return design;
  }

  private constructor(
    readonly definition: Definition,
    readonly shape: Shape,
    private readonly places: Places,
    private readonly tableTypes?: readonly (DataType | undefined)[],
  ) {
    this.fields = shape.fields;
    this.canBeSaved = definition.update !== undefined || definition.updateProcedures !== undefined;
  }

  get scope(): Scope {
    return this.shape.scope;
  }

  get isBlank(): boolean {
    return this.definition === NO_DEFINITION;
  }

  get rules(): ColumnRules[] {
    return this.fields.map((_, index) => this.rulesOf(index));
  }

  /** The first column in tab order; -1 if none takes the cursor. */
  get firstTabStop(): number {
    if (this.tabStop === undefined) {
      const stops = this.fields.map(
        (_, index) => Number(propertyText(this.controlOf(index)?.properties, 'tabsequence')) || NO_TAB_STOP,
      );
      const first = Math.min(...stops);
      this.tabStop = first < NO_TAB_STOP ? stops.indexOf(first) : -1;
    }
    return this.tabStop;
  }

  requireDefinition(): void {
    if (this.isBlank) throw noDataObject();
  }

  /** The design of a changed definition. It keeps the shape if no expression could tell the two apart. */
  with(definition: Definition): Design {
    const { shape, places, tableTypes } = this;
    if (haveSameParts(this.definition, definition)) return new Design(definition, shape, places, tableTypes);
    const fresh = new Shape(definition, tableTypes);
    return new Design(definition, fresh.equals(shape) ? shape : fresh, placesOf(definition), tableTypes);
  }

  /** The design for another store's table, whose numbers it must read at that table's scales. */
  over(table: readonly Field[]): Design {
    const own = this.alone();
    const types = table.map(({ type }, index) =>
      isNumeric(type) && type.name !== own.field(index).type.name ? type : undefined,
    );
    return types.some(Boolean) ? new Design(own.definition, new Shape(own.definition, types), own.places, types) : own;
  }

  /** Undoes `over`. */
  alone(): Design {
    return this.tableTypes ? Design.of(this.definition) : this;
  }

  /** The index of a column, or -1. */
  findColumn(column: ColumnRef): number {
    return this.shape.findColumn(column);
  }

  /** The index of a column. Throws if there is none. */
  column(column: ColumnRef): number {
    const index = this.shape.findColumn(column);
    if (index === -1) throw badColumn(column, this.definition.name);
    return index;
  }

  field(index: number): Field {
    return this.fields[index] as Field;
  }

  rulesOf(index: number): ColumnRules {
    const column = this.definition.columns[index] as Column;
    this.knownRules[index] ??= columnRules(this.field(index), column, this.controlOf(index));
    return this.knownRules[index];
  }

  control(name: string): Control | undefined {
    const { byName } = this.places;
    return this.controlAt(byName.get(name) ?? byName.get(name.trim().toLowerCase()));
  }

  compute(control: Control): Compiled {
    return this.shape.compute(control.expression ?? '');
  }

  expression(text: string): Compiled {
    return this.shape.expressions.of(text);
  }

  expressionIfValid(text: string): Compiled | undefined {
    return this.shape.expressionIfValid(text);
  }

  filter(text: string): Compiled {
    return this.shape.filters.of(text);
  }

  sort(text: string): CompiledSort {
    return this.shape.sorts.of(text);
  }

  /** The first control that shows a column. */
  controlOf(column: number): Control | undefined {
    return this.controlAt(this.places.byColumn[column]);
  }

  private controlAt(place: number | undefined): Control | undefined {
    return place === undefined ? undefined : this.definition.controls[place];
  }
}
