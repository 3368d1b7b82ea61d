import type { DataContext } from '@pbds/sql';
import { checkLimit, type Value } from '@pbds/values';
import { badArguments } from '../errors';
import { keyText } from '../model/field-types';
import { entryOf, get, type Item, put } from '../model/objects';
import type { Relation, Shape, Source } from '../model/structure';
import { checkDepth, rowId } from '../model/values';
import { BatchedQuery, type Match } from './batches';
import { addDependents, argumentValue, matchOn } from './load';
import { spellerOf } from './padding';
import { type Argument, type Arguments, equality, parameterNames, type Query, queryText } from './query';
import { filteredSelection, type Selection, sqlSelection, wholeSelection } from './selection';

/** A loaded item, with the arguments that it was loaded by. */
export interface Node {
  readonly shape: Shape;
  readonly item: Item;
  readonly args: Arguments;
  readonly parent?: Node;
  /** Its `rowId`, once that has been asked for. */
  id?: string | undefined;
}

export const NO_ARGUMENTS: Arguments = new Map();

const idOf = (node: Node) => {
  node.id ??= rowId(node.shape, node.item);
  return node.id;
};

/** Whether a node is the same row as one that it is nested in, so that going on would never end. */
export function closesCycle(node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.shape === node.shape && idOf(node) !== undefined && idOf(outer) === idOf(node)) return true;
  }
  return false;
}

function selectionOf(context: DataContext, { child, options }: Relation): Selection {
  const sql = options.sql ?? options.queryExpression;
  if (sql !== undefined) return sqlSelection(context, child, sql);
  return (/bykey/i.test(options.querySelector ?? '') ? wholeSelection : filteredSelection)(context, child);
}

/** Loads one embedded model for many parents. */
export class ChildLoader {
  private readonly selection: Selection;
  /** The selection's query, less the conditions that became `matches`. */
  private query: Query;
  private readonly parameters: readonly (Source & { name: string })[];
  private readonly matches: (Match & { source: Source })[];
  /** The parameters that are still in the query. Only parents that agree on them can share a batch. */
  private readonly remaining: readonly string[];

  constructor(
    private readonly context: DataContext,
    private readonly parent: Shape,
    private readonly relation: Relation,
  ) {
    this.selection = selectionOf(context, relation);
    this.query = this.selection.query;
    this.parameters = this.readParameters();
    this.matches = this.readMatches();
    for (const parameter of this.parameters) if (parameter.column) this.matchInstead(parameter);
    this.remaining = this.namesInQuery();
  }

  /** Whether the children are found by values of the parent, and by nothing else. */
  get needsOnlyParent(): boolean {
    const sources = [...this.parameters, ...this.matches.map(({ source }) => source)];
    return this.matches.length + this.remaining.length > 0 && sources.every(({ column }) => column !== undefined);
  }

  /** The children of each parent. */
  async load(parents: readonly Node[]): Promise<Node[][]> {
    const { child } = this.relation;
    const children: Node[][] = [];
    const groups = new Map<string, { at: number; parent: Node; args: Arguments }[]>();
    parents.forEach((parent, at) => {
      const args = new Map(this.parameters.map((source) => [source.name, this.argument(source, parent)]));
      const key = this.remaining.map((name) => keyText([args.get(name)?.value ?? null].flat())).join();
      entryOf(groups, key, () => []).push({ at, parent, args });
    });
    let count = 0;
    for (const group of groups.values()) {
      const tuples = group.map(({ parent }) =>
        this.matches.map(({ source, codec }) => this.argument({ ...source, codec }, parent).value as Value),
      );
      const matches: Match[] = [];
      for (const [at, match] of this.matches.entries()) {
        const values = tuples.map((tuple) => tuple[at] as Value);
        matches.push({ ...match, spell: await spellerOf(this.context, this.parent, match.source.column, values) });
      }
      // Joined dependents repeat their owner, so those rows tell nothing of the number of models.
      const counted = this.selection.hasDependents ? undefined : this.relation.name;
      const results = await new BatchedQuery(this.context, this.query, matches, group[0]?.args, counted).run(tuples);
      for (const [index, { at, parent, args }] of group.entries()) {
        const items = this.selection.read(results[index] as (typeof results)[number]);
        count += items.length;
        checkLimit('modelRows', count, `The number of ${this.relation.name}`);
        children[at] = items.map((item) => ({ shape: child, item, args, parent }));
      }
    }
    await addDependents(
      this.context,
      child,
      this.selection,
      children.flat().map(({ item }) => item),
    );
    return children;
  }

