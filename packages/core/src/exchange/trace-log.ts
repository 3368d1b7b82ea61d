import fs from 'node:fs';
import { type Definition, propertyFlag, propertyText, sectionProperties } from '@pbds/definition';
import { FunctionPending } from '@pbds/expression';
import type { Trace } from '@pbds/import';
import { type Clock, fileError } from '@pbds/values';

const RULE = `/*${'-'.repeat(50)}*/`;

/** Runs an XML import, and appends what it read to the trace file if Import.XML.Trace is on. */
export function traced(definition: Definition, clock: Clock, work: (trace?: Trace) => void): void {
  const settings = sectionProperties(definition, 'import.xml');
  if (!propertyFlag(settings, 'trace')) {
    work();
    return;
  }
  const file = propertyText(settings, 'tracefile')?.trim() || 'pbxmtrc.log';
  const lines = [RULE, `/*${clock().slice(0, 16).padStart(33).padEnd(50)}*/`, RULE];
  const save = () => {
    try {
      fs.appendFileSync(file, `${lines.join('\n')}\n\n`);
    } catch (cause) {
      throw fileError('write', file, cause);
    }
  };
  try {
    work((line) => lines.push(line));
  } catch (error) {
    // That import is done again, and traced then.
    if (!(error instanceof FunctionPending)) save();
    throw error;
  }
  save();
}
