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

/** The steps that a text so far can have reached. */
interface State {
  /** 1 for each step that is next on some way through the pattern, and lastly for its end. */
  readonly reached: Uint8Array;
  /** Whether the rest of the text makes no difference. */
  readonly isFinal: boolean;
  /** Where each character that has been met leads. The array is for ASCII. */
  readonly next: (State | undefined)[];
  beyondAscii: Map<number, State> | undefined;
}

/** A pattern that is used for fewer characters than this is not worth remembering anything about. */
const TRIAL_CHARACTERS = 100;
const MOST_STATES = 128;
const MOST_LINKS = 1024;
const NOT_LINKED: State['next'] = [];

/** Follows every way through the steps at once, so nothing is tried twice, and remembers where each character led. */
function matcherOf(steps: readonly Step[]): Matcher {
  const count = steps.length;
  const endsOpen = steps[count - 1] === ANY_RUN;
  const states = new Map<string, State>();
  let trial = TRIAL_CHARACTERS;

  function stateOf(reached: Uint8Array): State {
    for (let at = 0; at < count; at++) if (reached[at] === 1 && (steps[at] as Step).optional) reached[at + 1] = 1;
    const isFinal = (endsOpen && reached[count] === 1) || !reached.includes(1);
    if (trial > 0 || states.size >= MOST_STATES) return { reached, isFinal, next: NOT_LINKED, beyondAscii: undefined };
    const key = reached.join('');
    if (!states.has(key)) states.set(key, { reached, isFinal, next: new Array(128), beyondAscii: undefined });
    return states.get(key) as State;
  }

  function advanced(from: State, code: number): State {
    const reached = new Uint8Array(count + 1);
    for (let at = 0; at < count; at++) {
      const step = steps[at] as Step;
      if (from.reached[at] === 1 && step.accepts(code)) reached[step.repeats ? at : at + 1] = 1;
    }
    if (--trial === 0) start = stateOf(start.reached);
    const state = stateOf(reached);
    if (from.next === NOT_LINKED) return state;
    if (code < 128) from.next[code] = state;
    else if ((from.beyondAscii?.size ?? 0) < MOST_LINKS)
      from.beyondAscii = (from.beyondAscii ?? new Map()).set(code, state);
    return state;
  }

  let start = stateOf(new Uint8Array(count + 1).fill(1, 0, 1));
  return (text) => {
    let state = start;
    for (let at = 0; at < text.length && !state.isFinal; ) {
      const unit = text.charCodeAt(at++);
      if (unit < 128) state = state.next[unit] ?? advanced(state, unit);
      else {
        const code = text.codePointAt(at - 1) as number;
        state = state.beyondAscii?.get(code) ?? advanced(state, code);
        if (code > 0xffff) at++;
      }
    }
    return state.reached[count] === 1;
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
