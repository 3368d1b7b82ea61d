import { createHash, timingSafeEqual } from 'node:crypto';
import net from 'node:net';
import { showValue } from '@pbds/values';
import type { FastifyRequest, onRequestHookHandler } from 'fastify';
import { forbidden, unauthorized } from './errors';

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/i;

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (net.isIPv4(host) && host.startsWith('127.'));
}

/**
 * Refuses what another site's page makes a browser send. Such a page can point a name of its own at this machine,
 * so only addresses, `localhost` and the listed names count as this server.
 */
function checkSite({ headers, method }: FastifyRequest, allowedHosts: ReadonlySet<string>): void {
  const host = headers.host?.toLowerCase() ?? '';
  const [, address, name = address ?? ''] = HOST.exec(host) ?? [];
  if (name !== 'localhost' && !allowedHosts.has(name) && net.isIP(name) === 0) {
    throw forbidden(`The host name ${showValue(name)} is not this server's; list it with --allow-host`);
  }
  const origin = headers.origin?.toLowerCase().replace(/^https?:\/\//, '');
  const site = headers['sec-fetch-site'];
  const isForeign = site === 'cross-site' || site === 'same-site';
  const isLinkToPage = isForeign && method === 'GET' && headers['sec-fetch-dest'] === 'document';
  if ((origin !== undefined && origin !== host) || (isForeign && !isLinkToPage)) {
    throw forbidden('A page from another origin may not call this server');
  }
}

/** An `onRequest` hook that refuses pages from another origin, and host names other than these and `localhost`. */
export function sameSiteOnly(allowedHosts: readonly string[] = []): onRequestHookHandler {
  const hosts = new Set(allowedHosts.map((name) => name.toLowerCase()));
  return (request, _reply, done) => {
    checkSite(request, hosts);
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
