import { invalidArgument, type ModelEntry } from '@pbds/values';
import { invalidValue } from '../errors';
import { keyText } from '../model/field-types';
import { type Item, isItem } from '../model/objects';
import type { Column, Relation, Shape } from '../model/structure';
import type { EmbeddedModel, EmbeddedName, ModelPatch } from '../model/types';
import { asItem, childPath, fieldValue } from '../model/values';
import type { Child, Intent } from './intents';

// A row that is `new` has been given no values, and is not inserted.
const ACTIONS = new Map<string, Intent['action']>([
  ['notModified', 'keep'],
  ['new', 'keep'],
  ['dataModified', 'update'],
  ['newModified', 'create'],
  ['deleted', 'delete'],
]);

/** @internal An entry with the entries that were tracked below it. */
export interface EntryNode {
  readonly shape: Shape;
  readonly entry: ModelEntry<unknown>;
  readonly details: { readonly relation: Relation; readonly node: EntryNode }[];
  readonly grandDetails: { readonly via: Relation; readonly relation: Relation; readonly nodes: EntryNode[] }[];
}

/** @internal */
export function entryNode(shape: Shape, entry: ModelEntry<unknown>): EntryNode {
  if (!isItem(entry) || !ACTIONS.has(entry.state)) {
    throw invalidArgument(`An entry of ${shape.name} needs a state, one of ${[...ACTIONS.keys()].join(', ')}`);
  }
  return { shape, entry, details: [], grandDetails: [] };
}

/** @internal */
export function listOf<Element>(given: Iterable<Element>, what: string): Element[] {
  if (typeof given === 'object' && given !== null && Symbol.iterator in given) return [...given];
  throw invalidArgument(`${what} must be an array`);
}

export type EntryOf<M> = ModelEntry<ModelPatch<M>>;

/**
 * Tracks entries below one entry.
 * @sharedParam name - The name under which the master embeds the details.
 * @sharedParam inner - The name under which a detail embeds its own details.
 * @sharedParam entry - A model entry.
 * @sharedParam entries - Model entries.
 * @sharedParam below - A function that gets each detail's tracker and entry, to track what is below it, to any depth.
 */
export class DetailTracker<M> {
  /** @internal */
  constructor(private readonly node: EntryNode) {}

  /**
   * Adds a detail, which gets its master's key.
   * @example
   * const master = mapper.trackMaster(Customer, { state: 'notModified', current: { id: 'C001' } });
   * master.trackDetail('orders', { state: 'newModified', current: { ordered: '2024-06-01' } });
   * (await master.saveChanges()).insertedCount; // => 1
   */
  trackDetail<Name extends EmbeddedName<M>, Entry extends EntryOf<EmbeddedModel<M, Name>>>(
    name: Name,
    entry: Entry,
    below?: (detail: DetailTracker<EmbeddedModel<M, Name>>, entry: Entry) => unknown,
  ): this {
    return this.trackDetails(name, [entry], below);
  }

  /**
   * Adds several details.
   * @example
   * const master = mapper.trackMaster(Order, { state: 'notModified', current: { id: 1 } });
   * master.trackDetails('items', [{ state: 'deleted', current: { order_id: 1, line_no: 2 } }]);
   * (await master.saveChanges()).deletedCount; // => 1
   */
  trackDetails<Name extends EmbeddedName<M>, Entry extends EntryOf<EmbeddedModel<M, Name>>>(
    name: Name,
    entries: Iterable<Entry>,
    below?: (detail: DetailTracker<EmbeddedModel<M, Name>>, entry: Entry) => unknown,
  ): this {
    const relation = savedRelation(this.node.shape, name);
    const nodes = listOf(entries, 'The entries').map((entry) => {
      const node = entryNode(relation.child, entry);
      below?.(new DetailTracker(node), entry);
      return node;
    });
    for (const node of nodes) this.node.details.push({ relation, node });
    return this;
  }

  /**
   * Adds a detail of a detail.
   * @example
   * const master = mapper.trackMaster(Customer, { state: 'notModified', current: { id: 'C001' } });
   * master.trackGrandDetail('orders', 'items', { state: 'deleted', current: { order_id: 1, line_no: 2 } });
   * (await master.saveChanges()).deletedCount; // => 1
   */
  trackGrandDetail<Name extends EmbeddedName<M>, Inner extends EmbeddedName<EmbeddedModel<M, Name>>>(
    name: Name,
    inner: Inner,
    entry: EntryOf<EmbeddedModel<EmbeddedModel<M, Name>, Inner>>,
  ): this {
    return this.trackGrandDetails(name, inner, [entry]);
  }

