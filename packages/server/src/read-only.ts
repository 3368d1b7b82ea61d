// A retrieval can change data too: through a procedure, a function, or a statement that gives the rows it wrote.
import type { Database } from '@pbds/api';
import { childNames, type Definition } from '@pbds/definition';
import { effectsOf, sourceSql } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import type { FastifyReply } from 'fastify';
import { readOnly } from './errors';
import type { ServeOptions } from './options';
import { whenOver } from './wire';

/** The standard's state for a write in a transaction that is read-only. */
const WRITE_REFUSED = '25006';

const refusal = (name: string) =>
  readOnly(`Retrieving ${name} changes data, and this server is read-only; list it with --allow-writing`);

function ownSourceMayWrite({ source }: Definition, { dialect }: Database): boolean {
  if (source.kind === 'external') return false;
  try {
    const { writes, leftovers } = effectsOf(sourceSql(source, dialect), dialect);
    // An embedded database has no functions that write.
    return writes || (!dialect.locksWholeDatabase && (source.kind === 'procedure' || leftovers !== 'none'));
  } catch (error) {
    // A source that cannot be read cannot run either.
    if (error instanceof DataStoreError) return false;
    throw error;
  }
}

export function mayWrite(definition: Definition, db: Database): boolean {
  const reached = new Set([definition]);
  for (const each of reached) for (const name of childNames(each)) reached.add(db.library?.find(name) ?? each);
  return [...reached].some((each) => ownSourceMayWrite(each, db));
}

/** Gives each retrieval its context. On a read-only server, one that may write gets a transaction that is never committed. */
export function readingContexts({ db, allowUpdate, writingRetrievals = [] }: ServeOptions) {
  const allowed = new Set(writingRetrievals.map((name) => name.toLowerCase()));
  const guarded = new WeakMap<Definition, boolean>();
  const guard = async ({ name }: Definition, reply: FastifyReply) => {
    const { locksWholeDatabase, readOnlyTransaction } = db.dialect;
    if (locksWholeDatabase) throw refusal(name);
    const fork = db.fork();
    whenOver(reply, () => fork.close().catch((err) => reply.log.error({ err }, 'the context did not close')));
    await fork.beginTransaction();
    if (readOnlyTransaction) await fork.sql.execute(readOnlyTransaction);
    return fork;
  };
  return (definition: Definition, reply: FastifyReply): Database | Promise<Database> => {
    if (!guarded.has(definition))
      guarded.set(definition, !allowUpdate && !allowed.has(definition.name.toLowerCase()) && mayWrite(definition, db));
    return guarded.get(definition) ? guard(definition, reply) : db.fork();
  };
}

export function blameWriting(error: unknown, { name }: Definition): unknown {
  return error instanceof DataStoreError && error.details.sqlState === WRITE_REFUSED ? refusal(name) : error;
}
