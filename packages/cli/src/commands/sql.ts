import { Option } from 'commander';
import { type AddCommand, examples, libraryOption } from './common';

export const addSql: AddCommand = (program, finish) => {
  program
    .command('sql')
    .description('print the SELECT that Retrieve sends')
    .argument('<dw>', 'a name in --library, or the path of a .srd or .json file')
    .addOption(new Option('--dialect <name>', 'the database').choices(['mssql', 'postgres', 'sqlite']).default('mssql'))
    .addOption(libraryOption())
    .addHelpText('after', examples('pbds sql d_orders --library definitions --dialect mssql'))
    .action(async (dataWindow, options) => finish(await (await import('../actions/sql')).sql(dataWindow, options)));
};
