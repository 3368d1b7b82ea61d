import { checkLimit } from '@pbds/values';
import { badProperty } from '../errors';
import type { View } from '../evaluate/view';
import { type Described, Draft } from './draft';
import { describedValue, requireProperty } from './find-property';
import { Scanner } from './scanner';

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
