import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { messageOf } from '../../input-error';
import { hashOf } from '../../scenario/input-hash';
import type { Scenario } from '../../scenario/scenario';
import { isRefusal, Refusal } from '../refusal';
import type { Caller } from '../upload-quota';
import { jobIdOf, quietRedis, STUDY_QUEUE, type StudyJob } from './study-job';
import { spendSolves, USUAL_STUDY_QUOTA } from './study-quota';

const TIMEOUT_MS = 2000;
/** A study that no worker has taken up in a week is given up. */
const SNAPSHOT_S = 7 * 86_400;
const RETRIES = { attempts: 3, backoff: { type: 'exponential', delay: 2000 } };

/** Hands solves to `trasa worker` processes, through BullMQ. Their results come back through the database. */
export class StudyQueue {
  private readonly redis: Redis;
  private readonly queue: Queue<StudyJob>;

  constructor(
    url: string,
    private readonly quota = USUAL_STUDY_QUOTA,
  ) {
    // Nothing waits for a Redis that is away: browsers then do the work themselves.
    this.redis = quietRedis(url, { enableOfflineQueue: false, commandTimeout: TIMEOUT_MS });
    this.queue = new Queue(STUDY_QUEUE, { connection: this.redis });
    this.queue.on('error', () => undefined);
  }

  /** 0 while Redis is away. */
  workerCount(): Promise<number> {
    return this.ask(() => this.queue.getWorkersCount()).catch(() => 0);
  }

  /** Those of these solves that wait, or are under way. */
  async queued(scenarioId: string, hashes: readonly string[]): Promise<string[]> {
    const find = (hash: string): Promise<unknown> => this.queue.getJob(jobIdOf(scenarioId, hash));
    const jobs = await this.ask(() => Promise.all(hashes.map(find))).catch(() => []);
    return hashes.filter((_, index) => jobs[index]);
  }

  add(scenario: Scenario, solves: readonly Omit<StudyJob, 'snapshot'>[], caller: Caller): Promise<void> {
    return this.ask(async () => {
      await spendSolves(this.redis, this.quota, caller, solves.length);
      const snapshot = `${STUDY_QUEUE}:scenario:${hashOf(scenario)}`;
      await this.redis.set(snapshot, JSON.stringify(scenario), 'EX', SNAPSHOT_S);
      await this.queue.addBulk(
        solves.map((solve) => ({
          name: 'solve',
          data: { ...solve, snapshot },
          opts: {
            ...RETRIES,
            jobId: jobIdOf(solve.scenarioId, solve.inputHash),
            // Every study's first solves come before any study's later ones, so a long study holds up nobody.
            priority: solve.index + 1,
            removeOnComplete: true,
            removeOnFail: true,
          },
        })),
      );
    });
  }

  /** A solve that is under way is finished. */
  async remove(scenarioId: string, hashes: readonly string[]): Promise<void> {
    await this.ask(() => Promise.all(hashes.map((hash) => this.queue.remove(jobIdOf(scenarioId, hash)))));
  }

  async close(): Promise<void> {
    await this.queue.close();
    this.redis.disconnect();
  }

  private async ask<Answer>(question: () => Promise<Answer>): Promise<Answer> {
    try {
      if (this.redis.status !== 'ready') throw new Error('Redis is away');
      return await question();
    } catch (error) {
      throw isRefusal(error)
        ? error
        : new Refusal(503, `The server’s queue does not answer (${messageOf(error)}).`);
    }
  }
}
