import { Option } from 'commander';
import { type AddCommand, appOption, databaseOption, examples, libraryOption } from './common';

const choice = (flags: string, help: string, choices: string[]) => new Option(flags, help).choices(choices);

export const addImport: AddCommand = (program, finish) => {
  program
    .command('import')
    .description("check a file's rows and save them in one transaction; with no database, print them as JSON")
    .argument('<dw>', 'a name in --library, or the path of a .srd or .json file')
    .argument('<file>', 'a CSV, text, XML, JSON, .xlsx or .dbf file')
    .addOption(libraryOption())
    .addOption(appOption())
    .addOption(databaseOption())
    .option('--rejects <file>', 'import the good rows, and write the bad ones to this file with their causes')
    .option('--dry-run', 'only check the file; save and print nothing')
    .option('--strict', 'make a bad row of each row that would be imported with a note')
    .optionsGroup('Found out from the file unless given:')
    .addOption(choice('--format <name>', 'the kind of file', ['csv', 'text', 'xml', 'json', 'xlsx', 'dbf']))
    .option('--encoding <name>', 'such as utf-8, windows-1250 or gbk')
    .option('--separator <character>', 'one character, or "tab"')
    .addOption(choice('--quote <character>', 'what stands around a value', ['"', "'", 'none']))
    .option('--escapes', 'read \\t, \\n and \\\\ as escapes, and \\N as null')
    .option('--no-escapes', 'keep backslashes')
    .option('--trim', 'take off the spaces around text')
    .option('--no-trim', 'keep them')
    .option('--header', 'the first row holds headings, even if they name no columns')
    .option('--no-header', 'every row holds data, in the order of the columns')
    .addOption(new Option('--header-row <number>', 'the line or row of the headings').argParser(Number))
    .option('--rows-at <path>', 'where the rows are: /shop/*/order in XML, data.items in JSON')
    .addOption(choice('--totals <action>', 'for rows that look like totals or footnotes', ['skip', 'keep']))
    .addOption(choice('--decimal-mark <mark>', 'a point or a comma', ['.', ',']))
    .addOption(choice('--date-order <order>', 'of day, month and year', ['dmy', 'mdy', 'ymd']))
    .option('--null-text <text>', 'what stands for null, beside an empty cell')
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--ignore-unknown', 'leave out headings that name no column')
    .optionsGroup('Other spellings:')
    .option('--language <code>', 'of the names of months, such as es or de')
    .option('--serial-dates', "read a number in a date column as a spreadsheet's count of days")
    .addOption(choice('--offsets <action>', 'keep the clock time of 10:00:00+01, or move it to UTC', ['drop', 'utc']))
    .addOption(choice('--percent <as>', 'read 12% as 0.12 or as 12', ['fraction', 'number']))
    .option('--no-fill-merged', "leave a merged cell's value in its first row")
    .option('--keep-guards', `keep the marks of '=A1 and ="007"`)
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
