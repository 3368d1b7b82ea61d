import { setTimeout as sleep } from 'node:timers/promises';
import { type DataContext, isPoolExhausted } from '@pbds/sql';

/** A probe that waits longer than this for its turn finds the pool busy. */
const PATIENCE_MS = 500;

/** Answers without a free connection. While every one is in use, the last probe that got one decides. */
export function healthCheck(db: DataContext): () => Promise<{ status: 'ok' | 'busy' }> {
  let probe: Promise<'ok' | 'busy'> | undefined;
  let failure: unknown;
  const ask = async () => {
    const { dummyTable } = db.dialect;
    try {
      await db.fork().sql.scalar(dummyTable ? `select 1 from ${dummyTable}` : 'select 1');
      failure = undefined;
      return 'ok';
    } catch (error) {
      if (!isPoolExhausted(error)) failure = error;
      return 'busy';
    } finally {
      probe = undefined;
    }
  };
  return async () => {
    probe ??= ask();
    const status = await Promise.race([probe, sleep(PATIENCE_MS, 'busy' as const, { ref: false })]);
    if (failure) throw failure;
    return { status };
  };
}
