// PowerBuilder sends `column = :a` as `column IS NULL` when the argument is null, and `<>` as IS NOT NULL.
import { placesOf } from './places';
import { neighbour, type Token, textAt } from './tokens';

const BLANK: Token = { kind: 'blank', text: '' };
const word = (text: string): Token => ({ kind: 'word', text });

/** The comparison before the placeholder at `at`, if the placeholder is all of its right side. */
function comparisonOf(tokens: readonly Token[], at: number): { first: number; isEqual: boolean } | undefined {
  const after = neighbour(tokens, at + 1, 1);
  const goesOn = tokens[after]?.kind === 'word' ? /^(collate|at|is)$/ : /^[^),;}]/;
  if (!placesOf(tokens)[at]?.isCondition || goesOn.test(textAt(tokens, after))) return undefined;
  let [first, operator] = [at, ''];
  for (
    let sign = neighbour(tokens, at, -1);
    /^[<>=!^*]$/.test(textAt(tokens, sign));
    sign = neighbour(tokens, sign, -1)
  ) {
    [first, operator] = [sign, textAt(tokens, sign) + operator];
  }
  return /^(==?|<>|[!^]=)$/.test(operator) ? { first, isEqual: operator.startsWith('=') } : undefined;
}

/**
 * The tokens with each comparison to one of the placeholders at `nulls` made a test for null, and the placeholders
 * that are gone. Every other token keeps its index.
 */
export function withNullTests(tokens: readonly Token[], nulls: readonly number[]): [readonly Token[], number[]] {
  const tests = nulls.flatMap((at) => {
    const comparison = comparisonOf(tokens, at);
    return comparison ? [{ at, ...comparison }] : [];
  });
  if (tests.length === 0) return [tokens, []];
  const changed = [...tokens];
  for (const { at, first, isEqual } of tests) {
    changed.fill(BLANK, first, at + 1);
    const gap = tokens[first - 1]?.kind === 'blank' ? BLANK : { ...BLANK, text: ' ' };
    changed.splice(at - 1, 3, gap, word('IS'), word(isEqual ? ' NULL' : ' NOT NULL'));
  }
  return [changed, tests.map(({ at }) => at)];
}
