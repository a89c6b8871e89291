// What a server and its workers agree on.
import { Redis, type RedisOptions } from 'ioredis';

/** The number is that of the jobs' form. */
export const STUDY_QUEUE = 'trasa-studies-1';

/** One solve of a study. */
export interface StudyJob {
  scenarioId: string;
  routeId: string;
  /** Among the study's solves. */
  index: number;
  inputHash: string;
  /** The key under which Redis holds the scenario as it was. Every solve of the study shares it. */
  snapshot: string;
}

/** The same solve has the same id, so asking for it twice adds no work. */
export function jobIdOf(scenarioId: string, inputHash: string): string {
  return `${scenarioId}-${inputHash}`;
}

/** The bus reports a Redis that is away, so this connection need not. */
export function quietRedis(
  url: string,
  options: Pick<RedisOptions, 'enableOfflineQueue' | 'commandTimeout' | 'maxRetriesPerRequest'>,
): Redis {
  const redis = new Redis(url, { ...options, retryStrategy: (attempt) => Math.min(100 * attempt, 1000) });
  return redis.on('error', () => undefined);
}
