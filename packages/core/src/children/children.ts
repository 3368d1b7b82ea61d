import type { Control, Definition } from '@pbds/definition';
import { Store } from '../store';

/** A store's drop-downs and nested reports. Each is opened when first asked for. */
export class Children {
  private named: Map<string, Store> | undefined;
  /** The reports that were retrieved for single rows: by control name, then by row id. */
  rowReports: Map<string, Map<number, Store>> | undefined;

  constructor(private readonly parent: Store) {}

  /** A new, empty store like one of the children. */
  copyOf(child: Store): Store {
    return this.create(child.currentDefinition);
  }

  /** The drop-down of a column counted from 0. One child serves all rows. */
  dropDown(column: number): Store | undefined {
    const { dropDown } = this.parent.layout.rulesOf(column);
    const child = dropDown && this.kept(`#${column}`, dropDown.dataWindow);
    if (child) child.isDropDown = true;
    return child;
  }

  /** A nested report: the one of a row's slot if it was retrieved for each row, else the only one. */
  report(control: Control, slot?: number): Store | undefined {
    const name = reportKey(this.parent, control);
    const byRow = this.rowReports?.get(name);
    const forRow = slot === undefined ? undefined : byRow?.get(this.parent.buffers.idOf(slot));
    const only = this.kept(name, control.dataObject ?? '');
    // A row that was added or filtered out at the time has had no report retrieved, and must not show another row's.
    return forRow ?? (only && slot !== undefined && byRow?.size ? this.copyOf(only) : only);
  }

  /** What GetChild finds under the name of a column or a report. */
  find(name: string): Store | undefined {
    const { layout, buffers, currentRow } = this.parent;
    const column = layout.findColumn(name);
    if (column !== -1) return this.dropDown(column);
    const control = layout.control(name);
    if (control?.kind !== 'report') return undefined;
    return this.report(control, currentRow === 0 ? undefined : buffers.primary.at(currentRow - 1));
  }

  private create(definition: Definition): Store {
    const { library, environment, context } = this.parent;
    const child = new Store(library, environment);
    child.open(definition);
    child.dataObject = definition.name;
    child.context = context;
    return child;
  }

  private kept(key: string, dataWindow: string): Store | undefined {
    this.named ??= new Map();
    let child = this.named.get(key);
    // Modify may have pointed the control at another DataWindow.
    if (child?.dataObject.toLowerCase() !== dataWindow.toLowerCase()) {
      const definition = this.parent.library?.find(dataWindow);
      child = definition && this.create(definition);
      if (child) this.named.set(key, child);
    }
    return child;
  }
}

export function reportKey(parent: Store, control: Control): string {
  return control.name?.toLowerCase() ?? `@${parent.definition.controls.indexOf(control)}`;
}
