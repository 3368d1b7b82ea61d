import { type AddCommand, databaseOption, ENCODING, examples, printToOption, withPrintOptions } from './common';

export const addMigrate: AddCommand = (program, finish) => {
  program
    .command('migrate')
    .description('translate PowerScript to TypeScript, and convert the DataWindows beside it')
    .argument(
      '<input...>',
      '.srf, .srs, .sru, .sra, .srw, .srm, .srd, .pbl, .pbt, .pbw, .pbproj or .pbsln files, or folders of them',
    )
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--windows', 'translate windows, menus and visual user objects too, as objects with no screen')
    .option('--force', 'overwrite the files that you have edited')
    .option('--json', 'print the report as JSON')
    .option('--encoding <name>', ENCODING)
    .addHelpText('after', examples('pbds migrate shop/shop.pbw --out app'))
    .action(async (inputs, options) => finish(await (await import('../actions/migrate')).migrate(inputs, options)));
};

export const addCall: AddCommand = (program, finish) => {
  const call = program
    .command('call')
    .description('run a function of a migrated application, and print its result as JSON')
    .argument('<dir>', 'the folder that migrate wrote')
    .argument('<name>', 'a global function, or object.function')
    .argument('[arg...]', 'its arguments; an array or a structure is JSON')
    .addOption(databaseOption())
    .option('--open [commandline]', "run the application's Open event first")
    .option('--refs', 'print { result, refs }, with the ref arguments by name')
    .option('--rollback', 'roll back what the function left uncommitted, in place of committing it');
  withPrintOptions(call)
    .addOption(printToOption())
    .addHelpText('after', examples('pbds call app n_orders.of_total C001 --db sqlite:shop.db'))
    .action(async (folder, name, args, options) =>
      finish(await (await import('../actions/call')).call(folder, name, args, options)),
    );
};
