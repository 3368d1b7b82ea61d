import { type Codec, INTEGER } from './field-types';
import {
  type Assignment,
  type Column,
  checkOptionNames,
  type Dependent,
  type FieldColumn,
  findShape,
  type Link,
  plainName,
  type Relation,
  type Shape,
  type Source,
} from './structure';
import type { DependentOptions, EmbeddedOptions, SetValue } from './types';

const EMBEDDED = 'model many on paramValue queryExpression querySelector sql cascadeCreate cascadeDelete setValue';
const STRATEGIES = ['always', 'afterParentCreated', 'afterParentUpdated'] as const;
const SELECTORS = ['all', 'changedOnly', 'unchangedOnly'] as const;

/** Resolves the names in the declaration of one nested model. */
class Resolver {
  readonly child: Shape;
  /** The child's columns that are named here and are none of its fields. */
  readonly unmapped: Column[] = [];

  constructor(
    private readonly parent: Shape,
    private readonly name: string,
    options: object,
    known: string,
    private readonly parentUnmapped: readonly Column[] = [],
  ) {
    const model = (options as { model?: unknown } | undefined)?.model;
    const child = model === 'self' ? parent : findShape(model);
    if (child === undefined) throw this.fault("model must be a model from defineModel, or 'self'");
    checkOptionNames(parent.name, options, known, `${name}: `);
    this.child = child;
  }

  fault(reason: string) {
    return this.parent.fault(`${this.name}: ${reason}`);
  }

  parentColumn(text: string): Column {
    const name = String(text).replace(/^\$/, '');
    const column = this.parent.find(name) ?? named(this.parentUnmapped, name);
    if (column) return column;
    throw this.fault(`${name} is not a field of ${this.parent.name}`);
  }

  childColumn(text: string, codec: Codec): Column {
    const name = String(text).replace(/^\$/, '');
    const column = this.child.find(name) ?? named(this.unmapped, name);
    if (column) return column;
    this.unmapped.push({ name, codec, writable: true });
    return this.unmapped.at(-1) as Column;
  }

  link(target: string, sourceName: string): Link {
    const source = this.parentColumn(sourceName);
    return { source, target: this.childColumn(target, source.codec) };
  }

  links(on: EmbeddedOptions['on'] = {}): Link[] {
    return Object.entries(on).map(([target, source]) => this.link(target, source));
  }

  source(text: string): Source {
    if (text.startsWith('$')) return fieldSource(this.parentColumn(text));
    const parameter = this.parent.parameters.find(({ name }) => `:${name}` === text.toLowerCase());
    if (parameter) return { parameter: parameter.name, codec: parameter.codec };
    throw this.fault(`"${text}" in paramValue is neither a $field nor a :parameter of ${this.parent.name}`);
  }

  choice<Word extends string>(option: string, given: string | undefined, words: readonly Word[]): Word {
    const word = words.find((known) => given === undefined || known.toLowerCase() === String(given).toLowerCase());
    if (word) return word;
    throw this.fault(`${option} must be one of ${words.join(', ')}`);
  }

  assignment({ source, target, strategy, selector }: SetValue): Assignment {
    return {
      ...this.link(target, source),
      strategy: this.choice('strategy', strategy, STRATEGIES),
      selector: this.choice('selector', selector, SELECTORS),
    };
  }
}

const named = (columns: readonly Column[], name: string) =>
  columns.find((column) => plainName(column.name) === plainName(name));

const fieldSource = (column: Column): Source => ({ column: column as FieldColumn, codec: column.codec });

const isKey = (shape: Shape, columns: readonly (Column | undefined)[]) =>
  shape.key.length > 0 && shape.key.length === columns.length && shape.key.every((key) => columns.includes(key));

function readRelation(parent: Shape, name: string, options: EmbeddedOptions): Relation {
  const resolver = new Resolver(parent, name, options, EMBEDDED);
  const { child } = resolver;
  const { many = false, cascadeCreate = false, cascadeDelete = false, sql, queryExpression, setValue = [] } = options;
  const links = resolver.links(options.on);
  const given = (options.paramValue?.split(',') ?? []).map((text) => resolver.source(text.trim()));
  const byKey = resolver.choice('querySelector', options.querySelector, ['select', 'selectByKey']) === 'selectByKey';
  const hasSql = sql !== undefined || queryExpression !== undefined;
  if (sql !== undefined && (cascadeCreate || cascadeDelete || queryExpression !== undefined)) {
    throw resolver.fault('sql is for loading only; to save as well, use queryExpression in its place');
  }
  if (byKey && (hasSql || given.length !== child.requireKey('to be selected by').length)) {
    throw resolver.fault(`selectByKey takes no SQL, and a paramValue for each key field of ${child.name}`);
  }
  if (!byKey && !hasSql && given.length !== child.parameters.length) {
    throw resolver.fault(`paramValue has ${given.length} values for ${child.parameters.length} parameters`);
  }
  const matches = byKey
    ? child.key.map((target, at) => ({ target, source: given[at] as Source }))
    : links.map(({ target, source }) => ({ target, source: fieldSource(source) }));
  const isLookup =
    !(many || cascadeCreate || cascadeDelete || setValue.length > 0) &&
    isKey(
      child,
      matches.map(({ target }) => target),
    ) &&
    !isKey(
      parent,
      matches.map(({ source }) => source.column),
    );
  const assignments = [
    ...(isLookup ? [] : links).map((link) => ({ ...link, strategy: 'always', selector: 'all' }) as const),
    ...setValue.map((item) => resolver.assignment(item)),
  ];
  if (cascadeCreate && assignments.some(({ target }) => target === child.identity)) {
    throw resolver.fault(`cascadeCreate cannot pass a value to ${child.identity?.field}, which the database makes`);
  }
  const sources = byKey ? [] : given;
  return { name, child, many, options, matches, sources, assignments, cascadeCreate, cascadeDelete, isLookup };
}

export function readRelations(shape: Shape): Relation[] {
  return Object.entries(shape.options.embedded ?? {}).map(([name, options]) => readRelation(shape, name, options));
}

function readDependent(owners: readonly Shape[], name: string, options: DependentOptions, unmapped: readonly Column[]) {
  const resolver = new Resolver(owners.at(-1) as Shape, name, options, 'model on sequence', unmapped);
  const { child } = resolver;
  if (owners.includes(child)) throw resolver.fault('a dependent cannot own its own model; embed it instead');
  // Saving deletes all of an owner's rows, so loading must give all of them.
  const extra = (['where', 'andWhere', 'joins', 'parameters', 'embedded'] as const).find(
    (option) => Object.keys(child.options[option] ?? {}).length > 0,
  );
  if (extra) throw resolver.fault(`the model of a dependent cannot have ${extra}`);
  const links = resolver.links(options.on);
  if (links.length === 0) throw resolver.fault("on must map the dependent's columns to the owner's");
  const sequence = options.sequence === undefined ? undefined : resolver.childColumn(options.sequence, INTEGER);
  return { name, child, links, sequence, dependents: readDependents(child, owners, resolver.unmapped) };
}

export function readDependents(shape: Shape, owners: readonly Shape[] = [], unmapped: Column[] = []): Dependent[] {
  return Object.entries(shape.options.dependents ?? {}).map(([name, options]) =>
    readDependent([...owners, shape], name, options, unmapped),
  );
}
