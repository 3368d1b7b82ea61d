import { InvalidArgumentError, Option } from 'commander';
import {
  type AddCommand,
  appOption,
  collect,
  databaseOption,
  examples,
  libraryOption,
  printToOption,
  withPrintOptions,
} from './common';

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

export const addServe: AddCommand = (program, finish) => {
  const command = program
    .command('serve')
    .description('serve a library as a Web API, with an explorer page')
    .addOption(libraryOption())
    .addOption(appOption())
    .addOption(databaseOption())
    .option('--port <number>', 'the port; 0 takes any free one', '8080')
    .option('--host <address>', 'the address; any but loopback needs a token or --allow-anonymous', '127.0.0.1')
    .option(
      '--expose <name>',
      'an object of --app whose public functions become routes, or a DataWindow; may be repeated',
      collect,
    )
    .option('--time-limit <seconds>', 'how long an exposed function may run', '30')
    .option('--allow-update', 'save the changes that clients post')
    .addOption(new Option('--token <text>', 'require Authorization: Bearer with this text').env('PBDS_TOKEN'))
    .option('--allow-anonymous', 'serve other machines with no token')
    .option('--allow-host <name>', 'a host name that clients may call the server by; may be repeated', collect)
    .option('--allow-origin <origin>', 'an origin whose pages may call the server; may be repeated', collect)
    .option('--allow-writing <name>', 'a DataWindow whose retrieval may change data; may be repeated', collect)
    .option('--pool-size <connections>', 'the most database connections (default: 10)', wholeNumber)
    .option('--query-timeout <seconds>', 'the time that one statement may take (default: no limit)', wholeNumber)
    .option('--max-rows <rows>', 'the rows that one request may hold in memory (default: by the heap)', wholeNumber)
    .option('--no-pushdown', 'filter, sort and page here, never in the database')
    .option('--no-explorer', 'leave out the explorer page and the route that shows SQL')
    .addOption(
      new Option('--log-level <level>', 'of the JSON log on standard error')
        .choices(['info', 'warn', 'error', 'silent'])
        .default('info'),
    );
  withPrintOptions(command)
    .addOption(printToOption())
    .addHelpText('after', examples('pbds serve --library shop --db sqlite:shop.db --allow-update'))
    .action(async (options) => finish(await (await import('../actions/serve')).serve(options)));
};
