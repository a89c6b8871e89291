import type { BuiltUp } from '@/lib/landscape/buildings/built-up';
import type { BuiltLine } from '@/lib/road';
import type { HeightField } from '@/lib/terrain/height-field';
import type { Raised } from '@/workers/buildings.worker';
import { withFieldCopy } from '@/workers/field-copy';
import { startBuildingsWorker } from '../../../_workers/start';

interface Order {
  builtUp: BuiltUp;
  lines: readonly BuiltLine[];
}

export interface BuilderLink {
  show(raised: Raised): void;
  fail(error: unknown): void;
}

/** The worker that raises buildings. Of the changes made while it is busy, it is told only the last. */
export class Builder {
  private readonly handle = startBuildingsWorker();
  private waiting?: Order;
  private sent?: BuiltUp;
  private latest?: Raised;
  private isBusy = false;
  private isClosed = false;

  constructor(
    field: HeightField,
    private readonly link: BuilderLink,
  ) {
    void this.unlessFailed(this.handle.call((worker) => worker.load(withFieldCopy({ field }))));
  }

  order(order: Order): void {
    this.waiting = order;
    if (!this.isBusy) void this.work();
  }

  /** Gives nothing where `raised` has been replaced, since its districts then have other numbers. */
  async detail(raised: Raised, districts: number[]): Promise<Float32Array[] | undefined> {
    const pages = await this.unlessFailed(this.handle.call((worker) => worker.detail(districts)));
    return raised === this.latest ? pages : undefined;
  }

  close(): void {
    this.isClosed = true;
    this.handle.close();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    while (this.waiting) {
      const { builtUp, lines } = this.waiting;
      this.waiting = undefined;
      if (builtUp !== this.sent)
        void this.unlessFailed(this.handle.call((worker) => worker.changeBuiltUp(builtUp)));
      this.sent = builtUp;
      const raised = await this.unlessFailed(this.handle.call((worker) => worker.raise(lines)));
      if (raised) this.link.show((this.latest = raised));
    }
    this.isBusy = false;
  }

  /** The first failure is told, and is the end of the worker. */
  private async unlessFailed<Result>(answer: Promise<Result>): Promise<Result | undefined> {
    try {
      return await answer;
    } catch (error) {
      if (!this.isClosed) this.link.fail(error);
      this.close();
      return undefined;
    }
  }
}
