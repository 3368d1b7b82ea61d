/** A model's value: any object. */
export type Item = Record<string, unknown>;

export const isItem = (value: unknown): value is Item =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A property, also from a class's getter, but never what every object inherits. */
export function get(item: Item, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(item, name) ? undefined : item[name];
}

/** A hidden property is not enumerable, so JSON and copies leave it out. A frozen object stays as it is. */
export function put(item: Item, name: string, value: unknown, hidden = false): void {
  if (!hidden && name !== '__proto__') Reflect.set(item, name, value);
  else Reflect.defineProperty(item, name, { value, enumerable: !hidden, writable: true, configurable: true });
}

/** The value under a key, which is made if it is not there yet. */
export function entryOf<Key, Held>(map: Map<Key, Held>, key: Key, make: () => NoInfer<Held>): Held {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Held;
}
