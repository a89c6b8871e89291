import { headingOf } from '../../geometry/angle';
import { between, distance, type Point } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { gapToSegment, nearestShare } from '../../geometry/segment';
import type { Land } from '../../land';
import { MinHeap } from '../../queue/min-heap';
import type { Character } from '../character/traits';
import { minBy, uniform } from '../model/choose';
import { fit, STREET_WIDTHS, type Pattern, type Proposal } from './constraints';
import { leastSlopePattern, organicPattern, turnToContour } from './grown-patterns';
import { gridPattern, radialPattern } from './planned-patterns';
import { junctionAt, type Junction, type StreetGraph } from './street-graph';

/** Metres. A town whose site is this near a road has its centre on it. */
const ROADSIDE = 40;
/** What a metre counts in the queue. Main streets run ahead, and lanes fill in behind them. */
const DELAY = { main: 0.7, lane: 1.15 };

/** Parish and Müller's growth: the earliest proposal is fitted, built, and asked what follows it. */
export class StreetGrowth {
  readonly centre: Junction;
  /** Metres of street so far. */
  length = 0;
  private pattern: Pattern;
  /** Takes over where the ground has stopped the first pattern everywhere. */
  private reserve?: Pattern;
  private readonly proposals: Proposal[] = [];
  private readonly queue = new MinHeap();

  /** No street ends further than `reach` from the site. */
  constructor(
    private readonly graph: StreetGraph,
    private readonly land: Land,
    site: Point,
    private readonly reach: number,
    pattern: Character['pattern'],
    random: Random,
  ) {
    const centre = (this.centre = centreNear(graph, site));
    const [road] = centre.edges;
    const anyWay = uniform(random, 0, Math.PI);
    const axis = road ? headingOf(road.a, road.b) : anyWay + turnToContour(land.field, centre, anyWay).turn;
    this.pattern = {
      grid: () => gridPattern(centre, axis, random),
      radial: () => radialPattern(centre, axis, random),
      organic: () => organicPattern(centre, axis, random),
      slope: () => leastSlopePattern(land.field, axis, random),
    }[pattern]();
    this.reserve = leastSlopePattern(land.field, axis, random);
    this.start();
  }

  get isExhausted(): boolean {
    return this.queue.size === 0 && !this.reserve;
  }

  growTo(length: number): void {
    while (this.length < length && !this.isExhausted) {
      if (this.queue.size === 0 && this.reserve) {
        [this.pattern, this.reserve] = [this.reserve, undefined];
        this.start();
        continue;
      }
      const time = this.queue.leastKey;
      const proposal = this.proposals[this.queue.pop()];
      const ending = fit(this.graph, this.land, this.pattern, proposal);
      if (!ending) continue;
      const { junction, splits } = ending;
      if (splits) this.graph.split(splits, junction);
      const hasJoined = junction.edges.length > 0;
      this.graph.link(proposal.from, junction, proposal.kind, STREET_WIDTHS[proposal.kind]);
      this.length += distance(proposal.from, junction);
      for (const next of proposal.next(junction, hasJoined)) this.propose(next, time);
    }
  }

  private start(): void {
    const { graph, centre } = this;
    const bends = graph.edges.map(({ b }) => b).sort((a, b) => distance(a, centre) - distance(b, centre));
    for (const proposal of this.pattern.start(centre, bends))
      this.propose(proposal, distance(centre, proposal.from));
  }

  private propose(proposal: Proposal, after: number): void {
    const { from, to, kind } = proposal;
    if (distance(this.centre, to) > this.reach) return;
    this.queue.push(after + DELAY[kind] * distance(from, to), this.proposals.push(proposal) - 1);
  }
}

function centreNear(graph: StreetGraph, site: Point): Junction {
  const road = minBy(graph.edges, ({ a, b }) => gapToSegment(a, b, site), ROADSIDE);
  if (!road) return junctionAt(site);
  const junction = junctionAt(between(road.a, road.b, nearestShare(road.a, road.b, site.x, site.y)));
  const end = minBy([road.a, road.b], (each) => distance(each, junction), 8);
  if (!end) graph.split(road, junction);
  return end ?? junction;
}
