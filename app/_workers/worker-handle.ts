import { wrap, type Remote } from 'comlink';

/** A running worker. Comlink alone would wait for ever on one whose script failed to load. */
export class WorkerHandle<Api> {
  private readonly api: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();
  private failure: Error | undefined;

  constructor(private readonly worker: Worker) {
    this.api = wrap<Api>(worker);
    worker.addEventListener('error', () =>
      this.fail('A part of Trasa did not load. Check the connection, and try again.'),
    );
  }

  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  call<Result>(ask: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      void ask(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(): void {
    this.fail('The work was stopped.');
  }

  private fail(message: string): void {
    this.worker.terminate();
    this.failure = new Error(message);
    for (const reject of this.waiting) reject(this.failure);
  }
}
