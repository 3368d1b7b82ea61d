// Where in its statement each token stands.
import { neighbour, type Token, textAt } from './tokens';

export interface Place {
  /** The word that began the innermost clause, such as `select`, `where` or `order`. */
  readonly clause: string;
  /** Whether `=` compares here, where elsewhere it may assign or give a name. */
  readonly isCondition: boolean;
  readonly isInAggregate: boolean;
  /** The word before the innermost open parenthesis, or `case`. */
  readonly call: string;
  /** The index of that parenthesis or CASE; -1 outside any. */
  readonly open: number;
}

const CLAUSES = new Set(
  `; call connect declare delete exec execute from group having insert join limit merge on order print return returning
  select set update values where`.split(/\s+/),
);
const CONDITIONS = /^(where|on|having|connect|if|while)$/;
const AGGREGATES = /^(sum|count|count_big|avg|min|max|stdevp?|varp?|string_agg)$/;
const OUTSIDE: Place = { clause: '', isCondition: false, isInAggregate: false, call: '', open: -1 };

/** A word that is a keyword here, in lower case: not a part of a dotted name, nor the name of a placeholder. */
export function keywordAt(tokens: readonly Token[], at: number): string {
  return /^[.:@]$/.test(tokens[at - 1]?.text ?? '') || tokens[at + 1]?.text === '.' ? '' : textAt(tokens, at);
}

function findPlaces(tokens: readonly Token[]): Place[] {
  const outer: Place[] = [];
  let place = OUTSIDE;
  return tokens.map(({ kind, text }, at) => {
    const word = kind === 'word' ? keywordAt(tokens, at) : text;
    if (word === '(' || word === 'case') {
      const call = word === '(' ? textAt(tokens, neighbour(tokens, at, -1)) : word;
      const isInAggregate = place.isInAggregate || AGGREGATES.test(call);
      outer.push(place);
      place = { ...place, call, open: at, isInAggregate, isCondition: place.isCondition || call === 'iif' };
    } else if (word === ')' || (word === 'end' && place.call === 'case')) place = outer.pop() ?? place;
    else if (place.call === 'case' && /^(when|then|else)$/.test(word))
      place = { ...place, isCondition: word === 'when' };
    else if (CLAUSES.has(word) || (/^(if|while)$/.test(word) && place.clause !== 'select')) {
      // The FROM of EXTRACT and of IS DISTINCT FROM begins no clause.
      const previous = textAt(tokens, neighbour(tokens, at, -1));
      if (word === 'from' && (previous === 'distinct' || /^(extract|substring|trim)$/.test(place.call))) return place;
      const isInAggregate = place.isInAggregate && word !== 'select';
      place = { ...place, clause: word, isCondition: CONDITIONS.test(word), isInAggregate };
    }
    return place;
  });
}

const known = new WeakMap<readonly Token[], Place[]>();

export function placesOf(tokens: readonly Token[]): readonly Place[] {
  const places = known.get(tokens) ?? findPlaces(tokens);
  known.set(tokens, places);
  return places;
}

/** The index of the parenthesis that closes the one at `open`; past the end if none does. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let at = open + 1;
  for (let depth = 1; at < tokens.length; at++) {
    const { text } = tokens[at] as Token;
    if (text === '(') depth++;
    else if (text === ')' && --depth === 0) break;
  }
  return at;
}

/** The first token of the operand that ends just before the operator at `at`. */
export function startOfOperand(tokens: readonly Token[], places: readonly Place[], at: number): number {
  const { open } = places[at] as Place;
  let start = at;
  for (let before = neighbour(tokens, at, -1); before > open; before = neighbour(tokens, before, -1)) {
    const word = keywordAt(tokens, before);
    const isBoundary = /^(,|and|or|not|when|then|else|if|while|distinct|by)$/.test(word) || CLAUSES.has(word);
    if (isBoundary && places[before]?.open === open) break;
    start = before;
  }
  return start;
}
