import { compareIgnoringCase } from '@pbds/expression';
import { runAwaited, runNow, type Steps } from '../base/steps';
import { type EventResult, Structure } from '../objects/power-object';
import { assign, copy } from '../variables/convert';
import type { Text, Whole } from '../variables/nulls';
import { type Any, EMPTY_ANY } from '../variables/types';
import { DragObject } from './controls';
import { FONT, withProperties } from './properties';

/** What the items of tree views and list views have in common. */
export class ViewItem extends Structure {
  Label: string | null = '';
  Data: Any | null = EMPTY_ANY;
  PictureIndex: number | null = 0;
  StatePictureIndex: number | null = 0;
  OverlayPictureIndex: number | null = 0;
  Selected: boolean | null = false;
  HasFocus: boolean | null = false;
}

export class TreeViewItem extends ViewItem {
  static override readonly systemName: string = 'TreeViewItem';
  SelectedPictureIndex: number | null = 0;
  Level: number | null = 0;
  ItemHandle: number | null = 0;
  Bold: boolean | null = false;
  Children: boolean | null = false;
  Expanded: boolean | null = false;
  ExpandedOnce: boolean | null = false;
}

interface Branch {
  readonly item: TreeViewItem;
  readonly parent: number;
  readonly children: number[];
}

/** A label and its picture, or a whole item. */
export type NewItem<Item> = [label: Text, picture: Whole] | [item: Item];

export function itemOf<Item extends ViewItem>(
  type: new () => Item,
  [first, picture = 0]: readonly [Text | Item, Whole?],
): Item {
  return first instanceof ViewItem ? copy(first) : Object.assign(new type(), { Label: first, PictureIndex: picture });
}

/** Items are named by handles. 0 is the parent of the top ones, and -1 is none. */
export class TreeView extends withProperties(DragObject, FONT) {
  static override readonly systemName: string = 'TreeView';
  readonly #branches = new Map<Whole, Branch>([[0, { item: new TreeViewItem(), parent: -1, children: [] }]]);
  #lastHandle = 0;
  #current = 0;

  on_itempopulate?(handle: Whole): EventResult;
  on_itemexpanding?(handle: Whole): EventResult;
  on_itemexpanded?(handle: Whole): EventResult;
  on_itemcollapsing?(handle: Whole): EventResult;
  on_itemcollapsed?(handle: Whole): EventResult;

  InsertItemFirst(parent: Whole, ...item: NewItem<TreeViewItem>): Whole {
    return this.#insert(parent, item, () => 0);
  }

  InsertItemLast(parent: Whole, ...item: NewItem<TreeViewItem>): Whole {
    return this.#insert(parent, item, (siblings) => siblings.length);
  }

  InsertItem(parent: Whole, after: Whole, ...item: NewItem<TreeViewItem>): Whole {
    return this.#insert(parent, item, (siblings) => siblings.indexOf(after ?? 0) + 1 || siblings.length);
  }

  InsertItemSort(parent: Whole, ...item: NewItem<TreeViewItem>): Whole {
    return this.#insert(parent, item, (siblings, label) => {
      const later = siblings.findIndex((each) => compareIgnoringCase(this.#find(each)?.item.Label ?? '', label) > 0);
      return later === -1 ? siblings.length : later;
    });
  }

  GetItem(handle: Whole, item: TreeViewItem): Whole {
    const branch = this.#find(handle);
    if (branch === undefined) return -1;
    Object.assign(assign(item, branch.item), {
      Selected: handle === this.#current,
      Children: branch.item.Children || branch.children.length > 0,
    });
    return 1;
  }

  SetItem(handle: Whole, item: TreeViewItem): Whole {
    const own = this.#find(handle)?.item;
    if (own === undefined) return -1;
    Object.assign(own, item, { Level: own.Level, ItemHandle: handle });
    return 1;
  }

