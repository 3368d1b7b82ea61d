import type { Control, Definition } from '@pbds/definition';
import type { View } from '../evaluate/view';
import type { Library } from '../library';
import type { Buffers } from '../rows/buffers';

interface Parent<Child> {
  readonly view: View;
  readonly library: Library | undefined;
  openChild(definition: Definition, isDropDown: boolean): Child;
}

/** The reports that were retrieved for single rows: by control, then by row id. */
export type RowReports<Child> = ReadonlyMap<string, ReadonlyMap<number, Child>>;

/** A store's drop-downs and nested reports. Each is opened when first asked for. */
export class Children<Child extends { readonly view: View; readonly dataObject: string }> {
  private named: Map<string, Child> | undefined;
  /** They belong to the rows that they were retrieved for, and come and go with them. */
  private rowReports: WeakMap<Buffers, RowReports<Child>> | undefined;

  constructor(private readonly parent: Parent<Child>) {}

  /** A new, empty store like one of the reports. */
  copyOf(child: Child): Child {
    return this.parent.openChild(child.view.currentDefinition, false);
  }

  /** The drop-down of a column counted from 0. One child serves all rows. */
  dropDown(column: number): Child | undefined {
    const { dropDown } = this.parent.view.design.rulesOf(column);
    return dropDown && this.kept(`#${column}`, dropDown.dataWindow, true);
  }

  /** A nested report: the one of a row's slot if it was retrieved for each row, else the only one. */
  report(control: Control, slot?: number): Child | undefined {
    const { buffers } = this.parent.view;
    const name = this.keyOf(control);
    const byRow = this.rowReports?.get(buffers)?.get(name);
    const forRow = slot === undefined ? undefined : byRow?.get(buffers.idOf(slot));
    const only = this.kept(name, control.dataObject ?? '', false);
    // A row that was added or filtered out at the time has had no report retrieved, and must not show another row's.
    return forRow ?? (only && slot !== undefined && byRow?.size ? this.copyOf(only) : only);
  }

  /** What GetChild finds under the name of a column or a report. */
  find(name: string): Child | undefined {
    const { design, buffers, cursor } = this.parent.view;
    const column = design.findColumn(name);
    if (column !== -1) return this.dropDown(column);
    const control = design.control(name);
    if (control?.kind !== 'report') return undefined;
    return this.report(control, cursor.row === 0 ? undefined : buffers.primary.at(cursor.row - 1));
  }

  /** What `find` gives, and then the same report's other stores. */
  allOf(name: string): Child[] {
    const { design, buffers } = this.parent.view;
    const [found, control] = [this.find(name), design.control(name)];
    if (found === undefined || control?.kind !== 'report') return found ? [found] : [];
    const byRow = this.rowReports?.get(buffers)?.get(this.keyOf(control));
    return [...new Set([found, this.report(control) ?? found, ...(byRow?.values() ?? [])])];
  }

  keyOf(control: Control): string {
    return control.name?.toLowerCase() ?? `@${this.parent.view.definition.controls.indexOf(control)}`;
  }

  keepRowReports(buffers: Buffers, reports: RowReports<Child>): void {
    this.rowReports ??= new WeakMap();
    this.rowReports.set(buffers, reports);
  }

  private kept(key: string, dataWindow: string, isDropDown: boolean): Child | undefined {
    this.named ??= new Map();
    let child = this.named.get(key);
    // Modify may have pointed the control at another DataWindow.
    if (child?.dataObject.toLowerCase() !== dataWindow.toLowerCase()) {
      const definition = this.parent.library?.find(dataWindow);
      child = definition && this.parent.openChild(definition, isDropDown);
      if (child) this.named.set(key, child);
    }
    return child;
  }
}
