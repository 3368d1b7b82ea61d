import type { RowShape, RowSource } from '@pbds/export';
import type { Store } from '../store';

export function shapeOf(store: Store): RowShape {
  const { layout, definition } = store;
  const nested = (name: string, slot: number | undefined) => {
    const control = layout.control(name);
    const child = control?.kind === 'report' ? store.children.report(control, slot) : undefined;
    return child && sourceOf(child);
  };
  return { name: definition.name, fields: layout.fields, scope: layout.scope, definition, nested };
}

/** The primary buffer, as the writers take it. */
export function sourceOf(store: Store): RowSource {
  return { ...shapeOf(store), rows: store.rowContext() };
}
