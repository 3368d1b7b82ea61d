import { textOf, xmlDocument, xmlFromJson } from '@pbds/export';
import { bufferId, type DWBuffer } from '../enums';
import { notApplicable } from '../errors';
import { type JsonExportOptions, jsonChunks, jsonOptions, rowJson } from '../exporting/json';
import {
  type Encoding,
  type SaveAsOptions,
  type SaveAsType,
  saveAs,
  saveDisplayed,
  saveFormatted,
} from '../exporting/save-as';
import { shapeOf } from '../exporting/source';
import type { Store } from '../store';
import { ImportMethods } from './import-methods';
import { NULL } from './store-base';

/** The forms of ExportJson. `format` true gives DataWindow JSON, with statuses and original values. */
export type JsonArguments =
  | [format?: boolean]
  | [options: JsonExportOptions]
  | [changedOnly: boolean, format: boolean]
  | [buffer: DWBuffer, changedOnly: boolean, format: boolean]
  | [primary: boolean, filter: boolean, deleted: boolean, children: boolean, format?: boolean]
  | [buffer: DWBuffer, ...bounds: number[]]
  | [buffer: DWBuffer, ...bounds: number[], format: boolean];

type TextLayout = [separator?: string, quote?: string, lineEnding?: string, keepNewLines?: boolean];

const NO_JSON = ['composite', 'crosstab', 'ole', 'richtext'];
const NO_DISPLAYED_DATA = ['composite', 'graph', 'ole', 'richtext', 'label'];

const saveOptions = (given: Encoding | SaveAsOptions | undefined): SaveAsOptions =>
  typeof given === 'object' ? given : { encoding: given };

async function saving(store: Store, args: readonly unknown[], save: () => Promise<unknown>): Promise<number> {
  if (args.includes(null)) return NULL;
  try {
    store.requireDefinition();
    await save();
    return 1;
  } catch (error) {
    return store.fail(error);
  }
}

/** As in PowerBuilder: empty text for a failure, and null for a null argument or a DataWindow that has no JSON. */
function exporting(store: Store, args: readonly unknown[], write: () => string): string {
  const { name, style } = store.definition;
  if (args.includes(null)) return NULL;
  if (NO_JSON.includes(style)) return store.fail(notApplicable(`${name} has the style ${style}; use toJSON`), NULL);
  try {
    store.requireDefinition();
    return write();
  } catch (error) {
    return store.fail(error, store.hasDefinition ? '' : NULL);
  }
}

/** Writing rows as text, files, XML and JSON. After a failure, `lastError` says why. */
export class ExportMethods<Row, Args extends readonly unknown[]> extends ImportMethods<Row, Args> {
  /**
   * Writes every column of the primary buffer to a file, whole or not at all, and gives 1 or -1. With no type, the
   * file's extension decides. Text is ANSI (windows-1252) and XML is UTF-16LE, unless an encoding is given.
   */
  SaveAs(file: string, type?: SaveAsType, headings = true, encoding?: Encoding | SaveAsOptions): Promise<number> {
    const { store } = this;
    return saving(store, [file, type, headings, encoding], () =>
      saveAs(store, file, type, headings, saveOptions(encoding)),
    );
  }

  /** Writes labels, computed fields and formatted values as Text!, CSV! or XLSX!. */
  SaveDisplayedDataAs(file: string, type?: SaveAsType, encoding?: Encoding | SaveAsOptions): Promise<number> {
    const { store } = this;
    return saving(store, [file, type, encoding], () => {
      const { name, style } = store.definition;
      if (NO_DISPLAYED_DATA.includes(style))
        throw notApplicable(`${name} has the style ${style}, which has no displayed data`);
      return saveDisplayed(store, file, type, saveOptions(encoding));
    });
  }

  /** Writes what is displayed, each cell in quotes. The defaults are ANSI, a tab, `"` and CRLF. */
  SaveAsFormattedText(file: string, encoding?: Encoding, ...layout: TextLayout): Promise<number> {
    // PowerBuilder lets the encoding be left out before the separator.
    const isSeparator = typeof encoding === 'string' && encoding.length <= 2;
    if (isSeparator) return this.SaveAsAscii(file, encoding, ...(layout as [string?, string?, boolean?]));
    const [separator = '\t', quote = '"', lineEnding = '\r\n', keepNewLines = false] = layout;
    const options = { separator, quote, lineEnding, keepNewLines };
    return saving(this.store, [file, encoding, ...layout], () => saveFormatted(this.store, file, encoding, options));
  }

  SaveAsAscii(file: string, ...layout: TextLayout): Promise<number> {
    return this.SaveAsFormattedText(file, undefined, ...layout);
  }

  /** Plain or DataWindow JSON. With no arguments, the primary buffer as an array of objects. */
  ExportJson(...args: JsonArguments): string {
    return exporting(this.store, args, () => textOf(jsonChunks(this.store, jsonOptions(args))));
  }

  /** Plain JSON of one buffer or a block of it, or of the changed rows of all buffers. */
  ExportPlainJson(...args: [changedOnly?: boolean] | JsonArguments): string {
    const given = args.length <= 2 && args.at(-1) === true ? [...args, false] : args;
    return exporting(this.store, args, () => textOf(jsonChunks(this.store, { ...jsonOptions(given), format: false })));
  }

  /** One row as a flat object. */
  ExportRowAsJson(row: number, buffer?: DWBuffer): string {
    return exporting(this.store, [row, buffer], () => rowJson(this.store, row, bufferId(buffer)));
  }

  /** DataWindow JSON as XML, for ImportXml. It takes ExportJson's arguments; the default is all three buffers. */
  ExportXml(...args: [changedOnly?: boolean] | JsonArguments): string {
    const given =
      args.length === 0 || (args.length === 1 && typeof args[0] === 'boolean') ? [args[0] ?? false, true] : args;
    return exporting(this.store, args, () =>
      xmlFromJson(textOf(jsonChunks(this.store, { ...jsonOptions(given), format: true }))),
    );
  }

  /** A stored XML template in the language of `exportTemplate`: by default the one in use, or else the default format. */
  GetTemplate(name?: string): string {
    try {
      this.store.requireDefinition();
      return xmlDocument(shapeOf(this.store), { template: name }).template;
    } catch (error) {
      return this.store.fail(error, '');
    }
  }
}
