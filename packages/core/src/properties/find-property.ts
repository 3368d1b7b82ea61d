import { DATAWINDOW_PROPERTIES, withoutNumbers } from '../design/property-table/datawindow';
import { badProperty } from '../errors';
import { objectProperty, tableOf } from './control-properties';
import { dataWindowProperty } from './datawindow-properties';
import type { Draft } from './draft';
import { checkedValue, currentValue, type Property } from './property';

const OF_CHILD = 'object.';

function partsOf(path: string): [object: string, name: string] {
  const [lower, dot] = [path.toLowerCase(), path.indexOf('.')];
  return dot === -1 ? [lower, ''] : [lower.slice(0, dot), lower.slice(dot + 1)];
}

/** A property by its dotted path, in any letter case. `report.Object.…` goes on into a nested report or a drop-down. */
export function findProperty(draft: Draft, path: string): Property | undefined {
  const [object, name] = partsOf(path);
  if (name === '' || draft.design.isBlank) return undefined;
  if (object === 'datawindow') return dataWindowProperty(draft, name);
  if (!name.startsWith(OF_CHILD)) return objectProperty(draft, object, name);
  const [child] = draft.childDrafts(object);
  return child && findProperty(child, name.slice(OF_CHILD.length));
}

export function requireProperty(draft: Draft, path: string): Property {
  const found = findProperty(draft, path);
  if (found === undefined) throw badProperty(path, 'there is no such property');
  return found;
}

/** Whether the table has properties under a path. */
export function hasMembers({ design }: Draft, path: string): boolean {
  const [object, name] = partsOf(path);
  if (object === 'datawindow') return DATAWINDOW_PROPERTIES.hasMembers(withoutNumbers(name));
  return tableOf(design, object)?.hasMembers(name) ?? false;
}

/** A report that was retrieved for each row gets the value in all of them. */
export function setProperty(draft: Draft, path: string, value: string): void {
  const { spec, place } = requireProperty(draft, path);
  const [object, name] = partsOf(path);
  if (object !== 'datawindow' && name.startsWith(OF_CHILD)) {
    for (const child of draft.childDrafts(object)) setProperty(child, name.slice(OF_CHILD.length), value);
  } else if (spec.isReadOnly || place.write === undefined) throw badProperty(path, 'the property is read-only');
  else place.write(checkedValue(draft.design, path, spec, value));
}

/** A value as Describe shows it: `?` for none, and in quotes where it could be taken for something else. */
export function describedValue(property: Property): string {
  const value = currentValue(property);
  if (property.place.isVerbatim) return value;
  if (value === '') return '?';
  const isMistakable = /[!?]/.test(value) || (property.spec.varies && value.includes('\t'));
  return isMistakable ? `"${value.replace(/[~"]/g, '~$&')}"` : value;
}
