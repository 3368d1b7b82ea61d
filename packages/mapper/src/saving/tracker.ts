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

/** Work to be saved together. Each call returns the chain, whose `saveChanges` saves that chain's work alone. */
export class Tracker {
  /** @internal With no unit, each call starts a chain. */
  constructor(
    /** @internal */
    protected readonly pending: Pending,
    private readonly unit?: Unit,
  ) {}

  /** Inserts a value, its dependents, and the embedded models that have `cascadeCreate`. */
  trackCreate<M extends Model>(model: M, value: NoInfer<ModelInput<M>>): Tracker {
    return this.trackOne(model, value, creating);
  }

  trackCreateRange<M extends Model>(model: M, values: Iterable<NoInfer<ModelInput<M>>>): Tracker {
    return this.trackEach(model, values, creating);
  }

  /** Saves what differs between the two values; or, given one, what is changed in it from now until it is saved. */
  trackUpdate<M extends Model>(
    model: M,
    original: NoInfer<ModelPatch<M>>,
    ...changed: [NoInfer<ModelPatch<M>>?]
  ): Tracker {
    return this.trackOne(model, original, updating(changed.length > 0 ? changed : undefined));
  }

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

  /** Deletes a value, its dependents, and the embedded models that have `cascadeDelete`, loaded or not. */
  trackDelete<M extends Model>(model: M, value: NoInfer<ModelPatch<M>>): Tracker {
    return this.trackOne(model, value, deleting);
  }

  trackDeleteRange<M extends Model>(model: M, values: Iterable<NoInfer<ModelPatch<M>>>): Tracker {
    return this.trackEach(model, values, deleting);
  }

  /** Like `trackDelete`, but a row that is not there is no failure. */
  trackDeleteByKey(model: Model, ...key: InputValue[]): Tracker {
    return this.track([deletingKey(shapeOf(model), key)]);
  }

  /** Each key is a value, or an array of them for a composite key. */
  trackDeleteRangeByKey(model: Model, keys: Iterable<InputValue | readonly InputValue[]>): Tracker {
    const shape = shapeOf(model);
    return this.track(listOf(keys, 'The keys').map((key) => deletingKey(shape, Array.isArray(key) ? key : [key])));
  }

  /** Inserts, updates or deletes a value as its entry's state says. */
  trackMaster<M extends Model>(model: M, entry: NoInfer<EntryOf<M>>): MasterTracker<M> {
    const node = entryNode(shapeOf(model), entry);
    return new MasterTracker(node, this.track([{ intent: () => entryIntent(node, node.shape.name) }]));
  }

  /** Entries of one model, each saved as its state says. */
  trackRange<M extends Model>(model: M, entries: Iterable<NoInfer<EntryOf<M>>>): Tracker {
    const shape = shapeOf(model);
    const nodes = listOf(entries, 'The entries').map((entry) => entryNode(shape, entry));
    return this.track(nodes.map((node, at) => ({ intent: () => entryIntent(node, `${shape.name}[${at}]`) })));
  }

  /** Saves in one transaction. After a failure nothing is saved, and the work is still tracked. */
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

  saveChanges(): Promise<SaveResult> {
    return this.chain.saveChanges();
  }
}
