import { type InputValue, invalidArgument } from '@pbds/values';
import { readKey } from '../loading/load';
import type { Item } from '../model/objects';
import { shapeOf } from '../model/shape';
import type { Shape } from '../model/structure';
import type { Model, ModelInput, ModelPatch } from '../model/types';
import { asItem, snapshot } from '../model/values';
import { DetailTracker, type EntryNode, type EntryOf, entryIntent, entryNode, listOf } from './entries';
import { deletion } from './intents';
import type { Pending, Unit } from './pending';
import type { Work } from './save';
import type { SaveResult } from './writer';

type Make = (shape: Shape, item: Item, path: string, index: number) => Work;

const creating: Make = (shape, item, path) => ({ intent: (comparison) => comparison.create(shape, item, path) });

const deleting: Make = (shape, item, path) => ({ intent: () => deletion(shape, item, path) });

/** With no changed items, each original is copied now, and compared with what it has become when it is saved. */
const updating =
  (changed: readonly unknown[] | undefined): Make =>
  (shape, given, path, index) => {
    const before = { shape, path, item: changed ? given : snapshot(shape, given, path) };
    const item = changed ? asItem(changed[index], path) : given;
    return { before, intent: (comparison) => comparison.update(shape, before, item, path) };
  };

function deletingKey(shape: Shape, key: readonly unknown[]): Work {
  const values = readKey(shape, key);
  const item = Object.fromEntries(shape.key.map(({ field }, at) => [field, values[at]]));
  return { intent: () => ({ ...deletion(shape, item, shape.name), ifExists: true }) };
}

/**
 * Work to be saved together. Each call returns the chain, whose `saveChanges` saves that chain's work alone.
 * @sharedParam model - The model.
 * @sharedParam value - An object of the model.
 * @sharedParam values - Objects of the model.
 */
export class Tracker {
  /** @internal With no unit, each call starts a chain. */
  constructor(
    /** @internal */
    protected readonly pending: Pending,
    private readonly unit?: Unit,
  ) {}

  /**
   * Plans to insert an object, its dependents, and the embedded models that have `cascadeCreate`.
   * @returns The chain, which takes further `track…` calls and `saveChanges`.
   * @example
   * (await mapper.trackCreate(Customer, { id: 'C007', name: 'North Star' }).saveChanges()).insertedCount; // => 1
   */
  trackCreate<M extends Model>(model: M, value: NoInfer<ModelInput<M>>): Tracker {
    return this.trackOne(model, value, creating);
  }

  /**
   * Does what `trackCreate` does, for several objects.
   * @returns The chain.
   * @example
   * const added = [{ id: 'C007', name: 'North Star' }, { id: 'C008', name: 'South Pier' }];
   * (await mapper.trackCreateRange(Customer, added).saveChanges()).insertedCount; // => 2
   */
  trackCreateRange<M extends Model>(model: M, values: Iterable<NoInfer<ModelInput<M>>>): Tracker {
    return this.trackEach(model, values, creating);
  }

  /**
   * Plans to update the fields that have changed.
   * @param original - The object as it was loaded.
   * @param changed - The object as it should be. Without it, what you change in `original` from now on is saved.
   * @returns The chain.
   * @example
   * const customer = await mapper.loadByKey(Customer, 'C001').first();
   * const chain = mapper.trackUpdate(Customer, customer);
   * customer.name = 'Harbour Light';
   * (await chain.saveChanges()).modifiedCount; // => 1
   */
  trackUpdate<M extends Model>(
    model: M,
    original: NoInfer<ModelPatch<M>>,
    ...changed: [NoInfer<ModelPatch<M>>?]
  ): Tracker {
    return this.trackOne(model, original, updating(changed.length > 0 ? changed : undefined));
  }

  /**
   * Does what `trackUpdate` does, for several objects.
   * @param originals - The objects as they were loaded.
   * @param changed - The objects as they should be, in the same order.
   * @returns The chain.
   * @example
   * const before = await mapper.loadAll(Customer);
   * const after = before.map(({ id, name }) => ({ id, name: name.toUpperCase() }));
   * (await mapper.trackUpdateRange(Customer, before, after).saveChanges()).modifiedCount; // => 6
   */
  trackUpdateRange<M extends Model>(
    model: M,
    originals: Iterable<NoInfer<ModelPatch<M>>>,
    changed?: Iterable<NoInfer<ModelPatch<M>>>,
  ): Tracker {
    const [before, after] = [listOf(originals, 'The originals'), changed && listOf(changed, 'The changed values')];
    if (after && after.length !== before.length) {
      throw invalidArgument(`There are ${before.length} originals and ${after.length} changed values`);
    }
    return this.trackEach(model, before, updating(after));
  }

  /**
   * Plans to delete an object, its dependents, and the embedded models that have `cascadeDelete`, loaded or not.
   * @returns The chain.
   * @example
   * (await mapper.trackDelete(Order, { id: 1 }).saveChanges()).deletedCount; // => 3
   */
  trackDelete<M extends Model>(model: M, value: NoInfer<ModelPatch<M>>): Tracker {
    return this.trackOne(model, value, deleting);
  }

