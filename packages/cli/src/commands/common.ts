// Commands only declare their flags and import their action when it runs, so that --help loads nothing else.
import { type Command, Option } from 'commander';

/** An action's result is its exit code; nothing means success. */
export type Finish = (exitCode: number | undefined) => void;

export type AddCommand = (program: Command, finish: Finish) => void;

/** Gathers a flag that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const libraryOption = (): Option =>
  new Option(
    '--library <path>',
    '.json, .srd, .pbl, target, workspace or solution, or a folder of them; may be repeated',
  ).argParser(collect);

export const appOption = (): Option =>
  new Option(
    '--app <path>',
    'a migrated folder, or a module, with DataWindows and the global functions that they call',
  );

export const databaseOption = (): Option =>
  new Option('--db <url>', 'sqlite:FILE, postgres://…, mssql://…, odbc:… or a connection string').env('PBDS_DB');

export const ENCODING =
  'the code page of ANSI sources, such as windows-1252, gbk or cp949 (default: a guess, with a warning)';

export const examples = (...lines: string[]): string => `\nExample:\n${lines.map((line) => `  ${line}`).join('\n')}`;

/** The flags that say how reports are printed. */
export function withPrintOptions(command: Command): Command {
  return command
    .option('--paper <name>', 'for a report that names none: letter (the default), a4, legal, a3 and others')
    .option('--landscape', 'for a report that names no orientation')
    .option('--fit-to-width', 'shrink a report that is wider than its paper')
    .option('--fonts <folder>', "fonts for reports, tried before the machine's; may be repeated", collect)
    .option('--pictures <folder>', 'where the pictures of reports are; may be repeated', collect);
}

export const printToOption = (): Option =>
  new Option('--print-to <folder>', 'where the Print of a script puts its PDF');
