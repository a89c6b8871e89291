// The entry point of a thread that `DesignThreads` starts.
import { parentPort, workerData } from 'node:worker_threads';
import { performTask, type DesignTask } from '../routing/design/tasks';
import { finish } from '../routing/job';
import type { Land } from '../routing/land';

const land = workerData as Land;

parentPort?.on('message', (task: DesignTask) => parentPort?.postMessage(finish(performTask(land, task))));
