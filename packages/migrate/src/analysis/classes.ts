// The classes as TypeScript sees them, where some of PowerBuilder's are missing and two are one.
import { type ClassSymbol, findInLine, isSystemKind, type Program, type Routine, versionsOf } from '@pbds/powerscript';

/** The nearest class that exists in TypeScript. */
export function standInFor(program: Program, symbol: ClassSymbol | undefined): ClassSymbol {
  const found = findInLine(symbol, (each) => (each.unit || each.system?.runtime ? each : undefined));
  if (found?.system?.runtime === 'DataStore') return program.systemClass('datastore');
  return found === undefined || found.system?.name === 'function_object' ? program.systemClass('powerobject') : found;
}

/** A DataWindow control is a DataStore, whatever else it is in PowerBuilder. */
const baseOf = (program: Program, symbol: ClassSymbol): ClassSymbol =>
  symbol.system?.name === 'datawindow' ? program.systemClass('datastore') : standInFor(program, symbol.parent);

/** Whether TypeScript takes an object of the one class for one of the other. */
export function isSubclass(
  program: Program,
  symbol: ClassSymbol | undefined,
  ancestor: ClassSymbol | undefined,
): boolean {
  const sought = standInFor(program, ancestor);
  for (let each = standInFor(program, symbol); each !== sought; each = baseOf(program, each)) {
    if (each.parent === undefined) return false;
  }
  return true;
}

/** The application's first version of a routine. It and all that override it have one name and one signature. */
export const familyOf = (routine: Routine): Routine =>
  versionsOf(routine).findLast(({ owner }) => !owner?.system) ?? routine;

/** A window or a control gets its Constructor when it is opened, and none from CREATE. */
export const waitsForOpen = (symbol: ClassSymbol): boolean =>
  isSystemKind(symbol, 'graphicobject') && !isSystemKind(symbol, 'menu');

export const hasScript = (routine: Routine | undefined): boolean =>
  routine !== undefined && versionsOf(routine).some(({ script }) => script !== undefined);
