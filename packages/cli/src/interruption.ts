const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs work with a signal that the first Ctrl-C aborts, so that it can tidy up. A second one ends the process. */
export async function untilInterrupted<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stopping = new AbortController();
  const forget = () => {
    for (const name of SIGNALS) process.off(name, stop);
  };
  const stop = () => {
    forget();
    stopping.abort();
  };
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(stopping.signal);
  } finally {
    forget();
  }
}
