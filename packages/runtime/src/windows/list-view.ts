import type { EventResult } from '../objects/power-object';
import { assign } from '../variables/convert';
import type { Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { DragObject } from './controls';
import { FONT, withProperties } from './properties';
import { itemOf, type NewItem, ViewItem } from './tree-view';

export class ListViewItem extends ViewItem {
  static override readonly systemName: string = 'ListViewItem';
}

/** An item's label is its first column. */
export class ListView extends withProperties(DragObject, FONT) {
  static override readonly systemName: string = 'ListView';
  #rows: { item: ListViewItem; cells: Text[] }[] = [];
  #columns = 0;

  // Only a script's own call fires these.
  on_itemchanged?(index: Whole, ...args: unknown[]): EventResult;
  on_columnclick?(column: Whole): EventResult;

  AddItem(...item: NewItem<ListViewItem>): Whole {
    return this.InsertItem(this.#rows.length + 1, ...item);
  }

  InsertItem(before: Whole, ...item: NewItem<ListViewItem>): Whole {
    if (before === null || before < 1) return before === null ? null : -1;
    const index = Math.min(before, this.#rows.length + 1);
    this.#rows.splice(index - 1, 0, { item: itemOf(ListViewItem, item), cells: [] });
    return index;
  }

  DeleteItem(index: Whole): Whole {
    if (this.#row(index) === undefined) return -1;
    this.#rows.splice(Number(index) - 1, 1);
    return 1;
  }

  DeleteItems(): Whole {
    this.#rows = [];
    return 1;
  }

  GetItem(index: Whole, item: ListViewItem): Whole {
    const row = this.#row(index);
    if (row) assign(item, row.item);
    return row ? 1 : -1;
  }

  SetItem(index: Whole, item: ListViewItem): Whole {
    const row = this.#row(index);
    if (row) assign(row.item, item);
    return row ? 1 : -1;
  }

  /** GetItem with a column. */
  GetCell(index: Whole, column: Whole, label: Ref<Text>): Whole {
    const row = this.#row(index, column);
    if (row) label.value = column === 1 ? row.item.Label : (row.cells[Number(column)] ?? '');
    return row ? 1 : -1;
  }

  /** SetItem with a column. */
  SetCell(index: Whole, column: Whole, label: Text): Whole {
    const row = this.#row(index, column);
    if (row && column === 1) row.item.Label = label;
    else if (row) row.cells[Number(column)] = label;
    return row ? 1 : -1;
  }

  AddColumn(_label: Text, _alignment: Text, _width: Whole): Whole {
    return ++this.#columns;
  }

  TotalColumns(): Whole {
    return this.#columns;
  }

  TotalItems(): Whole {
    return this.#rows.length;
  }

  TotalSelected(): Whole {
    return this.#rows.filter(({ item }) => item.Selected).length;
  }

  SelectedIndex(): Whole {
    return this.#rows.findIndex(({ item }) => item.Selected) + 1 || -1;
  }

  #row(index: Whole, column: Whole = 1) {
    return Number(column) >= 1 && Number(column) <= Math.max(1, this.#columns)
      ? this.#rows[Number(index) - 1]
      : undefined;
  }
}