  private fault(reason: string) {
    return this.parent.fault(`${this.relation.name}: ${reason}`);
  }

  private namesInQuery(): string[] {
    return parameterNames(queryText(this.query), this.context.dialect);
  }

  /** `paramValue` follows the child's declared parameters, or else the order of the names in hand-written SQL. */
  private readParameters() {
    const { child, sources, options } = this.relation;
    const used = [...new Set(this.namesInQuery())];
    const isDeclared = used.every((name) => child.parameters.some((parameter) => parameter.name === name));
    if (options.sql === undefined && isDeclared && sources.length === child.parameters.length) {
      return child.parameters.map(({ name, codec }, at) => ({ ...sources[at], name, codec }));
    }
    if (used.length === sources.length) return used.map((name, at) => ({ ...(sources[at] as Source), name }));
    throw this.fault(`paramValue has ${sources.length} values for the SQL's parameters (${used.join(', ')})`);
  }

  private readMatches() {
    const { child, matches, options } = this.relation;
    const isHandWritten = options.sql !== undefined || options.queryExpression !== undefined;
    if (matches.length > 0 && this.query.from === undefined) {
      throw this.fault('on cannot be added to this SELECT; give it a parameter, and use paramValue');
    }
    return matches.map(({ target, source }) => {
      const match = matchOn(this.context, child, this.selection, target);
      // Hand-written SQL may have another name for the table.
      return { ...match, sql: isHandWritten ? match.sql.slice(match.sql.lastIndexOf('.') + 1) : match.sql, source };
    });
  }

  /** Turns a parameter whose only use is `column = :name` into a match, which serves many parents at once. */
  private matchInstead(parameter: Source & { name: string }): void {
    if (this.namesInQuery().filter((name) => name === parameter.name).length !== 1) return;
    const tests = this.query.conditions.map((sql) => equality(sql, this.context.dialect));
    const at = tests.findIndex((test) => test?.name === parameter.name);
    if (at < 0) return;
    this.matches.push({ sql: tests[at]?.column as string, codec: parameter.codec, source: parameter });
    this.query = { ...this.query, conditions: this.query.conditions.toSpliced(at, 1) };
  }

  private argument({ column, parameter = '', codec }: Source, { item, args }: Node): Argument {
    if (column) return { codec, value: argumentValue(this.parent, column.field, codec, get(item, column.field)) };
    const given = args.get(parameter);
    if (given) return given;
    const advice = 'give it to load or loadEmbedded';
    throw badArguments(this.parent.name, `${this.relation.name} needs the parameter ${parameter}; ${advice}`);
  }
}

/** What to load below a model. With `cascade`, that is everything. */
export interface Includes {
  readonly cascade: boolean;
  readonly named: ReadonlyMap<Relation, Includes>;
}

export const NOTHING: Includes = { cascade: false, named: new Map() };
export const EVERYTHING: Includes = { cascade: true, named: new Map() };

/** Loads embedded models a level at a time. The items get them only once all have been loaded. */
export async function loadIncludes(context: DataContext, roots: readonly Node[], includes: Includes): Promise<void> {
  const loaders = new Map<Relation, ChildLoader>();
  const queue = [{ nodes: roots, includes, depth: 1 }];
  const loaded: { relation: Relation; nodes: readonly Node[]; children: Node[][] }[] = [];
  let count = 0;
  for (const { nodes, includes, depth } of queue) {
    const shape = nodes[0]?.shape;
    if (shape === undefined) continue;
    checkDepth(depth);
    for (const relation of includes.cascade ? shape.relations : includes.named.keys()) {
      const found = await entryOf(loaders, relation, () => new ChildLoader(context, shape, relation)).load(nodes);
      const children = relation.many ? found : found.map((list) => list.slice(0, 1));
      const inner = includes.cascade ? EVERYTHING : (includes.named.get(relation) as Includes);
      const next = children.flat();
      count += next.length;
      checkLimit('modelRows', count, 'The number of embedded models');
      loaded.push({ relation, nodes, children });
      queue.push({
        nodes: inner.cascade ? next.filter((node) => !closesCycle(node)) : next,
        includes: inner,
        depth: depth + 1,
      });
    }
  }
  for (const { relation, nodes, children } of loaded) {
    nodes.forEach(({ shape, item }, at) => {
      const list = children[at]?.map((child) => child.item) ?? [];
      put(item, relation.name, relation.many ? list : (list[0] ?? null), shape.ignores(relation.name));
    });
  }
}
