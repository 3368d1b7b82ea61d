import type { Database } from '@pbds/api';
import type { DataStore, RetrievalArgument } from '@pbds/core';
import type { ScriptApplication } from '@pbds/runtime';
import type { InputValue } from '@pbds/values';
import type { FastifyRequest, FastifyServerOptions } from 'fastify';

type OfFunction = { readonly object: string; readonly function: string; readonly dataWindow: string };

/** What a request wants to do. `dataWindow` is the name as the library spells it. */
export type Access =
  | { readonly action: 'describe' | 'sql'; readonly dataWindow: string }
  | {
      readonly action: 'retrieve';
      readonly dataWindow: string;
      readonly args: Readonly<Record<string, RetrievalArgument>>;
    }
  | { readonly action: 'save'; readonly dataWindow: string; readonly changes: DataStore }
  // `dataWindow` is empty here, except for a DataWindow that is posted to the function. Keys of `args` are in lower case.
  | (OfFunction & { readonly action: 'list' | 'post' })
  | (OfFunction & { readonly action: 'call'; readonly args: Readonly<Record<string, unknown>> });

/** What one request may do with one DataWindow. Names match in any letter case. */
export interface Rules {
  /** Retrieval arguments that the client cannot choose. Those that the DataWindow lacks are passed over. */
  readonly args?: Readonly<Record<string, RetrievalArgument>>;
  /** Columns of the update table, with the value that a row must have to be written. New rows are given it. */
  readonly rows?: Readonly<Record<string, InputValue>>;
  /** The columns that a save may set, or `screen` for what a user could type into the DataWindow. */
  readonly writable?: readonly string[] | 'screen';
  /** Runs in the save's transaction, before anything is written. Anything but true refuses the save. */
  readonly check?: (changes: DataStore, db: Database) => boolean | Promise<boolean>;
}

export interface ServeOptions {
  /** What `connect` gave, with a library. The server does not close it. */
  readonly db: Database;
  /** The default is 127.0.0.1. An address that other machines can reach needs `token` or `allowAnonymous`. */
  readonly host?: string;
  /** The default is 8080; 0 takes any free port. */
  readonly port?: number;
  readonly allowUpdate?: boolean;
  /** Requests must send it as `Authorization: Bearer TOKEN`. */
  readonly token?: string;
  readonly allowAnonymous?: boolean;
  /** The names that clients may call the server by, beside `localhost` and addresses. */
  readonly allowedHosts?: readonly string[];
  /** False leaves out the explorer page, and with it the route that shows SQL. */
  readonly explorer?: boolean;
  /** Anything but true refuses the request. Lists leave out what may not be described. */
  readonly authorize?: (request: FastifyRequest, access: Access) => boolean | Promise<boolean>;
  /** The DataWindows that have routes. The default is all of the library's. */
  readonly dataWindows?: readonly string[];
  /** The application whose objects `expose` names. */
  readonly application?: ScriptApplication;
  /** Objects whose public functions become routes. They may write, with no `allowUpdate`. */
  readonly expose?: readonly string[];
  /** How long such a function may run. The default is 30. */
  readonly timeLimitSeconds?: number;
  /** Runs in the request's session before the function, to set its globals. */
  readonly prepare?: (request: FastifyRequest) => unknown;
  /** Runs before the body is read, on every route that needs the token. Anything but true refuses the request. */
  readonly admit?: (request: FastifyRequest) => boolean | Promise<boolean>;
  /** Asked before each retrieval and save. `dataWindow` is the name as the library spells it. */
  readonly rules?: (request: FastifyRequest, dataWindow: string) => Rules | undefined | Promise<Rules | undefined>;
  /** Origins whose pages may call the server, such as `https://shop.example.com`. */
  readonly allowedOrigins?: readonly string[];
  /** DataWindows whose retrieval may change data, though `allowUpdate` is off. */
  readonly writingRetrievals?: readonly string[];
  /** False has the database send every row, to be filtered, sorted and paged here. */
  readonly pushdown?: boolean;
  /** The most rows that one request may hold in memory. By default only the size of the heap limits them. */
  readonly maxRows?: number;
  /** How many long answers may keep a connection while their clients read. The default is 3; more go through a file. */
  readonly streams?: number;
  /** Fastify's option. The default is no log. */
  readonly logger?: FastifyServerOptions['logger'];
}

export async function allows({ authorize }: ServeOptions, request: FastifyRequest, access: Access): Promise<boolean> {
  return authorize === undefined || (await authorize(request, access)) === true;
}
