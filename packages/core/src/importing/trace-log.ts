import fs from 'node:fs';
import { propertyFlag, propertyText, sectionProperties } from '@pbds/definition';
import type { Trace } from '@pbds/import';
import { fileError } from '@pbds/values';
import type { Store } from '../store';

const RULE = `/*${'-'.repeat(50)}*/`;

/** Runs an XML import, and appends what it read to the trace file if Import.XML.Trace is on. */
export function traced(store: Store, work: (trace?: Trace) => void): void {
  const settings = sectionProperties(store.definition, 'import.xml');
  if (!propertyFlag(settings, 'trace')) {
    work();
    return;
  }
  const file = propertyText(settings, 'tracefile')?.trim() || 'pbxmtrc.log';
  const lines = [RULE, `/*${store.clock().slice(0, 16).padStart(33).padEnd(50)}*/`, RULE];
  const save = () => {
    try {
      fs.appendFileSync(file, `${lines.join('\n')}\n\n`);
    } catch (cause) {
      throw fileError('write', file, cause);
    }
  };
  try {
    work((line) => lines.push(line));
  } finally {
    save();
  }
}
