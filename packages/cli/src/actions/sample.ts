import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { connect } from '@pbds/api';
import { fileError } from '@pbds/values';
import { EXIT } from '../exit';
import { SHOP, seedShop } from '../sample-shop';
import { usage } from '../usage';

const SOURCES = 'shop';
const DATABASE = 'shop.db';

async function writeSample(): Promise<void> {
  const db = await connect(`sqlite:${DATABASE}`, { create: true });
  await seedShop(db).finally(() => db.close());
  await fs
    .cp(SHOP, SOURCES, { recursive: true, filter: (file) => !file.endsWith('seed.mjs') })
    .catch((cause) => Promise.reject(fileError('write', SOURCES, cause)));
}

export async function sample(): Promise<number> {
  const taken = [SOURCES, DATABASE].find(existsSync);
  if (taken !== undefined) throw usage(`${taken} is already here; remove it, or run this in another folder`);
  try {
    await writeSample();
  } catch (error) {
    for (const written of [SOURCES, DATABASE]) await fs.rm(written, { recursive: true, force: true });
    throw error;
  }
  console.log(`Wrote the sample application to ${SOURCES}, and its SQLite database to ${DATABASE}`);
  return EXIT.success;
}
