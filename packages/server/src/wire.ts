// What the plugin and the generic API share: bodies, gzip, and noticing that a request is over.
import type { Socket } from 'node:net';
import compress from '@fastify/compress';
import { lastingController } from '@pbds/sql';
import { decodeText } from '@pbds/values';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { badRequest } from './errors';

/** Fastify counts a body's bytes after this has inflated them, so its limit holds for gzip too. */
export async function useGzip(app: FastifyInstance): Promise<void> {
  await app.register(compress, {
    encodings: ['gzip'],
    requestEncodings: ['gzip', 'identity'],
    zlibOptions: { level: 3 },
  });
}

/** A body as text, in the charset that its Content-Type names. Bytes that do not fit are refused, not replaced. */
export function bodyText(request: FastifyRequest, bytes: Buffer): string {
  const charset = /;\s*charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1] ?? 'utf-8';
  try {
    // Node 20 and 22 decode windows-1252 as Latin-1, which loses the euro sign.
    if (/^windows-1252$/i.test(charset)) return decodeText(bytes, 'windows-1252');
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw badRequest('body', `it cannot be read as ${charset}`);
  }
}

/** Calls `done` once, when the answer has been sent or the client has left. */
export function whenOver(reply: FastifyReply, done: () => void): void {
  if (reply.raw.destroyed) done();
  else reply.raw.once('close', done);
}

const departures = new WeakMap<Socket, AbortSignal>();

/** Aborts when the client leaves. A signal is slow to make, so the requests of one connection share theirs. */
export function disconnection({ request }: FastifyReply): AbortSignal {
  const { socket } = request.raw;
  let signal = departures.get(socket);
  if (signal === undefined) {
    const controller = lastingController();
    const abort = () => controller.abort(new Error('the client left'));
    if (socket.destroyed) abort();
    else socket.once('close', abort);
    signal = controller.signal;
    departures.set(socket, signal);
  }
  return signal;
}
