// LIKE and Match. Both take time in proportion to the text times the pattern, whatever the pattern.
import { checkLimit } from '@pbds/values';

type Matcher = (text: string) => boolean;

interface Step {
  readonly accepts: (code: number) => boolean;
  readonly optional: boolean;
  readonly repeats: boolean;
}

const anything = () => true;
const only = (character: string) => {
  const wanted = character.codePointAt(0);
  return (code: number) => code === wanted;
};
const once = (accepts: Step['accepts']): Step => ({ accepts, optional: false, repeats: false });
const ANY_RUN: Step = { accepts: anything, optional: true, repeats: true };

/** Follows every way through the steps at once, so nothing is tried twice. */
function matcherOf(steps: readonly Step[]): Matcher {
  const count = steps.length;
  const endsOpen = steps[count - 1] === ANY_RUN;
  let reached = new Uint8Array(count + 1);
  let next = new Uint8Array(count + 1);
  return (text) => {
    reached.fill(0)[0] = 1;
    for (let at = 0; ; ) {
      const code = text.codePointAt(at);
      let alive = false;
      for (let state = 0; state <= count; state++) next[state] = 0;
      for (let state = 0; state < count; state++) {
        if (reached[state] === 0) continue;
        const step = steps[state] as Step;
        if (step.optional) reached[state + 1] = 1;
        if (code === undefined || !step.accepts(code)) continue;
        next[step.repeats ? state : state + 1] = 1;
        alive = true;
      }
      if (reached[count] === 1 && (endsOpen || code === undefined)) return true;
      if (!alive) return false;
      const spare = reached;
      reached = next;
      next = spare;
      at += (code as number) > 0xffff ? 2 : 1;
    }
  };
}

function likeMatcher(pattern: string, escapeMark: string): Matcher {
  const [, before, core, after] = escapeMark === '' ? (/^(%?)([^%_]*)(%?)$/.exec(pattern) ?? []) : [];
  if (core !== undefined) {
    if (before) return after ? (text) => text.includes(core) : (text) => text.endsWith(core);
    return after ? (text) => text.startsWith(core) : (text) => text === core;
  }
  const characters = [...pattern];
  const steps: Step[] = [];
  for (let at = 0; at < characters.length; at++) {
    const character = characters[at] as string;
    if (character === escapeMark && at + 1 < characters.length) steps.push(once(only(characters[++at] as string)));
    else steps.push(character === '%' ? ANY_RUN : once(character === '_' ? anything : only(character)));
  }
  return matcherOf(steps);
}

function characterClass(body: string): Step['accepts'] {
  const negated = body[0] === '^';
  const ranges = Array.from(
    body.slice(negated ? 1 : 0).matchAll(/\\?(.)(?:-\\?(.))?/gsu),
    ([, low = '', high = low]) => ({
      low: low.codePointAt(0) as number,
      high: high.codePointAt(0) as number,
    }),
  );
  return (code) => ranges.some(({ low, high }) => code >= low && code <= high) !== negated;
}

/** An invalid pattern matches nothing. */
function matchMatcher(pattern: string): Matcher {
  const anchored = pattern[0] === '^';
  const steps = anchored ? [] : [ANY_RUN];
  const item = /(?:\\(.)|\[((?:\\.|[^\]\\])+)\]|([^\\[*+?]))([*+?]?)/suy;
  item.lastIndex = anchored ? 1 : 0;
  while (item.lastIndex < pattern.length) {
    if (item.lastIndex === pattern.length - 1 && pattern.endsWith('$')) return matcherOf(steps);
    const [whole, escaped, body, plain = '', count] = item.exec(pattern) ?? [];
    if (whole === undefined) return () => false;
    const accepts = body !== undefined ? characterClass(body) : plain === '.' ? anything : only(escaped ?? plain);
    if (count === '' || count === '+') steps.push(once(accepts));
    if (count !== '') steps.push({ accepts, optional: true, repeats: count !== '?' });
  }
  return pattern === '' ? () => false : matcherOf([...steps, ANY_RUN]);
}

/** Keeps the last pattern, which is nearly always the same for every row. */
function keepingLast(compile: (pattern: string, escapeMark: string) => Matcher) {
  let last: { pattern: string; escapeMark: string; matches: Matcher } | undefined;
  return (text: string, pattern: string, escapeMark = ''): boolean => {
    if (last?.pattern !== pattern || last.escapeMark !== escapeMark) {
      checkLimit('patternLength', pattern.length, 'The length of the pattern');
      last = { pattern, escapeMark, matches: compile(pattern, escapeMark) };
    }
    return last.matches(text);
  };
}

export const createLike = () => keepingLast(likeMatcher);
export const createMatch = () => keepingLast(matchMatcher);
