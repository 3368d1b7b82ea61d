import { Design, type Library } from '@pbds/core';
import type { Definition } from '@pbds/definition';
import { streamExport } from '@pbds/transfer';
import { showValue } from '@pbds/values';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { forbidden, notFound, readOnly, tooLarge } from './errors';
import { claim, heldBytes } from './memory';
import { type Access, allows, type Rules, type ServeOptions } from './options';
import { argumentIndex, type Query, type QueryString, readQuery } from './query';
import { ReadingContexts } from './read-only';
import type { Retrieval } from './retrieval';
import { isUpdatable } from './saving';
import { disconnection } from './wire';
import { checkedRules } from './write-rules';

export type Named = { Params: { name: string }; Querystring: QueryString };

function retrieving(definition: Definition, values: Query['args']): Access {
  const args = Object.fromEntries(definition.arguments.map(({ name }, at) => [name.toLowerCase(), values[at]]));
  return { action: 'retrieve', dataWindow: definition.name, args };
}

/** The library as one request may see it. */
export class Catalog {
  private readonly contexts: ReadingContexts;

  constructor(
    private readonly library: Library,
    private readonly options: ServeOptions,
  ) {
    this.contexts = new ReadingContexts(options);
  }

  readonly canSave = (definition: Definition) => this.options.allowUpdate === true && isUpdatable(definition);

  find(name: string): Definition {
    const definition = this.library.find(name);
    if (definition === undefined || !this.serves(definition.name))
      throw notFound(`There is no DataWindow ${showValue(name)}`);
    return definition;
  }

  requireSaving(definition?: Definition): void {
    if (!this.options.allowUpdate) throw readOnly('This server is read-only; start it with --allow-update');
    if (definition && !this.canSave(definition)) throw readOnly(`${definition.name} is not updatable`);
  }

  async rules(request: FastifyRequest, { name }: Definition): Promise<Rules> {
    return checkedRules(await this.options.rules?.(request, name));
  }

  /** Throws once a request holds more rows than it may. `part` tells apart the things that it holds at once. */
  hold(reply: FastifyReply, part: string, rows: number, bytesEach: number): void {
    const { maxRows = Infinity } = this.options;
    const subject = `The ${rows} or more rows that this request would hold`;
    if (rows > maxRows) throw tooLarge(`${subject} are past the server's --max-rows of ${maxRows}`);
    claim(reply, part, rows * bytesEach, subject);
  }

  async visible(request: FastifyRequest): Promise<Definition[]> {
    const found: Definition[] = [];
    for (const dataWindow of this.library.names().filter((name) => this.serves(name))) {
      if (await this.allows(request, { action: 'describe', dataWindow })) found.push(this.library.get(dataWindow));
    }
    return found;
  }

  async require(request: FastifyRequest, access: Access): Promise<void> {
    if (!(await this.allows(request, access)))
      throw forbidden(`The action ${access.action} on ${access.dataWindow} is not allowed`);
  }

  async open(request: FastifyRequest<Named>, action: 'describe' | 'sql'): Promise<Definition> {
    const definition = this.find(request.params.name);
    await this.require(request, { action, dataWindow: definition.name });
    return definition;
  }

  /** Each request forks the context, so that one's transaction or waiting never touches another's. */
  async retrieval(request: FastifyRequest<Named>, reply: FastifyReply, parameters = request.query): Promise<Retrieval> {
    const { rules, authorize, pushdown = true } = this.options;
    const definition = this.find(request.params.name);
    const query = readQuery(definition, parameters, rules && (await this.rules(request, definition)));
    if (authorize) await this.require(request, retrieving(definition, query.args));
    const onHold = (rows: number) => this.hold(reply, 'rows', rows, heldBytes(definition));
    const context = this.contexts.contextFor(definition, reply);
    const retrieval: Retrieval = {
      definition,
      db: context instanceof Promise ? await context : context,
      query,
      pushdown,
      onHold,
      dropDowns: () => this.dropDowns(retrieval, reply),
    };
    return retrieval;
  }

  /** A drop-down takes the arguments that the rules fix, or else its parent's of the same names. */
  private async dropDowns({ definition, db, query }: Retrieval, reply: FastifyReply): Promise<string[]> {
    const { request } = reply;
    const lists: string[] = [];
    let bytes = 0;
    for (const { field, dropDown } of Design.of(definition).rules) {
      const child = dropDown && this.library.find(dropDown.dataWindow);
      if (child === undefined || child.source.kind === 'external' || !this.serves(child.name)) continue;
      const fixed = Object.entries((await this.rules(request, child)).args ?? {});
      const args = child.arguments.map(({ name }, at) => {
        const rule = fixed.find(([key]) => argumentIndex(child, key) === at);
        return rule ? rule[1] : query.args[argumentIndex(definition, name)];
      });
      if (args.includes(undefined) || !(await this.allows(request, retrieving(child, args)))) continue;
      const onHold = (rows: number) => this.hold(reply, 'child', rows, heldBytes(child));
      const chunks: Uint8Array[] = [];
      for await (const chunk of streamExport(child, db, {
        args,
        format: 'json',
        onHold,
        signal: disconnection(reply),
      })) {
        bytes += chunk.length;
        claim(reply, 'dropdowns', bytes * 4, 'The rows of the drop-downs');
        chunks.push(chunk);
      }
      lists.push(`${JSON.stringify(field.name.toLowerCase())}:${Buffer.concat(chunks)}`);
    }
    return lists;
  }

  private allows(request: FastifyRequest, access: Access): Promise<boolean> {
    return allows(this.options, request, access);
  }

  private serves(name: string): boolean {
    return this.options.dataWindows?.some((served) => served.toLowerCase() === name.toLowerCase()) ?? true;
  }
}
