import path from 'node:path';
import { migrate as migrateTo, shareText } from '@pbds/migrate';
import { counted } from '../convert/inputs';
import { EXIT, reportFailure } from '../exit';
import { printable } from '../printable';

interface MigrateFlags {
  readonly out: string;
  readonly windows?: boolean;
  readonly force?: boolean;
  readonly json?: boolean;
  readonly encoding?: string;
}

const CAUSES_SHOWN = 5;

export async function migrate(paths: string[], { out, windows, force, json, encoding }: MigrateFlags): Promise<number> {
  const onWarning = (message: string) => console.error(`warning: ${printable(message)}`);
  const report = await migrateTo(paths, { out, windows, force, encoding, onWarning, onError: reportFailure });
  const { objects, failures, causes, notes } = report;
  if (json) console.log(JSON.stringify(report, null, 2));
  for (const file of report.kept)
    onWarning(`${path.join(out, file)} has your edits and is kept; --force overwrites it`);
  if (failures.length > 0 && objects.translated + objects.failed + report.dataWindows === 0) return EXIT.failure;
  const done = `${counted(objects.translated, 'object')} and ${counted(report.dataWindows, 'DataWindow')}`;
  const visual =
    objects.visual > 0 ? `; left out ${counted(objects.visual, 'visual object')}, which --windows takes` : '';
  console.error(`Migrated ${done} to ${out}${visual}${failures.length > 0 ? `; ${failures.length} failed` : ''}`);
  console.error(`Global functions with no mark: ${shareText(report.globalFunctions)}`);
  console.error(`Object scripts with no mark: ${shareText(report.objectScripts)}`);
  for (const { scripts, reason } of causes.slice(0, CAUSES_SHOWN)) {
    console.error(`  ${counted(scripts, 'script')}: ${printable(reason)}`);
  }
  console.error(
    `${path.join(out, 'report.md')} lists ${counted(report.marks.length, 'mark')} and ${counted(notes.length, 'note')}`,
  );
  return failures.length > 0 ? EXIT.failure : EXIT.success;
}
