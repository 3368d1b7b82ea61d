import { checkLimit } from '@pbds/values';
import { badProperty } from '../errors';
import type { View } from '../evaluate/view';
import { objectProperty } from './control-properties';
import { dataWindowProperty } from './datawindow-properties';
import { type Described, Draft } from './draft';
import type { Property } from './property';
import { Scanner } from './scanner';

/** A property by its dotted path, in any letter case. */
export function findProperty(draft: Draft, path: string): Property | undefined {
  const [, object, name] = /^([^.]+)\.(.+)$/.exec(path.toLowerCase()) ?? [];
  if (object === undefined || name === undefined || draft.design.isBlank) return undefined;
  return object === 'datawindow' ? dataWindowProperty(draft, name) : objectProperty(draft, object, name);
}

export function requireProperty(draft: Draft, path: string): Property {
  const found = findProperty(draft, path);
  if (found === undefined) throw badProperty(path, 'there is no such property');
  return found;
}

/** A value as Describe shows it: `?` for none, and in quotes where it could be taken for something else. */
export function describedValue(property: Property): string {
  const value = property.get();
  if (property.verbatim) return value;
  if (value === '') return '?';
  return /[!?]/.test(value) || (property.conditional && value.includes('\t'))
    ? `"${value.replace(/[~"]/g, '~$&')}"`
    : value;
}

function evaluate(view: View, scanner: Scanner): string {
  const expression = scanner.quoted();
  const row = scanner.match(/\s*,\s*\d+\s*\)/y)?.replace(/\D/g, '');
  if (expression === undefined || row === undefined) {
    throw badProperty('Evaluate', "the form is Evaluate('expression', row)");
  }
  const compiled = view.design.expression(expression);
  return Number(row) > view.buffers.primary.length ? '' : compiled.text(view.context(), Number(row) - 1);
}

/** Expressions can call Describe, and Describe can evaluate expressions. */
let depth = 0;

/** The values of a blank-separated list of properties, one a line. An invalid item gives `!` and ends the list. */
export function describe(store: Described, list: string): string {
  if (store.view.design.isBlank) return '';
  const draft = new Draft(store);
  const scanner = new Scanner(list);
  const values: string[] = [];
  try {
    checkLimit('childDepth', ++depth, 'The nesting of Describe in expressions');
    while (scanner.hasMore()) {
      if (scanner.match(/evaluate\s*\(\s*/iy)) values.push(evaluate(store.view, scanner));
      else values.push(describedValue(requireProperty(draft, scanner.path() ?? list.slice(scanner.at))));
    }
  } catch (error) {
    // An inner call passes a limit on, or a field that describes itself twice would double the work at each level.
    if (depth > 1 && (error as { code?: string }).code === 'LIMIT_EXCEEDED') throw error;
    values.push(store.fail(error, '!'));
  } finally {
    depth--;
  }
  return values.join('\n');
}
