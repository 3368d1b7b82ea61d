// npm run order-demo -- [--port 5000] [--db URL [--seed]]
import { parseArgs } from 'node:util';
import { connect, loadLibrary } from '@pbds/api';
import { createApp, LIBRARY } from './app';
import { seed } from './seed';

async function start(): Promise<void> {
  const { values: flags } = parseArgs({
    options: { db: { type: 'string' }, seed: { type: 'boolean' }, port: { type: 'string', default: '5000' } },
  });
  const db = await connect(flags.db ?? 'sqlite::memory:', { library: await loadLibrary(LIBRARY) });
  try {
    if (flags.seed || flags.db === undefined) await seed(db);
    const app = await createApp(db, true);
    app.addHook('onClose', () => db.close());
    const url = await app.listen({ host: '127.0.0.1', port: Number(flags.port) });
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => app.close());
    console.error(`The order demo is running. Try ${url}/api/WCustomerSelect/Open`);
  } catch (error) {
    await db.close();
    throw error;
  }
}

start().catch((error: Error) => {
  console.error(`order-demo: ${error.message}`);
  process.exitCode = 1;
});
