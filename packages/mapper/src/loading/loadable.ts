import type { DataContext } from '@pbds/sql';
import type { Item } from '../model/objects';
import type { Shape } from '../model/structure';
import type { EmbeddedName, Loaded } from '../model/types';
import { EVERYTHING, type Includes, loadIncludes, NOTHING } from './embedded';
import type { Arguments } from './query';

/** @internal Where the outermost items come from. */
export interface Origin {
  readonly context: DataContext;
  readonly shape: Shape;
  fetch(most: number): Promise<{ items: Item[]; args: Arguments }>;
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
  ) {}

  /** Also loads an embedded model, or a path of them such as `orders.items`. With `cascade`, all below it too. */
  include<Name extends EmbeddedName<M>>(name: Name, cascade: true): Loadable<M, Shallow, Deep | Name>;
  include<Name extends Path<M>>(name: Name, cascade?: boolean): Loadable<M, Shallow | Head<Name>, Deep>;
  include(name: string, cascade = false): unknown {
    const { shape } = this.origin;
    return new Loadable(this.origin, including(shape, this.includes, String(name).split('.'), cascade));
  }

  /** Also loads every embedded model. With `cascade`, theirs too, to any depth. */
  includeAll(cascade: true): Loadable<M, Shallow, EmbeddedName<M>>;
  includeAll(cascade?: boolean): Loadable<M, EmbeddedName<M>, Deep>;
  includeAll(cascade = false): unknown {
    const { shape } = this.origin;
    const all = shape.relations.reduce((sum, { name }) => including(shape, sum, [name], cascade), this.includes);
    return new Loadable(this.origin, all);
  }

  toList(): Promise<Loaded<M, Shallow, Deep>[]> {
    return this.run(Infinity);
  }

  /** Null if there is none. */
  async first(): Promise<Loaded<M, Shallow, Deep> | null> {
    return (await this.run(1))[0] ?? null;
  }

  // biome-ignore lint/suspicious/noThenProperty: a load is meant to be awaited
  then<Done = Loaded<M, Shallow, Deep>[], Failed = never>(
    onLoaded?: ((list: Loaded<M, Shallow, Deep>[]) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.toList().then(onLoaded, onFailed);
  }

  private async run(most: number): Promise<Loaded<M, Shallow, Deep>[]> {
    const { context, shape, fetch } = this.origin;
    const { items, args } = await fetch(most);
    if (this.includes !== NOTHING)
      await loadIncludes(
        context,
        items.map((item) => ({ shape, item, args })),
        this.includes,
      );
    return items as Loaded<M, Shallow, Deep>[];
  }
}
