import {
  bufferJsonWriter,
  type Chunks,
  dataWindowJsonHead,
  plainJsonWriter,
  type RowChanges,
  textOf,
  writeAll,
  xmlFromJson,
} from '@pbds/export';
import { invalidArgument, type RowSet, SlotList, showValue } from '@pbds/values';
import { type BufferId, bufferId, DELETE, type DWBuffer, FILTER, isModified, isNew, PRIMARY } from '../enums';
import type { Buffers } from '../rows/buffers';
import type { RowData } from '../rows/row-data';
import type { Family } from './family';

/** 0 by position, 1 by the index in meta-columns, 2 by key. */
export type MappingMethod = 0 | 1 | 2;

export interface JsonExportOptions {
  /** The default is the primary buffer, or with `changedOnly` all three. */
  readonly buffers?: readonly DWBuffer[];
  /** DataWindow JSON, with statuses and original values, in place of plain rows. */
  readonly format?: boolean;
  /** The modified rows and all deleted ones. */
  readonly changedOnly?: boolean;
  /** The rows of the drop-downs, in DataWindow JSON. */
  readonly children?: boolean;
  readonly mappingMethod?: MappingMethod;
  /** Counted from 1, and inclusive. */
  readonly startRow?: number;
  readonly endRow?: number;
  readonly startColumn?: number;
  readonly endColumn?: number;
}

/** The forms of ExportJson. `format` true gives DataWindow JSON, with statuses and original values. */
export type JsonArguments =
  | [format?: boolean]
  | [options: JsonExportOptions]
  | [changedOnly: boolean, format: boolean]
  | [buffer: DWBuffer, changedOnly: boolean, format: boolean]
  | [primary: boolean, filter: boolean, deleted: boolean, children: boolean, format?: boolean]
  | [buffer: DWBuffer, ...bounds: number[]]
  | [buffer: DWBuffer, ...bounds: number[], format: boolean];

/** In the order that they are written. */
export const ALL_BUFFERS: readonly BufferId[] = [PRIMARY, FILTER, DELETE];
const BUFFER_KEYS = ['primary-rows', 'delete-rows', 'filter-rows'];

const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';

/** Reads the overloads of ExportJson. */
export function jsonOptions(given: readonly unknown[]): JsonExportOptions {
  const args = given.slice(0, given.findLastIndex((arg) => arg !== undefined) + 1);
  const [first, ...rest] = args;
  if (typeof first === 'object' && args.length === 1) return first as JsonExportOptions;
  if (args.every(isFlag) && args.length !== 3 && args.length <= 5) {
    if (args.length <= 1) return { format: args[0] };
    if (args.length === 2) return { buffers: ALL_BUFFERS, changedOnly: args[0], format: args[1] };
    return { buffers: ALL_BUFFERS.filter((_, at) => args[at]), children: args[3], format: args[4] };
  }
  const flags = rest.slice(rest.findLastIndex((arg) => !isFlag(arg)) + 1) as boolean[];
  const bounds = rest.slice(0, rest.length - flags.length) as number[];
  const fits = !isFlag(first) && bounds.length <= 4 && flags.length <= (bounds.length === 0 ? 2 : 1);
  if (!fits) throw invalidArgument('The arguments match no form of ExportJson');
  const [startRow, endRow, startColumn, endColumn] = bounds;
  const buffers = [first as DWBuffer];
  return {
    buffers,
    changedOnly: flags.length === 2 && flags[0],
    format: flags.at(-1),
    startRow,
    endRow,
    startColumn,
    endColumn,
  };
}

/** The indexes from `start` up to `end`. As in PowerBuilder, 0 stands for the default. */
function range(what: string, count: number, start = 0, end = 0): [number, number] {
  for (const bound of [start, end]) {
    if (!(Number.isInteger(bound) && bound >= 0)) throw invalidArgument(`${showValue(bound)} is not a ${what} number`);
  }
  if (end > 0 && end < start) throw invalidArgument(`The end ${what} ${end} is before the start ${what} ${start}`);
  return [Math.min(Math.max(start, 1) - 1, count), Math.min(end || count, count)];
}

