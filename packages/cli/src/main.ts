#!/usr/bin/env node
import { run } from '@pbds/cli';

// A reader such as `head` may leave before the output has ended.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // Work that is writing has a listener of its own, and reports the failure itself.
  if (error.code !== 'EPIPE' && process.stdout.listenerCount('error') === 1) throw error;
});

run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
