import type { RowShape, RowSource } from '@pbds/export';
import type { Children } from '../database/children';
import type { View } from '../evaluate/view';

/** A store's rows with those of its drop-downs and nested reports. */
export interface Family {
  readonly view: View;
  readonly dataObject: string;
  readonly children: Children<Family>;
}

export function shapeOf({ view: { design, definition }, children }: Family): RowShape {
  const nested = (name: string, slot: number | undefined) => {
    const control = design.control(name);
    const child = control?.kind === 'report' ? children.report(control, slot) : undefined;
    return child && sourceOf(child);
  };
  return { name: definition.name, fields: design.fields, scope: design.scope, definition, nested };
}

/** The primary buffer, as the writers take it. */
export function sourceOf(store: Family): RowSource {
  return { ...shapeOf(store), rows: store.view.printContext() };
}
