// The public functions of exposed objects, as routes.
import {
  type ExposedFunction,
  exposedFunctions,
  openSession,
  readPackage,
  type ScriptApplication,
} from '@pbds/runtime';
import { DataStoreError, invalidArgument, messageOf } from '@pbds/values';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { badRequest, forbidden, notFound } from './errors';
import { claim, treeBytes } from './memory';
import { type Access, allows, type ServeOptions } from './options';
import { disconnection } from './wire';

type Named = { Params: { object: string; name: string } };

const DEFAULT_SECONDS = 30;

function argumentsIn(body: unknown): Record<string, unknown> {
  try {
    return readPackage(typeof body === 'string' ? body : '');
  } catch (error) {
    throw error instanceof DataStoreError && error.code !== 'LIMIT_EXCEEDED'
      ? badRequest('body', error.message)
      : error;
  }
}

/** Whatever a script throws is the server's fault, even with a code that would blame the client elsewhere. */
function blamed(error: unknown): unknown {
  if (!(error instanceof DataStoreError))
    return new DataStoreError('SCRIPT_FAILED', messageOf(error), {}, { cause: error });
  const { isOfCall, argument = 'body', row, buffer } = error.details;
  if (isOfCall) return new DataStoreError('BAD_REQUEST', error.message, { field: argument, row, buffer });
  if (/^(SCRIPT_|NOT_TRANSLATED|HALTED|FORBIDDEN|UNAUTHORIZED)/.test(error.code)) return error;
  return new DataStoreError('SCRIPT_FAILED', error.message, {}, { cause: error });
}

export class ExposedObjects {
  private readonly functions = new Map<string, ExposedFunction>();

  constructor(private readonly options: ServeOptions) {
    const { application, expose = [], timeLimitSeconds = DEFAULT_SECONDS } = options;
    if (!(timeLimitSeconds > 0 && timeLimitSeconds <= 86_400))
      throw invalidArgument('The time limit is from 0 to 86400 seconds');
    if (expose.length > 0 && application === undefined) throw invalidArgument('The option expose needs an application');
    for (const each of expose.flatMap((object) => exposedFunctions(application as ScriptApplication, object))) {
      this.functions.set(`${each.object}/${each.name}`.toLowerCase(), each);
    }
  }

  async visible(request: FastifyRequest): Promise<ExposedFunction[]> {
    const found: ExposedFunction[] = [];
    for (const each of this.functions.values()) {
      const access: Access = { action: 'list', object: each.object, function: each.name, dataWindow: '' };
      if (await allows(this.options, request, access)) found.push(each);
    }
    return found;
  }

  addRoutes(app: FastifyInstance): void {
    app.get('/api/objects', async (request) =>
      (await this.visible(request)).map(({ object, name, signatures, example }) => ({
        object,
        name,
        signatures,
        example,
      })),
    );
    const onRequest = async (request: FastifyRequest<Named>) => void this.find(request);
    app.post<Named>('/api/objects/:object/:name', { onRequest }, async (request, reply) => {
      const answer = await this.call(request, reply);
      reply.type('application/json; charset=utf-8');
      return answer;
    });
  }

  private find({ params }: FastifyRequest<Named>): ExposedFunction {
    const found = this.functions.get(`${params.object}/${params.name}`.toLowerCase());
    if (found === undefined) throw notFound('No such function is exposed');
    return found;
  }

  private async call(request: FastifyRequest<Named>, reply: FastifyReply): Promise<string> {
    const { db, application, prepare, timeLimitSeconds = DEFAULT_SECONDS } = this.options;
    if (typeof request.body === 'string') claim(reply, 'body', treeBytes(request.body), 'The body');
    const [{ object, name }, args] = [this.find(request), argumentsIn(request.body)];
    const require = async (access: Access, what: string) => {
      if (!(await allows(this.options, request, access))) throw forbidden(`${what} is not allowed`);
    };
    await require({ action: 'call', object, function: name, args, dataWindow: '' }, `The call of ${object}.${name}`);
    const session = await openSession(application as ScriptApplication, {
      database: db,
      library: db.library,
      signal: disconnection(reply),
      timeLimit: timeLimitSeconds * 1000,
      messageBox: ({ title, text }) => request.log.info({ title, text }, 'MessageBox'),
    });
    try {
      const check = (dataWindow: string) =>
        require({ action: 'post', object, function: name, dataWindow }, `Posting ${dataWindow}`);
      const calling = async () => {
        await prepare?.(request);
        return session.callForPackage(`${object}.${name}`, args, check);
      };
      const answer = await session.run(calling).catch((error) => Promise.reject(blamed(error)));
      await session.close('commit');
      return answer;
    } finally {
      await session.close('rollback');
    }
  }
}
