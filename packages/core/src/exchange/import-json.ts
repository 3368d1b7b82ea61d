import {
  badJsonCell,
  badShape,
  type ImportRange,
  JsonObject,
  jsonText,
  type List,
  noRows,
  type RowDocument,
  readJson,
  readRowDocument,
  rowDocument,
  type SourceRow,
  WHOLE_INPUT,
} from '@pbds/import';
import { type DataStoreError, invalidArgument, showValue } from '@pbds/values';
import { indexBefore } from '../editing/new-rows';
import {
  BUFFER_NAMES,
  type BufferId,
  bufferId,
  type DWBuffer,
  NEW_MODIFIED,
  NOT_MODIFIED,
  PRIMARY,
  type Ref,
} from '../enums';
import type { View } from '../evaluate/view';
import type { Family } from './family';
import { codeOf, rangeOf, requireImportable } from './import-arguments';
import { type CellNote, type JsonRowOptions, JsonRowWriter } from './json-rows';

const JSON_CODES = { NO_ROWS: -2, INVALID_ARGUMENT: -3, BAD_JSON: -4, BAD_XML: -4, BAD_SHAPE: -5, CANNOT_IMPORT: -6 };
const MOST_DETAILS = 10;

/** A store that is told of failures and of skipped cells. */
export interface JsonTarget extends Family {
  readonly lastError: DataStoreError | undefined;
  fail<Code>(error: unknown, code: Code): Code;
}

export interface LoadOptions extends Omit<JsonRowOptions, 'plainStatus'> {
  /** Where plain rows go, or the only buffer to take from DataWindow JSON. */
  readonly buffer?: BufferId;
  /** Sees each row as the document has it, and may throw. */
  readonly onRow?: (source: SourceRow, buffer: BufferId, row: number) => void;
  /** Sees each row once it is whole, and may throw. */
  readonly check?: (slot: number, buffer: BufferId, row: number) => void;
  /** Called once all rows are whole, and may throw. */
  readonly whenRead?: () => void;
}

/** The rows that go into each buffer. */
function chosenRows({ isPlain, buffers }: RowDocument, only: BufferId | undefined): List<SourceRow>[] {
  if (isPlain) return buffers.map((_, buffer) => (buffer === (only ?? PRIMARY) && buffers[PRIMARY]) || []);
  return buffers.map((rows, buffer) => (only === undefined || buffer === only ? rows : []));
}

/** Appends a document's rows to their buffers, all or none, and gives their number. */
export function loadDocument(view: View, document: RowDocument, options: LoadOptions): number {
  const { buffers } = view;
  buffers.compact();
  const { data } = buffers;
  const mark = data.table.length;
  const writer = new JsonRowWriter(view, { ...options, plainStatus: NEW_MODIFIED });
  const { startRow, endRow } = options.range;
  try {
    const ends = chosenRows(document, options.buffer).map((rows, buffer) => {
      let row = 0;
      for (const source of rows) {
        if (++row < startRow || row > endRow) continue;
        options.onRow?.(source, buffer as BufferId, row);
        const slot = writer.add(source, buffer as BufferId, row);
        if (slot !== -1) options.check?.(slot, buffer as BufferId, row);
      }
      return data.table.length;
    });
    options.whenRead?.();
    for (const [buffer, end] of ends.entries()) buffers.append(buffer as BufferId, ends[buffer - 1] ?? mark, end);
  } catch (error) {
    data.truncate(mark);
    throw error;
  }
  data.table.trim(data.table.length - mark);
  view.rows.regroup();
  return data.table.length - mark;
}

/** The warnings of one call, in the form of PowerBuilder's `error` argument. */
class Warnings {
  private total = 0;
  private readonly details: string[] = [];
  private first: CellNote | undefined;

  constructor(private readonly store: JsonTarget) {}

  readonly note = (note: CellNote, child?: string): void => {
    this.first ??= note;
    if (this.total++ >= MOST_DETAILS) return;
    const cause = {
      type: `has a different data type from column ${note.column + 1}`,
      zone: `has a time zone, which is not held by column ${note.column + 1}`,
      cut: `was cut to the length of column ${note.column + 1}`,
      unknown: 'matches no column',
      repeated: 'repeats a column',
    }[note.kind];
    const place = child ? `the DataWindowChild ${child}` : `the ${BUFFER_NAMES[note.buffer].slice(0, -1)} buffer`;
    this.details.push(`Row ${note.row}, node "${note.key}" in the JSON object ${cause} in ${place}.`);
  };

