import type { Program, TypedUnit } from '@pbds/powerscript';
import { Names } from './names';
import { prepareUnit } from './prepare';
import { Usage } from './usage';
import { type DataWindowUse, Waits } from './waits';

/** What must be known of the whole application before any file of it can be written. */
export interface Analysis {
  readonly program: Program;
  readonly units: readonly TypedUnit[];
  readonly names: Names;
  readonly waits: Waits;
  readonly usage: Usage;
}

export function analyse(
  program: Program,
  checked: readonly TypedUnit[],
  dataWindows: readonly DataWindowUse[],
): Analysis {
  const units = checked.map(prepareUnit);
  const waits = new Waits(program, units, dataWindows);
  return { program, units, names: new Names(program), waits, usage: new Usage(program, units) };
}
