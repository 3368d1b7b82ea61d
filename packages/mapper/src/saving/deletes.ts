import type { Value } from '@pbds/values';
import { BatchedQuery } from '../loading/batches';
import { ChildLoader, closesCycle, NO_ARGUMENTS, type Node } from '../loading/embedded';
import { itemsByKey, keyOf } from '../loading/load';
import { type Spell, spellerOf } from '../loading/padding';
import { columnValue } from '../loading/read-items';
import { columnSql, tableQuery } from '../loading/table-query';
import { entryOf, get, type Item } from '../model/objects';
import type { Column, Dependent, Link, Relation, Shape } from '../model/structure';
import { checkDepth, fieldValue, nestedItems, rowId } from '../model/values';
import type { Intent } from './intents';
import { identify } from './plan';
import { deleteWhere, type Write, type Writer } from './writer';

/** Gives the value that a column of one row has in the database. */
type Lookup = (column: Column) => Value;

const lookupIn =
  (item: Item, path: string): Lookup =>
  (column) =>
    fieldValue(item, column, path) ?? null;

/** Rows of one model, as the parents of others. */
interface Parents {
  readonly shape: Shape;
  readonly rows: readonly Lookup[];
}

async function spellersOf({ context }: Writer, links: readonly Link[], { shape, rows }: Parents): Promise<Spell[]> {
  const spellers: Spell[] = [];
  for (const { source } of links) {
    const values = rows.map((row) => row(source));
    spellers.push(await spellerOf(context, shape, source, values));
  }
  return spellers;
}

function deleteLinked(
  child: Shape,
  links: readonly Link[],
  parents: Parents,
  spellers: readonly Spell[],
  path: string,
) {
  const wheres = parents.rows.flatMap((parent) =>
    links.reduce<(readonly [Column, Value])[][]>(
      (starts, { source, target }, at) =>
        (spellers[at] as Spell)(parent(source)).flatMap((value) =>
          starts.map((start) => [...start, [target, value] as const]),
        ),
      [[]],
    ),
  );
  // Null would be sent as IS NULL, and take the rows that belong to no parent.
  const linked = wheres.filter((where) => where.every(([, value]) => value !== null));
  return linked.map((where) => deleteWhere(child, where, path, 'any'));
}

/** Deletes the dependents of some owners, innermost first. */
export async function deleteDependents(writer: Writer, dependent: Dependent, owners: Parents, path: string) {
  const { context } = writer;
  const { child, links, dependents } = dependent;
  const spellers = await spellersOf(writer, links, owners);
  const place = `${path}.${dependent.name}`;
  if (dependents.length > 0) {
    const columns = [...new Set(dependents.flatMap((inner) => inner.links.map(({ source }) => source)))];
    const matches = links.map(({ target }, at) => ({
      sql: columnSql(child, target, context.dialect),
      codec: target.codec,
      spell: spellers[at],
    }));
    const query = new BatchedQuery(context, tableQuery(child, columns, context.dialect), matches);
    const results = await query.run(owners.rows.map((owner) => links.map(({ source }) => owner(source))));
    const rows = results.flatMap((result) => result.rows);
    const lookups = rows.map(
      (row): Lookup =>
        (column) =>
          columnValue(child, column, row[columns.indexOf(column)], false),
    );
    for (const inner of dependents) await deleteDependents(writer, inner, { shape: child, rows: lookups }, place);
  }
  await writer.send(deleteLinked(child, links, owners, spellers, place));
}

const cascades = (shape: Shape) => shape.relations.filter(({ cascadeDelete }) => cascadeDelete);

/** The links by which one DELETE takes all of a parent's children; undefined if they have to be loaded first. */
function directLinks({ child, matches, sources, options }: Relation): Link[] | undefined {
  const { where, andWhere, joins } = child.options;
  const isPlain = !(where || andWhere || joins || child.definition || options.queryExpression) && sources.length === 0;
  const links = matches.flatMap(({ target, source }) => (source.column ? { target, source: source.column } : []));
  const isLeaf = cascades(child).length === 0 && child.dependents.length === 0;
  return isPlain && isLeaf && links.length > 0 && links.length === matches.length ? links : undefined;
}

/** The fields of a model that lead to what is deleted with it. */
function linkFields(shape: Shape): Column[] {
  const sources = cascades(shape).flatMap(({ matches, sources }) => [
    ...matches.map(({ source }) => source),
    ...sources,
  ]);
  const owned = shape.dependents.flatMap(({ links }) => links.map(({ source }) => source));
  return [...sources.flatMap(({ column }) => column ?? []), ...owned];
}