  /** Gives the text, and makes it `lastError` too, so that a caller without the argument can see it. */
  report(): string {
    if (this.first === undefined) return '';
    const text = [`Total errors: ${this.total}`, ...this.details].join('\r\n');
    const { row, key, value } = this.first;
    this.store.fail(badJsonCell(text, { row, column: key, value: jsonText(value), count: this.total }), undefined);
    return text;
  }
}

/** Runs a JSON method whose optional `error` argument, if given, comes first in `rest`. */
function reporting(store: JsonTarget, rest: unknown[], work: (rest: unknown[], warnings: Warnings) => number): number {
  const [first] = rest;
  const error = typeof first === 'object' ? (first as Ref<string>) : {};
  // PowerScript passes a string variable here, which a port may have left as it was.
  const hasError = typeof first === 'object' || first === '' || (first === undefined && typeof rest[1] === 'string');
  try {
    requireImportable(store.view, 'richtext');
    const warnings = new Warnings(store);
    const result = work(hasError ? rest.slice(1) : rest, warnings);
    error.value = warnings.report();
    return result;
  } catch (failure) {
    const code = store.fail(failure, codeOf(failure, JSON_CODES, -1));
    error.value = store.lastError?.message;
    return code;
  }
}

function requireText(text: unknown): string {
  if (typeof text !== 'string') throw invalidArgument(`${showValue(text)} is not a string`);
  return text;
}

function loadChildren(store: JsonTarget, document: RowDocument, options: LoadOptions, warnings: Warnings): void {
  const mapping = options.mapping === 'key' ? 'key' : 'position';
  for (const [name, rows] of document.children) {
    const child = store.children.find(name);
    if (child === undefined) continue;
    child.view.rows.replace();
    const note = (cell: CellNote) => warnings.note(cell, name);
    const plain: RowDocument = { isPlain: true, buffers: [rows, [], []], mapping, children: [] };
    loadDocument(child.view, plain, { conversion: options.conversion, range: WHOLE_INPUT, mapping, note });
  }
}

function isAllNull({ isPlain, buffers }: RowDocument, { startRow, endRow }: ImportRange): boolean {
  let row = 0;
  for (const { values } of (isPlain && buffers[PRIMARY]) || []) {
    if (++row >= startRow && row <= endRow && values.some((value) => value !== null)) return false;
  }
  return isPlain;
}

/** ImportJson and its like: `text {, error} {, buffer {, startrow …}}`. */
export function importDocument(
  store: JsonTarget,
  toJson: (text: string) => string,
  byKey: boolean,
  [text, ...rest]: unknown[],
): number {
  return reporting(store, rest, ([given, ...bounds], warnings) => {
    const buffer = given === undefined ? undefined : bufferId(given as DWBuffer);
    const range = rangeOf(store.view.design, bounds);
    const document = readRowDocument(toJson(requireText(text)));
    const hasChildren = buffer === undefined && document.children.length > 0;
    if (!hasChildren && chosenRows(document, buffer).every((rows) => rows.length < range.startRow)) {
      throw noRows(range.startRow);
    }
    if (isAllNull(document, range)) return 0;
    const mapping = byKey ? 'key' : document.mapping;
    const options = { buffer, range, mapping, conversion: 'json', note: warnings.note } as const;
    // A fault in a drop-down's rows must come before any row is kept.
    for (const [, rows] of document.children) for (const _ of rows);
    const count = loadDocument(store.view, document, options);
    if (hasChildren) loadChildren(store, document, options, warnings);
    return count;
  });
}

export function importJsonRow(store: JsonTarget, [text, before, ...rest]: unknown[]): number {
  return reporting(store, rest, ([given], { note }) => {
    const buffer = bufferId(given as DWBuffer | undefined);
    if (typeof before !== 'number') throw invalidArgument(`${showValue(before)} is not a row number`);
    const root = readJson(requireText(text));
    const document = root instanceof JsonObject ? rowDocument(root) : undefined;
    const [source] = (document?.isPlain && document.buffers[PRIMARY]) || [];
    if (document === undefined || source === undefined) throw badShape('The JSON must be one flat object');
    if (isAllNull(document, WHOLE_INPUT)) return 0;
    const { buffers } = store.view;
    buffers.compact();
    const options = { mapping: 'position', range: WHOLE_INPUT, conversion: 'json', plainStatus: NOT_MODIFIED } as const;
    const slot = new JsonRowWriter(store.view, { ...options, note }).add(source, buffer, 1);
    if (slot === -1) return 0;
    buffers.insert(buffer, indexBefore(before, buffers.list(buffer).length), slot);
    store.view.rows.regroup();
    return 1;
  });
}
