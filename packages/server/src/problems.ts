import { STATUS_CODES } from 'node:http';
import { isPoolExhausted } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { serverBusy } from './errors';

/** An error as RFC 9457 writes it. It holds no SQL, path or password. */
export interface Problem {
  readonly title: string;
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  /** The parameter or column at fault. */
  readonly field?: string;
  readonly dataWindow?: string;
  readonly buffer?: string;
  readonly row?: number;
  /** Each cell of a save that was refused, up to 50. */
  readonly errors?: readonly { field: string; buffer: string; row: number; detail: string }[];
}

const UNREACHABLE = 'The database cannot be reached; try again';

/** A code's status, and the words that stand in for a message that may quote the database or a file. */
const ANSWERS: Readonly<Record<string, readonly [status: number, detail?: string]>> = {
  BAD_REQUEST: [400],
  BAD_RETRIEVAL_ARGUMENT: [400],
  BAD_JSON: [400],
  BAD_JSON_CELL: [400],
  BAD_XML: [400],
  BAD_SHAPE: [400],
  BAD_PACKAGE: [400],
  UNAUTHORIZED: [401],
  FORBIDDEN: [403],
  NOT_FOUND: [404],
  DATAWINDOW_NOT_FOUND: [404, 'There is no such DataWindow'],
  READ_ONLY: [405],
  NOT_UPDATABLE: [405],
  CANNOT_IMPORT: [405],
  NOT_ACCEPTABLE: [406],
  ROW_CHANGED: [409, 'The row was changed or deleted since it was retrieved. Nothing was saved'],
  DEADLOCK: [409, 'Someone else was changing the same rows. Nothing was saved; try again'],
  LIMIT_EXCEEDED: [413],
  NOT_APPLICABLE: [422],
  CONSTRAINT_VIOLATED: [422, 'The change breaks a constraint of the database. Nothing was saved'],
  VALUE_REFUSED: [422, 'The database refused a value'],
  SCRIPT_TIMEOUT: [500, 'The function was stopped at its time limit, and its open work was rolled back'],
  PACKAGE_MISSING: [501],
  SERVER_BUSY: [503],
  CONNECTION_FAILED: [503, UNREACHABLE],
  CONNECTION_LOST: [503, UNREACHABLE],
  TRANSACTION_ABORTED: [503, 'The transaction was broken off. Nothing was saved; try again'],
  COMMIT_UNKNOWN: [500, 'The change may or may not have been saved. Retrieve the rows before you send it again'],
  DATABASE_TIMEOUT: [504, 'The database took too long'],
};

const FAULT = "The request failed; the cause is in the server's log";

const titled = (status: number, code: string, detail: string): Problem => ({
  title: STATUS_CODES[status] ?? 'Error',
  status,
  code,
  detail,
});

/** Fastify and its plugins mark the errors that are the client's with a status. */
function foreignProblem(error: unknown): Problem {
  const { statusCode = 500, message = '' } = Object(error) as { statusCode?: number; message?: string };
  if (!(statusCode >= 400 && statusCode < 500)) return titled(500, 'INTERNAL_ERROR', FAULT);
  return titled(statusCode, statusCode === 413 ? 'LIMIT_EXCEEDED' : 'BAD_REQUEST', message);
}

/**
 * Turns an error into what a client may be told about it.
 * @param error - Anything that was thrown.
 * @returns The body of an [error answer](docs/server.md#errors), with its HTTP `status`.
 * @example
 * const error = await db.sql.execute('update customers set name = null').catch((thrown) => thrown);
 * problemOf(error).status; // => 422
 */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof DataStoreError)) return foreignProblem(error);
  if (isPoolExhausted(error)) return problemOf(serverBusy('every database connection is in use'));
  const answer = ANSWERS[error.code];
  if (answer === undefined) {
    return error.details.transient ? titled(503, error.code, UNREACHABLE) : titled(500, error.code, FAULT);
  }
  const { field, argument, column, key, dataWindow, buffer, row } = error.details;
  const cells = error.details.cells as { column: string; buffer: string; row: number; message: string }[] | undefined;
  const text = (...values: unknown[]) => values.find((value) => typeof value === 'string');
  return {
    ...titled(answer[0], error.code, answer[1] ?? error.message),
    field: text(field, argument, column, key),
    dataWindow: text(dataWindow),
    buffer: text(buffer),
    row,
    errors: cells?.map((cell) => ({ field: cell.column, buffer: cell.buffer, row: cell.row, detail: cell.message })),
  };
}

/** A Fastify error handler that answers with `application/problem+json`, and logs what the answer leaves out. */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = problemOf(error);
  const { status } = problem;
  if (reply.raw.destroyed) request.log.info('the client left');
  else if (status >= 500) request.log.error({ err: error }, 'request failed');
  else if (status === 409 || status === 422) request.log.info({ cause: String(error) }, 'request refused');
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 405) reply.header('allow', 'GET');
  if (status === 503) reply.header('retry-after', '1');
  reply.removeHeader('content-disposition');
  reply.code(status).type('application/problem+json; charset=utf-8').send(JSON.stringify(problem));
}
