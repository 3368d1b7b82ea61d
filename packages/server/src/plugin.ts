import type { Database } from '@pbds/api';
import { DataStore, importJsonStrictly } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { DataPacker, DataUnpacker } from '@pbds/transfer';
import { invalidArgument, limits } from '@pbds/values';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { badRequest } from './errors';
import { claim, treeBytes } from './memory';
import { sendProblem } from './problems';
import { bodyText, useGzip, whenOver } from './wire';

export interface PluginOptions {
  /** What `connect` gave. The plugin does not close it. */
  readonly db: Database;
  /** False leaves compression to the application. */
  readonly gzip?: boolean;
  /** False keeps the application's own error handler. */
  readonly problems?: boolean;
  /** False leaves Fastify's default limit of 1 MB on JSON and XML bodies, which otherwise becomes `requestBytes`. */
  readonly raiseBodyLimit?: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    /** This request's own DataContext. What it leaves open is rolled back when it ends or its client leaves. */
    readonly db: Database;
    /** An empty DataStore on `db`. */
    dataStore(dataWindow: string | Definition): DataStore;
    /** The body as a package of values and DataStores. */
    unpack(): DataUnpacker;
    /** The body, which is DataWindow JSON or plain rows, as a DataStore on `db`. */
    unpackDataStore(dataWindow: string | Definition): DataStore;
  }
}

interface RequestState {
  readonly reply: FastifyReply;
  db?: Database;
  text?: string;
}

const states = new WeakMap<FastifyRequest, RequestState>();

function stateOf(request: FastifyRequest): RequestState {
  const state = states.get(request);
  if (state === undefined) throw invalidArgument('Register dataStorePlugin before the hooks that use it');
  return state;
}

function requireBody(request: FastifyRequest): string {
  const { text } = stateOf(request);
  if (!text) throw badRequest('body', 'send JSON, with Content-Type: application/json');
  return text;
}

/** Keeps each body's text, since JSON.parse would round decimals and reorder keys. `request.body` is as usual. */
function keepBodies(app: FastifyInstance, mayRaiseLimit: boolean): void {
  const parseJson = app.getDefaultJsonParser('error', 'ignore');
  const bodyLimit = mayRaiseLimit && app.initialConfig.bodyLimit === 2 ** 20 ? limits.requestBytes : undefined;
  app.removeContentTypeParser('application/json');
  for (const type of ['application/json', 'application/xml'].filter((each) => !app.hasContentTypeParser(each))) {
    app.addContentTypeParser<Buffer>(
      type,
      { parseAs: 'buffer', bodyLimit },
      async (request: FastifyRequest, bytes: Buffer) => {
        const text = bodyText(request, bytes);
        stateOf(request).text = text;
        claim(stateOf(request).reply, 'body', treeBytes(text), 'The body');
        // PowerBuilder clients set the Content-Type once, and so send it with no body too.
        if (text === '' || type !== 'application/json') return text || undefined;
        return new Promise((resolve, reject) => {
          parseJson(request, text, (error, body) => (error ? reject(error) : resolve(body)));
        });
      },
    );
  }
}

function decorateRequests(app: FastifyInstance, db: Database): void {
  app.decorateRequest('db', {
    getter() {
      const state = stateOf(this);
      if (state.db) return state.db;
      const fork = db.fork();
      state.db = fork;
      whenOver(state.reply, () => fork.close().catch((err) => this.log.error({ err }, 'the context did not close')));
      return fork;
    },
  });
  app.decorateRequest('dataStore', function (dataWindow) {
    return new DataStore(dataWindow, this.db);
  });
  app.decorateRequest('unpack', function () {
    return new DataUnpacker(requireBody(this), this.db);
  });
  app.decorateRequest('unpackDataStore', function (dataWindow) {
    const dataStore = this.dataStore(dataWindow);
    importJsonStrictly(dataStore, requireBody(this));
    return dataStore;
  });
}

function serialized(reply: FastifyReply, payload: unknown): unknown {
  if (!(payload instanceof DataStore || payload instanceof DataPacker)) return payload;
  reply.serializer((text: string) => text);
  if (payload instanceof DataPacker) {
    reply.type(payload.contentType);
    return payload.getTextString();
  }
  const json = payload.ExportJson();
  // A crosstab has no ExportJson in PowerBuilder, but it has rows.
  return json || JSON.stringify(payload);
}

/**
 * A [Fastify plugin](docs/server.md#your-own-services) that gives each request `db`, `dataStore`, `unpack` and
 * `unpackDataStore`, and lets a handler return a DataStore or a DataPacker. Await its registration before adding
 * routes.
 * @example
 * const app = fastify();
 * await app.register(dataStorePlugin, { db });
 * app.get('/orders', (request) => request.db.sql.scalar('select count(*) from orders'));
 * (await app.inject('/orders')).body; // => '10'
 */
export const dataStorePlugin: FastifyPluginAsync<PluginOptions> = fastifyPlugin(
  async (app: FastifyInstance, { db, gzip = true, problems = true, raiseBodyLimit = true }: PluginOptions) => {
    if (typeof db?.fork !== 'function')
      throw invalidArgument('The option db is what connect gives; is an await missing?');
    app.addHook('onRequest', (request, reply, done) => {
      states.set(request, { reply });
      done();
    });
    app.addHook('preSerialization', async (_request, reply, payload) => serialized(reply, payload));
    decorateRequests(app, db);
    keepBodies(app, raiseBodyLimit);
    if (problems) app.setErrorHandler(sendProblem);
    if (gzip) await useGzip(app);
  },
  { name: 'pb-datastore', fastify: '5.x' },
);
