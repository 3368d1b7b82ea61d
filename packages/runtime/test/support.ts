import * as exported from '@pbds/runtime';

/** The exports, to be looked up by name. */
export const runtime = { ...exported };

/** Runs work in a session of its own, which is then rolled back. */
export async function inSession(work, options = {}, parts = {}) {
  const session = await runtime.openSession(runtime.defineApplication(parts), options);
  try {
    return await session.run(() => work(session));
  } finally {
    await session.close();
  }
}

/** PowerBuilder's number of the runtime error that a call raises. */
export function errorNumber(call) {
  try {
    call();
  } catch (error) {
    return error.details?.number ?? error;
  }
  return 'no error';
}
