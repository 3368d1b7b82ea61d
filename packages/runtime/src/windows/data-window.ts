import { storeOf } from '@pbds/core';
import { context } from '../base/context';
import { isAsyncFunction, isPromise, settled } from '../base/steps';
import { isLive, type Script } from '../objects/power-object';
import { DataStore } from '../stores/data-store';
import type { Whole } from '../variables/nulls';
import { unboxed } from '../variables/types';
import { WindowObject } from './controls';
import { flags, PLACE, type ScreenEvents, texts, withProperties } from './properties';

const PROPERTIES = {
  ...PLACE,
  ...flags('LiveScroll TitleBar HSplitScroll ControlMenu MinBox MaxBox Resizable'),
  ...texts('Icon'),
};

/** A DataWindow control: a DataStore that also has a place in a window, and fires the events of its current row. */
export class DataWindow extends withProperties(DataStore, PROPERTIES as typeof PROPERTIES & ScreenEvents) {
  static override readonly systemName: string = 'DataWindow';

  Move(x: Whole, y: Whole): Whole {
    return WindowObject.prototype.Move.call(this, x, y);
  }

  Resize(width: Whole, height: Whole): Whole {
    return WindowObject.prototype.Resize.call(this, width, height);
  }

  override SetFocus(): Whole {
    return WindowObject.prototype.SetFocus.call(this);
  }

  override Show(): Whole {
    return WindowObject.prototype.Show.call(this);
  }

  override Hide(): Whole {
    return WindowObject.prototype.Hide.call(this);
  }

  /** Unlike a DataStore, the control finds its groups again when a column that they go by is set. */
  override SetItem(...args: Parameters<DataStore['SetItem']>): Whole {
    const code = super.SetItem(...args);
    const { groups } = this.store.definition;
    if (code !== 1 || groups.length === 0) return code;
    const column = unboxed(args[1]);
    const name = (typeof column === 'string' ? column : this.store.Describe(`#${column}.Name`)).toLowerCase();
    if (groups.some(({ by }) => by.some((key) => key.toLowerCase() === name))) storeOf(this.store).view.rows.regroup();
    return code;
  }

  override SetRow(row: Whole): Whole {
    return isMove(this, row) && settled(this.on_rowfocuschanging?.(this.GetRow(), row)) === 1 ? -1 : super.SetRow(row);
  }

  override async SetRowAsync(row: Whole): Promise<Whole> {
    return isMove(this, row) && (await this.on_rowfocuschanging?.(this.GetRow(), row)) === 1
      ? -1
      : super.SetRowAsync(row);
  }
}

const isMove = ({ store }: DataStore, row: Whole) =>
  row !== null && row !== store.GetRow() && row >= 1 && row <= store.RowCount();

/** The current row, which is another row once this one is deleted or retrieved anew, and the current column. */
function cursorOf({ store }: DataStore) {
  const row = store.GetRow();
  return { row, id: row > 0 ? store.GetRowIdFromRow(row) : 0, column: store.GetColumnName() };
}

/** The scripts to run for a move of the cursor, each with its arguments. */
function eventsSince(
  control: DataStore,
  before: ReturnType<typeof cursorOf>,
  isRetrieval: boolean,
): [Script, unknown[]][] {
  const { row, id, column } = cursorOf(control);
  const isOtherRow = id !== before.id || (isRetrieval && row > 0);
  const events: [unknown, unknown[]][] = [
    [isOtherRow && control.on_rowfocuschanged, [row]],
    [
      row > 0 && column !== '' && (isOtherRow || column !== before.column) && control.on_itemfocuschanged,
      [row, control.Object.at(column)],
    ],
  ];
  return events.filter((event): event is [Script, unknown[]] => typeof event[0] === 'function');
}

const MOVING = `SetRow SetRowAsync SetColumn SetColumnAsync InsertRow InsertRowAsync DeleteRow Reset RowsDiscard Filter
  FilterAsync ImportString ImportStringAsync ImportFile Retrieve`;

for (const name of MOVING.split(/\s+/)) {
  const move = Reflect.get(DataWindow.prototype, name) as Script;
  function value(this: DataWindow, ...args: unknown[]): unknown {
    if (!this.on_rowfocuschanged && !this.on_itemfocuschanged) return move.apply(this, args);
    const before = cursorOf(this);
    const result = move.apply(this, args);
    if (isPromise(result)) {
      return result.then(async (code) => {
        for (const [script, given] of eventsSince(this, before, name === 'Retrieve')) await script.apply(this, given);
        return code;
      });
    }
    for (const [script, given] of eventsSince(this, before, false)) {
      // A synchronous method cannot wait for the script, so that one is posted.
      if (isAsyncFunction(script))
        context().posted.push({ waits: true, run: () => isLive(this) && script.apply(this, given) });
      else script.apply(this, given);
    }
    return result;
  }
  Object.defineProperty(DataWindow.prototype, name, { value, writable: true, configurable: true });
}
