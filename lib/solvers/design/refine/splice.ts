import { gradeWeight, likelyValue } from '../../../cost';
import { wrapAngle } from '../../../geometry/angle';
import { pointTree, searchAround } from '../../../geometry/box-tree';
import { distance, type Point3 } from '../../../geometry/point';
import { MinHeap } from '../../../queue/min-heap';
import { crossingDesignsOf, type DesignInput } from '../../../road';
import { heightAt } from '../../../terrain/height-field';
import { Line, LineGeometry } from '../descent/line';
import { Accumulator } from '../descent/accumulator';
import { CrossingPrice } from '../objective/crossing-price';
import { turningPrice } from '../objective/geometry-rules';
import { freeLimits } from '../objective/hairpin-grade';
import { addEncounters, encountersOf, viaSamples } from '../objective/passing';
import { SamplePrice } from '../objective/sample-price';
import type { StageParameters } from '../objective/stage';

interface Sample extends Point3 {
  line: number;
  heading: number;
  /** How many via points lie behind it. */
  leg: number;
  /** Of its line, from the start to here. */
  cost: number;
  isLast: boolean;
}

/** Samples of its new line over which a splice closes a gap of one sample. */
const TAPER = 3;

/** The cheapest line that can be made of stretches of these, changing over wherever two run within `leap` samples. */
export function splice(stage: StageParameters, lines: readonly (readonly Point3[])[], leap = 1): Point3[] {
  const taper = TAPER * leap;
  const { input, spacing, meanPrice, limits } = stage;
  const value = likelyValue(stage.costs.haul, isTunnelled(input, lines[0]));
  const samples = lines.flatMap((points, line): Sample[] => {
    const geometry = new LineGeometry(Line.through(points));
    const costs = runningCosts(stage, geometry, value);
    const vias = viaSamples(input, geometry);
    return points.map((point, index) => ({
      ...point,
      line,
      heading: geometry.headingAt(index),
      leg:
        vias.filter((via) => via <= index + taper).length + vias.filter((via) => via < index - taper).length,
      cost: costs[index],
      isLast: index === points.length - 1,
    }));
  });
  const tree = pointTree(samples);
  const costs = new Float64Array(samples.length).fill(Infinity);
  const parents = new Int32Array(samples.length).fill(-1);
  const isDone = new Uint8Array(samples.length);
  const open = new MinHeap();
  const reach = (to: number, from: number, cost: number): void => {
    if (cost >= costs[to]) return;
    [costs[to], parents[to]] = [cost, from];
    open.push(cost, to);
  };
  samples.forEach(({ line }, index) => {
    if (samples[index - 1]?.line !== line) reach(index, -1, 0);
  });

  let at = open.pop();
  for (; !samples[at].isLast; at = open.pop()) {
    if (isDone[at]) continue;
    isDone[at] = 1;
    const here = samples[at];
    reach(at + 1, at, costs[at] + samples[at + 1].cost - here.cost);
    for (const near of searchAround(tree, here, leap * spacing)) {
      const [other, ahead] = [samples[near], samples.at(near + taper)];
      const turn = Math.abs(wrapAngle(other.heading - here.heading));
      // An odd leg is the stretch at a via point, where no splice is made.
      const isSameLeg = other.leg === here.leg && here.leg % 2 === 0;
      if (other.line === here.line || ahead?.line !== other.line || !isSameLeg || turn > 0.4) continue;
      const [run, ownRun] = [distance(here, ahead), distance(other, ahead)];
      const step = Math.abs(ahead.z - here.z - ((ahead.z - other.z) * run) / ownRun);
      const mending =
        spacing / 2 + distance(here, other) / leap + 2 * turn * limits.radius + step / limits.slope;
      reach(near + taper, at, costs[at] + ((ahead.cost - other.cost) * run) / ownRun + meanPrice * mending);
    }
  }

  const points: Point3[] = [];
  for (; at >= 0; at = parents[at]) points.push({ x: samples[at].x, y: samples[at].y, z: samples[at].z });
  return points.reverse();
}

function isTunnelled({ land, standard }: DesignInput, points: readonly Point3[]): boolean {
  return points.some(({ x, y, z }) => heightAt(land.field, x, y) - z > standard.maxCut);
}

/** A free line's price and penalties, from its start to each sample. */
function runningCosts(stage: StageParameters, geometry: LineGeometry, value: number): Float64Array {
  const { costs, penalties, spacing } = stage;
  const { weights } = stage.input;
  const { radii, slopes } = freeLimits(stage, geometry);
  const encounters = new Map(encountersOf(stage, geometry).map((each) => [each.sample, each]));
  const sum = new Accumulator();
  const pricer = new SamplePrice(stage, geometry, sum);
  const designs = crossingDesignsOf(stage.input);
  const crossings = designs && new CrossingPrice(stage, designs, geometry, sum);
  return geometry.s.map((_, sample) => {
    const share = geometry.shareOf(sample);
    const curvature = Math.abs(geometry.curvatureAt(sample));
    const price = pricer.ofFree(sample, true);
    sum.price += (costs.base + price + turningPrice(stage) * curvature) * share;
    // A stretch cannot know what the rest of the new line will want of its earth, so the earth has one value.
    sum.price -= Math.min(costs.base + price, value * (pricer.surpluses.at(sample)?.value ?? 0)) * share;
    if (sample > 0 && weights) sum.price += gradeWeight(weights, geometry.slope[sample - 1]) * share;
    if (sample > 0) crossings?.add(sample - 1, pricer);
    sum.limit(curvature - 1 / radii[sample], penalties.turn * spacing, 0);
    if (sample > 0)
      sum.limit(Math.abs(geometry.slope[sample - 1]) - slopes[sample - 1], penalties.height * spacing, 0);
    const encounter = encounters.get(sample);
    if (encounter) addEncounters(stage, geometry, sum, [encounter]);
    return sum.total;
  });
}
