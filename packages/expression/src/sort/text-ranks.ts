import { baseLetters, compareDictionary, compareIgnoringCase, weightOf } from '../collation';
import { RadixSorter } from './radix';

/** Below this many texts, comparing them beats another round of radix sorting. */
const FEW = 24;
/** Looking for repeats stops paying when nearly all of this many texts were new. */
const SAMPLE = 50_000;

/** As many characters from `depth` on as fit in 32 bits, as one number that orders like them. */
function packed(text: string, depth: number, bits: number): number {
  let word = 0;
  for (let at = depth, room = 32; room >= bits; at++, room -= bits) {
    word = (word << bits) | (at < text.length ? Math.min(weightOf(text.charCodeAt(at)) + 1, 0xffff) : 0);
  }
  return word;
}

/** The rank of each text. Runs that are alike so far are sorted by their next few characters, again and again. */
function rankAll(texts: readonly string[], compare: (a: string, b: string) => number): Uint32Array {
  const bases = texts.map(baseLetters);
  const bits = bases.some((base) => /[\u0080-\uffff]/.test(base)) ? 16 : 8;
  const order = new Uint32Array(texts.length).map((_, at) => at);
  const ranks = new Uint32Array(texts.length);
  const byText = (a: number, b: number) => compare(texts[a] as string, texts[b] as string);
  const runs = [{ start: 0, end: texts.length, depth: 0 }];
  for (let run = runs.pop(); run; run = runs.pop()) {
    const { start, end, depth } = run;
    const ids = order.slice(start, end);
    if (ids.length < FEW || ids.every((id) => (bases[id] as string).length <= depth)) {
      const sorted = Array.from(ids).sort(byText);
      sorted.forEach((id, at) => {
        const before = sorted[at - 1];
        ranks[id] = before !== undefined && byText(before, id) === 0 ? (ranks[before] as number) : start + at;
      });
      continue;
    }
    const words = ids.map((id) => packed(bases[id] as string, depth, bits));
    const sorter = new RadixSorter(ids.length);
    sorter.sortBy(words);
    const places = sorter.order;
    for (let from = 0, at = 0; at < ids.length; at++) {
      const place = places[at] as number;
      order[start + at] = ids[place] as number;
      if (at + 1 < ids.length && words[places[at + 1] as number] === words[place]) continue;
      if (from === at) ranks[ids[place] as number] = start + at;
      else runs.push({ start: start + from, end: start + at + 1, depth: depth + 32 / bits });
      from = at + 1;
    }
  }
  return ranks;
}

/** The rank in dictionary order of the text in each slot; NaN for null. A repeated text is ranked once. */
export function rankTexts(data: readonly (string | null)[], slots: Uint32Array, caseSensitive: boolean): Float64Array {
  const texts: string[] = [];
  const ranks = new Float64Array(slots.length);
  let known: Map<string, number> | undefined = new Map();
  for (let at = 0; at < slots.length; at++) {
    const text = data[slots[at] as number] as string | null;
    let id = text === null ? Number.NaN : known?.get(text);
    if (id === undefined) {
      id = texts.push(text as string) - 1;
      known?.set(text as string, id);
    }
    ranks[at] = id;
    if (at === SAMPLE && texts.length > SAMPLE * 0.95) known = undefined;
  }
  const rankOfText = rankAll(texts, caseSensitive ? compareDictionary : compareIgnoringCase);
  for (let at = 0; at < ranks.length; at++) {
    const id = ranks[at] as number;
    if (id >= 0) ranks[at] = rankOfText[id] as number;
  }
  return ranks;
}
