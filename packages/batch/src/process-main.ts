// The program of a job process.
import workerpool from 'workerpool';
import { closeDatabase, execute, type Request } from './local/execute';

// Ctrl-C reaches the whole process group. The parent decides what happens to the running jobs.
process.on('SIGINT', () => {});

workerpool.worker(
  { execute: (request: Request) => execute(request, workerpool.workerEmit) },
  { onTerminate: closeDatabase },
);
