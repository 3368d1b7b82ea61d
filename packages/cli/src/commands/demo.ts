import { type AddCommand, examples } from './common';

export const addDemo: AddCommand = (program, finish) => {
  program
    .command('demo')
    .description('run the main job on a bundled sample shop and embedded SQLite')
    .option('--out <dir>', 'keep the definitions, the database and the exported files in this new folder')
    .addHelpText('after', examples('pbds demo', 'pbds demo --out try-it'))
    .action(async (options) => finish(await (await import('../actions/demo')).demo(options)));
};

export const addSample: AddCommand = (program, finish) => {
  program
    .command('sample')
    .description("write the manual's sample application to shop, and its database to shop.db")
    .addHelpText('after', examples('pbds sample'))
    .action(async () => finish(await (await import('../actions/sample')).sample()));
};