  /**
   * Does what `trackDelete` does, for several objects.
   * @returns The chain.
   * @example
   * (await mapper.trackDeleteRange(Order, [{ id: 1 }, { id: 2 }]).saveChanges()).deletedCount; // => 5
   */
  trackDeleteRange<M extends Model>(model: M, values: Iterable<NoInfer<ModelPatch<M>>>): Tracker {
    return this.trackEach(model, values, deleting);
  }

  /**
   * Does what `trackDelete` does, but a row that is not there is no failure.
   * @param key - The values of the row's key.
   * @returns The chain.
   * @example
   * (await mapper.trackDeleteByKey(Order, 99).saveChanges()).deletedCount; // => 0
   */
  trackDeleteByKey(model: Model, ...key: InputValue[]): Tracker {
    return this.track([deletingKey(shapeOf(model), key)]);
  }

  /**
   * Does what `trackDeleteByKey` does, for several rows.
   * @param keys - Their keys. A key of several columns is an array.
   * @returns The chain.
   * @example
   * (await mapper.trackDeleteRangeByKey(Item, [[1, 1], [1, 2]]).saveChanges()).deletedCount; // => 2
   */
  trackDeleteRangeByKey(model: Model, keys: Iterable<InputValue | readonly InputValue[]>): Tracker {
    const shape = shapeOf(model);
    return this.track(listOf(keys, 'The keys').map((key) => deletingKey(shape, Array.isArray(key) ? key : [key])));
  }

  /**
   * Plans to insert, update or delete an object, as its entry's state says.
   * @param entry - A [model entry](docs/models.md#rows-from-a-powerbuilder-client).
   * @returns The master, which takes `trackDetails` and its like, and `saveChanges`.
   * @example
   * const entry = { state: 'newModified', current: { id: 'C007', name: 'North Star' } };
   * (await mapper.trackMaster(Customer, entry).saveChanges()).insertedCount; // => 1
   */
  trackMaster<M extends Model>(model: M, entry: NoInfer<EntryOf<M>>): MasterTracker<M> {
    const node = entryNode(shapeOf(model), entry);
    return new MasterTracker(node, this.track([{ intent: () => entryIntent(node, node.shape.name) }]));
  }

  /**
   * Plans to save several objects, each as its entry's state says.
   * @param entries - [Model entries](docs/models.md#rows-from-a-powerbuilder-client).
   * @returns The chain.
   * @example
   * const entries = [{ state: 'deleted', current: { order_id: 1, line_no: 2 } }];
   * (await mapper.trackRange(Item, entries).saveChanges()).deletedCount; // => 1
   */
  trackRange<M extends Model>(model: M, entries: Iterable<NoInfer<EntryOf<M>>>): Tracker {
    const shape = shapeOf(model);
    const nodes = listOf(entries, 'The entries').map((entry) => entryNode(shape, entry));
    return this.track(nodes.map((node, at) => ({ intent: () => entryIntent(node, `${shape.name}[${at}]`) })));
  }

  /**
   * [Saves](docs/models.md#saving) a chain's work in one transaction, or on the mapper itself that of every chain.
   * After a failure nothing is saved, and it can be called again.
   * @returns `{ affectedCount, insertedCount, modifiedCount, deletedCount }`, which count rows at every level.
   * @example
   * mapper.trackDeleteByKey(Item, 1, 1);
   * mapper.trackCreate(Customer, { id: 'C007', name: 'North Star' });
   * (await mapper.saveChanges()).affectedCount; // => 2
   */
  saveChanges(): Promise<SaveResult> {
    return this.unit ? this.pending.saveUnit(this.unit) : this.pending.saveAll();
  }

  private trackOne(model: Model, value: unknown, make: Make): Tracker {
    const shape = shapeOf(model);
    return this.track([make(shape, asItem(value, shape.name), shape.name, 0)]);
  }

  private trackEach(model: Model, values: Iterable<unknown>, make: Make): Tracker {
    const shape = shapeOf(model);
    const work = listOf(values, 'The values').map((value, at) => {
      const path = `${shape.name}[${at}]`;
      return make(shape, asItem(value, path), path, at);
    });
    return this.track(work);
  }

  private track(work: readonly Work[]): Tracker {
    const unit = this.unit ?? { work: [] };
    this.pending.add(unit, work);
    return this.unit ? this : new Tracker(this.pending, unit);
  }
}

/** Tracks the details of a master. */
export class MasterTracker<M> extends DetailTracker<M> {
  /** @internal */
  constructor(
    node: EntryNode,
    private readonly chain: Tracker,
  ) {
    super(node);
  }

  /**
   * Saves the master, its details and the rest of its chain in one transaction.
   * @returns The counts, as `mapper.saveChanges` gives them.
   * @example
   * const master = mapper.trackMaster(Order, { state: 'deleted', current: { id: 2 } });
   * (await master.saveChanges()).deletedCount; // => 2
   */
  saveChanges(): Promise<SaveResult> {
    return this.chain.saveChanges();
  }
}
