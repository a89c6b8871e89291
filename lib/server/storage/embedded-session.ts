import type { PGlite } from '@electric-sql/pglite';
import { diskFull } from '../refusal';
import { freeBytes, isNearlyFull } from './disk-space';
import { EngineCrash, startEngine } from './embedded-engine';

/** The embedded database's one session. Its users take turns, and an engine that crashed is started again. */
export class EmbeddedSession {
  private lastTurn = Promise.resolve();
  /** The free bytes at the last start, if that failed. A start takes seconds, so the next waits for more. */
  private failedWith = -1;
  private isClosed = false;

  constructor(
    readonly folder: string,
    private engine: PGlite | null,
  ) {}

  /** Waits for the lock, and resolves to the engine and the function that releases it. */
  async takeTurn(): Promise<{ engine: PGlite; end(): void }> {
    const end = await this.waitForTurn();
    try {
      return { engine: (this.engine ??= await this.restart()), end };
    } catch (error) {
      end();
      throw error;
    }
  }

  /** Whatever is done with a turn's engine goes through this. */
  async watch<Result>(engine: PGlite, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof EngineCrash)) throw error;
      if (this.engine === engine) {
        console.error('The embedded database stopped short. It recovers when it is next used.');
        this.engine = null;
      }
      throw isNearlyFull(this.folder) ? diskFull() : error;
    }
  }

  async close(): Promise<void> {
    const end = await this.waitForTurn();
    const { engine } = this;
    this.isClosed = true;
    this.engine = null;
    await engine?.close().finally(end);
    end();
  }

  private waitForTurn(): Promise<() => void> {
    const before = this.lastTurn;
    return new Promise((begin) => {
      this.lastTurn = new Promise((end) => void before.then(() => begin(end)));
    });
  }

  private async restart(): Promise<PGlite> {
    if (this.isClosed) throw new Error('The embedded database is closed.');
    if (freeBytes(this.folder) <= this.failedWith) throw diskFull();
    try {
      const engine = await startEngine(this.folder);
      this.failedWith = -1;
      return engine;
    } catch (error) {
      if (!isNearlyFull(this.folder)) throw error;
      this.failedWith = freeBytes(this.folder);
      throw diskFull();
    }
  }
}
