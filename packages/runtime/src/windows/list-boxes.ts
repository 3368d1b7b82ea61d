import { compareIgnoringCase } from '@pbds/expression';
import { arrayOf } from '../variables/convert';
import type { List } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { DragObject } from './controls';
import { FONT, flags, flagsOn, texts, withProperties } from './properties';

interface Entry {
  readonly text: string;
  selected: boolean;
}

const PROPERTIES = { ...FONT, ...flagsOn('Sorted'), ...flags('MultiSelect ExtendedSelect') };

/** As in PowerBuilder, a script's changes fire no event. */
export class ListBox extends withProperties(DragObject, PROPERTIES) {
  static override readonly systemName: string = 'ListBox';
  /** The items that it starts with. */
  readonly Item: List<string | null> = arrayOf('string');
  #known: Entry[] | undefined;

  AddItem(text: Text, _picture?: Whole): Whole {
    if (text === null) return null;
    const later = this.Sorted ? this.#entries.findIndex((entry) => compareIgnoringCase(entry.text, text) > 0) : -1;
    return this.InsertItem(text, later + 1);
  }

  /** Before the item of that number; with 0, or past the end, last. */
  InsertItem(text: Text, before: Whole): Whole {
    if (text === null || before === null) return null;
    const at = before >= 1 && before <= this.#entries.length ? before - 1 : this.#entries.length;
    this.#entries.splice(at, 0, { text, selected: false });
    return at + 1;
  }

  /** Gives the number of items that are left. */
  DeleteItem(index: Whole): Whole {
    if (index === null) return null;
    if (this.#entries[index - 1] === undefined) return -1;
    this.#entries.splice(index - 1, 1);
    return this.#entries.length;
  }

  Reset(): Whole {
    this.#known = [];
    return 1;
  }

  TotalItems(): Whole {
    return this.#entries.length;
  }

  /** The function Text, whose name a drop-down list also has for a property. */
  ItemText(index: Whole): Text {
    return index === null ? null : (this.#entries[index - 1]?.text ?? '');
  }

  /** The first item after `index`, and then from the top, that starts with the text in any case. */
  FindItem(text: Text, index: Whole): Whole {
    if (text === null || index === null) return null;
    const found = this.#entries.flatMap((entry, at) =>
      entry.text.toLowerCase().startsWith(text.toLowerCase()) ? at + 1 : [],
    );
    return found.find((number) => number > index) ?? found[0] ?? -1;
  }

  /** By number, of which 0 clears the selection, or by text as FindItem does. */
  SelectItem(item: Whole | Text, after: Whole = 0): Whole {
    const index = typeof item === 'string' ? this.FindItem(item, after) : item;
    if (index === null) return null;
    if (index < 0 || index > this.#entries.length) return typeof item === 'string' ? 0 : -1;
    for (const [at, entry] of this.#entries.entries()) entry.selected = at + 1 === index;
    return index;
  }

  SelectedIndex(): Whole {
    return this.#entries.findIndex((entry) => entry.selected) + 1 || -1;
  }

  SelectedItem(): Text {
    return this.ItemText(this.SelectedIndex());
  }

  /** With 0, of every item. */
  SetState(index: Whole, selected: boolean | null): Whole {
    if (index === null || selected === null) return null;
    if (index < 0 || index > this.#entries.length) return -1;
    for (const entry of index === 0 ? this.#entries : this.#entries.slice(index - 1, index)) entry.selected = selected;
    return 1;
  }

  State(index: Whole): Whole {
    const entry = index === null ? null : this.#entries[index - 1];
    return entry === null ? null : entry === undefined ? -1 : Number(entry.selected);
  }

  TotalSelected(): Whole {
    return this.#entries.filter((entry) => entry.selected).length;
  }

  SetTop(_index: Whole): Whole {
    return 1;
  }

  get #entries(): Entry[] {
    if (this.#known === undefined) {
      this.#known = Array.from(this.Item, (text) => ({ text: text ?? '', selected: false }));
      if (this.Sorted) this.#known.sort((a, b) => compareIgnoringCase(a.text, b.text));
    }
    return this.#known;
  }
}

export class DropDownListBox extends withProperties(ListBox, { ...texts('Text'), ...flags('AllowEdit ShowList') }) {
  static override readonly systemName: string = 'DropDownListBox';

  override SelectItem(item: Whole | Text, after?: Whole): Whole {
    const index = super.SelectItem(item, after);
    if (index !== null && (index > 0 || item === 0)) this.Text = this.ItemText(index);
    return index;
  }

  override Reset(): Whole {
    this.Text = '';
    return super.Reset();
  }
}