  /** With all that is under it. 0 deletes everything. */
  DeleteItem(handle: Whole): Whole {
    const branch = this.#branches.get(handle);
    if (branch === undefined) return -1;
    for (const child of [...branch.children]) this.DeleteItem(child);
    if (handle === 0) return 1;
    const siblings = this.#branches.get(branch.parent)?.children ?? [];
    siblings.splice(siblings.indexOf(handle as number), 1);
    this.#branches.delete(handle);
    if (handle === this.#current) this.#current = 0;
    return 1;
  }

  /** With no screen, the visible items are those whose ancestors are all expanded. */
  FindItem(navigation: Text, handle: Whole): Whole {
    const branch = this.#find(handle);
    const beside = (all: readonly number[], step: number) =>
      all.includes(handle ?? 0) ? all[all.indexOf(handle ?? 0) + step] : undefined;
    const siblings = this.#branches.get(branch?.parent ?? -1)?.children ?? [];
    const ways: Partial<Record<string, () => number | undefined>> = {
      'RootTreeItem!': () => this.#visible(0)[0],
      'FirstVisibleTreeItem!': () => this.#visible(0)[0],
      'CurrentTreeItem!': () => this.#current,
      'ParentTreeItem!': () => branch?.parent,
      'ChildTreeItem!': () => branch?.children[0],
      'NextTreeItem!': () => beside(siblings, 1),
      'PreviousTreeItem!': () => beside(siblings, -1),
      'NextVisibleTreeItem!': () => beside(this.#visible(0), 1),
      'PreviousVisibleTreeItem!': () => beside(this.#visible(0), -1),
    };
    return navigation === null ? null : ways[navigation]?.() || -1;
  }

  SelectItem(handle: Whole): Whole {
    return runNow(this.#selecting(handle), 'A script of the tree view');
  }

  SelectItemAsync(handle: Whole): Promise<Whole> {
    return runAwaited(this.#selecting(handle));
  }

  ExpandItem(handle: Whole): Whole {
    return runNow(this.#turning(handle, true), 'A script of the tree view');
  }

  ExpandItemAsync(handle: Whole): Promise<Whole> {
    return runAwaited(this.#turning(handle, true));
  }

  CollapseItem(handle: Whole): Whole {
    return runNow(this.#turning(handle, false), 'A script of the tree view');
  }

  CollapseItemAsync(handle: Whole): Promise<Whole> {
    return runAwaited(this.#turning(handle, false));
  }

  #find(handle: Whole): Branch | undefined {
    return handle === 0 ? undefined : this.#branches.get(handle);
  }

  #visible(parent: number): number[] {
    const { children = [] } = this.#branches.get(parent) ?? {};
    return children.flatMap((each) => [each, ...(this.#find(each)?.item.Expanded ? this.#visible(each) : [])]);
  }

  #insert(parent: Whole, given: NewItem<TreeViewItem>, place: (siblings: number[], label: string) => number): Whole {
    const owner = this.#branches.get(parent);
    if (parent === null || owner === undefined) return parent === null ? null : -1;
    const item = Object.assign(itemOf(TreeViewItem, given), {
      ItemHandle: ++this.#lastHandle,
      Level: Number(owner.item.Level) + 1,
    });
    owner.children.splice(place(owner.children, item.Label ?? ''), 0, item.ItemHandle);
    this.#branches.set(item.ItemHandle, { item, parent, children: [] });
    return item.ItemHandle;
  }

  *#selecting(handle: Whole): Steps<Whole> {
    const before = this.#current;
    if (!this.#branches.has(handle)) return -1;
    if (handle === before) return 1;
    if ((yield this.on_selectionchanging?.(before, handle)) === 1) return -1;
    this.#current = handle as number;
    yield this.on_selectionchanged?.(before, handle);
    return 1;
  }

  *#turning(handle: Whole, expands: boolean): Steps<Whole> {
    const item = this.#find(handle)?.item;
    if (item === undefined) return -1;
    if (item.Expanded === expands) return 1;
    if (expands && !item.ExpandedOnce) yield this.on_itempopulate?.(handle);
    item.ExpandedOnce ||= expands;
    if ((yield expands ? this.on_itemexpanding?.(handle) : this.on_itemcollapsing?.(handle)) === 1) return -1;
    item.Expanded = expands;
    yield expands ? this.on_itemexpanded?.(handle) : this.on_itemcollapsed?.(handle);
    return 1;
  }
}
