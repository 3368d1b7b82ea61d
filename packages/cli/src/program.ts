import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { addBatch, addWorker } from './commands/batch';
import { type AddCommand, collect } from './commands/common';
import { addConvert, addInspect } from './commands/convert';
import { addDemo, addSample } from './commands/demo';
import { addImport } from './commands/import';
import { addCall, addMigrate } from './commands/migrate';
import { addRetrieve } from './commands/retrieve';
import { addServe } from './commands/serve';
import { addSql } from './commands/sql';
import { EXIT, reportFailure } from './exit';

const COMMANDS: AddCommand[] = [
  addConvert,
  addInspect,
  addMigrate,
  addCall,
  addSql,
  addRetrieve,
  addImport,
  addBatch,
  addWorker,
  addServe,
  addDemo,
  addSample,
];

/** This file runs from dist/, beside the package's manifest. */
function installedVersion(): string {
  return JSON.parse(fs.readFileSync(path.join(__dirname, '../package.json'), 'utf8')).version;
}

async function applyLimits(settings: string[] = []): Promise<void> {
  if (settings.length === 0) return;
  const { configureLimits } = await import('@pbds/values');
  const pairs = settings.map((setting) => setting.split('='));
  configureLimits(Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])));
}

/** Runs the command line and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  let exitCode: number = EXIT.success;
  const program = new Command('pbds')
    .description('Convert PowerBuilder DataWindows and run them headless')
    .version(installedVersion())
    .option('--limit <name=value>', 'change a limit on the size or nesting of input; may be repeated', collect)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride()
    .hook('preAction', (command) => applyLimits(command.opts<{ limit?: string[] }>().limit));
  for (const addCommand of COMMANDS) {
    addCommand(program, (code) => {
      exitCode = code ?? EXIT.success;
    });
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
    return reportFailure(error);
  }
}
