import type { RowShape, RowSource } from '@pbds/export';
import type { Family } from './family';
import { printed } from './printing';

export function shapeOf(store: Family): RowShape {
  const { children } = store;
  const { design, definition } = store.view;
  const nested = (name: string, slot: number | undefined) => {
    const control = design.control(name);
    const child = control?.kind === 'report' ? children.report(control, slot) : undefined;
    return child && sourceOf(child);
  };
  const print: RowShape['print'] = (rows, options) => printed(store, rows, options);
  return { name: definition.name, fields: design.fields, scope: design.scope, definition, nested, print };
}

/** The primary buffer, as the writers take it. */
export function sourceOf(store: Family): RowSource {
  return { ...shapeOf(store), rows: store.view.printContext() };
}
