import type { Database } from '@pbds/api';
import type { Definition } from '@pbds/definition';
import { FORMAT_NAMES, FORMATS, type Format, formatNamed } from '@pbds/export';
import type { DataContext } from '@pbds/sql';
import { countRows, type ExportOptions, PlainExport, streamExport } from '@pbds/transfer';
import { joinedBytes, showValue } from '@pbds/values';
import type { FastifyReply } from 'fastify';
import { badRequest, notAcceptable } from './errors';
import type { LongAnswers } from './long-answers';
import { blameQuery, type Query } from './query';
import { blameWriting, mayWrite } from './read-only';
import { disconnection } from './wire';

/** An answer up to this size is sent in one piece, with its length. */
const SMALL_BYTES = 256 * 1024;

const NOTICE_BYTES = 1000;

const JSON_FORMAT = formatNamed('json');
const BY_PREFERENCE = [JSON_FORMAT, ...FORMATS];

export const bareType = ({ mediaType }: Format) => mediaType.split(';')[0] as string;

function acceptedFormat(accept: string | undefined): Format {
  if (!accept || accept === '*/*') return JSON_FORMAT;
  const ranges = accept
    .toLowerCase()
    .split(',')
    .map((item) => ({
      type: (item.split(';')[0] as string).trim().replace('text/xml', 'application/xml'),
      quality: Number(/;\s*q=([\d.]+)/.exec(item)?.[1] ?? 1),
    }));
  const qualityOf = (format: Format) => {
    const type = bareType(format);
    const matches = [type, type.replace(/\/.*/, '/*'), '*/*'].map((each) =>
      ranges.find((range) => range.type === each),
    );
    const rank = matches.findIndex(Boolean);
    // Of equal qualities, a type that is named wins over one that a star takes in.
    return (matches[rank]?.quality ?? 0) * (1 - rank / 10_000);
  };
  const best = BY_PREFERENCE.reduce((a, b) => (qualityOf(b) > qualityOf(a) ? b : a));
  if (!(qualityOf(best) > 0)) throw notAcceptable(BY_PREFERENCE.map(bareType));
  return best;
}

function namedFormat(name: string): Format {
  if (FORMAT_NAMES.some((each) => each === name.toLowerCase())) return formatNamed(name);
  throw badRequest('format', `${showValue(name)} is not one of ${FORMAT_NAMES.join(', ')}`);
}

/** Takes chunks until they end or are too many to hold. Until then, a failure can still get its own status. */
async function firstChunks(chunks: AsyncGenerator<Uint8Array, void>): Promise<{ head: Buffer; isAll: boolean }> {
  const taken: Uint8Array[] = [];
  for (let size = 0; size <= SMALL_BYTES; ) {
    const next = await chunks.next();
    if (next.done) return { head: joinedBytes(taken), isAll: true };
    taken.push(next.value);
    size += next.value.length;
  }
  return { head: Buffer.concat(taken), isAll: false };
}

/** A retrieval that the request may make. */
export interface Retrieval {
  readonly definition: Definition;
  readonly db: Database;
  readonly query: Query;
  readonly pushdown: boolean;
  /** Throws once the request holds more rows than it may. */
  onHold(rows: number): void;
  /** The members of `dwchilds`, as JSON. */
  dropDowns(): Promise<string[]>;
}

/** DataWindow JSON ends in two braces, before which the drop-downs go. */
async function* withDropDowns(chunks: AsyncGenerator<Uint8Array, void>, lists: readonly string[]) {
  let end: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([end, chunk]);
    end = bytes.subarray(-2);
    yield bytes.subarray(0, -2);
  }
  yield Buffer.from(`,"dwchilds":{${lists.join(',')}}}}`);
}

/** The connection is free once the rows have been read, though the client may not have taken them. */
async function* thenRollBack(chunks: AsyncGenerator<Uint8Array, void>, db: DataContext) {
  yield* chunks;
  await db.rollback();
}

/** Sets the headers and gives the body. A failure later in a stream breaks the connection, so no cut body looks whole. */
export async function retrievedRows(retrieval: Retrieval, reply: FastifyReply, longAnswers: LongAnswers) {
  const { definition, db, query } = retrieval;
  const format = query.format === undefined ? acceptedFormat(reply.request.headers.accept) : namedFormat(query.format);
  if (query.dropdowns && format.name !== 'dwjson') throw badRequest('dropdowns', 'it needs format=dwjson');
  const isReadWhole = query.limit === undefined && !db.inTransaction;
  const notices: string[] = [];
  const onNotice = (notice: string) => {
    notices.push(notice);
    reply.log.warn({ dataWindow: definition.name }, notice);
  };
  // Written out, since a spread costs several times as much on every request.
  const options: ExportOptions = {
    args: query.args,
    filter: query.filter,
    sort: query.sort,
    offset: query.offset,
    limit: query.limit,
    computes: query.computes,
    onRead: query.onRead,
    pushdown: retrieval.pushdown,
    onHold: retrieval.onHold,
    format: format.name,
    isReadWhole,
    signal: disconnection(reply),
    onNotice: format.name === 'pdf' ? onNotice : undefined,
  };
  try {
    const total = query.count ? await countRows(definition, db, options) : undefined;
    const lists = query.dropdowns ? await retrieval.dropDowns() : undefined;
    const read = () => {
      const plain = PlainExport.of(definition, format.name, options);
      const exported = plain ? plain.chunks(db, format.name, options) : streamExport(definition, db, options);
      const rows = db.inTransaction ? thenRollBack(exported, db) : exported;
      return lists ? withDropDowns(rows, lists) : rows;
    };
    const rest = read();
    const { head, isAll } = await firstChunks(rest);
    const again = isAll || mayWrite(definition, db) ? undefined : read;
    const mayBeRefused = query.onRead !== undefined;
    const body = isAll ? head : await longAnswers.body(reply, { head, rest, mayBeRefused, again });
    reply.header('content-type', format.mediaType);
    // A long PDF is on its way before its notices are known, so they only reach the log.
    if (notices.length > 0)
      reply.header(
        'x-print-notice',
        encodeURIComponent(Buffer.from(notices.join('. ')).toString('utf8', 0, NOTICE_BYTES)),
      );
    if (total !== undefined) reply.header('x-total-count', total);
    if (query.download || format.name.startsWith('xls')) {
      const file = `${definition.name.replace(/[^\w-]/g, '_')}.${format.extension}`;
      reply.header('content-disposition', `attachment; filename="${file}"`);
    }
    return body;
  } catch (error) {
    throw blameWriting(blameQuery(error, query), definition);
  }
}
