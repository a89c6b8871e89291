import { isInputError } from '../../input-error';
import type { Job } from '../job';
import type { Remedy, TraceProblem, TraceProgress } from './problem';
import { DEFAULT_SPANS, type TraceSettings } from './settings';
import { solveTrace } from './solve';

/** Changes of settings that give a route where there is none. Each was checked by solving it. */
export function* findRemedies(problem: TraceProblem): Job<TraceProgress, Remedy[]> {
  const remedies: Remedy[] = [];
  const changes: [string, Partial<TraceSettings>][] = [
    ['possible with tunnels', { tunnels: DEFAULT_SPANS.tunnels }],
    ['possible with bridges', { bridges: DEFAULT_SPANS.bridges }],
  ];
  for (const [summary, change] of changes) {
    try {
      const result = yield* solveTrace({ ...problem, settings: { ...problem.settings, ...change } });
      if (result.status === 'ok')
        remedies.push({ summary, change, cost: result.cost, length: result.length });
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  return remedies;
}
