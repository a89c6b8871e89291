import { expect, test } from 'vitest';
import { bends, inputFor, roadAlong } from '../../../testing/roads';
import { BED_DEPTH, builtOutline, lineOfDesign, ShapedGround, startingStandard } from '../../road';
import { PART } from './mesh-builder';
import { buildRoadMeshes, framed } from './road-mesh';

/** The middle of a banked, widened bend with a berm, so deep under level ground. */
function bendAt(depth: number) {
  const alignment = bends(-depth, [500, 0, 80], [600, 350]);
  const setting = { standard: { ...startingStandard(false), wheelbase: 12 } };
  const [{ land, standard }, road] = [inputFor(alignment, setting), roadAlong(alignment, setting)];
  const station = road.stations.find(({ heading }) => heading > 0.64);
  const across = (offset: number) => ({
    x: station.x + offset * Math.sin(station.heading),
    y: station.y - offset * Math.cos(station.heading),
  });
  return {
    field: land.field,
    line: lineOfDesign(road, standard),
    corners: builtOutline(land.field, standard, station),
    across,
  };
}

test('the 3D ground has the berm, ditches and benches that were priced', () => {
  const { field, line, corners, across } = bendAt(14);
  const ground = new ShapedGround(field, [line]);
  expect(new Set(corners.map(({ part }) => part)).size).toBe(7);
  for (const { part, offset, z } of corners) {
    const { x, y } = across(offset);
    expect(Math.abs(ground.heightAt(x, y) + BED_DEPTH - z), part).toBeLessThan(0.2);
  }
});

test.each([14, 80])('the 3D road is banked and widened, %i m under the ground', (depth) => {
  const { field, line, corners, across } = bendAt(depth);
  const { positions, surfaces } = buildRoadMeshes({ x: 0, y: 0 }, [framed(field, line)]).body;
  const vertices = Array.from({ length: positions.length / 3 }, (_, at) => ({
    part: surfaces[4 * at + 2],
    place: positions.subarray(3 * at, 3 * at + 3),
  }));
  const gapTo = (wanted: number, offset: number, z: number) => {
    const { x, y } = across(offset);
    return Math.min(
      ...vertices
        .filter(({ part }) => part === wanted)
        .map(({ place }) => Math.hypot(place[0] - x, place[1] - y, place[2] - z)),
    );
  };
  for (const { offset, z } of corners.filter(({ part }) => part === 'shoulder'))
    expect(gapTo(PART.asphalt, offset, z)).toBeLessThan(0.02);
  // A tunnel's wall stands behind its berm and its walkway.
  if (depth === 80)
    expect(gapTo(PART.lining, corners[0].offset - 0.7, corners[0].z - 0.6)).toBeLessThan(0.02);
});
