import type { Item } from './items';

/** A handle, or a path such as `/orders/1/id`, in which an array's elements count from 1 and `~/` is a slash. */
export type Place = number | string | null;

function childOf(item: Item | undefined, step: string): Item | undefined {
  return item?.children[item.kind === 'Array' ? Number(step) - 1 : item.keys.indexOf(step)];
}

function pathFrom(item: Item, wanted: Item): string | undefined {
  if (item === wanted) return '';
  for (const [at, child] of item.children.entries()) {
    const rest = pathFrom(child, wanted);
    if (rest !== undefined) return `/${item.keys[at]?.replaceAll('/', '~/') ?? at + 1}${rest}`;
  }
  return undefined;
}

/** A tree of JSON, whose items get handles as they are asked for. */
export class Document {
  private root: Item | undefined;
  private items: Item[] = [];
  private handles = new Map<Item, number>();

  start(root: Item | undefined): number {
    Object.assign(this, { root, items: [], handles: new Map() });
    return this.handleOf(root);
  }

  handleOf(item: Item | undefined): number {
    if (item === undefined) return -1;
    const handle = this.handles.get(item) ?? this.items.push(item);
    this.handles.set(item, handle);
    return handle;
  }

  find(place: number | string, key?: string): Item | undefined {
    const steps = typeof place === 'string' ? place.split(/(?<!~)\//).filter(Boolean) : [];
    const start = typeof place === 'string' ? this.root : this.items[place - 1];
    const item = steps.reduce((parent, step) => childOf(parent, step.replaceAll('~/', '/')), start);
    return key === undefined ? item : item?.children[item.keys.indexOf(key)];
  }

  pathOf(handle: number): string {
    const item = this.items[handle - 1];
    return this.root && item ? pathFrom(this.root, item) || '/' : '';
  }
}
