import { type Library, syntaxFromSql } from '@pbds/core';
import { Mapper } from '@pbds/mapper';
import {
  type ContextOptions,
  DataContext,
  type Driver,
  inherit,
  type SessionOptions,
  type TransactionOptions,
} from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import { type DriverOptions, openDriver } from './drivers';
import { isProfile, type Profile, profileOptions, profileTarget, readProfileText } from './profile';

export interface ConnectOptions extends ContextOptions, DriverOptions {
  /** Where `new DataStore(name, db)` finds its DataWindow. */
  readonly library?: Library | undefined;
}

export interface DatabaseSessionOptions extends SessionOptions {
  readonly library?: Library | undefined;
}

/** The DataContext that `connect` gives. */
export class Database extends DataContext {
  readonly library: Library | undefined;
  /** Loads and saves models. Each fork has its own. */
  readonly mapper: Mapper = new Mapper(this);

  /** @internal */
  constructor(driver: Driver, options: ConnectOptions, parent?: Database) {
    super(driver, options, parent);
    this.library = options.library;
  }

  /** DataWindow syntax for a SELECT, to give to Create. Of the presentation, only `style(type=grid)` counts. */
  SyntaxFromSQL(sql: string, presentation = ''): Promise<string> {
    return syntaxFromSql(this, sql, presentation);
  }

  /** @internal A fork that finds its DataWindows in another library. */
  withLibrary(library: Library): Database {
    return new Database(this.driver, { ...this.options, library }, this);
  }

  override transaction<Result>(work: () => Result | Promise<Result>, options?: TransactionOptions): Promise<Result> {
    return super.transaction(() => this.mapper.apart(work), options);
  }

  override fork(): Database {
    return new Database(this.driver, this.options, this);
  }

  override async session(options: DatabaseSessionOptions = {}): Promise<Database> {
    checkOptions(options);
    return new Database(this.driver, inherit<ConnectOptions>(this.options, options), this).holdSession(options);
  }
}

function checkOptions(options: ConnectOptions): void {
  if (options.errors !== undefined && options.errors !== 'throw' && options.errors !== 'return') {
    throw invalidArgument("The option errors must be 'throw' or 'return'");
  }
  for (const name of ['poolSize', 'connectTimeout', 'queryTimeout'] as const) {
    const value = options[name];
    if (value !== undefined && !(Number.isInteger(value) && value > 0 && value < 2 ** 31)) {
      throw invalidArgument(`The option ${name} must be a positive whole number`);
    }
  }
}

async function open(target: string | Profile, given: ConnectOptions): Promise<[Driver, ConnectOptions]> {
  const profile = typeof target === 'string' ? readProfileText(target) : target;
  const options = profile ? inherit<ConnectOptions>(profileOptions(profile), given) : given;
  return [await openDriver(profile ? profileTarget(profile) : (target as string), options), options];
}

/**
 * Opens a database, and fails now if it cannot be reached. `target` is `sqlite:FILE`, `sqlite::memory:`, a
 * `postgres://` or `mssql://` URL, `odbc:` and an ODBC connection string, an ADO.NET connection string,
 * a PowerBuilder profile as text or as an object, or a driver.
 */
export async function connect(target: string | Driver | Profile, options: ConnectOptions = {}): Promise<Database> {
  checkOptions(options);
  const isDriver = typeof (target as Driver | undefined)?.acquire === 'function';
  if (!isDriver && typeof target !== 'string' && !isProfile(target)) {
    throw invalidArgument(
      'connect takes a URL, a connection string, a profile or a driver, such as postgresDriver(pool)',
    );
  }
  const [driver, settled] = isDriver ? [target as Driver, options] : await open(target as string | Profile, options);
  try {
    const database = new Database(driver, settled);
    await database.withConnection(async () => {});
    return database;
  } catch (error) {
    await driver.close();
    throw error;
  }
}
