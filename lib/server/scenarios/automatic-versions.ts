import { clamp } from '../../geometry/clamp';

/** A version is made once a scenario has been left alone for so long, and this often while work goes on. */
export const PAUSE_MS = 3 * 60_000;
export const INTERVAL_MS = 10 * 60_000;

/** Decides when an editing session gets a version. Its author is whoever edited last. */
export class AutomaticVersions {
  private readonly sessions = new Map<string, { since: number; timer: NodeJS.Timeout }>();

  constructor(private readonly save: (scenarioId: string, personId: string) => Promise<void>) {}

  noteEdit(scenarioId: string, personId: string): void {
    const session = this.sessions.get(scenarioId);
    clearTimeout(session?.timer);
    const since = session?.since ?? Date.now();
    const end = (): void => {
      this.sessions.delete(scenarioId);
      this.save(scenarioId, personId).catch((error: unknown) => {
        console.error(`Could not make an automatic version of scenario ${scenarioId}:`, error);
      });
    };
    const timer = setTimeout(end, clamp(since + INTERVAL_MS - Date.now(), 0, PAUSE_MS)).unref();
    this.sessions.set(scenarioId, { since, timer });
  }

  /** Forgets the versions that are due. The edits themselves are stored already. */
  stop(): void {
    for (const { timer } of this.sessions.values()) clearTimeout(timer);
    this.sessions.clear();
  }
}