  /**
   * Adds several details of details. Each goes to the detail whose key it holds, which may be a provisional key.
   * @example
   * const master = mapper.trackMaster(Customer, { state: 'notModified', current: { id: 'C001' } });
   * const gone = [1, 3].map((order_id) => ({ state: 'deleted', current: { order_id, line_no: 2 } }));
   * (await master.trackGrandDetails('orders', 'items', gone).saveChanges()).deletedCount; // => 2
   */
  trackGrandDetails<Name extends EmbeddedName<M>, Inner extends EmbeddedName<EmbeddedModel<M, Name>>>(
    name: Name,
    inner: Inner,
    entries: Iterable<EntryOf<EmbeddedModel<EmbeddedModel<M, Name>, Inner>>>,
  ): this {
    const via = savedRelation(this.node.shape, name);
    const relation = savedRelation(via.child, inner);
    const nodes = listOf(entries, 'The entries').map((entry) => entryNode(relation.child, entry));
    this.node.grandDetails.push({ via, relation, nodes });
    return this;
  }
}

function savedRelation(shape: Shape, name: string): Relation {
  const relation = shape.relation(name);
  if (relation.options.sql !== undefined) throw shape.fault(`${name} is embedded with sql, which is for loading only`);
  return relation;
}

type Details = EntryNode['details'];

/** The grand-details of each detail. Those of a detail that was not tracked are under `undefined`. */
function sortGrandDetails({ details, grandDetails }: EntryNode, path: string): Map<EntryNode | undefined, Details> {
  const sorted = new Map<EntryNode | undefined, Details>();
  for (const { via, relation, nodes } of grandDetails) {
    const place = `${path}.${via.name}.${relation.name}`;
    const parents = details.filter((detail) => detail.relation === via && detail.node.entry.state !== 'deleted');
    const keys = relation.assignments.filter(({ source }) => (via.child.key as readonly Column[]).includes(source));
    const links = keys.length > 0 ? keys : relation.assignments;
    const values = ({ entry }: EntryNode, side: 'source' | 'target', which: 'current' | 'original' = 'current') =>
      links.map((link) => fieldValue(asItem(entry[which] ?? entry.current, place), link[side], place) ?? null);
    const byKey = new Map<string, EntryNode | null>();
    for (const { node } of parents) byKey.set(keyText(values(node, 'source', 'original')), node);
    const seen = new Set<string>();
    for (const { node } of parents) {
      const key = keyText(values(node, 'source'));
      byKey.set(key, seen.has(key) ? null : node);
      seen.add(key);
    }
    for (const node of nodes) {
      const held = values(node, 'target');
      let parent = byKey.get(keyText(held));
      if (!via.many) parent = parents[0]?.node;
      else if (parent === undefined && held.includes(null)) parent = parents.length === 1 ? parents[0]?.node : null;
      if (node.entry.state === 'deleted' || links.length === 0) parent ??= undefined;
      if (parent === null) {
        throw invalidValue(
          place,
          `it cannot be told which of ${via.name} an entry belongs to; give them distinct keys`,
        );
      }
      if (!sorted.has(parent)) sorted.set(parent, []);
      sorted.get(parent)?.push({ relation, node });
    }
  }
  return sorted;
}

/** @internal */
export function entryIntent(node: EntryNode, path: string, adopted: Details = []): Intent {
  const { shape, entry } = node;
  const action = ACTIONS.get(entry.state) as Intent['action'];
  const original: Item = asItem(entry.original ?? entry.current, path);
  const item = action === 'delete' ? original : asItem(entry.current, path);
  const grand = sortGrandDetails(node, path);
  const counts = new Map<Relation, number>();
  const child = ({ relation, node: inner }: Details[number]): Child => {
    const index = counts.get(relation) ?? 0;
    counts.set(relation, index + 1);
    return { relation, intent: entryIntent(inner, childPath(path, relation, index), grand.get(inner)) };
  };
  const children = [
    ...[...node.details, ...adopted].map(child),
    ...(grand.get(undefined) ?? []).map((detail) => ({ ...child(detail), relation: undefined })),
  ];
  const modified = listOf(entry.modified ?? [], 'modified');
  const unknown = modified.find((name) => shape.find(name) === undefined);
  if (unknown !== undefined) throw invalidValue(path, `modified names ${unknown}, which is not a field`);
  const fields = modified.map((name) => shape.find(name)?.field as string);
  return { action, shape, item, path, original, modified: fields, children };
}
