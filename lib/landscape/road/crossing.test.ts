import { expect, test } from 'vitest';
import { valley } from '../../../testing/ground';
import { inputFor, roadAlong, straight } from '../../../testing/roads';
import { lineOfDesign, ShapedGround } from '../../road';
import { PART } from './mesh-builder';
import { buildRoadMeshes, framed } from './road-mesh';

test('both mouths of a culvert stand clear of the embankment', () => {
  const line = straight([0, 5], [1000, 5]);
  const setting = { ground: valley, works: { rainfall: 60, leastCatchment: 5 } };
  const { land, standard } = inputFor(line, setting);
  const built = lineOfDesign(roadAlong(line, setting), standard);
  const { positions, surfaces } = buildRoadMeshes({ x: 0, y: 0 }, [framed(land.field, built)]).body;
  const ground = new ShapedGround(land.field, [built]);
  const corners = Array.from({ length: positions.length / 3 }, (_, at) => at)
    .filter((at) => surfaces[4 * at + 2] === PART.barrel)
    .map((at) => positions.subarray(3 * at, 3 * at + 3));
  expect(new Set(corners.map(([, y]) => Math.sign(y)))).toEqual(new Set([-1, 1]));
  for (const [x, y, z] of corners) expect(z).toBeGreaterThan(ground.heightAt(x, y));
});