function rowsOf(buffers: Buffers, buffer: BufferId, options: JsonExportOptions): RowSet {
  const { data } = buffers;
  const list = buffers.list(buffer);
  const slots = list.slice(...range('row', list.length, options.startRow, options.endRow));
  const keepsAll = !options.changedOnly || buffer === DELETE;
  return {
    table: data.table,
    slots: SlotList.from(keepsAll ? slots : slots.filter((slot) => isModified(data.status(slot)))),
  };
}

function changesOf(data: RowData): RowChanges {
  return {
    status: (slot) => data.status(slot),
    isCellModified: (slot, column) => data.isCellModified(slot, column),
    original(slot, column) {
      if (data.hasOriginal(slot, column)) return data.original(slot, column);
      return data.isCellModified(slot, column) && isNew(data.status(slot)) ? null : undefined;
    },
  };
}

function childrenJson(store: Family): string {
  const members = store.view.design.fields.flatMap(({ name }, column) => {
    const child = store.children.dropDown(column);
    return child
      ? [`${JSON.stringify(name.toLowerCase())}:${textOf(jsonChunks(child, { buffers: ALL_BUFFERS }))}`]
      : [];
  });
  return `,"dwchilds":{${members.join(',')}}`;
}

export function* jsonChunks(store: Family, options: JsonExportOptions): Chunks {
  const { mappingMethod = 0 } = options;
  if (![0, 1, 2].includes(mappingMethod)) throw invalidArgument('The mapping method is 0, 1 or 2');
  const chosen = options.buffers && [options.buffers].flat().map(bufferId);
  const buffers = ALL_BUFFERS.filter(
    (buffer) => chosen?.includes(buffer) ?? (buffer === PRIMARY || options.changedOnly),
  );
  const { fields } = store.view.design;
  const [first, end] = range('column', fields.length, options.startColumn, options.endColumn);
  // The writers keep their set-up for a list of fields that they have met before.
  const block = { fields: end - first === fields.length ? fields : fields.slice(first, end), first };
  if (!options.format) {
    yield* writeAll(
      plainJsonWriter(block),
      buffers.map((buffer) => rowsOf(store.view.buffers, buffer, options)),
    );
    return;
  }
  yield Buffer.from(dataWindowJsonHead(store.view.definition.name, block.fields, mappingMethod));
  for (const buffer of buffers) {
    const around = { head: `,"${BUFFER_KEYS[buffer]}":`, tail: '' };
    yield* writeAll(bufferJsonWriter(block, changesOf(store.view.buffers.data), around), [
      rowsOf(store.view.buffers, buffer, options),
    ]);
  }
  yield Buffer.from(`${options.children ? childrenJson(store) : ''}}}`);
}

export function rowJson(store: Family, row: number, buffer: BufferId): string {
  store.view.buffers.slot(buffer, row);
  return textOf(jsonChunks(store, { buffers: [buffer], startRow: row, endRow: row })).slice(1, -1);
}

export function exportJson(store: Family, args: readonly unknown[]): string {
  return textOf(jsonChunks(store, jsonOptions(args)));
}

export function exportPlainJson(store: Family, args: readonly unknown[]): string {
  const given = args.length <= 2 && args.at(-1) === true ? [...args, false] : args;
  return textOf(jsonChunks(store, { ...jsonOptions(given), format: false }));
}

export function exportXml(store: Family, args: readonly unknown[]): string {
  const isShort = args.length === 0 || (args.length === 1 && isFlag(args[0]));
  const options = jsonOptions(isShort ? [args[0] ?? false, true] : args);
  return xmlFromJson(textOf(jsonChunks(store, { ...options, format: true })));
}
