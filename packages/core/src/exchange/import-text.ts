import {
  type ImportRange,
  importDefaultXml,
  importDelimited,
  importTemplateOf,
  importTemplateXml,
  noRows,
  type Trace,
  withAdvice,
} from '@pbds/import';
import { invalidArgument, US_ENGLISH } from '@pbds/values';
import type { Editor } from '../editing/editor';
import { isFromHandler } from '../editing/events';
import type { Pace } from '../editing/pace';
import type { View } from '../evaluate/view';
import type { Steps } from '../steps';
import { appendRows, type RowReader } from './arrival';
import { codeOf, type ImportFormat, rangeOf, requireImportable, textArguments } from './import-arguments';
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

export const importStringCode = (error: unknown): number => codeOf(error, TEXT_CODES, -4);

function xmlReader(view: View, xml: string, range: ImportRange, mayTrace: boolean): RowReader {
  const template = importTemplateOf(view.definition, view.design.fields);
  return (writer, whenRead) => {
    const read = (trace?: Trace) => {
      if (template) importTemplateXml(writer, xml, template, range, trace);
      else importDefaultXml(writer, xml, range, trace);
      whenRead();
    };
    if (mayTrace) traced(view.definition, view.host.clock, read);
    else read();
  };
}

function* appendDelimited(
  editor: Editor,
  pace: Pace,
  text: string,
  separator: string,
  range: ImportRange,
): Steps<number> {
  const { host, design } = editor.view;
  try {
    return yield* appendRows(editor, pace, host.locale, (writer, whenRead) => {
      importDelimited(writer, text, separator, range);
      whenRead();
    });
  } catch (error) {
    throw isFromHandler(error) ? error : withAdvice(error, design.fields);
  }
}

export function* importText(
  editor: Editor,
  pace: Pace,
  format: ImportFormat,
  text: string,
  range: ImportRange,
  mayTrace: boolean,
): Steps<number> {
  if (format === 'dbase2' || format === 'dbase3') throw invalidArgument('dBASE data can be imported only from a file');
  const { view } = editor;
  const body = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  if (body === '') throw noRows();
  const count = yield* format === 'xml'
    ? appendRows(editor, pace, US_ENGLISH, xmlReader(view, body, range, mayTrace))
    : appendDelimited(editor, pace, body, format === 'csv' ? ',' : '\t', range);
  if (count === 0) throw noRows(range.startRow);
  return count;
}

export function* importString(editor: Editor, args: readonly unknown[], pace: Pace): Steps<number> {
  const { format, source, bounds } = textArguments(args);
  requireImportable(editor.view);
  const found = format ?? (/^\s*<\?xml\s/.test(source) ? 'xml' : 'text');
  // As in PowerBuilder, XML is traced only when its type is named.
  return yield* importText(editor, pace, found, source, rangeOf(editor.view.design, bounds), format === 'xml');
}
