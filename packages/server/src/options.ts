import type { Database } from '@pbds/api';
import type { DataStore, RetrievalArgument } from '@pbds/core';
import type { ScriptApplication } from '@pbds/runtime';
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
  /** Fastify's option. The default is no log. */
  readonly logger?: FastifyServerOptions['logger'];
}

export async function allows({ authorize }: ServeOptions, request: FastifyRequest, access: Access): Promise<boolean> {
  return authorize === undefined || (await authorize(request, access)) === true;
}
