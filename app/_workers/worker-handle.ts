import { wrap, type Remote } from 'comlink';

/** A running worker. Comlink alone would wait for ever on one whose script failed to load. */
export class WorkerHandle<Api> {
  /** Dropped at the end: Comlink keeps a worker, and every call that it never answered, while its proxy lives. */
  private api?: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();
  /** A message and not an Error, whose stack would keep alive all that its callers held. */
  private failure: string | undefined;

  constructor(private readonly worker: Worker) {
    this.api = wrap<Api>(worker);
    // A script that did not load gives a bare event, and one that threw gives its message.
    worker.onerror = ({ message }) =>
      this.fail(
        message
          ? `A part of Trasa stopped (${message}). Nothing is lost. Try again, or reload the page.`
          : 'A part of Trasa did not load. Check the connection, and try again.',
      );
  }

  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  call<Result>(ask: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.api) return reject(new Error(this.failure));
      this.waiting.add(reject);
      void ask(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** The worker's only job: it ends with the answer, or at once when `signal` aborts. */
  callOnce<Result>(ask: (api: Remote<Api>) => Promise<Result>, signal: AbortSignal): Promise<Result> {
    if (signal.aborted) this.close();
    signal.addEventListener('abort', () => this.close());
    return this.call(ask).finally(() => this.close());
  }

  close(): void {
    this.fail('The work was stopped.');
  }

  private fail(message: string): void {
    this.worker.terminate();
    this.api = undefined;
    this.failure = message;
    for (const reject of this.waiting) reject(new Error(message));
    this.waiting.clear();
  }
}
