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

/**
 * Loads and saves models. Its own `saveChanges` saves the work of every chain that has not been saved.
 * @sharedParam model - The model.
 * @sharedParam args - The values of the model's `parameters`, in their order.
 */
export class Mapper extends Tracker {
  /** @internal */
  constructor(private readonly context: DataContext) {
    super(new Pending(context));
  }

  /**
   * Starts a load of the rows that the model's `where` selects.
   * @returns The load, which runs when it is awaited.
   * @example
   * const fields = { id: z.int() };
   * const Large = defineModel({ table: 'orders', fields, parameters: { least: z.int() }, where: 'amount > :least' });
   * await mapper.load(Large, 300); // => [ { id: 2 } ]
   */
  load<M extends Model>(model: M, ...args: SqlArgument[]): Loadable<M> {
    return this.loadable(model, (shape) => ({
      args: readArguments(shape, args),
      selection: filteredSelection(this.context, shape),
    }));
  }

  /**
   * Starts a load of every row, whatever the model's `where` says.
   * @returns The load, which runs when it is awaited.
   * @example
   * (await mapper.loadAll(Customer)).length; // => 6
   */
  loadAll<M extends Model>(model: M): Loadable<M> {
    return this.loadable(model, (shape) => ({ args: NO_ARGUMENTS, selection: wholeSelection(this.context, shape) }));
  }

  /**
   * Starts a load of one row, whatever the model's `where` says.
   * @param key - The values of its key.
   * @returns The load, which runs when it is awaited.
   * @example
   * await mapper.loadByKey(Item, 1, 2).first(); // => { order_id: 1, line_no: 2, quantity: 2 }
   */
  loadByKey<M extends Model>(model: M, ...key: InputValue[]): Loadable<M> {
    return this.loadable(model, async (shape) => {
      const [items = []] = await itemsByKey(this.context, shape, [readKey(shape, key)]);
      return { items, args: NO_ARGUMENTS };
    });
  }

  /**
   * Starts a load of embedded models into objects that you already have.
   * @param values - An object, or an array of them.
   * @returns The load, on which `include` names what to add.
   * @example
   * const customer = { id: 'C001' };
   * await mapper.loadEmbedded(Customer, customer).include('orders');
   * customer.orders.length; // => 3
   */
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

  /**
   * Forgets the work that `mapper.saveChanges()` would save.
   * @example
   * mapper.trackDeleteByKey(Order, 1);
   * mapper.clearTracked();
   * (await mapper.saveChanges()).affectedCount; // => 0
   */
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
