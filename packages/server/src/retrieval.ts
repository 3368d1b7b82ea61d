import { Readable } from 'node:stream';
import type { Definition } from '@pbds/definition';
import { FORMAT_NAMES, FORMATS, type Format, formatNamed } from '@pbds/export';
import type { DataContext } from '@pbds/sql';
import { streamExport } from '@pbds/transfer';
import { showValue } from '@pbds/values';
import type { FastifyReply } from 'fastify';
import { badRequest, notAcceptable } from './errors';
import { blameQuery, type Query } from './query';
import { disconnection, whenOver } from './wire';

/** An answer up to this size is sent in one piece, with its length. */
const SMALL_BYTES = 256 * 1024;
/** A stream that stands still this long is ended, so that it gives its connection back. */
const STALL_MS = 120_000;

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
    if (next.done) return { head: Buffer.concat(taken), isAll: true };
    taken.push(next.value);
    size += next.value.length;
  }
  return { head: Buffer.concat(taken), isAll: false };
}

/** Sets the headers and gives the body. A failure later in a stream breaks the connection, so no cut body looks whole. */
export async function retrievedRows(definition: Definition, db: DataContext, query: Query, reply: FastifyReply) {
  const format = query.format === undefined ? acceptedFormat(reply.request.headers.accept) : namedFormat(query.format);
  const isReadWhole = query.limit === undefined;
  const chunks = streamExport(definition, db, {
    ...query,
    format: format.name,
    isReadWhole,
    signal: disconnection(reply),
  });
  const { head, isAll } = await firstChunks(chunks).catch((error) => Promise.reject(blameQuery(error, query)));
  reply.header('content-type', format.mediaType);
  if (query.download || format.name.startsWith('xls')) {
    const file = `${definition.name.replace(/[^\w-]/g, '_')}.${format.extension}`;
    reply.header('content-disposition', `attachment; filename="${file}"`);
  }
  if (isAll) return head;
  const stream = Readable.from(chunks, { objectMode: false });
  stream.unshift(head);
  stream.on('error', () => reply.raw.destroy());
  reply.raw.setTimeout(STALL_MS, () => reply.raw.destroy());
  whenOver(reply, () => stream.destroy());
  return stream;
}
