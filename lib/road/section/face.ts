import { TOUCH } from '../../geometry/segment';
import type { Layer } from '../../land';
import { USUAL_BENCH_WIDTH, type SectionTemplate } from '../template';

export type FaceLayer = Pick<Layer, 'bottom' | 'cutSlope'>;
export type Benches = Pick<SectionTemplate, 'benchHeight' | 'benchWidth'>;

/**
 * Follows a side slope outward, one straight piece at a time, at the slope of whichever layer it is in. Where the
 * ground is too steep for the soil and not for the rock below, the face runs along the top of the rock.
 */
export class Face {
  /** Metres from the face to the ground, and that the face has risen from its foot. An embankment's falls. */
  gap = 0;
  rise = 0;
  /** Of the last piece: its layer, its run, and the change of the gap in a metre. */
  layer = 0;
  run = 0;
  opening = 0;
  /** It ended at the edge of its layer, or lies along it. */
  isAtBoundary = false;
  isAlongBoundary = false;
  private layers: readonly FaceLayer[] = [];
  private benchHeight = Infinity;
  private benchWidth = 0;
  private nextBench = Infinity;
  private benchLeft = 0;

  begin(layers: readonly FaceLayer[], gap: number, benches?: Benches): this {
    this.layers = layers;
    this.gap = gap;
    this.rise = this.benchLeft = this.layer = 0;
    this.isAtBoundary = false;
    while (gap > layers[this.layer].bottom) this.layer++;
    this.nextBench = this.benchHeight = benches?.benchHeight || Infinity;
    this.benchWidth = benches?.benchWidth ?? USUAL_BENCH_WIDTH;
    return this;
  }

  /** Whether it has met the ground. */
  get isDone(): boolean {
    return this.gap <= 0 && this.isAtBoundary;
  }

  /** Goes on by one piece of at most `most` metres, under ground that draws away by `groundSlope`. */
  advance(most: number, groundSlope: number): void {
    this.chooseLayer(groundSlope);
    const { layers, layer, gap } = this;
    const opening = (this.opening = this.isAlongBoundary ? 0 : groundSlope - this.climbIn(layer));
    const climb = groundSlope - opening;
    const boundary = opening > 0 ? layers[layer].bottom : layer > 0 ? layers[layer - 1].bottom : 0;
    const toBoundary = opening === 0 ? Infinity : (boundary - gap) / opening;
    const toBench =
      this.benchLeft > 0 ? this.benchLeft : climb > 0 ? (this.nextBench - this.rise) / climb : Infinity;
    const run = (this.run = Math.max(0, Math.min(most, toBoundary, toBench)));
    this.isAtBoundary = run >= toBoundary - TOUCH;
    this.gap = this.isAtBoundary ? boundary : gap + opening * run;
    this.rise += climb * run;
    if (this.benchLeft > 0) this.benchLeft -= run;
    else if (run >= toBench) {
      this.benchLeft = this.benchWidth;
      this.nextBench += this.benchHeight;
    }
  }

  private chooseLayer(groundSlope: number): void {
    const { layers, layer, gap } = this;
    const climb = this.climbIn(layer);
    const isLeavingDown = gap >= layers[layer].bottom && groundSlope > climb;
    const isLeavingUp = layer > 0 && gap <= layers[layer - 1].bottom && groundSlope < climb;
    if (isLeavingDown && groundSlope > this.climbIn(layer + 1)) this.layer++;
    else if (isLeavingUp && groundSlope < this.climbIn(layer - 1)) this.layer--;
    this.isAlongBoundary = (isLeavingDown || isLeavingUp) && this.layer === layer;
  }

  private climbIn(layer: number): number {
    return this.benchLeft > 0 ? 0 : 1 / this.layers[layer].cutSlope;
  }
}
