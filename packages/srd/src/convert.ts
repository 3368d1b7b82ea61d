import type { Control, Definition } from '@pbds/definition';
import { Scanner } from '@pbds/definition';
import { checkLimit, invalidArgument, positionAt } from '@pbds/values';
import { decodeSource } from './code-page';
import { srdSyntax } from './errors';
import { isControl, readControl, readDefinition } from './read-definition';
import { parseStatement, parseSyntax } from './syntax/statements';

export interface ConvertOptions {
  /** By default the name in the export header, or else `datawindow`. */
  readonly name?: string;
  /** The code page of bytes that do not say what they are, such as `windows-1252` or `gbk`. By default it is guessed. */
  readonly encoding?: string;
  /** Told of a guess, or of a stored value that could not be kept. */
  readonly onWarning?: (message: string) => void;
}

const DEFAULT_NAME = 'datawindow';
const HEX_RUN = /\$\$HEX\d{1,9}\$\$([0-9a-fA-F]*)\$\$ENDHEX\$\$/g;
const HEADER = /^\ufeff?(?:(?:HA)?\$PBExportHeader\$([^\r\n]*))?\s*/;
const COMMENT = '$PBExportComments$';

/**
 * Converts one DataWindow. Text that is not DataWindow syntax throws, with its line and column.
 * @param source - The bytes or text of a `.srd` file, or what `Describe('DataWindow.Syntax')` gives.
 * @param options - [`name`, `encoding` and `onWarning`](docs/definition-format.md).
 * @returns The definition.
 * @example
 * convertSrd(readFileSync('shop/d_orders.srd')).name; // => 'd_orders'
 */
export function convertSrd(source: string | Uint8Array, options: ConvertOptions = {}): Definition {
  return convertSource(source, options, DEFAULT_NAME);
}

/** `lastName` is the name where neither the options nor the header give one. */
export function convertSource(source: string | Uint8Array, options: ConvertOptions, lastName: string): Definition {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw invalidArgument('convertSrd takes the text or the bytes of a .srd file');
  }
  checkLimit('srdBytes', source.length, 'The size of the DataWindow source');
  const warn = options.onWarning ?? (() => {});
  const scanner = scannerOf(typeof source === 'string' ? source : decodeSource(source, options.encoding, warn));
  const { name, comment } = readHeader(scanner);
  const tree = parseSyntax(scanner);
  const { fault, offset: end } = scanner;
  return readDefinition(tree, { name: options.name || name || lastName, comment, fault, warn, end });
}

/** Reads one control, such as `compute(band=detail expression="a + b" name=total)`. */
export function parseControl(syntax: string): Control {
  checkLimit('srdBytes', syntax.length, 'The size of the control');
  const scanner = scannerOf(syntax);
  const statement = parseStatement(scanner);
  if (scanner.peek() !== '') throw scanner.unexpected('nothing after the control');
  if (!isControl(statement)) throw scanner.fault(statement.offset, `${statement.name} is no kind of control`);
  return readControl(statement);
}

const hexText = (digits: string) =>
  digits.length % 4 === 0 ? Buffer.from(digits, 'hex').toString('utf16le') : undefined;

/** Hex runs go first, since one may hold the blank that ends a name. Faults are placed in the text as it was given. */
function scannerOf(source: string): Scanner {
  const text = source.replace(HEX_RUN, (run, digits: string) => hexText(digits) ?? run);
  return new Scanner(text, (offset, cause) => srdSyntax(positionAt(source, sourceOffset(source, offset)), cause));
}

function sourceOffset(source: string, decodedOffset: number): number {
  let offset = decodedOffset;
  for (const { 0: run, 1: digits = '', index } of source.matchAll(HEX_RUN)) {
    if (index >= offset) break;
    offset += run.length - (hexText(digits) ?? run).length;
  }
  return offset;
}

function readHeader(scanner: Scanner): { name?: string; comment?: string } {
  const { text } = scanner;
  const [header = '', file] = HEADER.exec(text) ?? [];
  const name = file?.trim().replace(/\.srd$/i, '');
  scanner.offset = header.length;
  if (!text.startsWith(COMMENT, header.length)) return { name };
  const body = text.slice(header.length + COMMENT.length);
  const end = /[\r\n][ \t]{0,80}release[ \t]+[\d.]+[ \t]*;/i.exec(body) ?? /[\r\n]|$/.exec(body);
  const comment = body.slice(0, end?.index);
  scanner.offset += COMMENT.length + comment.length;
  return { name, comment: comment.replaceAll('~r', '\r').replaceAll('~n', '\n').trim() || undefined };
}
