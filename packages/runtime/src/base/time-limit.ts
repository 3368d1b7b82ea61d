import { DataStoreError } from '@pbds/values';
import { contexts } from './context';

export const timeIsUp = () => new DataStoreError('SCRIPT_TIMEOUT', 'The script was stopped at its time limit');

/** Reading the clock costs more than a pass of most loops. */
const PASSES = 256;
let passes = 0;

/** Stops a loop that has outlasted its session's time limit. The loader puts a call of it in every loop. */
export function checkTime(): true {
  if (++passes < PASSES) return true;
  if (performance.now() > (contexts.getStore()?.deadline ?? Number.POSITIVE_INFINITY)) throw timeIsUp();
  passes = 0;
  return true;
}
