import os from 'node:os';

export const machine = () => `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}`;

async function timed({ prepare, run, check }, collects) {
  const input = await prepare?.();
  if (collects) globalThis.gc();
  const start = performance.now();
  const output = await run(input);
  const ms = performance.now() - start;
  await check(output, input);
  return ms;
}

/** The best time of each contender, taken in turns so that a busy moment hits all alike. Every output is checked. */
export async function race(contenders, rounds, { collects = true } = {}) {
  const best = contenders.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries())
      best[index] = Math.min(best[index], await timed(contender, collects));
  }
  return best;
}

export const roundsFor = (rows) => (rows > 200_000 ? 3 : 5);

export function printHeading(...columns) {
  console.log(`\n| ${columns.join(' | ')} |\n|${'---|'.repeat(columns.length)}`);
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export const count = (value) => Math.round(value).toLocaleString('en-US');

export const printRatioHeading = () => printHeading('job', 'peer', 'rows', 'ours', 'peer', 'ratio', 'target');

export function printRatio({ job, peer, target, unit = 'ms' }, rows, [ours, theirs]) {
  const ratio = ours / theirs;
  const verdict = target === undefined ? '' : `${target}${ratio > target ? ', missed' : ''}`;
  printRow(job, peer, count(rows), `${count(ours)} ${unit}`, `${count(theirs)} ${unit}`, ratio.toFixed(2), verdict);
}

/** Races `ours` against `theirs` and prints the ratio. */
export async function compare(job, rows, ours, theirs) {
  printRatio(job, rows, await race([ours, theirs], roundsFor(rows)));
}
