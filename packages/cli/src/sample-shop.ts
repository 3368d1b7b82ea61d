import fs from 'node:fs/promises';
import path from 'node:path';
import type { Database } from '@pbds/api';

/** This file runs from dist/, beside the package's fixtures. */
export const SHOP = path.join(__dirname, '../fixtures/shop');

/** Creates and fills the shop's tables in an empty SQLite database. */
export async function seedShop(db: Database): Promise<void> {
  const statements = (await fs.readFile(path.join(SHOP, 'seed.sql'), 'utf8')).split(/;\s*$/m);
  await db.transaction(async () => {
    for (const statement of statements.filter((text) => text.trim())) await db.sql.execute(statement);
  });
}
