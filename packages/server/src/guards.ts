import { createHash, timingSafeEqual } from 'node:crypto';
import net from 'node:net';
import { invalidArgument, showValue } from '@pbds/values';
import type { FastifyReply, FastifyRequest, onRequestHookHandler } from 'fastify';
import { forbidden, unauthorized } from './errors';

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/i;

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (net.isIPv4(host) && host.startsWith('127.'));
}

/**
 * Refuses what another site's page makes a browser send. Such a page can point a name of its own at this machine,
 * so only addresses, `localhost` and the listed names count as this server.
 */
function checkSite(
  { headers, method }: FastifyRequest,
  allowedHosts: ReadonlySet<string>,
  origins: ReadonlySet<string>,
): void {
  const host = headers.host?.toLowerCase() ?? '';
  const [, address, name = address ?? ''] = HOST.exec(host) ?? [];
  if (name !== 'localhost' && !allowedHosts.has(name) && net.isIP(name) === 0) {
    throw forbidden(`The host name ${showValue(name)} is not this server's; list it with --allow-host`);
  }
  if (origins.has(headers.origin ?? '')) return;
  const origin = headers.origin?.toLowerCase().replace(/^https?:\/\//, '');
  const site = headers['sec-fetch-site'];
  const isForeign = site === 'cross-site' || site === 'same-site';
  const isLinkToPage = isForeign && method === 'GET' && headers['sec-fetch-dest'] === 'document';
  if ((origin !== undefined && origin !== host) || (isForeign && !isLinkToPage)) {
    throw forbidden('A page from another origin may not call this server');
  }
}

export function originsOf(allowed: readonly string[]): ReadonlySet<string> {
  const bad = allowed.find((text) => !/^https?:\/\/[^/*?#@]+\/?$/i.test(text) || !URL.canParse(text));
  if (bad !== undefined) throw invalidArgument(`${showValue(bad)} is no origin, such as https://shop.example.com`);
  return new Set(allowed.map((text) => new URL(text).origin));
}

/** Lets the page of an allowed origin read the answer. True if the request was a preflight, which is now answered. */
export function answerOrigin({ method, headers }: FastifyRequest, reply: FastifyReply): boolean {
  reply.headers({
    'access-control-allow-origin': headers.origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': 'x-total-count, x-print-notice, content-disposition, retry-after',
    vary: 'origin',
  });
  if (method !== 'OPTIONS') return false;
  reply.header('access-control-allow-methods', 'GET, POST').header('access-control-max-age', '600');
  reply
    .header('access-control-allow-headers', headers['access-control-request-headers'] ?? '')
    .code(204)
    .send();
  return true;
}

/**
 * Keeps the pages of other sites from calling your own Fastify application.
 * @param allowedHosts - The names that clients may call the server by, beside `localhost` and addresses.
 * @param allowedOrigins - The other origins whose pages may call it.
 * @returns An `onRequest` hook that refuses the rest.
 * @example
 * const app = fastify().addHook('onRequest', sameSiteOnly(['shop.example.com']));
 * await app.register(dataStorePlugin, { db });
 * app.get('/', () => 'ok');
 * (await app.inject({ url: '/', headers: { host: 'other.example.com' } })).statusCode; // => 403
 */
export function sameSiteOnly(
  allowedHosts: readonly string[] = [],
  allowedOrigins: readonly string[] = [],
): onRequestHookHandler {
  const hosts = new Set(allowedHosts.map((name) => name.toLowerCase()));
  const origins = originsOf(allowedOrigins);
  return (request, _reply, done) => {
    checkSite(request, hosts, origins);
    done();
  };
}

/** A link from another site may open the explorer, but may not run a query. */
export function checkNotLinked({ headers }: FastifyRequest): void {
  if (headers['sec-fetch-site']?.endsWith('-site'))
    throw forbidden('A page from another origin may not call this server');
}

const digest = (text: string) => createHash('sha256').update(text).digest();

/** Digests are compared, so that the time shows neither the token's characters nor its length. */
export function tokenCheck(token: string): (request: FastifyRequest) => void {
  const wanted = digest(token);
  return ({ headers }) => {
    const given = /^bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (!timingSafeEqual(digest(given), wanted)) throw unauthorized();
  };
}
