import { distance } from '../../lib/geometry/point';
import { moved } from '../../lib/geometry/vector';
import { driverAt, lengthOf } from '../../lib/landscape/camera/drive';
import { axesOf, standingBack, type Viewpoint } from '../../lib/landscape/camera/pose';
import type { BuiltLine, RoutePoint } from '../../lib/road';
import { depthOf, heightAt, widthOf, type HeightField } from '../../lib/terrain/height-field';

const POINTS = 1800;
/** Points to either side over which the ground is averaged for the road's level. */
const SMOOTHING = 40;
/** Metres of cut and of fill at which a tunnel and a bridge begin. */
const DEEPEST = 20;
const HIGHEST = 15;

/** A winding road from west to east, with cuttings, tunnels and bridges. Each `variant` winds another way. */
export function windingRoad(field: HeightField, variant: number): BuiltLine {
  const ground = Array.from({ length: POINTS }, (_, index) => {
    const share = index / (POINTS - 1);
    const x = field.west + widthOf(field) * (0.2 + 0.6 * share);
    const y = field.south + depthOf(field) * (0.3 + 0.04 * Math.sin(12 * share + variant));
    return { x, y, z: heightAt(field, x, y) };
  });
  let s = 0;
  const points = ground.map((place, index): RoutePoint => {
    const near = ground.slice(Math.max(0, index - SMOOTHING), index + SMOOTHING + 1);
    const z = near.reduce((sum, each) => sum + each.z, 0) / near.length;
    s += distance(ground[Math.max(0, index - 1)], place);
    return {
      ...place,
      s,
      z,
      kind: place.z - z > DEEPEST ? 'tunnel' : z - place.z > HIGHEST ? 'bridge' : 'road',
    };
  });
  return { points, width: 8, cutSlope: 1, fillSlope: 1.5, isPaved: true };
}

/** From above the whole terrain, in a half turn down to the road, and for the last quarter along it. */
export function flightOver(field: HeightField, road: BuiltLine, frames: number): Viewpoint[] {
  return Array.from({ length: frames }, (_, frame) => {
    const share = frame / (frames - 1);
    const driver = driverAt(road, lengthOf(road) * (0.3 + 0.2 * share));
    const aloft = Math.max(0, 1 - share / 0.75);
    const pose = standingBack(driver.eye, 1.5 * widthOf(field) * aloft ** 3, {
      heading: driver.heading - Math.PI * aloft,
      pitch: aloft > 0 ? -0.3 - 0.5 * aloft : driver.pitch,
    });
    return { eye: pose.eye, target: moved(pose.eye, axesOf(pose).ahead, 100) };
  });
}
