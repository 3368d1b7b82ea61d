import fs from 'node:fs';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { Library } from '@pbds/core';
import { invalidArgument, limits, loadOptional } from '@pbds/values';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { cannotListen, forbidden, notFound } from './errors';
import { answerOrigin, checkNotLinked, isLoopback, originsOf, sameSiteOnly, tokenCheck } from './guards';
import { healthCheck } from './health';
import { claim } from './memory';
import type { ServeOptions } from './options';
import { sendProblem } from './problems';
import { addRoutes } from './routes';
import { bodyText, useGzip } from './wire';

export interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and gives those under way `graceMs` (10 seconds) to finish. */
  close(graceMs?: number): Promise<void>;
}

const PAGE_FILES = [
  ['/', 'index.html', 'text/html'],
  ['/explorer.js', 'explorer.js', 'text/javascript'],
  ['/explorer.css', 'explorer.css', 'text/css'],
] as const;

/** These hold no data, so they need no token. */
const OPEN_ROUTES = new Set<string | undefined>(['/health', ...PAGE_FILES.map(([route]) => route)]);

const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-src blob:; object-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };

/** Fastify gives a body's parser no reply. */
const replies = new WeakMap<FastifyRequest, FastifyReply>();

function checkOptions({ db, host = '127.0.0.1', token, allowAnonymous }: ServeOptions): Library {
  if (db?.library === undefined) throw invalidArgument('The option db is what connect gives, with a library');
  if (token !== undefined && !/^[!-~]{16,}$/.test(token)) {
    throw invalidArgument('The token must be at least 16 ASCII characters, with no blanks');
  }
  if (!isLoopback(host) && token === undefined && !allowAnonymous) {
    throw invalidArgument(`Other machines can reach ${host}; give a token (PBDS_TOKEN), or --allow-anonymous`);
  }
  return db.library;
}

function addGuards(app: FastifyInstance, options: ServeOptions): void {
  const { token, host, allowedHosts = [], allowedOrigins = [], admit } = options;
  const checkSite = sameSiteOnly(host ? [host, ...allowedHosts] : allowedHosts, allowedOrigins);
  const origins = originsOf(allowedOrigins);
  const checkToken = token === undefined ? undefined : tokenCheck(token);
  app.addHook('onRequest', (request, reply, done) => {
    const { url } = request.routeOptions;
    reply.headers(HEADERS);
    if (request.method !== 'GET') replies.set(request, reply);
    // A probe calls the server by whatever name its platform gave it.
    if (url === '/health') return done();
    checkSite.call(app, request, reply, () => {});
    const isAllowedOrigin = origins.has(request.headers.origin ?? '');
    if (isAllowedOrigin && answerOrigin(request, reply)) return;
    if (!OPEN_ROUTES.has(url)) {
      if (!isAllowedOrigin) checkNotLinked(request);
      checkToken?.(request);
    }
    done();
  });
  if (admit === undefined) return;
  app.addHook('onRequest', async (request) => {
    if (!OPEN_ROUTES.has(request.routeOptions.url) && (await admit(request)) !== true)
      throw forbidden('This caller is not allowed');
  });
}

function addExplorer(app: FastifyInstance): void {
  for (const [route, file, type] of PAGE_FILES) {
    const content = fs.readFileSync(path.join(__dirname, 'explorer', file));
    app.get(route, (_request, reply) =>
      reply.header('content-security-policy', PAGE_POLICY).type(`${type}; charset=utf-8`).send(content),
    );
  }
}

async function createApp(options: ServeOptions): Promise<FastifyInstance> {
  const library = checkOptions(options);
  const { fastify } = loadOptional('server', (): typeof import('fastify') => require('fastify'));
  const app = fastify({
    logger: options.logger ?? false,
    bodyLimit: limits.requestBytes,
    requestTimeout: 300_000,
    exposeHeadRoutes: false,
    routerOptions: { caseSensitive: false, ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: sendProblem,
  });
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request, reply) => sendProblem(notFound('There is no such route'), request, reply));
  // Only JSON, which no other site's form can send.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async (request: FastifyRequest, bytes: Buffer) => {
      claim(replies.get(request) as FastifyReply, 'body', 2 * bytes.length, 'The body');
      return bodyText(request, bytes);
    },
  );
  addGuards(app, options);
  await useGzip(app);
  app.get('/health', { logLevel: 'warn', exposeHeadRoute: true }, healthCheck(options.db));
  addRoutes(app, library, options);
  if (options.explorer !== false) addExplorer(app);
  return app;
}

async function closeGracefully(app: FastifyInstance, graceMs: number): Promise<void> {
  const sweeper = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => app.server.closeAllConnections(), graceMs);
  try {
    await app.close();
  } finally {
    clearInterval(sweeper);
    clearTimeout(deadline);
  }
}

/**
 * Serves the DataWindows of the database's library over HTTP, as [`pbds serve`](docs/server.md) does.
 * @param options - `db`, `host`, `port`, `allowUpdate`, and the options for [bounds](docs/server.md#bounds),
 *   [callers](docs/server.md#who-may-call), [rules](docs/server.md#your-own-rules) and
 *   [objects](docs/server.md#exposed-objects). Port 0 takes any free port.
 * @returns `{ url, close }`. `close(graceMs)` gives running requests that long to finish, 10 seconds by default.
 * @example
 * const server = await serve({ db, port: 0 });
 * (await (await fetch(`${server.url}/api/datawindows/d_products`)).json()).length; // => 8
 * await server.close();
 */
export async function serve(options: ServeOptions): Promise<RunningServer> {
  const { host = '127.0.0.1', port = 8080 } = options;
  const app = await createApp(options);
  await app.listen({ host, port }).catch((cause) => Promise.reject(cannotListen(host, port, cause)));
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
  return { url, close: (graceMs = 10_000) => closeGracefully(app, graceMs) };
}
