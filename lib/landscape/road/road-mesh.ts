import type { Point } from '../../geometry/point';
import { carriagewayOf, halfOf, isShallow, mitresOf, slopeRun, type BuiltLine } from '../../road';
import { heightAt, type HeightField } from '../../terrain/height-field';
import { stretchesOf } from '../drape';
import { addBridge } from './bridge';
import { addFord, addHeadwall, mouthsOf, type Mouth } from './crossing';
import { MeshBuilder, PART, type Finish, type RoadBuffers } from './mesh-builder';
import { mirrored, pave, sweep, type Frame, type Offset } from './sweep';
import { addTunnel } from './tunnel';

export interface RoadMeshes {
  body: RoadBuffers;
  /** The tunnels' mouths. */
  openings: RoadBuffers;
}

export interface FramedLine extends BuiltLine {
  points: Frame[];
  mouths: Mouth[];
}

/** Every road's surface, bridges, tunnels and crossings, in two buffers. */
export function buildRoadMeshes(origin: Point, lines: readonly FramedLine[]): RoadMeshes {
  const [body, openings] = [0, 1].map(() => new MeshBuilder(origin));
  for (const line of lines) {
    const halfWidth = line.width / 2;
    const surface = { part: line.isPaved ? PART.asphalt : PART.gravel, ...markingsOf(line) };
    const verge = line.ditchDepth ? 0.15 : 0.7;
    // It reaches down to ground that a coarse level of detail has drawn too low.
    const shoulder: Offset[] = [
      [halfWidth, 0],
      [halfWidth + verge, -0.1],
      [halfWidth + verge + slopeRun(line, -2), -2.3],
    ];
    for (const { kind, points: frames } of stretchesOf(line.points)) {
      if (kind === 'tunnel') addTunnel({ body, openings }, frames, surface);
      else pave(body, frames, surface);
      if (kind === 'bridge') addBridge(body, frames, halfWidth, line.piers);
      if (kind !== 'road') continue;
      for (const outline of [shoulder, mirrored(shoulder)])
        sweep(body, frames, outline, { part: PART.shoulder, halfWidth });
    }
    for (const crossing of line.crossings ?? []) addFord(body, crossing, line.points);
    for (const mouth of line.mouths) addHeadwall(body, mouth);
  }
  return { body: body.build(), openings: openings.build() };
}

/** Where the edge lines lie, and how far apart the lines between them. A template that counts no lanes gets likely ones. */
function markingsOf(line: BuiltLine): Pick<Finish, 'halfWidth' | 'laneWidth'> {
  const half = line.width / 2;
  const edge =
    line.laneWidth && line.lanes
      ? Math.min(half - 0.1, carriagewayOf(line) / 2)
      : half - Math.min(0.15 * half, 1.2);
  const lanes = line.lanes ?? (half > 2.7 ? 2 * Math.max(1, Math.floor(edge / 3)) : 1);
  return { halfWidth: edge, laneWidth: (2 * edge) / lanes };
}

/** A line with all that its meshes need of the terrain. */
export function framed(field: HeightField, line: BuiltLine): FramedLine {
  const points = line.points.length < 2 ? [] : line.points;
  const mitres = mitresOf(points);
  const frames = points.map((point, index) => {
    const [before, after] = [points[Math.max(0, index - 1)], points.at(index + 1) ?? point];
    const grade = (100 * (after.z - before.z)) / (after.s - before.s) || 0;
    const depth = heightAt(field, point.x, point.y) - point.z || 0;
    const isBuried = point.kind === 'tunnel' || after.kind === 'tunnel';
    // In the open, a berm is part of the ground.
    const sides = isBuried ? point : { ...point, leftBerm: 0, rightBerm: 0 };
    return {
      ...point,
      halfWidth: line.width / 2,
      left: halfOf(line.width, sides, -1),
      right: halfOf(line.width, sides, 1),
      mitre: mitres[index],
      grade,
      depth,
      isShallow: isBuried && isShallow(field, point, line.width),
    };
  });
  const mouths = (line.crossings ?? []).flatMap((crossing) => mouthsOf(field, line, crossing));
  return { ...line, points: frames, mouths };
}
