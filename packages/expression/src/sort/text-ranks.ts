import { type StringVector, UNCODED } from '@pbds/values';
import { baseLetters, compareDictionary, compareIgnoringCase, trimBlanksRight, weightOf } from '../collation';
import { RadixSorter } from './radix';

/** Below this many texts, comparing them beats another round of radix sorting. */
const FEW = 24;
/** Looking for repeats stops paying when nearly all of this many texts were new. */
const SAMPLE = 50_000;

/** The weights of the base letters of many texts, end to end, so that sorting never follows a pointer. */
class Weights {
  private readonly starts: Uint32Array;
  private readonly weights: Uint16Array;
  /** How many weights fit in 32 bits. */
  readonly perWord: number;

  constructor(texts: readonly string[]) {
    const bases = texts.map(baseLetters);
    const weights = new Uint16Array(bases.reduce((sum, base) => sum + base.length, 0));
    this.starts = new Uint32Array(texts.length + 1);
    let used = 0;
    let end = 0;
    for (let id = 0; id < bases.length; id++) {
      const base = bases[id] as string;
      for (let at = 0; at < base.length; at++) {
        // 0 is kept for the end of a text.
        const weight = Math.min(weightOf(base.charCodeAt(at)) + 1, 0xffff);
        weights[end++] = weight;
        used |= weight;
      }
      this.starts[id + 1] = end;
    }
    this.weights = weights;
    this.perWord = used < 256 ? 4 : 2;
  }

  /** The weights from `depth` on as one number that orders like them; 0 past the end. */
  word(id: number, depth: number): number {
    const { weights, perWord } = this;
    const start = (this.starts[id] as number) + depth;
    const end = this.starts[id + 1] as number;
    const bits = 32 / perWord;
    let word = 0;
    for (let at = start; at < start + perWord; at++) word = (word << bits) | (at < end ? (weights[at] as number) : 0);
    return word >>> 0;
  }

  compare(a: number, b: number, from: number): number {
    for (let depth = from; ; depth += this.perWord) {
      const word = this.word(a, depth);
      const difference = word - this.word(b, depth);
      if (difference !== 0 || word === 0) return difference;
    }
  }
}

function rankRun(ids: Uint32Array, start: number, ranks: Uint32Array, compare: (a: number, b: number) => number): void {
  let before = -1;
  let place = start;
  for (const id of ids.sort(compare)) {
    ranks[id] = before >= 0 && compare(before, id) === 0 ? (ranks[before] as number) : place;
    before = id;
    place++;
  }
}

/** The rank of each text. Runs that are alike so far are sorted by their next few characters, again and again. */
function rankAll(texts: readonly string[], breakTie: (a: string, b: string) => number): Uint32Array {
  const weights = new Weights(texts);
  const ranks = new Uint32Array(texts.length);
  const runs: { ids: Uint32Array; start: number; depth: number }[] = [
    { ids: ranks.map((_, id) => id), start: 0, depth: 0 },
  ];
  for (let run = runs.pop(); run; run = runs.pop()) {
    const { ids, start, depth } = run;
    const words = new Uint32Array(ids.length < FEW ? 0 : ids.length);
    let differing = 0;
    for (let at = 0; at < words.length; at++) {
      words[at] = weights.word(ids[at] as number, depth);
      differing |= (words[at] as number) ^ (words[0] as number);
    }
    const deeper = depth + weights.perWord;
    if (differing === 0 && words[0]) runs.push({ ids, start, depth: deeper });
    else if (differing === 0) {
      rankRun(
        ids,
        start,
        ranks,
        (a, b) => weights.compare(a, b, depth) || breakTie(texts[a] as string, texts[b] as string),
      );
    } else {
      const sorter = new RadixSorter(ids.length);
      sorter.sortBy(words);
      const { order, keys } = sorter;
      for (let from = 0, at = 0; at < order.length; at++) {
        order[at] = ids[order[at] as number] as number;
        if (at + 1 < keys.length && keys[at + 1] === keys[at]) continue;
        if (from === at) ranks[order[at] as number] = start + at;
        else runs.push({ ids: order.subarray(from, at + 1), start: start + from, depth: deeper });
        from = at + 1;
      }
    }
  }
  return ranks;
}

/** Turns the ids of texts into their ranks. Null's id is NaN, and stays so. */
function ranksOfIds(ids: Float64Array, texts: readonly string[], caseSensitive: boolean): Float64Array {
  const rankOfText = rankAll(texts.map(trimBlanksRight), caseSensitive ? compareDictionary : compareIgnoringCase);
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at] as number;
    if (id >= 0) ids[at] = rankOfText[id] as number;
  }
  return ids;
}

/** The rank of each text in dictionary order; NaN for null. Trailing blanks do not count. */
export function rankTexts(all: readonly (string | null)[], caseSensitive: boolean): Float64Array {
  const texts: string[] = [];
  const ids = new Float64Array(all.length);
  let known: Map<string, number> | undefined = new Map();
  for (let at = 0; at < all.length; at++) {
    const text = all[at] as string | null;
    let id = text === null ? Number.NaN : known?.get(text);
    if (id === undefined) {
      id = texts.push(text as string) - 1;
      known?.set(text as string, id);
    }
    ids[at] = id;
    if (at === SAMPLE && texts.length > SAMPLE * 0.95) known = undefined;
  }
  return ranksOfIds(ids, texts, caseSensitive);
}

/** As `rankTexts`, of the texts in some slots. */
export function rankColumn({ data, codes, codeCount }: StringVector, slots: Uint32Array, caseSensitive: boolean) {
  if (codes === undefined) {
    const all = new Array<string | null>(slots.length);
    for (let at = 0; at < slots.length; at++) all[at] = data[slots[at] as number] as string | null;
    return rankTexts(all, caseSensitive);
  }
  const texts: string[] = [];
  const ids = new Float64Array(slots.length);
  const idOfCode = new Float64Array(codeCount).fill(-1);
  for (let at = 0; at < slots.length; at++) {
    const code = codes[slots[at] as number] as number;
    let id = idOfCode[code] as number;
    if (id < 0) {
      const text = data[slots[at] as number] as string | null;
      id = text === null ? Number.NaN : texts.push(text) - 1;
      if (code !== UNCODED) idOfCode[code] = id;
    }
    ids[at] = id;
  }
  return ranksOfIds(ids, texts, caseSensitive);
}
