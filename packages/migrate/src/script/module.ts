// One TypeScript file in the making: what it imports, and how it spells types.
import {
  type ClassSymbol,
  ENUMERATIONS,
  isCopied,
  type Routine,
  type Type,
  typeName,
  type Unit,
} from '@pbds/powerscript';
import type { Analysis } from '../analysis/application';
import { standInFor } from '../analysis/classes';
import { callText, list, quoted } from '../text/code';
import { freeName } from '../text/identifiers';
import { BREAKS } from '../text/layout';

const RUNTIME = 'pb-datastore/runtime';
const INDEX = './index';
/** The runtime's exports that are used only as types. */
const TYPES_ONLY = new Set(['Handle', 'Ref', 'List', 'Any', 'Dec', 'Cursor', 'LineMaps']);

const PLAIN_TYPES: Readonly<Partial<Record<Type['kind'], string>>> = {
  boolean: 'boolean',
  longlong: 'bigint',
  blob: 'Uint8Array',
  void: 'void',
  ...Object.fromEntries(['string', 'char', 'date', 'time', 'datetime', 'enumerated'].map((kind) => [kind, 'string'])),
};

export class Module {
  /** By module, each export that is used and its name here. */
  private readonly imports = { [RUNTIME]: new Map<string, string>(), [INDEX]: new Map<string, string>() };

  constructor(
    readonly analysis: Analysis,
    /** Absent for the files that belong to no object. */
    readonly unit?: Unit,
    /** The names of the file's local variables. They keep them, so an import of the same name is renamed. */
    private readonly locals: ReadonlySet<string> = new Set(),
  ) {}

  runtime(name: string): string {
    return this.imported(RUNTIME, name, (each) => this.analysis.names.isDeclared(each));
  }

  /** A class or a global function. */
  nameOf(named: ClassSymbol | Routine): string {
    const { program, names } = this.analysis;
    const symbol = 'kind' in named ? named : standInFor(program, named);
    const name = names.of(symbol);
    if (!('kind' in symbol) && symbol.system) return this.runtime(name);
    const isOwn = 'kind' in symbol ? this.unit?.functions.includes(symbol) : symbol.unit === this.unit;
    return isOwn ? name : this.imported(INDEX, name, (each) => each !== name && names.isDeclared(each));
  }

  /** The class has the global constants, and `globals` the session's variables. */
  globals(name: 'globals' | 'Globals'): string {
    return this.unit ? this.imported(INDEX, name, () => false) : name;
  }

  /** `body` is the code, since a script may have been written more than once and with other imports. */
  importLines(body: string): string[] {
    const isUsed = (name: string) => new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`).test(body);
    return Object.entries(this.imports).flatMap(([from, used]) => {
      const items = [...used]
        .filter(([, local]) => isUsed(local))
        .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
        .map(([name, local]) => {
          const item = name === local ? name : `${name} as ${local}`;
          return from === RUNTIME && TYPES_ONLY.has(name) ? `type ${item}` : item;
        });
      const { open, close, space, lastOfList } = BREAKS;
      const isShort = items.join(', ').length + from.length < 100;
      const names = isShort
        ? `{ ${items.join(', ')} }`
        : `{${open}${space}${items.join(`,${space}`)}${lastOfList}${close}}`;
      return items.length > 0 ? `import ${names} from '${from}';` : [];
    });
  }

  /** The type of a variable. */
  type(type: Type, isNullable = true): string {
    if (type.kind === 'array') return `${this.runtime('List')}<${this.type(type.element)}>`;
    if (type.kind === 'cursor') return this.runtime('Cursor');
    if (type.kind === 'object') {
      const name = this.nameOf(type.class);
      return isCopied(type) || !isNullable ? name : `${this.runtime('Handle')}<${name}>`;
    }
    const boxed = type.kind === 'decimal' ? 'Dec' : type.kind === 'any' ? 'Any' : undefined;
    const name = boxed ? this.runtime(boxed) : (PLAIN_TYPES[type.kind] ?? 'number');
    return isNullable && type.kind !== 'void' ? `${name} | null` : name;
  }

  /** The type as a value, for the runtime. That of an array is its elements'. */
  typeValue(type: Type): string {
    if (type.kind === 'array') return this.typeValue(type.element);
    if (type.kind === 'object') return this.nameOf(type.class);
    if (type.kind !== 'enumerated') return quoted(typeName(type));
    return callText(this.runtime('enumerated'), [quoted(type.name), this.initial(type)]);
  }

  /** A new array. `values` is a list, an array literal or an any. */
  array({ element, bounds }: Type & { kind: 'array' }, values?: string): string {
    const shape = bounds
      ? [
          list(
            '[',
            bounds.map((pair) => `[${pair.join(', ')}]`),
            ']',
          ),
        ]
      : [];
    const args = [this.typeValue(element), ...shape, ...(values === undefined ? [] : [values])];
    return callText(this.runtime(bounds ? 'fixedArrayOf' : 'arrayOf'), args);
  }

  /** What a variable holds at first. No Constructor script is run for it. */
  initial(type: Type): string {
    switch (type.kind) {
      case 'array':
        return this.array(type);
      case 'object':
        return isCopied(type) ? `new ${this.nameOf(type.class)}()` : 'undefined';
      case 'enumerated':
        return quoted(ENUMERATIONS.get(type.name)?.[0] ?? '');
      case 'decimal':
        return type.scale ? `${this.runtime('toDecimal')}(0, ${type.scale})` : `${this.runtime('dec')}(0)`;
      default: {
        if (type.kind === 'blob' && type.length) return `new Uint8Array(${type.length})`;
        const constant = INITIAL_CONSTANTS[type.kind];
        return constant ? this.runtime(constant) : (INITIAL_LITERALS[type.kind] ?? '0');
      }
    }
  }

  private imported(from: keyof Module['imports'], name: string, isTaken: (name: string) => boolean): string {
    const used = this.imports[from];
    const local = used.get(name) ?? freeName(name, (each) => this.locals.has(each) || isTaken(each));
    used.set(name, local);
    return local;
  }
}

type ByKind = Readonly<Partial<Record<Type['kind'], string>>>;

const INITIAL_LITERALS: ByKind = { string: "''", char: "''", boolean: 'false', longlong: '0n' };
const INITIAL_CONSTANTS: ByKind = {
  date: 'NO_DATE',
  time: 'MIDNIGHT',
  datetime: 'NO_DATETIME',
  blob: 'EMPTY_BLOB',
  any: 'EMPTY_ANY',
};
