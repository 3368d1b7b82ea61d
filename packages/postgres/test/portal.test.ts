import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '@pbds/api';
import { describeDriver } from '@pbds/testing';

describeDriver('postgres', 'an answer that is asked for at once', (database) => {
  test('leaves a sound connection when it has all arrived and its reader leaves', async () => {
    const db = await connect(database.url, { poolSize: 1 });
    for (const count of [4000, 4001, 6000, 6001]) {
      const statement = { sql: `select 1 from generate_series(1, ${count})`, parameters: [], isReadWhole: true };
      for await (const { rows } of db.query(statement)) {
        expect(rows).toHaveLength(2000);
        await sleep(30);
        break;
      }
      expect(await db.sql.scalar('select 7')).toBe(7);
    }
    await db.close();
  }, 20_000);
});
