// A stable sort by numbers. Rows are dealt into buckets by the first key, and only those that tie meet the next.

/** One number a row to sort by. A key has one level or several. */
export interface Level {
  /**
   * Sets `keys[index]` for each index in `order` from `start` up to `end`: NaN for null, and otherwise finite. A level
   * that has more to say about rows that tie gives the `depth` to ask it again with, and any other gives 0.
   */
  fill(keys: Float64Array, order: Uint32Array, start: number, end: number, depth: number): number;
}

/** Up to this many rows are sorted by insertion. */
const FEW = 20;
const MOST_BUCKETS = 4096;
/** Values that crowd ever closer together would be dealt again and again, so after this many times they are compared. */
const MOST_DEALS = 8;
const NULL = Number.NEGATIVE_INFINITY;

function keyAt(keys: Float64Array, index: number): number {
  const key = keys[index] as number;
  return Number.isNaN(key) ? NULL : key;
}

function sortByInsertion(keys: Float64Array, order: Uint32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const index = order[next] as number;
    const key = keyAt(keys, index);
    let at = next;
    for (; at > start && keyAt(keys, order[at - 1] as number) > key; at--) order[at] = order[at - 1] as number;
    order[at] = index;
  }
}

/** Null has bucket 0. */
const bucketOf = (key: number, least: number, factor: number) => ((key - least) * factor + 1) | 0;

/** Gives where each bucket ends. */
function deal(sort: Sort, start: number, end: number, least: number, factor: number, count: number): Uint32Array {
  if (sort.ends.length < count + 1) sort.ends = new Uint32Array(Math.max(count + 1, 2 * sort.ends.length));
  if (sort.spare.length === 0) sort.spare = new Uint32Array(sort.order.length);
  const { keys, order, spare, ends } = sort;
  ends.fill(0, 0, count + 1);
  for (let at = start; at < end; at++) {
    (ends[bucketOf(keys[order[at] as number] as number, least, factor) + 1] as number)++;
  }
  ends[0] = start;
  for (let bucket = 1; bucket < count; bucket++) (ends[bucket] as number) += ends[bucket - 1] as number;
  for (let at = start; at < end; at++) {
    const index = order[at] as number;
    spare[(ends[bucketOf(keys[index] as number, least, factor)] as number)++] = index;
  }
  for (let at = start; at < end; at++) order[at] = spare[at] as number;
  return ends;
}

interface Sort {
  readonly levels: readonly Level[];
  readonly order: Uint32Array;
  /** By index. Each row has the key of the level that its run has reached. */
  readonly keys: Float64Array;
  spare: Uint32Array;
  ends: Uint32Array;
  /** Runs still to sort, five numbers each: start, end, level, depth, and how often their keys have been dealt. */
  readonly runs: number[];
}

/** Leaves rows whose keys are equal to the same level at a further depth, or else to the next level. */
function tie({ levels, runs }: Sort, start: number, end: number, level: number, depth: number): void {
  if (depth > 0) runs.push(start, end, level, depth, 0);
  else if (level + 1 < levels.length) runs.push(start, end, level + 1, 0, 0);
}

function tieEqualKeys(sort: Sort, start: number, end: number, level: number, depth: number): void {
  const { keys, order, levels } = sort;
  if (depth === 0 && level + 1 === levels.length) return;
  for (let from = start, at = start + 1; at <= end; at++) {
    if (at < end && keyAt(keys, order[at] as number) === keyAt(keys, order[from] as number)) continue;
    if (at - from > 1) tie(sort, from, at, level, depth);
    from = at;
  }
}

/** The rows' keys have been filled in. */
function sortRun(sort: Sort, start: number, end: number, level: number, depth: number, deals: number): void {
  const { keys, order } = sort;
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  let isWhole = true;
  let isSorted = true;
  for (let at = start; at < end; at++) {
    const key = keys[order[at] as number] as number;
    if (key < least) least = key;
    if (key >= most) most = key;
    else if (most !== NULL) isSorted = false;
    if (Math.floor(key) < key) isWhole = false;
  }
  // With a bucket for each value, the rows of a bucket tie.
  const isExact = (isWhole && most - least < 2 * (end - start)) || least === most;
  const buckets = isExact ? most - least + 1 : Math.min(MOST_BUCKETS, end - start);
  const factor = isExact ? 1 : (buckets - 1) / (most - least);
  if (isSorted || deals >= MOST_DEALS || !(factor > 0 && Number.isFinite(factor))) {
    if (!isSorted) order.subarray(start, end).sort((a, b) => keyAt(keys, a) - keyAt(keys, b) || a - b);
    tieEqualKeys(sort, start, end, level, depth);
    return;
  }
  const ends = deal(sort, start, end, least, factor, buckets + 1);
  for (let bucket = 0, from = start; bucket <= buckets; bucket++) {
    const to = ends[bucket] as number;
    if (to - from > 1) {
      if (isExact || bucket === 0) tie(sort, from, to, level, depth);
      else if (to - from > FEW) sort.runs.push(from, to, level, depth, deals + 1);
      else sortFew(sort, from, to, level, depth);
    }
    from = to;
  }
}

function sortFew(sort: Sort, start: number, end: number, level: number, depth: number): void {
  sortByInsertion(sort.keys, sort.order, start, end);
  tieEqualKeys(sort, start, end, level, depth);
}

function sortRuns(sort: Sort): void {
  const { runs, levels, keys, order } = sort;
  while (runs.length > 0) {
    const deals = runs.pop() as number;
    const reached = runs.pop() as number;
    const level = runs.pop() as number;
    const end = runs.pop() as number;
    const start = runs.pop() as number;
    const depth = deals > 0 ? reached : (levels[level] as Level).fill(keys, order, start, end, reached);
    if (end - start <= FEW) sortFew(sort, start, end, level, depth);
    else sortRun(sort, start, end, level, depth, deals);
  }
}

const NONE = new Uint32Array(0);

/** The indexes from 0 up to `length`, in order. Nulls come first. */
export function sortedIndexes(length: number, levels: readonly Level[]): Uint32Array {
  const order = new Uint32Array(length);
  for (let at = 0; at < length; at++) order[at] = at;
  if (length < 2 || levels.length === 0) return order;
  sortRuns({ levels, order, keys: new Float64Array(length), spare: NONE, ends: NONE, runs: [0, length, 0, 0, 0] });
  return order;
}

function copyKeys(
  values: Float64Array,
  slots: Uint32Array | undefined,
  sign: number,
  keys: Float64Array,
  order: Uint32Array,
  start: number,
  end: number,
): number {
  for (let at = start; at < end; at++) {
    const index = order[at] as number;
    keys[index] = sign * (values[slots === undefined ? index : (slots[index] as number)] as number);
  }
  return 0;
}

/** `values` is by slot, or without `slots` by index. `sign` is -1 for descending. */
export function numberLevel(values: Float64Array, sign: number, slots?: Uint32Array): Level {
  return { fill: (keys, order, start, end) => copyKeys(values, slots, sign, keys, order, start, end) };
}
