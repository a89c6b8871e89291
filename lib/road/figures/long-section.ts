import { wrapAngle } from '../../geometry/angle';
import { headingOf } from '../../geometry/angle';
import { heightAt, type HeightField } from '../../terrain/height-field';
import { gradeBetween } from '../alignment/profile';
import type { Reach, Road, RoutePoint, Station, Structure } from '../road';

export type LongSectionPoint = Pick<Station, 's' | 'x' | 'y' | 'z' | 'kind' | 'ground' | 'grade' | 'strata'>;

/** A reach over which a value changes evenly. */
export interface Ramp extends Reach {
  start: number;
  end: number;
}

/** A line unrolled along its stations. */
export interface LongSection {
  length: number;
  points: readonly LongSectionPoint[];
  /** Percent. */
  grades: Ramp[];
  /** 1/m, positive to the left. */
  curvatures: Ramp[];
  structures: readonly Structure[];
}

/** Metres between the points of a trace's section, as between a design's stations. */
const STEP = 5;
const MOST_STEPS = 10_000;

export function roadSection({ length, stations, elements, structures }: Road): LongSection {
  return {
    length,
    structures,
    points: stations,
    grades: elements.profile.map(({ s, length, startGrade, endGrade }) => ({
      from: s,
      to: s + length,
      start: startGrade,
      end: endGrade,
    })),
    curvatures: elements.plan.map(({ s, length, startCurvature, endCurvature }) => ({
      from: s,
      to: s + length,
      start: startCurvature,
      end: endCurvature,
    })),
  };
}

/** The ground is sampled between the nodes too, since a tunnel or a bridge is one long move. */
export function traceSection(field: HeightField, nodes: readonly RoutePoint[]): LongSection {
  const length = nodes[nodes.length - 1].s;
  const step = Math.max(STEP, length / MOST_STEPS);
  const points: LongSectionPoint[] = [];
  const grades: Ramp[] = [];
  for (let i = 1; i < nodes.length; i++) {
    const [from, to] = [nodes[i - 1], nodes[i]];
    if (to.s <= from.s) continue;
    const grade = gradeBetween(from, to);
    grades.push({ from: from.s, to: to.s, start: grade, end: grade });
    const parts = Math.ceil((to.s - from.s) / step);
    for (let part = points.length === 0 ? 0 : 1; part <= parts; part++) {
      const [s, x, y, z] = (['s', 'x', 'y', 'z'] as const).map(
        (key) => from[key] + ((to[key] - from[key]) * part) / parts,
      );
      const ground = heightAt(field, x, y);
      points.push({ s, x, y, z, grade, kind: to.kind, ground: Number.isNaN(ground) ? z : ground });
    }
  }
  return { length, points, grades, curvatures: spreadTurns(nodes), structures: spansOf(nodes) };
}

/** The lowest and highest of road and ground. */
export function levelRange(points: readonly LongSectionPoint[]): { low: number; high: number } {
  const range = { low: Infinity, high: -Infinity };
  for (const { z, ground } of points) {
    range.low = Math.min(range.low, z, ground);
    range.high = Math.max(range.high, z, ground);
  }
  return range;
}

/** A trace's tunnels and bridges. Moves of one kind in a row are one. */
function spansOf(nodes: readonly RoutePoint[]): Structure[] {
  const spans: Structure[] = [];
  nodes.forEach(({ kind, s }, index) => {
    if (kind === 'road' || index === 0) return;
    if (index > 1 && nodes[index - 1].kind === kind) spans[spans.length - 1].to = s;
    else spans.push({ kind, from: nodes[index - 1].s, to: s });
  });
  return spans;
}

/** Each corner as the arc that would turn as far, within half of the shorter move to either side. */
function spreadTurns(nodes: readonly RoutePoint[]): Ramp[] {
  return nodes.slice(1, -1).flatMap((node, index) => {
    const [before, after] = [nodes[index], nodes[index + 2]];
    const run = Math.min(node.s - before.s, after.s - node.s);
    if (run <= 0) return [];
    const curvature = wrapAngle(headingOf(node, after) - headingOf(before, node)) / run;
    return [{ from: node.s - run / 2, to: node.s + run / 2, start: curvature, end: curvature }];
  });
}
