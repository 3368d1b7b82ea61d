import type { DataContext, SqlArgument } from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import type { Item } from '../model/objects';
import type { Shape } from '../model/structure';
import type { EmbeddedName, Loaded } from '../model/types';
import { EVERYTHING, type Includes, loadIncludes, NOTHING } from './embedded';
import { countItems, loadItems, type Narrowing, type Outermost } from './narrowed';
import type { Arguments } from './query';

/** @internal Where the outermost items come from. */
export interface Origin {
  readonly context: DataContext;
  readonly shape: Shape;
  /** A query, or items that are found otherwise. */
  open(): Outermost | Promise<{ items: Item[]; args: Arguments }>;
}

type Path<M> = EmbeddedName<M> | `${EmbeddedName<M>}.${string}`;
type Head<Text> = Text extends `${infer First}.${string}` ? First : Text;

function including(shape: Shape, includes: Includes, [name, ...rest]: readonly string[], cascade: boolean): Includes {
  if (name === undefined) return cascade ? EVERYTHING : includes;
  const relation = shape.relation(name);
  const inner = including(relation.child, includes.named.get(relation) ?? NOTHING, rest, cascade);
  return { ...includes, named: new Map(includes.named).set(relation, inner) };
}

/** A load that has not run yet. Awaiting it gives the list. */
export class Loadable<M, Shallow = never, Deep = never> implements PromiseLike<Loaded<M, Shallow, Deep>[]> {
  /** @internal */
  constructor(
    private readonly origin: Origin,
    private readonly includes: Includes = NOTHING,
    private readonly narrowing: Narrowing = { conditions: [] },
  ) {}

  /**
   * Adds a condition.
   * @param sql - The condition in SQL, with `:name` for each parameter.
   * @param values - The parameters' values, by name.
   * @returns A load of the rows that also meet it.
   * @example
   * await mapper.loadAll(Order).where('amount > :least', { least: 300 }); // => [ { id: 2, ordered: '2024-01-15' } ]
   */
  where(sql: string, values: Readonly<Record<string, SqlArgument>> = {}): Loadable<M, Shallow, Deep> {
    if (typeof sql !== 'string' || sql.trim() === '') throw invalidArgument('where takes a condition in SQL');
    const conditions = [...this.narrowing.conditions, { sql, values }];
    return new Loadable(this.origin, this.includes, { ...this.narrowing, conditions });
  }

  /**
   * Takes some of the rows, in the model's order and then by its key.
   * @param offset - How many rows to skip.
   * @param limit - The most rows to give.
   * @returns A load of that page.
   * @example
   * (await mapper.loadAll(Order).page(4, 2)).map((order) => order.id); // => [ 5, 6 ]
   */
  page(offset: number, limit: number): Loadable<M, Shallow, Deep> {
    if (![offset, limit].every((number) => Number.isSafeInteger(number) && number >= 0))
      throw invalidArgument('The offset and the limit of a page must be whole numbers from 0');
    return new Loadable(this.origin, this.includes, { ...this.narrowing, page: { offset, limit } });
  }

  /**
   * Counts the rows.
   * @returns The number of rows on all pages.
   * @example
   * await mapper.loadAll(Order).page(4, 2).count(); // => 10
   */
  async count(): Promise<number> {
    const found = await this.opened();
    if ('items' in found) return found.items.length;
    return countItems(this.origin.context, this.origin.shape, found, this.narrowing);
  }

  /**
   * Also loads an embedded model.
   * @param name - Its name, or a path such as `orders.items`.
   * @param cascade - True also loads all that is embedded below it.
   * @returns A load that includes it.
   * @example
   * (await mapper.loadByKey(Customer, 'C001').include('orders.items').first()).orders[0].items.length; // => 2
   */
  include<Name extends EmbeddedName<M>>(name: Name, cascade: true): Loadable<M, Shallow, Deep | Name>;
  include<Name extends Path<M>>(name: Name, cascade?: boolean): Loadable<M, Shallow | Head<Name>, Deep>;
  include(name: string, cascade = false): unknown {
    const { shape } = this.origin;
    return new Loadable(this.origin, including(shape, this.includes, String(name).split('.'), cascade), this.narrowing);
  }

  /**
   * Also loads every embedded model.
   * @param cascade - True also loads theirs, to any depth.
   * @returns A load that includes them.
   * @example
   * (await mapper.loadByKey(Customer, 'C001').includeAll().first()).orders.length; // => 3
   */
  includeAll(cascade: true): Loadable<M, Shallow, EmbeddedName<M>>;
  includeAll(cascade?: boolean): Loadable<M, EmbeddedName<M>, Deep>;
  includeAll(cascade = false): unknown {
    const { shape } = this.origin;
    const all = shape.relations.reduce((sum, { name }) => including(shape, sum, [name], cascade), this.includes);
    return new Loadable(this.origin, all, this.narrowing);
  }

  /**
   * Runs the load.
   * @returns An array of plain objects.
   * @example
   * (await mapper.loadAll(Order).toList()).length; // => 10
   */
  toList(): Promise<Loaded<M, Shallow, Deep>[]> {
    return this.run(Infinity);
  }

  /**
   * Runs the load.
   * @returns Its first object, or null if there is none.
   * @example
   * await mapper.loadByKey(Order, 99).first(); // => null
   */
  async first(): Promise<Loaded<M, Shallow, Deep> | null> {
    return (await this.run(1))[0] ?? null;
  }

  /**
   * Lets `await` run the load, as `toList` does.
   * @param onLoaded - Takes the array.
   * @param onFailed - Takes the error.
   * @returns A promise of what either gives.
   * @example
   * await mapper.loadAll(Order).then((orders) => orders.length); // => 10
   */
  // biome-ignore lint/suspicious/noThenProperty: a load is meant to be awaited
  then<Done = Loaded<M, Shallow, Deep>[], Failed = never>(
    onLoaded?: ((list: Loaded<M, Shallow, Deep>[]) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.toList().then(onLoaded, onFailed);
  }

  private async opened() {
    const found = await this.origin.open();
    const { conditions, page } = this.narrowing;
    if ('items' in found && (page || conditions.length > 0))
      throw invalidArgument('where and page go with load and loadAll');
    return found;
  }

  private async run(most: number): Promise<Loaded<M, Shallow, Deep>[]> {
    const { context, shape } = this.origin;
    const found = await this.opened();
    const { args } = found;
    const items =
      'items' in found ? found.items.slice(0, most) : await loadItems(context, shape, found, this.narrowing, most);
    if (this.includes !== NOTHING)
      await loadIncludes(
        context,
        items.map((item) => ({ shape, item, args })),
        this.includes,
      );
    return items as Loaded<M, Shallow, Deep>[];
  }
}
