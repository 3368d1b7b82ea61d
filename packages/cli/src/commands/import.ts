import { Option } from 'commander';
import { type AddCommand, databaseOption, examples, libraryOption } from './common';

const choice = (flags: string, help: string, choices: string[]) => new Option(flags, help).choices(choices);

export const addImport: AddCommand = (program, finish) => {
  program
    .command('import')
    .description("check a file's rows and save them in one transaction; with no database, print them as JSON")
    .argument('<dw>', 'a name in --library, or the path of a .srd or .json file')
    .argument('<file>', 'a CSV, text, XML, JSON or .xlsx file')
    .addOption(libraryOption())
    .addOption(databaseOption())
    .option('--rejects <file>', 'import the good rows, and write the bad ones to this file with their causes')
    .option('--dry-run', 'only check the file; save and print nothing')
    .optionsGroup('Found out from the file unless given:')
    .addOption(choice('--format <name>', 'the kind of file', ['csv', 'text', 'xml', 'json', 'xlsx']))
    .option('--encoding <name>', 'such as utf-8, windows-1250 or gbk')
    .option('--separator <character>', 'one character, or "tab"')
    .option('--header', 'the first row holds headings, even if they name no columns')
    .option('--no-header', 'every row holds data, in the order of the columns')
    .addOption(choice('--decimal-mark <mark>', 'a point or a comma', ['.', ',']))
    .addOption(choice('--date-order <order>', 'of day, month and year', ['dmy', 'mdy', 'ymd']))
    .option('--null-text <text>', 'what stands for null, beside an empty cell')
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--ignore-unknown', 'leave out headings that name no column')
    .addHelpText(
      'after',
      examples(
        'pbds import d_products.srd products.xlsx',
        'pbds import d_orders orders.csv --library definitions --db sqlite:shop.db --rejects bad.csv',
      ),
    )
    .action(async (dataWindow, file, options) =>
      finish(await (await import('../actions/import')).importFile(dataWindow, file, options)),
    );
};
