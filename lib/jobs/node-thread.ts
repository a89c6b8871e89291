import { Worker, workerData } from 'node:worker_threads';
import type { JobList } from './job';
import type { StartWorker } from './pool-worker';
import { serveJobs } from './serve';

/** The adapter for Node. `script` is the path of a module that calls `serveOnThread`. */
export function nodeThread(script: string): StartWorker {
  return (onFailure) => {
    const { port1, port2 } = new MessageChannel();
    const thread = new Worker(script, { workerData: port2, transferList: [port2 as never] });
    thread.on('error', ({ message }) => onFailure(`A part of Trasa stopped (${message}).`));
    thread.on('exit', (code) => onFailure(`A part of Trasa stopped (exit code ${code}).`));
    return {
      endpoint: port1,
      terminate() {
        port1.close();
        void thread.terminate();
      },
    };
  };
}

export function serveOnThread(list: JobList): void {
  serveJobs(list, workerData as MessagePort);
}
