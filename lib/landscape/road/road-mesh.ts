import type { Point } from '../../geometry/point';
import { isShallow, mitresOf, slopeRun, type BuiltLine } from '../../road';
import { heightAt, type HeightField } from '../../terrain/height-field';
import { stretchesOf } from '../drape';
import { addBridge } from './bridge';
import { MeshBuilder, PART, type RoadBuffers } from './mesh-builder';
import { mirrored, pave, sweep, type Frame, type Offset } from './sweep';
import { addTunnel } from './tunnel';

export interface RoadMeshes {
  body: RoadBuffers;
  /** The tunnels' mouths. */
  openings: RoadBuffers;
}

export interface FramedLine extends BuiltLine {
  points: Frame[];
}

/** Every road's surface, bridges and tunnels, in two buffers. */
export function buildRoadMeshes(origin: Point, lines: readonly FramedLine[]): RoadMeshes {
  const [body, openings] = [0, 1].map(() => new MeshBuilder(origin));
  for (const line of lines) {
    const halfWidth = line.width / 2;
    const surface = { part: line.isPaved ? PART.asphalt : PART.gravel, halfWidth };
    // It reaches down to ground that a coarse level of detail has drawn too low.
    const shoulder: Offset[] = [
      [halfWidth, 0],
      [halfWidth + 0.7, -0.1],
      [halfWidth + 0.7 + slopeRun(line, -2), -2.3],
    ];
    for (const { kind, points: frames } of stretchesOf(line.points)) {
      if (kind === 'tunnel') addTunnel({ body, openings }, frames, surface);
      else pave(body, frames, surface);
      if (kind === 'bridge') addBridge(body, frames, halfWidth);
      if (kind !== 'road') continue;
      for (const outline of [shoulder, mirrored(shoulder)])
        sweep(body, frames, outline, { part: PART.shoulder, halfWidth });
    }
  }
  return { body: body.build(), openings: openings.build() };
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
    return {
      ...point,
      mitre: mitres[index],
      grade,
      depth,
      isShallow: isBuried && isShallow(field, point, line.width),
    };
  });
  return { ...line, points: frames };
}
