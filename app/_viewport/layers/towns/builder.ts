import { newestOnly } from '@/lib/jobs/newest-only';
import type { HeightField } from '@/lib/terrain/height-field';
import type { Raised, TownLand } from '@/workers/scenery-jobs';
import { jobs } from '../../../_workers/jobs';

export interface BuilderLink {
  show(raised: Raised): void;
  fail(error: unknown): void;
}

/** Raises the buildings of one view. Of the changes made while it is busy, it builds only the last. */
export class Builder {
  private readonly stop = new AbortController();
  private readonly options = { signal: this.stop.signal };
  /** As it was last sent. */
  private land?: TownLand;
  private latest?: Raised;

  constructor(
    private readonly field: HeightField,
    private readonly link: BuilderLink,
  ) {}

  order(order: Omit<TownLand, 'field'>): void {
    void this.raiseNewest({ field: this.field, ...order });
  }

  /** Gives nothing where `raised` has been replaced, since its districts then have other numbers. */
  async detail(raised: Raised, districts: number[]): Promise<Float32Array[] | undefined> {
    const { land } = this;
    const pages = land && (await this.unlessFailed(jobs.scenery.detail({ land, districts }, this.options)));
    return raised === this.latest ? pages : undefined;
  }

  close(): void {
    this.stop.abort();
  }

  private readonly raiseNewest = newestOnly(async (land: TownLand) => {
    const known = land.builtUp === this.land?.builtUp ? this.latest?.footings : undefined;
    this.land = land;
    const raised = await this.unlessFailed(jobs.scenery.raise({ land, known }, this.options));
    if (raised) this.link.show((this.latest = raised));
  });

  /** The first failure is told, and nothing is built after it. */
  private async unlessFailed<Result>(answer: Promise<Result>): Promise<Result | undefined> {
    try {
      return await answer;
    } catch (error) {
      if (!this.stop.signal.aborted) this.link.fail(error);
      this.close();
      return undefined;
    }
  }
}
