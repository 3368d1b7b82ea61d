// The parts of tedious that the driver uses, and how it finds the copy that a pool was made with.
import type { EventEmitter } from 'node:events';
import path from 'node:path';
import { connectionFailed } from '@pbds/sql';
import { type ValueParser, wrapValueParser } from './exact-reading';

export type Done = (error?: unknown) => void;

/** An error or another message of the server. */
export interface ServerToken {
  readonly message: string;
  readonly number?: number;
  readonly class?: number;
  readonly procName?: string;
  readonly lineNumber?: number;
}

export interface TediousRequest extends EventEmitter {
  addParameter(name: string, type: unknown, value: unknown, options: { length?: number; output?: boolean }): void;
  pause(): void;
  resume(): void;
  cancel(): void;
}

export interface TediousConnection extends EventEmitter {
  readonly config: {
    readonly options: { readonly useColumnNames: boolean; readonly connectionIsolationLevel: number };
  };
  readonly databaseCollation: { readonly codepage?: string } | undefined;
  inTransaction: boolean;
  readonly closed: boolean;
  execSql(request: TediousRequest): void;
  execSqlBatch(request: TediousRequest): void;
  callProcedure(request: TediousRequest): void;
  beginTransaction(done: Done, name: string, level: number): void;
  commitTransaction(done: Done): void;
  rollbackTransaction(done: Done): void;
  /** Has the server clear the session, and sends the first settings again. */
  reset(done: Done): void;
  getInitialSql(): string;
  getIsolationLevelText(level: number): string;
  close(): void;
}

/** A connection, with the library that made it. */
export interface Session {
  readonly connection: TediousConnection;
  readonly Request: new (text: string, done: (error?: Error, rowCount?: number) => void) => TediousRequest;
  readonly types: Readonly<Record<string, object>>;
  readonly iconv: { encode(text: string, codepage: string): Buffer; decode(bytes: Buffer, codepage: string): string };
}

const libraries = new WeakMap<object, Omit<Session, 'connection'>>();

/** The application's pool may run on another copy of tedious than this package's. */
function folderOf(connection: TediousConnection): string {
  const loaded = Object.values(require.cache).find((module) => module?.exports === connection.constructor);
  return path.dirname(loaded?.filename ?? require.resolve('tedious'));
}

function load(connection: TediousConnection): Omit<Session, 'connection'> {
  const folder = folderOf(connection);
  const { Connection, Request, TYPES } = require(path.join(folder, 'tedious.js'));
  const parser: Partial<ValueParser> = require(path.join(folder, 'value-parser.js'));
  if (!(connection instanceof Connection) || parser.readValue?.length !== 4) {
    throw connectionFailed(
      'the pool must use tedious 17 or later, unbundled, or decimals cannot be read exactly',
      false,
    );
  }
  wrapValueParser(parser as ValueParser);
  return { Request, types: TYPES, iconv: require('iconv-lite') };
}

export function sessionOf(connection: TediousConnection): Session {
  const library = libraries.get(connection.constructor) ?? load(connection);
  libraries.set(connection.constructor, library);
  if (connection.config.options.useColumnNames) throw connectionFailed('the pool must not set useColumnNames', false);
  return { connection, ...library };
}
