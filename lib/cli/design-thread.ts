// The entry point of a thread that `DesignThreads` starts.
import { parentPort, workerData } from 'node:worker_threads';
import { executeTask, type DesignTask } from '../solvers';
import { finish } from '../jobs/job';
import type { Land } from '../land';

const land = workerData as Land;

parentPort?.on('message', (task: DesignTask) => parentPort?.postMessage(finish(executeTask(land, task))));
