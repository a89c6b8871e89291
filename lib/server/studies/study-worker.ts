import { UnrecoverableError, Worker, type Job } from 'bullmq';
import type { Redis } from 'ioredis';
import { decodeTerrain } from '../../formats/stored/terrain';
import { messageOf } from '../../input-error';
import { inSharedMemory } from '../../jobs/input-cache';
import type { Land } from '../../land';
import { landHash } from '../../scenario/input-hash';
import { memoizeLast } from '../../scenario/keep-unchanged';
import { landOf } from '../../scenario/land';
import { scenarioSchema, type Scenario } from '../../scenario/scenario';
import { studySolves } from '../../scenario/study';
import type { SolverJobs } from '../../solve/solve';
import { asStored } from '../../solve/solve-scenario';
import { solveForStudy } from '../../solve/study';
import type { HeightField } from '../../terrain/height-field';
import type { PrismaClient } from '../storage/generated/client';
import { ResultStore } from '../storage/results';
import { TerrainStore } from '../storage/terrains';
import type { RedisBus } from '../sync/redis-bus';
import { quietRedis, STUDY_QUEUE, type StudyJob } from './study-job';

export interface WorkerSetup {
  redisUrl: string;
  prisma: PrismaClient;
  bus: RedisBus;
  jobs: SolverJobs;
  /** How many solves it takes at a time. */
  atOnce: number;
}

/** A worker that has not renewed its hold on a solve for this long is taken for dead, and another begins it again. */
const HOLD_MS = 10_000;
const CHECK_MS = 3000;
/** A solve that has killed this many workers would kill the rest too. */
const MOST_DEATHS = 5;

/** Takes solves from the queue, and stores each result as a browser would. */
export class StudyWorker {
  private readonly redis: Redis;
  private readonly worker: Worker<StudyJob>;
  private readonly results: ResultStore;
  // A study's solves share their land, so the threads keep what they have worked out from it.
  private studyOf = memoizeLast(this.readStudy.bind(this));
  private fieldOf = memoizeLast(this.readField.bind(this));

  constructor(private readonly setup: WorkerSetup) {
    this.results = new ResultStore(setup.prisma);
    this.redis = quietRedis(setup.redisUrl, { maxRetriesPerRequest: null });
    this.worker = new Worker(STUDY_QUEUE, (job) => this.solve(job), {
      connection: this.redis,
      concurrency: setup.atOnce,
      lockDuration: HOLD_MS,
      stalledInterval: CHECK_MS,
      maxStalledCount: MOST_DEATHS,
    });
    this.worker.on('error', () => undefined);
    this.worker.on('failed', (job, error) => {
      console.error(`A solve of scenario ${job?.data.scenarioId} failed: ${messageOf(error)}`);
      // What failed to load must not be remembered as the answer.
      this.studyOf = memoizeLast(this.readStudy.bind(this));
      this.fieldOf = memoizeLast(this.readField.bind(this));
      if (job) this.announce(job.data.scenarioId);
    });
  }

  async ready(): Promise<void> {
    await this.worker.waitUntilReady();
  }

  /** It finishes the solves that it has begun. */
  async close(): Promise<void> {
    await this.worker.close();
    this.redis.disconnect();
  }

  private async solve({
    data: { scenarioId, routeId, index, inputHash, snapshot },
  }: Job<StudyJob>): Promise<void> {
    // A worker may have died between storing a result and saying so.
    if ((await this.results.known(scenarioId, [inputHash])).length === 0) {
      const { scenario, land } = await this.studyOf(scenarioId, snapshot);
      const route = scenario.routes.find(({ id }) => id === routeId);
      const solve = route && studySolves(landHash(scenario), route, index + 1).at(index);
      if (solve?.inputHash !== inputHash)
        throw new UnrecoverableError('This worker is of another release than the server. Upgrade both.');
      await this.results.add(
        scenarioId,
        inputHash,
        asStored(await solveForStudy(this.setup.jobs, land, solve)),
      );
    }
    this.announce(scenarioId);
  }

  private announce(scenarioId: string): void {
    this.setup.bus.publish(scenarioId, { kind: 'notice', topic: 'results' });
  }

  private async readStudy(scenarioId: string, snapshot: string): Promise<{ scenario: Scenario; land: Land }> {
    const json = await this.redis.get(snapshot);
    if (json === null) throw new UnrecoverableError('Its study waited too long, and was given up.');
    const scenario = scenarioSchema.parse(JSON.parse(json));
    return { scenario, land: landOf(scenario, await this.fieldOf(scenarioId, scenario.terrainId)) };
  }

  private async readField(scenarioId: string, terrainId: string): Promise<HeightField> {
    const stored = await new TerrainStore(this.setup.prisma).open(scenarioId, terrainId);
    if (!stored) throw new UnrecoverableError('Its scenario was deleted.');
    const { field } = await decodeTerrain(new Uint8Array(await new Response(stored.body).arrayBuffer()));
    return { ...field, heights: inSharedMemory(field.heights) };
  }
}
