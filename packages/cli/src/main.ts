#!/usr/bin/env node
import { run } from '@pbds/cli';

run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
