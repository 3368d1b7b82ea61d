import { type Library, syntaxFromSql } from '@pbds/core';
import { Mapper } from '@pbds/mapper';
import { type ContextOptions, DataContext, type Driver, type TransactionOptions } from '@pbds/sql';
import { invalidArgument } from '@pbds/values';
import { type DriverOptions, openDriver } from './drivers';

export interface ConnectOptions extends ContextOptions, DriverOptions {
  /** Where `new DataStore(name, db)` finds its DataWindow. */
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
    return new Database(this.driver, { errors: this.errors, trimSpaces: this.trimSpaces, library }, this);
  }

  override transaction<Result>(work: () => Result | Promise<Result>, options?: TransactionOptions): Promise<Result> {
    return super.transaction(() => this.mapper.apart(work), options);
  }

  override fork(): Database {
    return new Database(this.driver, this, this);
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

/**
 * Opens a database, and fails now if it cannot be reached. `target` is `sqlite:FILE`, `sqlite::memory:`,
 * a `postgres://` or `mssql://` URL, an ADO.NET connection string, or a driver.
 */
export async function connect(target: string | Driver, options: ConnectOptions = {}): Promise<Database> {
  checkOptions(options);
  if (typeof target !== 'string' && typeof target?.acquire !== 'function') {
    throw invalidArgument('connect takes a URL, a connection string or a driver, such as postgresDriver(pool)');
  }
  const database = new Database(typeof target === 'string' ? await openDriver(target, options) : target, options);
  try {
    await database.withConnection(async () => {});
  } catch (error) {
    await database.close();
    throw error;
  }
  return database;
}
