import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {
  type Connection,
  connectionFailed,
  contextClosed,
  DEFAULT_POOL,
  type Driver,
  type PoolOptions,
  poolExhausted,
  sqliteDialect,
} from '@pbds/sql';
import { loadOptional, messageOf } from '@pbds/values';
import { type Shared, SqliteConnection } from './connection';
import { explain } from './failures';
import type { SqliteDatabase } from './handle';

export interface SqliteOptions extends PoolOptions {
  /** Makes the file if there is none. */
  readonly create?: boolean;
  readonly readOnly?: boolean;
}

/** A small pool. Each transaction has a connection of its own, so SQLite itself keeps them apart. */
class SqliteDriver implements Driver {
  readonly dialect = sqliteDialect;
  readonly explain = explain;
  private readonly idle: SqliteDatabase[] = [];
  private readonly waiting = new Set<(database: SqliteDatabase) => void>();
  private readonly shared: Shared;
  private readonly used = new WeakSet<SqliteDatabase>();
  private opened = 0;
  private closed = false;

  constructor(
    private readonly source: { open(): SqliteDatabase; close(database: SqliteDatabase): void },
    private readonly options: PoolOptions,
  ) {
    const lockTimeout = options.queryTimeout ?? 5000;
    this.shared = {
      cursors: new Set(),
      lockTimeout,
      giveBack: (database, isSpoilt) => this.giveBack(database, isSpoilt),
    };
  }

  async acquire(): Promise<Connection> {
    if (this.closed) throw contextClosed();
    const database = this.idle.pop() ?? this.openAnother() ?? (await this.wait());
    const connection = new SqliteConnection(database, this.shared, this.used.has(database));
    this.used.add(database);
    return connection;
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const database of this.idle.splice(0)) this.source.close(database);
  }

  private openAnother(): SqliteDatabase | undefined {
    if (this.opened >= (this.options.poolSize ?? DEFAULT_POOL.poolSize)) return undefined;
    const database = this.source.open();
    this.opened++;
    return database;
  }

  private wait(): Promise<SqliteDatabase> {
    return new Promise((resolve, reject) => {
      const take = (database: SqliteDatabase) => {
        clearTimeout(timer);
        resolve(database);
      };
      const timer = setTimeout(() => {
        this.waiting.delete(take);
        reject(poolExhausted());
      }, this.options.connectTimeout ?? DEFAULT_POOL.connectTimeout);
      this.waiting.add(take);
    });
  }

  /** The new one is opened first, since a database in memory ends with its last connection. */
  private replace(database: SqliteDatabase): SqliteDatabase | undefined {
    this.used.delete(database);
    try {
      return this.source.open();
    } catch {
      // The next user opens one, and meets the failure.
      this.opened--;
      return undefined;
    } finally {
      this.source.close(database);
    }
  }

  private giveBack(returned: SqliteDatabase, isSpoilt: boolean): void {
    const database = isSpoilt && !this.closed ? this.replace(returned) : returned;
    if (database === undefined) return;
    const [next] = this.waiting;
    if (next) {
      this.waiting.delete(next);
      next(database);
    } else if (this.closed) this.source.close(database);
    else this.idle.push(database);
  }
}

/** A driver on the application's own database, which it uses for one thing at a time and never closes. */
export function borrowDatabase(database: SqliteDatabase): Driver {
  return new SqliteDriver({ open: () => database, close: () => {} }, { poolSize: 1 });
}

function locate(file: string, { create }: SqliteOptions): string {
  // Unlike `:memory:`, a named memdb database can have several connections.
  if (file === ':memory:') return `file:/pbds-${randomUUID()}?vfs=memdb`;
  const location = path.resolve(file);
  if (create || fs.existsSync(location)) return location;
  throw connectionFailed(`there is no file ${location}; add ?create to the URL to make it`, false);
}

/** A driver on a file, or on `:memory:`. */
export async function openDriver(file: string, options: SqliteOptions): Promise<Driver> {
  const { DatabaseSync } = loadOptional('sqlite', (): typeof import('@photostructure/sqlite') =>
    require('@photostructure/sqlite'),
  );
  const location = locate(file, options);
  const open = (): SqliteDatabase => {
    let database: SqliteDatabase | undefined;
    try {
      database = new DatabaseSync(location, { readOnly: options.readOnly ?? false, timeout: 0 });
      // Reads the header, so that a file that is no database is refused now.
      database.exec('PRAGMA schema_version');
    } catch (error) {
      if (database && explain(error).kind === 'timeout') return database;
      database?.close();
      throw connectionFailed(`${file}: ${messageOf(error)}`, false, error);
    }
    return database;
  };
  return new SqliteDriver({ open, close: (database) => database.close() }, options);
}
