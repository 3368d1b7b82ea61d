import {
  badImportValue,
  type ImportRange,
  importDefaultXml,
  importDelimited,
  importTemplateOf,
  importTemplateXml,
  noRows,
  RowWriter,
  type Trace,
} from '@pbds/import';
import { invalidArgument, type Locale, US_ENGLISH } from '@pbds/values';
import { importValidator, itemEvent } from '../editing/validation';
import type { Store } from '../store';
import { failWith, type ImportFormat, rangeOf, requireImportable, textArguments } from './arguments';
import { Arrival } from './arrival';
import { traced } from './trace-log';

export const TEXT_CODES = {
  NO_ROWS: -1,
  NO_DATA_OBJECT: -1,
  INVALID_ARGUMENT: -3,
  BAD_XML: -11,
  BAD_IMPORT_TEMPLATE: -12,
  CANNOT_IMPORT: -13,
  NESTED_IMPORT: -14,
};

const [ACCEPT, MOVE_ON] = [2, 3];

/** What a RowWriter needs to run the store's validation rules. */
export function validationOf(store: Store) {
  const validated = store.layout.rules.map(({ column }) => Boolean(column.validation?.trim()));
  return { validated, validate: validated.includes(true) ? importValidator(store) : undefined };
}

/** Appends the rows that `read` writes, all or none, firing ItemError for each bad value. Gives their number. */
export function appendRows(store: Store, locale: Locale, read: (writer: RowWriter) => void): number {
  const arrival = new Arrival(store);
  const writer = new RowWriter(arrival.table, store.layout.fields, {
    locale,
    ...validationOf(store),
    onProblem(problem, slot, column) {
      const fire = (row: number) =>
        store.events.fire('ItemError', { ...itemEvent(store, row, column, problem.value), message: problem.cause });
      const action = store.events.has('ItemError') ? arrival.showing(slot, fire) : 0;
      if (action !== ACCEPT && action !== MOVE_ON) throw badImportValue(problem);
      return action === ACCEPT;
    },
  });
  arrival.receive(() => read(writer));
  return writer.count;
}

function importXml(store: Store, xml: string, range: ImportRange, mayTrace: boolean): number {
  const template = importTemplateOf(store.definition, store.layout.fields);
  return appendRows(store, US_ENGLISH, (writer) => {
    const read = (trace?: Trace) =>
      template ? importTemplateXml(writer, xml, template, range, trace) : importDefaultXml(writer, xml, range, trace);
    if (mayTrace) traced(store, read);
    else read();
  });
}

export function importText(
  store: Store,
  format: ImportFormat,
  text: string,
  range: ImportRange,
  mayTrace: boolean,
): number {
  if (format === 'dbase2' || format === 'dbase3') throw invalidArgument('dBASE data can be imported only from a file');
  const body = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  if (body === '') throw noRows();
  const count =
    format === 'xml'
      ? importXml(store, body, range, mayTrace)
      : appendRows(store, store.locale, (writer) =>
          importDelimited(writer, body, format === 'csv' ? ',' : '\t', range),
        );
  if (count === 0) throw noRows(range.startRow);
  return count;
}

export function importString(store: Store, args: readonly unknown[]): number {
  try {
    const { format, source, bounds } = textArguments(args);
    requireImportable(store);
    const found = format ?? (/^\s*<\?xml\s/.test(source) ? 'xml' : 'text');
    // As in PowerBuilder, XML is traced only when its type is named.
    return importText(store, found, source, rangeOf(store, bounds), format === 'xml');
  } catch (error) {
    return failWith(store, error, TEXT_CODES, -4);
  }
}
