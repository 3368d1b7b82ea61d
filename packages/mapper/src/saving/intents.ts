import { invalidValue } from '../errors';
import { entryOf, type Item } from '../model/objects';
import type { Relation, Shape } from '../model/structure';
import { checkDepth, childPath, contents, copiedFrom, isOwned, nestedItems, rowId } from '../model/values';

/** What is to become of one item. */
export interface Intent {
  readonly action: 'create' | 'update' | 'keep' | 'delete';
  readonly shape: Shape;
  readonly item: Item;
  readonly path: string;
  readonly original?: Item;
  /** The original of the parent that it was loaded in, if that may not be its parent now. */
  readonly originalParent?: Item | undefined;
  /** The fields that an entry says were changed. */
  readonly modified?: readonly string[];
  /** Of a delete: whether it is no failure that the row is not there. */
  readonly ifExists?: boolean;
  readonly children: readonly Child[];
}

/** With no relation, it is saved after its parent and takes nothing from it. */
export interface Child {
  readonly relation: Relation | undefined;
  readonly intent: Intent;
}

export const deletion = (shape: Shape, item: Item, path: string): Intent => ({
  action: 'delete',
  shape,
  item,
  path,
  children: [],
});

interface Original {
  readonly item: Item;
  readonly parent?: Item;
}

/** Works out what to create, update and delete, from the trees that one save has before and after. */
export class Comparison {
  /** Every nested original, so that a child that moves to another parent stays the same row. */
  private readonly originals = new Map<Shape, Map<string | Item, Original>>();
  private readonly kept = new Set<Item>();
  /** The items that are created as part of another. */
  readonly nested = new Set<Item>();

  /** Call this for every original before any other method. */
  remember(shape: Shape, parent: Item, path: string, depth = 1): void {
    checkDepth(depth);
    for (const relation of shape.relations.filter(isOwned)) {
      const known = entryOf(this.originals, relation.child, () => new Map());
      for (const item of nestedItems(parent, relation, path) ?? []) {
        known.set(copiedFrom.get(item) ?? item, { item, parent });
        const id = rowId(relation.child, item);
        if (id !== undefined) known.set(id, { item, parent });
        this.remember(relation.child, item, path, depth + 1);
      }
    }
  }

  /** Whether an item that left its parent is now in another. */
  hasMoved(item: Item): boolean {
    return this.kept.has(item);
  }

  create(shape: Shape, item: Item, path: string, depth = 1): Intent {
    checkDepth(depth);
    const children = shape.relations
      .filter(({ cascadeCreate }) => cascadeCreate)
      .flatMap((relation) => this.children(relation, nestedItems(item, relation, path) ?? [], path, depth));
    return { action: 'create', shape, item, path, children };
  }

  update(shape: Shape, original: Original, item: Item, path: string, depth = 1): Intent {
    checkDepth(depth);
    const children = shape.relations.filter(isOwned).flatMap((relation) => {
      const [before, after] = [nestedItems(original.item, relation, path), nestedItems(item, relation, path)];
      if (after === undefined || (before === undefined && after.length === 0)) return [];
      const { child, name } = relation;
      if (before === undefined) {
        throw invalidValue(`${path}.${name}`, 'the original was loaded without it, so its changes cannot be told');
      }
      const text = (list: Item[]) => contents(child, child.dependents, list, path);
      if (child.key.length === 0 && text(before) === text(after)) return [];
      child.requireKey('to be updated; or make it a dependent');
      // All are listed here, and those that are still in some list are struck off once every list has been seen.
      const gone = relation.cascadeDelete ? before : [];
      return [
        ...gone.map((old, at) => ({ relation, intent: deletion(child, old, childPath(path, relation, at)) })),
        ...this.children(relation, after, path, depth),
      ];
    });
    return { action: 'update', shape, item, path, original: original.item, originalParent: original.parent, children };
  }

  private children(relation: Relation, items: readonly Item[], path: string, depth: number): Child[] {
    const { child } = relation;
    const known = this.originals.get(child);
    return items.flatMap((item, at) => {
      const place = childPath(path, relation, at);
      const original = known?.get(item) ?? known?.get(rowId(child, item) ?? '');
      if (original && !this.kept.has(original.item)) {
        this.kept.add(original.item);
        return { relation, intent: this.update(child, original, item, place, depth + 1) };
      }
      if (!relation.cascadeCreate) return [];
      this.nested.add(item);
      return { relation, intent: this.create(child, item, place, depth + 1) };
    });
  }
}
