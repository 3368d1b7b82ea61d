// The program of a job process.
import workerpool from 'workerpool';
import { closeDatabase, execute, type Request } from './local/execute';

// Ctrl-C and a service manager's SIGTERM reach every process. The parent decides what happens to the running jobs.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

function begin(request: Request) {
  workerpool.workerEmit(process.pid);
  return execute(request, workerpool.workerEmit);
}

workerpool.worker({ execute: begin }, { onTerminate: closeDatabase });
