import type { DataContext, SqlArgument } from '@pbds/sql';
import type { InputValue } from '@pbds/values';
import { NO_ARGUMENTS } from './loading/embedded';
import { itemsByKey, readArguments, readKey } from './loading/load';
import { Loadable, type Origin } from './loading/loadable';
import { filteredSelection, wholeSelection } from './loading/selection';
import { shapeOf } from './model/shape';
import type { Shape } from './model/structure';
import type { Model, ModelPatch } from './model/types';
import { asItem } from './model/values';
import { Pending } from './saving/pending';
import { Tracker } from './saving/tracker';

/** Loads and saves models. Its own `saveChanges` saves the work of every chain that has not been saved. */
export class Mapper extends Tracker {
  /** @internal */
  constructor(private readonly context: DataContext) {
    super(new Pending(context));
  }

  /** The rows that the model's `where` selects. `args` are the values of its parameters. */
  load<M extends Model>(model: M, ...args: SqlArgument[]): Loadable<M> {
    return this.loadable(model, (shape) => ({
      args: readArguments(shape, args),
      selection: filteredSelection(this.context, shape),
    }));
  }

  /** Every row, whatever the model's `where` says. */
  loadAll<M extends Model>(model: M): Loadable<M> {
    return this.loadable(model, (shape) => ({ args: NO_ARGUMENTS, selection: wholeSelection(this.context, shape) }));
  }

  /** The row with this key, whatever the model's `where` says. */
  loadByKey<M extends Model>(model: M, ...key: InputValue[]): Loadable<M> {
    return this.loadable(model, async (shape) => {
      const [items = []] = await itemsByKey(this.context, shape, [readKey(shape, key)]);
      return { items, args: NO_ARGUMENTS };
    });
  }

  /** Loads the embedded models that are included into values that are at hand. `args` are the model's parameters. */
  loadEmbedded<M extends Model>(
    model: M,
    values: NoInfer<ModelPatch<M> | readonly ModelPatch<M>[]>,
    ...args: SqlArgument[]
  ): Loadable<M> {
    return this.loadable(model, async (shape) => ({
      items: [values].flat().map((value) => asItem(value, shape.name)),
      args: args.length === 0 || shape.parameters.length === 0 ? NO_ARGUMENTS : readArguments(shape, args),
    }));
  }

  /** Forgets the work that `saveChanges` would save. */
  clearTracked(): void {
    this.pending.clear();
  }

  /** @internal Runs a transaction's work, so that what it tracks is its own. */
  apart<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.pending.apart(work);
  }

  private loadable<M>(model: M, open: (shape: Shape) => ReturnType<Origin['open']>): Loadable<M> {
    const shape = shapeOf(model);
    return new Loadable({ context: this.context, shape, open: () => open(shape) });
  }
}
