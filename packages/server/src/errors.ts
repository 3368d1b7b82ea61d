import { DataStoreError, type ErrorDetails, messageOf } from '@pbds/values';

/** A parameter, header or posted cell is wrong. `field` names it. */
export function badRequest(field: string, cause: string, details?: ErrorDetails): DataStoreError {
  return new DataStoreError('BAD_REQUEST', `${field}: ${cause}`, { ...details, field });
}

/** The request lacks the server's token. */
export function unauthorized(): DataStoreError {
  return new DataStoreError('UNAUTHORIZED', "Send the server's token as Authorization: Bearer TOKEN");
}

/** The request's host name or origin is foreign, or the application's hook refused it. */
export function forbidden(message: string): DataStoreError {
  return new DataStoreError('FORBIDDEN', message);
}

/** There is no such route or DataWindow. */
export function notFound(message: string): DataStoreError {
  return new DataStoreError('NOT_FOUND', message);
}

/** Changes were posted to a server or a DataWindow that takes none. */
export function readOnly(message: string): DataStoreError {
  return new DataStoreError('READ_ONLY', message);
}

/** The Accept header allows none of the formats. */
export function notAcceptable(types: readonly string[]): DataStoreError {
  return new DataStoreError('NOT_ACCEPTABLE', `Accept must allow one of ${[...new Set(types)].join(', ')}`);
}

/** The server could not take its address and port. */
export function cannotListen(host: string, port: number, cause: unknown): DataStoreError {
  return new DataStoreError(
    'LISTEN_FAILED',
    `Cannot listen on ${host} port ${port}: ${messageOf(cause)}`,
    {},
    { cause },
  );
}

/** Other requests have the memory, the disk or the connections that this one needs. */
export function serverBusy(what: string): DataStoreError {
  return new DataStoreError('SERVER_BUSY', `The server is busy: ${what}; try again`, { transient: true });
}

/** One request needs more than the server gives to any. */
export function tooLarge(message: string): DataStoreError {
  return new DataStoreError('LIMIT_EXCEEDED', message);
}