interface Level {
  readonly shape: Shape;
  readonly nodes: readonly Node[];
  readonly path: string;
  readonly depth: number;
}

/** Deletes rows with all that the database holds below them, children first and each row once. */
export class Deleter {
  private readonly deleted = new Set<string>();
  private readonly loaders = new Map<Relation, ChildLoader>();

  constructor(private readonly writer: Writer) {}

  /** `intents` are of one model. */
  async run(intents: readonly Intent[]): Promise<void> {
    const { shape } = intents[0] as Intent;
    const nodes = await this.withLinkFields(shape, intents);
    const tracked = new Map(intents.map((intent) => [rowId(shape, intent.item), intent]));
    const levels: Level[] = [{ shape, nodes, path: shape.name, depth: 1 }];
    for (const level of levels) {
      checkDepth(level.depth);
      for (const relation of cascades(level.shape).filter((inner) => !directLinks(inner))) {
        const children = (await this.children(level, relation)).filter((node) => !closesCycle(node));
        const path = `${level.path}.${relation.name}`;
        if (children.length > 0) levels.push({ shape: relation.child, nodes: children, path, depth: level.depth + 1 });
      }
    }
    for (const level of levels.reverse()) await this.deleteLevel(level, tracked);
  }

  /** An item that is little more than a key is loaded, if its children are found by other fields. */
  private async withLinkFields(shape: Shape, intents: readonly Intent[]): Promise<Node[]> {
    const needed = linkFields(shape);
    const partial = intents.filter(({ item }) => needed.some(({ field = '' }) => get(item, field) === undefined));
    const keys = partial.map(({ item }) => keyOf(shape, item));
    const found = partial.length === 0 ? [] : await itemsByKey(this.writer.context, shape, keys);
    const missing = Object.fromEntries(shape.columns.map(({ field }) => [field, null]));
    const loaded = new Map(partial.map((intent, at) => [intent, found[at]?.[0] ?? { ...missing, ...intent.item }]));
    return intents.map((intent) => {
      const id = rowId(shape, intent.item);
      return { shape, item: loaded.get(intent) ?? intent.item, args: NO_ARGUMENTS, id };
    });
  }

  /** Where the query is not tied to the parent alone, only the children that the parent holds are known to be its own. */
  private async children({ shape, nodes, path }: Level, relation: Relation): Promise<Node[]> {
    const loader = entryOf(this.loaders, relation, () => new ChildLoader(this.writer.context, shape, relation));
    if (loader.needsOnlyParent) return (await loader.load(nodes)).flat();
    return nodes.flatMap((parent) => {
      const items = nestedItems(parent.item, relation, path);
      if (items) return items.map((item) => ({ shape: relation.child, item, args: NO_ARGUMENTS, parent }));
      throw shape.fault(
        `${relation.name} is not found by the parent's fields alone, so it must be loaded to be deleted`,
      );
    });
  }

  private async deleteLevel({ shape, nodes, path }: Level, tracked: ReadonlyMap<string | undefined, Intent>) {
    const rows: Write[] = [];
    const parents: Lookup[] = [];
    for (const node of nodes) {
      const id = node.id ?? rowId(shape, node.item);
      if (id !== undefined && this.deleted.has(id)) continue;
      if (id !== undefined) this.deleted.add(id);
      const intent = tracked.get(id);
      const isStrict = intent?.shape === shape && !intent.ifExists;
      const where = identify(shape, isStrict ? intent.item : node.item, path, isStrict ? shape.checked : []);
      rows.push(deleteWhere(shape, where, intent?.path ?? path, isStrict ? 'one' : 'any'));
      parents.push(lookupIn(node.item, path));
    }
    const owners = { shape, rows: parents };
    for (const dependent of shape.dependents) await deleteDependents(this.writer, dependent, owners, path);
    let direct: Write[] = [];
    for (const relation of cascades(shape).toReversed()) {
      const links = directLinks(relation);
      if (links === undefined) continue;
      const spellers = await spellersOf(this.writer, links, owners);
      direct = direct.concat(deleteLinked(relation.child, links, owners, spellers, `${path}.${relation.name}`));
    }
    await this.writer.send([...direct, ...rows]);
  }
}
