import type { StudyRequest, StudyStatus } from '../../collab/protocol';
import { readScenario } from '../../scenario/document/read-scenario';
import { landHash } from '../../scenario/input-hash';
import { studySolves } from '../../scenario/study';
import { Refusal } from '../refusal';
import type { LiveScenarios } from '../scenarios/live-scenarios';
import type { ResultStore } from '../storage/results';
import type { Caller } from '../upload-quota';
import type { StudyQueue } from './study-queue';

/** The server's part in studies. Without a queue it only says which solves it has the results of. */
export class Studies {
  constructor(
    private readonly live: LiveScenarios,
    private readonly results: ResultStore,
    private readonly queue?: StudyQueue,
  ) {}

  async status(scenarioId: string, hashes: readonly string[]): Promise<StudyStatus> {
    // In this order, a solve that ends meanwhile is in one list at least.
    const waiting = (await this.queue?.queued(scenarioId, hashes)) ?? [];
    const solved = await this.results.known(scenarioId, hashes);
    return {
      solved,
      queued: waiting.filter((hash) => !solved.includes(hash)),
      workers: (await this.queue?.workerCount()) ?? 0,
    };
  }

  /** The solves come from the server's own copy of the scenario, so a caller cannot have it solve anything else. */
  async start(scenarioId: string, { routeId, hashes }: StudyRequest, caller: Caller): Promise<StudyStatus> {
    const { solved, queued, workers } = await this.status(scenarioId, hashes);
    if (!this.queue || workers === 0) throw new Refusal(503, 'This server has no workers for studies.');
    const scenario = await this.live.read(scenarioId, readScenario);
    const route = scenario?.routes.find(({ id }) => id === routeId);
    if (!scenario || !route) throw new Refusal(404, 'This scenario has no such route.');
    const solves = studySolves(landHash(scenario), route, hashes.length);
    if (hashes.some((hash, index) => solves.at(index)?.inputHash !== hash))
      throw new Refusal(
        409,
        'Those are not the solves of that route’s study, as the server has the scenario.',
      );
    const missing = hashes.flatMap((inputHash, index) =>
      hashes.indexOf(inputHash) < index || [...solved, ...queued].includes(inputHash)
        ? []
        : { scenarioId, routeId, index, inputHash },
    );
    if (missing.length > 0) await this.queue.add(scenario, missing, caller);
    this.live.announce(scenarioId, 'results');
    return this.status(scenarioId, hashes);
  }

  async cancel(scenarioId: string, hashes: readonly string[]): Promise<void> {
    await this.queue?.remove(scenarioId, hashes);
    this.live.announce(scenarioId, 'results');
  }
}
