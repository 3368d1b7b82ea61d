import { type AddCommand, ENCODING, examples } from './common';

const INPUTS = '.srd, .pbl, .pbt, .pbw, .pbproj or .pbsln files, or folders of them';

export const addConvert: AddCommand = (program, finish) => {
  program
    .command('convert')
    .description('convert DataWindows to JSON definitions, one <name>.json for each')
    .argument('<input...>', INPUTS)
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--types', 'also write the TypeScript types of each, and a list of them by name')
    .option('--encoding <name>', ENCODING)
    .addHelpText('after', examples('pbds convert shop/shop.pbw --out definitions --types'))
    .action(async (inputs, options) => finish(await (await import('../actions/convert')).convert(inputs, options)));
};

export const addInspect: AddCommand = (program, finish) => {
  program
    .command('inspect')
    .description('show which DataWindows are ready, and what blocks the rest')
    .argument('<input...>', `.json, ${INPUTS}`)
    .option('--problems', 'also describe each DataWindow that is not ready')
    .option(
      '--name <datawindow>',
      'also describe this DataWindow; may be repeated',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('--all', 'also describe every DataWindow')
    .option('--json', 'print the report as JSON')
    .option('--encoding <name>', ENCODING)
    .addHelpText(
      'after',
      examples('pbds inspect shop/shop.pbw --problems', 'pbds inspect definitions --json > report.json'),
    )
    .action(async (inputs, options) => finish(await (await import('../actions/inspect')).inspect(inputs, options)));
};
