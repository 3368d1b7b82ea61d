import { Option } from 'commander';
import {
  type AddCommand,
  appOption,
  collect,
  databaseOption,
  examples,
  libraryOption,
  withPrintOptions,
} from './common';

export const addRetrieve: AddCommand = (program, finish) => {
  const command = program
    .command('retrieve')
    .description("run a DataWindow's query and write its rows")
    .argument('<DW>', 'a name in --library, or the path of a .srd or .json file')
    .addOption(libraryOption())
    .addOption(appOption())
    .addOption(databaseOption())
    .option(
      '--arg <name=value>',
      'a retrieval argument; repeat it for an array, or give the name alone for null',
      collect,
    )
    .option('--filter <expression>', "keep only these rows, after the DataWindow's own filter")
    .option('--sort <keys>', `in place of the DataWindow's sort; "" keeps the database's order`)
    .option('--skip <rows>', 'leave out this many rows first')
    .option('--max-rows <rows>', 'write at most this many rows')
    .option('--computes', 'add the computed fields of the detail band as columns')
    .option(
      '--format <name>',
      'csv, text, xml, json, dwjson, xlsx, xls, html, sql, pdf or table (default: by --out; else a table on a terminal, and csv elsewhere)',
    )
    .option('--template <file>', 'write through an export template')
    .addOption(new Option('--escape <for>', "how the template's values are escaped").choices(['xml', 'json', 'none']))
    .option('--strict', "fail when one of the template's expressions does, or a part of a report cannot be printed")
    .option('--out <file>', 'write to a file, which appears whole or not at all')
    .option('--no-headings', 'leave out the column names')
    .option('--keep-formulas', 'in csv and text, put no apostrophe before text that a spreadsheet would run');
  withPrintOptions(command)
    .addHelpText(
      'after',
      examples(
        'pbds retrieve d_orders --library shop --db sqlite:shop.db --arg customer=C001',
        'pbds retrieve shop/d_products.srd --db sqlite:shop.db --filter "price > 20" --out products.xlsx',
      ),
    )
    .action(async (name, options) => finish(await (await import('../actions/retrieve')).retrieve(name, options)));
};
