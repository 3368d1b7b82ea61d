// A retrieval can change data too: through a procedure, a function, a view, or a statement that gives the rows it wrote.
import type { Database } from '@pbds/api';
import { childNames, type Definition } from '@pbds/definition';
import { effectsOf, sourceSql, type Token, tokenize } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import type { FastifyReply } from 'fastify';
import { readOnly } from './errors';
import type { ServeOptions } from './options';
import { whenOver } from './wire';

/** The standard's state for a write in a transaction that is read-only. */
const WRITE_REFUSED = '25006';

const refusal = (name: string) =>
  readOnly(`Retrieving ${name} changes data, and this server is read-only; list it with --allow-writing`);

/** A view may be made under a server that runs for months. */
const VIEWS_KEPT_MS = 60_000;

const NO_VIEWS: ReadonlySet<string> = new Set();

function ownSourceMayWrite({ source }: Definition, { dialect }: Database, views: ReadonlySet<string>): boolean {
  if (source.kind === 'external') return false;
  try {
    const sql = sourceSql(source, dialect);
    const { writes, leftovers } = effectsOf(sql, dialect);
    const isView = ({ text }: Token) => views.has(text.replace(/^"|"$/g, '').replaceAll('""', '"').toLowerCase());
    if (writes || (views.size > 0 && tokenize(sql, dialect).some(isView))) return true;
    // An embedded database has no functions that write.
    return !dialect.locksWholeDatabase && (source.kind === 'procedure' || leftovers !== 'none');
  } catch (error) {
    // A source that cannot be read cannot run either.
    if (error instanceof DataStoreError) return false;
    throw error;
  }
}

/** `views` are those that may write, in lower case. */
export function mayWrite(definition: Definition, db: Database, views = NO_VIEWS): boolean {
  const reached = new Set([definition]);
  for (const each of reached) for (const name of childNames(each)) reached.add(db.library?.find(name) ?? each);
  return [...reached].some((each) => ownSourceMayWrite(each, db, views));
}

/** Gives each retrieval its context. On a read-only server, one that may write gets a transaction that is never committed. */
export class ReadingContexts {
  private readonly db: Database;
  private readonly allowed: ReadonlySet<string>;
  private views = NO_VIEWS;
  private viewsUntil: number;
  private readingViews: Promise<void> | undefined;
  private guarded = new WeakMap<Definition, boolean>();

  constructor(private readonly options: ServeOptions) {
    this.db = options.db;
    this.allowed = new Set(options.writingRetrievals?.map((name) => name.toLowerCase()));
    this.viewsUntil = this.db.dialect.writingViews === undefined ? Infinity : 0;
  }

  /** A promise only when the database has to be asked. */
  contextFor(definition: Definition, reply: FastifyReply): Database | Promise<Database> {
    if (this.options.allowUpdate || this.allowed.has(definition.name.toLowerCase())) return this.db.fork();
    if (Date.now() < this.viewsUntil || definition.source.kind === 'external') return this.checked(definition, reply);
    this.readingViews ??= this.readViews(reply).finally(() => {
      this.readingViews = undefined;
    });
    return this.readingViews.then(() => this.checked(definition, reply));
  }

  private checked(definition: Definition, reply: FastifyReply): Database | Promise<Database> {
    if (!this.guarded.has(definition)) this.guarded.set(definition, mayWrite(definition, this.db, this.views));
    return this.guarded.get(definition) ? this.guard(definition, reply) : this.db.fork();
  }

  private async readViews({ log }: FastifyReply): Promise<void> {
    try {
      const rows = await this.db.fork().sql.select(this.db.dialect.writingViews as string);
      this.views = new Set(rows.map(({ name }) => String(name).toLowerCase()));
      this.guarded = new WeakMap();
    } catch (err) {
      // A database that only speaks the protocol may have no such catalog.
      if (!(err instanceof DataStoreError && err.code === 'DATABASE_ERROR')) throw err;
      log.warn({ err }, 'the views that may write could not be listed');
    }
    this.viewsUntil = Date.now() + VIEWS_KEPT_MS;
  }

  private async guard({ name }: Definition, reply: FastifyReply): Promise<Database> {
    const { locksWholeDatabase, readOnlyTransaction } = this.db.dialect;
    if (locksWholeDatabase) throw refusal(name);
    const fork = this.db.fork();
    whenOver(reply, () => fork.close().catch((err) => reply.log.error({ err }, 'the context did not close')));
    await fork.beginTransaction();
    if (readOnlyTransaction) await fork.sql.execute(readOnlyTransaction);
    return fork;
  }
}

export function blameWriting(error: unknown, { name }: Definition): unknown {
  return error instanceof DataStoreError && error.details.sqlState === WRITE_REFUSED ? refusal(name) : error;
}
