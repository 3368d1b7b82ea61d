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
  /**
   * The Library that `connect` was given.
   * @example
   * db.library === library; // => true
   */
  readonly library: Library | undefined;
  /**
   * Loads and saves [models](docs/models.md). Each fork has its own.
   * @example
   * db.fork().mapper === db.mapper; // => false
   */
  readonly mapper: Mapper = new Mapper(this);

  /** @internal */
  constructor(driver: Driver, options: ConnectOptions, parent?: Database) {
    super(driver, options, parent);
    this.library = options.library;
  }

  /**
   * Makes a DataWindow of a SELECT. It can be updated if it reads one table and that table's key.
   * @param sql - The SELECT.
   * @param presentation - PowerBuilder's presentation string. Its type may be Tabular, Grid, Form, Group or Label.
   * @returns The syntax, for Create.
   * @example
   * const cities = new DataStore();
   * cities.Create(await db.SyntaxFromSQL('select id, city from customers', 'style(type=grid)'));
   * cities.Describe('DataWindow.Table.UpdateTable'); // => 'customers'
   */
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
 * Opens a database, and throws at once if it cannot be reached.
 * @param target - A [URL or connection string](docs/databases.md#connecting), a PowerBuilder
 *   [profile](docs/databases.md#profiles) as text or as an object, or a driver.
 * @param options - The [options](docs/databases.md#connecting), such as `library` and `poolSize`.
 * @returns The DataContext. Close it when the program is done.
 * @example
 * const scratch = await connect('sqlite::memory:', { library });
 * await scratch.sql.scalar('select 1 + 1'); // => 2
 * await scratch.close();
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
