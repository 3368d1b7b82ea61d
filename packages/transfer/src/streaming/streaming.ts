import { setImmediate } from 'node:timers/promises';
import { type PlainRow, rehearsed, rowReader, withResults } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import {
  type FormatName,
  formatNamed,
  formatOfFile,
  type PdfOptions,
  type RowShape,
  type RowWriter,
  type TemplateOptions,
  type TextOptions,
  templateWriter,
  writeFileWhole,
} from '@pbds/export';
import type { RowContext } from '@pbds/expression';
import { checkSignal, type DataContext } from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import { BYTES_A_TURN, Pieces } from './pieces';
import { RowStream, type StreamOptions } from './row-stream';

export interface ExportOptions extends StreamOptions, TextOptions, TemplateOptions, PdfOptions {
  /** The default is `csv`. */
  readonly format?: FormatName;
  /** The text of an export template, in place of a format. */
  readonly template?: string;
}

/**
 * Retrieves a DataWindow's rows one by one, without holding them. Leaving the loop stops the query.
 * @param dataWindow - A name in the database's library, or a definition.
 * @param context - What `connect` gave.
 * @param options - The [options of a stream](docs/export.md#streaming), such as `args` and `filter`.
 * @returns Plain objects, for `for await`.
 * @example
 * const ids = [];
 * for await (const order of streamRows('d_orders', db, { args: ['C001'] })) ids.push(order.id);
 * ids; // => [ 1, 3, 6 ]
 */
export async function* streamRows<Row = PlainRow>(
  dataWindow: string | Definition,
  context: DataContext,
  options: StreamOptions = {},
): AsyncGenerator<Row, void> {
  const stream = new RowStream(dataWindow, context, options);
  await stream.holdIfNeeded();
  const read = rowReader(stream.shape.fields, (value) => value);
  for await (const { table, slots } of stream.batches()) {
    for (let index = 0; index < slots.length; index++) {
      checkSignal(options);
      yield read(table, slots.at(index)) as Row;
    }
  }
}

/**
 * Counts the rows that a stream would give if it had no `offset` and no `limit`.
 * @param dataWindow - A name in the database's library, or a definition.
 * @param context - What `connect` gave.
 * @param options - The [options of a stream](docs/export.md#streaming).
 * @returns The number of rows.
 * @example
 * await countRows('d_products', db, { filter: 'price > 50', limit: 1 }); // => 2
 */
export function countRows(
  dataWindow: string | Definition,
  context: DataContext,
  options: StreamOptions = {},
): Promise<number> {
  const unpaged = { ...options, offset: undefined, limit: undefined, computes: false };
  const stream = new RowStream(dataWindow, context, unpaged);
  return (stream.dependsOnOrder ? stream : new RowStream(dataWindow, context, { ...unpaged, sort: '' })).count();
}

function* batchChunks(writer: RowWriter, rows: RowContext, isStarted: boolean): Iterable<Uint8Array> {
  if (!isStarted) yield* writer.start();
  yield* writer.write(rows);
}

/** Writes a batch for nothing, so that the real writer, which cannot go back, meets no function without its result. */
function rehearse(writer: RowWriter, rows: RowContext): void {
  rehearsed(batchChunks(writer, rows, false));
  rehearsed(writer.end());
}

/** As `streamExport`, with a writer of the caller's own. */
export async function* streamTo(
  createWriter: (shape: RowShape) => RowWriter,
  dataWindow: string | Definition,
  context: DataContext,
  options: ExportOptions,
): AsyncGenerator<Uint8Array, void> {
  const stream = new RowStream(dataWindow, context, options);
  let writer = createWriter(stream.shape);
  const isPrinted = options.format?.toLowerCase() === 'pdf';
  const need = isPrinted ? 'it is printed' : 'its template groups, orders or sums them';
  const holding = stream.holdIfNeeded(writer.needsAllRows ? need : undefined, isPrinted);
  if (holding) await holding;
  if (stream.isHeld) writer = createWriter(stream.shape);
  let isStarted = false;
  let bytesThisTurn = 0;
  const mayWait =
    (options.template !== undefined || options.format === 'xml' || isPrinted) && stream.mayWait(options.template);
  const pieces = new Pieces(options);
  for await (const rows of stream.batches(options.template)) {
    if (mayWait) await withResults(() => rehearse(createWriter(stream.shape), rows));
    for (const chunk of batchChunks(writer, rows, isStarted)) {
      if (pieces.add(chunk)) yield pieces.take();
      bytesThisTurn += chunk.length;
      if (bytesThisTurn < BYTES_A_TURN) continue;
      // Held rows come in one batch, which must not keep other work waiting.
      bytesThisTurn = 0;
      await setImmediate();
    }
    isStarted = true;
  }
  for (const chunk of writer.end()) if (pieces.add(chunk)) yield pieces.take();
  if (pieces.bytes > 0) yield pieces.take();
}

/**
 * Retrieves a DataWindow straight into a format or a template. Nothing is given until the query has succeeded, and more
 * rows are fetched only as the output is taken.
 * @param dataWindow - A name in the database's library, or a definition.
 * @param context - What `connect` gave.
 * @param options - The [options of a stream](docs/export.md#streaming), with its `format` or `template`.
 * @returns Chunks of bytes, for `for await`, Node's `pipeline` or an HTTP reply. Text is UTF-8.
 * @example
 * let text = '';
 * const chunks = streamExport('d_orders', db, { args: ['C001'], format: 'csv' });
 * for await (const chunk of chunks) text += Buffer.from(chunk);
 * text; // => 'id,customer_id,ordered,amount\r\n1,C001,2024-01-08,115.50\r\n…'
 */
export function streamExport(
  dataWindow: string | Definition,
  context: DataContext,
  options: ExportOptions = {},
): AsyncGenerator<Uint8Array, void> {
  const { format, template } = options;
  const createWriter = (shape: RowShape) => {
    if (template === undefined) return formatNamed(format ?? 'csv').createWriter(shape, options);
    if (format !== undefined) throw invalidArgument('Give a format or a template, not both');
    return templateWriter(template, shape, { ...options, encoding: 'UTF-8' });
  };
  return streamTo(createWriter, dataWindow, context, options);
}

/**
 * Retrieves a DataWindow straight into a file, which appears whole or not at all.
 * @param dataWindow - A name in the database's library, or a definition.
 * @param context - What `connect` gave.
 * @param file - The file's path. Its extension gives the default format.
 * @param options - The [options of a stream](docs/export.md#streaming).
 * @returns `{ rows, bytes }`, as they were written.
 * @example
 * await exportToFile('d_orders', db, 'orders.xlsx', { args: ['C001'] }); // => { rows: 3, bytes: … }
 */
export async function exportToFile(
  dataWindow: string | Definition,
  context: DataContext,
  file: string,
  options: ExportOptions = {},
): Promise<{ rows: number; bytes: number }> {
  const format = options.format ?? (options.template === undefined ? formatOfFile(file)?.name : undefined);
  if (format === undefined && options.template === undefined) {
    throw invalidArgument(`The extension of ${file} names no format; give one`);
  }
  let rows = 0;
  const onProgress = (count: number) => {
    rows = count;
    options.onProgress?.(count);
  };
  const bytes = await writeFileWhole(file, streamExport(dataWindow, context, { ...options, format, onProgress }));
  return { rows, bytes };
}
