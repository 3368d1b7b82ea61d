import { DataStore, type Library } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import type { LazyJson } from '@pbds/import';
import type { DataContext } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Catalog, type Named } from './catalog';
import { descriptionOf, sqlOf, summaryOf } from './describing';
import { displayedPage } from './display';
import { badRequest } from './errors';
import { readLink } from './links';
import { LongAnswers } from './long-answers';
import { savedBytes } from './memory';
import { ExposedObjects } from './objects';
import { openApiOf } from './openapi';
import type { ServeOptions } from './options';
import { ARGUMENT_BYTES, packagedChanges, postedParameters, readBody, readChanges } from './posted';
import { blameQuery, isParameter, type QueryString } from './query';
import { blameWriting } from './read-only';
import { retrievedRows } from './retrieval';
import { answerText, saveParts } from './saving';
import { disconnection } from './wire';

const ONE = '/api/datawindows/:name';
const JSON_TYPE = 'application/json; charset=utf-8';

/** The URL's parameters and the body's. One that is in both counts as given twice. */
function merged(query: QueryString, posted: QueryString): QueryString {
  const names = [...Object.keys(query), ...Object.keys(posted)];
  const valuesOf = (from: QueryString, name: string) => (Object.hasOwn(from, name) ? (from[name] ?? []) : []);
  return Object.fromEntries(names.map((name) => [name, [valuesOf(query, name), valuesOf(posted, name)].flat()]));
}

async function postedPart(
  catalog: Catalog,
  reply: FastifyReply,
  db: DataContext,
  key: string,
  definition: Definition,
  json: () => LazyJson,
) {
  const { request } = reply;
  const require = (changes: DataStore) =>
    catalog.require(request, { action: 'save', dataWindow: definition.name, changes });
  catalog.requireSaving(definition);
  const rules = await catalog.rules(request, definition);
  let changes: DataStore;
  try {
    changes = await readChanges(definition, db, json(), (rows) =>
      catalog.hold(reply, `part ${key}`, rows, savedBytes(definition)),
    );
  } catch (error) {
    // A caller who may save nothing learns nothing of the validation rules.
    const refusal = await require(new DataStore(definition, db)).catch((cause) => cause);
    if (refusal instanceof DataStoreError && refusal.code === 'FORBIDDEN') throw refusal;
    if (!(error instanceof DataStoreError)) throw error;
    throw new DataStoreError(
      error.code,
      error.message,
      { ...error.details, dataWindow: definition.name },
      { cause: error.cause },
    );
  }
  await require(changes);
  return { key, changes, rules };
}

export function addRoutes(app: FastifyInstance, library: Library, options: ServeOptions): void {
  const { db } = options;
  const catalog = new Catalog(library, options);
  const { canSave } = catalog;
  const objects = new ExposedObjects(options);
  objects.addRoutes(app);

  app.get('/api/datawindows', async (request) =>
    (await catalog.visible(request)).map((each) => summaryOf(each, canSave(each))),
  );
  app.get('/openapi.json', async (request) =>
    openApiOf(await catalog.visible(request), canSave, options.token !== undefined, await objects.visible(request)),
  );
  app.get<Named>(`${ONE}/describe`, async (request) => {
    const definition = await catalog.open(request, 'describe');
    return descriptionOf(definition, canSave(definition));
  });
  const longAnswers = new LongAnswers(options.streams ?? 3);
  const retrieve = async (request: FastifyRequest<Named>, reply: FastifyReply, parameters?: QueryString) =>
    await retrievedRows(await catalog.retrieval(request, reply, parameters), reply, longAnswers);
  for (const route of [ONE, `${ONE}/export`]) app.get<Named>(route, (request, reply) => retrieve(request, reply));
  app.post<Named>(`${ONE}/retrieve`, { bodyLimit: ARGUMENT_BYTES }, async (request, reply) => {
    const posted = request.body ? postedParameters(request.body) : {};
    if (posted === undefined) throw badRequest('body', 'send one object of arguments and options');
    return retrieve(request, reply, merged(request.query, posted));
  });

  // Before the body is read, so that a read-only server never holds a long one.
  const onRequest = async ({ params, headers }: FastifyRequest<Named>) => {
    const definition = catalog.find(params.name);
    const mayBeArguments = Number(headers['content-length']) <= ARGUMENT_BYTES && !headers['content-encoding'];
    if (!mayBeArguments) catalog.requireSaving(definition);
  };
  app.post<Named>(ONE, { onRequest }, async (request, reply) => {
    const definition = catalog.find(request.params.name);
    const posted = postedParameters(request.body);
    if (posted && Object.keys(posted).every((name) => isParameter(definition, name)))
      return retrieve(request, reply, merged(request.query, posted));
    const fork = db.fork();
    const part = await postedPart(catalog, reply, fork, '', definition, () => readBody(request.body));
    const [answer = []] = await saveParts(fork, [part], [], disconnection(reply));
    reply.type(JSON_TYPE);
    return answerText(answer);
  });
  app.post<Named>('/api/datawindows', { onRequest: async () => catalog.requireSaving() }, async (request, reply) => {
    const { link = [], ...others } = request.query;
    const [unknown] = Object.keys(others);
    if (unknown !== undefined) throw badRequest(unknown, 'a package takes only the option link');
    const fork = db.fork();
    const parts: Awaited<ReturnType<typeof postedPart>>[] = [];
    for (const { key, name, json } of packagedChanges(readBody(request.body)))
      parts.push(await postedPart(catalog, reply, fork, key, catalog.find(name), () => json));
    const links = [link].flat().map((text) => readLink(text, parts));
    const answers = await saveParts(fork, parts, links, disconnection(reply));
    reply.type(JSON_TYPE);
    return answerText(parts.map(({ key }, at) => [key, answers[at]]));
  });

  if (options.explorer === false) return;
  app.get<Named>(`${ONE}/sql`, async (request) => sqlOf(await catalog.open(request, 'sql'), db.dialect));
  app.get<Named>(`${ONE}/display`, async (request, reply) => {
    const retrieval = await catalog.retrieval(request, reply);
    return displayedPage(retrieval, disconnection(reply)).catch((error) =>
      Promise.reject(blameWriting(blameQuery(error, retrieval.query), retrieval.definition)),
    );
  });
}
