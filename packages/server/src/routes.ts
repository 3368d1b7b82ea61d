import type { Library } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { showValue } from '@pbds/values';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { descriptionOf, sqlOf, summaryOf } from './describing';
import { displayedPage } from './display';
import { forbidden, notFound, readOnly } from './errors';
import { ExposedObjects } from './objects';
import { openApiOf } from './openapi';
import { type Access, allows, type ServeOptions } from './options';
import { blameQuery, type QueryString, readQuery } from './query';
import { retrievedRows } from './retrieval';
import { isUpdatable, readChanges, saveChanges } from './saving';
import { disconnection } from './wire';

type Named = { Params: { name: string }; Querystring: QueryString };

const ONE = '/api/datawindows/:name';

/** The library as one request may see it. */
class Catalog {
  constructor(
    private readonly library: Library,
    private readonly options: ServeOptions,
  ) {}

  readonly canSave = (definition: Definition) => this.options.allowUpdate === true && isUpdatable(definition);

  find({ params }: FastifyRequest<Named>): Definition {
    const definition = this.library.find(params.name);
    if (definition === undefined || !this.serves(definition.name))
      throw notFound(`There is no DataWindow ${showValue(params.name)}`);
    return definition;
  }

  async visible(request: FastifyRequest): Promise<Definition[]> {
    const found: Definition[] = [];
    for (const dataWindow of this.library.names().filter((name) => this.serves(name))) {
      if (await allows(this.options, request, { action: 'describe', dataWindow }))
        found.push(this.library.get(dataWindow));
    }
    return found;
  }

  async require(request: FastifyRequest, access: Access): Promise<void> {
    if (!(await allows(this.options, request, access)))
      throw forbidden(`The action ${access.action} on ${access.dataWindow} is not allowed`);
  }

  async open(request: FastifyRequest<Named>, action: 'describe' | 'sql'): Promise<Definition> {
    const definition = this.find(request);
    await this.require(request, { action, dataWindow: definition.name });
    return definition;
  }

  async retrieval(request: FastifyRequest<Named>) {
    const definition = this.find(request);
    const query = readQuery(definition, request.query);
    if (this.options.authorize) {
      const args = Object.fromEntries(definition.arguments.map(({ name }, at) => [name.toLowerCase(), query.args[at]]));
      await this.require(request, { action: 'retrieve', dataWindow: definition.name, args });
    }
    return { definition, query };
  }

  private serves(name: string): boolean {
    return this.options.dataWindows?.some((served) => served.toLowerCase() === name.toLowerCase()) ?? true;
  }
}

/** Each request forks the context, so that one's transaction or waiting never touches another's. */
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
  app.get<Named>(ONE, async (request, reply) => {
    const { definition, query } = await catalog.retrieval(request);
    return retrievedRows(definition, db.fork(), query, reply);
  });

  // Before the body is read, so that a read-only server never holds one.
  const onRequest = async (request: FastifyRequest<Named>) => {
    const definition = catalog.find(request);
    if (!options.allowUpdate) throw readOnly('This server is read-only; start it with --allow-update');
    if (!canSave(definition)) throw readOnly(`${definition.name} is not updatable`);
  };
  app.post<Named>(ONE, { onRequest }, async (request, reply) => {
    const definition = catalog.find(request);
    const changes = await readChanges(definition, db.fork(), request.body);
    await catalog.require(request, { action: 'save', dataWindow: definition.name, changes });
    const answer = await saveChanges(changes, disconnection(reply));
    reply.type('application/json; charset=utf-8');
    return answer;
  });

  if (options.explorer === false) return;
  app.get<Named>(`${ONE}/sql`, async (request) => sqlOf(await catalog.open(request, 'sql'), db.dialect));
  app.get<Named>(`${ONE}/display`, async (request, reply) => {
    const { definition, query } = await catalog.retrieval(request);
    return displayedPage(definition, db.fork(), query, disconnection(reply)).catch((error) =>
      Promise.reject(blameQuery(error, query)),
    );
  });
}
