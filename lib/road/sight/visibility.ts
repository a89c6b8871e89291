import type { HeightField } from '../../terrain/height-field';
import type { Station } from '../road';
import { depthAcross, finishedRise, shapeSide } from '../section/cross-section';
import { halfOf, riseOf, type Half, type Side } from '../section/sides';
import type { Standard } from '../standard';
import { SightLines, TUNNEL_VERGE, type Passing, type Way } from './sight-lines';

/** Metres by which a line of sight may graze what it passes. */
const GRAZING = 0.01;

/** What a driver sees of a finished road, over its surface, its slopes and the ground beyond them. */
export class Visibility {
  private readonly lines: SightLines;
  /** For each station, its left half and then its right. */
  private readonly halves: Half[];
  /** Likewise, the height of the finished ground. Few are ever asked for. */
  private readonly surfaces: ((out: number) => number)[] = [];

  constructor(
    private readonly field: HeightField,
    private readonly standard: Standard,
    private readonly stations: readonly Station[],
  ) {
    this.lines = new SightLines(stations, standard);
    this.halves = stations.flatMap((station) => [
      halfOf(standard.width, station, -1),
      halfOf(standard.width, station, 1),
    ]);
  }

  /** Whether an object at that distance, or at the road's end if that is nearer, is in sight. */
  sees(eye: number, way: Way, distance: number): boolean {
    return !this.lines
      .objectsAt(eye, way, distance)
      .some((object) => this.lines.follow(eye, object, this.blocks));
  }

  /** Metres ahead, up to `most`, to which an object stays in sight. The road's end hides nothing. */
  distanceSeen(eye: number, way: Way, most: number): number {
    const spacing = this.stations[1].s;
    const isHidden = (distance: number): boolean =>
      this.lines.follow(eye, this.lines.objectAhead(eye, way, distance), this.blocks);
    const stride = Math.max(spacing, most / 16);
    let seen = 0;
    while (seen < most && !isHidden(Math.min(most, seen + stride))) seen += stride;
    if (seen >= most) return most;
    for (let hidden = Math.min(most, seen + stride); hidden - seen > 0.25;) {
      const middle = (seen + hidden) / 2;
      if (isHidden(middle)) hidden = middle;
      else seen = middle;
    }
    return seen;
  }

  private readonly blocks: Passing = (at, offset, rise) => {
    const side = offset < 0 ? -1 : 1;
    const out = Math.abs(offset);
    const half = this.halves[2 * at + (side + 1) / 2];
    const { kind } = this.stations[at];
    if (out <= half.edge + (kind === 'road' ? 0 : TUNNEL_VERGE)) return rise < riseOf(half, out) - GRAZING;
    return kind === 'road' ? rise < this.surfaceOf(at, side)(out) - GRAZING : kind === 'tunnel';
  };

  private surfaceOf(at: number, side: Side): (out: number) => number {
    const index = 2 * at + (side + 1) / 2;
    if (!this.surfaces[index]) {
      const depthAt = depthAcross(this.field, this.stations[at], side);
      const shape = shapeSide(depthAt, this.standard, this.halves[index]);
      this.surfaces[index] = (out) => finishedRise(depthAt, this.standard, shape, out);
    }
    return this.surfaces[index];
  }
}
