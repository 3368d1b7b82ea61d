import type { Database } from '@pbds/api';
import type { DataStore, RetrievalArgument } from '@pbds/core';
import type { FastifyRequest, FastifyServerOptions } from 'fastify';

/** What a request wants to do. `dataWindow` is the name as the library spells it. */
export type Access =
  | { readonly action: 'describe' | 'sql'; readonly dataWindow: string }
  | {
      readonly action: 'retrieve';
      readonly dataWindow: string;
      readonly args: Readonly<Record<string, RetrievalArgument>>;
    }
  | { readonly action: 'save'; readonly dataWindow: string; readonly changes: DataStore };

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
  /** Fastify's option. The default is no log. */
  readonly logger?: FastifyServerOptions['logger'];
}
