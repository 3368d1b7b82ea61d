import { checkApplication, type Outcome, type Source } from '@pbds/powerscript';
import { analyse } from './analysis/application';
import type { DataWindowUse } from './analysis/waits';
import { globalsFile, indexFile, PACKAGE_JSON, sourceLinesFile, TSCONFIG } from './files/application-files';
import { objectFile } from './files/object-file';
import { type Report, reportOn, reportText } from './report';

export interface Translation {
  /** The text of each file, by its path in the output folder. */
  readonly files: Map<string, string>;
  readonly report: Report;
  readonly outcomes: readonly Outcome[];
}

export interface TranslateOptions {
  readonly dataWindows?: readonly DataWindowUse[];
  /** Translates windows, menus and visual user objects too, as objects with no screen. */
  readonly windows?: boolean;
  /** The messages about files that could not be read, for the report. */
  readonly unread?: readonly string[];
}

/** Translates an application in memory. The same sources always give the same files. */
export function translate(
  sources: readonly Source[],
  { dataWindows = [], unread = [], windows }: TranslateOptions = {},
): Translation {
  const { program, units, outcomes } = checkApplication(sources, windows);
  const analysis = analyse(program, units, dataWindows);
  const written = new Map(analysis.units.map((unit) => [unit, objectFile(analysis, unit)]));
  const report = reportOn(analysis, outcomes, dataWindows.length, unread);
  const files = new Map([
    ...[...written].map(([{ unit }, { text }]) => [`${analysis.names.fileOf(unit)}.ts`, text] as const),
    ['globals.ts', globalsFile(analysis)],
    ['source-lines.ts', sourceLinesFile(analysis, written)],
    ['index.ts', indexFile(analysis, dataWindows.length > 0)],
    ['tsconfig.json', TSCONFIG],
    ['package.json', PACKAGE_JSON],
    ['report.md', reportText(report)],
  ]);
  return { files, report, outcomes };
}
