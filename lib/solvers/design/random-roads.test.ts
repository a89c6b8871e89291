import { expect } from 'vitest';
import { randomDesignProblem } from '../../../testing/design-problems';
import { seeds, testSeeds } from '../../../testing/seeds';
import { distance } from '../../geometry/point';
import { heightAt } from '../../terrain/height-field';
import { zoneIndexOf } from '../../land';
import { solveDesign } from './solve';

testSeeds('every rule holds on random terrain', seeds(4, 40), expectEveryRuleKept);

/** The rules are measured again from the stations' coordinates, so that this does not lean on the checker. */
async function expectEveryRuleKept(seed: number) {
  const problem = randomDesignProblem(seed);
  const { standard, land, waypoints } = problem;
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  const { stations } = result.road;
  const gradeOf = (a, b) => (100 * (b.z - a.z)) / (b.s - a.s);

  const broken = new Set<string>();
  const check = (rule: string, isKept: boolean) => isKept || broken.add(rule);
  stations.slice(1, -1).forEach((here, index) => {
    const [before, after] = [stations[index], stations[index + 2]];
    const twiceArea = (here.x - before.x) * (after.y - before.y) - (here.y - before.y) * (after.x - before.x);
    const radius =
      (distance(before, here) * distance(here, after) * distance(before, after)) / Math.abs(2 * twiceArea);
    check('radius', radius > standard.minRadius - 0.01);
    const grade = gradeOf(here, after);
    const isInTunnel = here.kind === 'tunnel' && after.kind === 'tunnel';
    check(
      'grade',
      Math.abs(grade) < Math.min(standard.maxGrade, isInTunnel ? standard.maxTunnelGrade : 100) + 0.01,
    );
    const change = grade - gradeOf(before, here);
    check('K', (after.s - here.s) / Math.abs(change) > 0.99 * (change < 0 ? standard.crestK : standard.sagK));
    const depth = heightAt(land.field, here.x, here.y) - here.z;
    const [least, most] = {
      road: [-standard.maxFill, standard.maxCut],
      tunnel: [standard.minCover, Infinity],
      bridge: [-Infinity, 0],
    }[here.kind];
    check('depth', depth > least - 0.01 && depth < most + 0.01);
    for (const { rule } of zoneIndexOf(land.zones).within(here, here, standard.width / 2)) {
      check(rule, rule === 'cost' || here.kind === 'tunnel' || (rule === 'water' && here.kind === 'bridge'));
    }
  });
  for (const waypoint of waypoints) {
    check(
      'waypoint',
      stations.some((station) => distance(station, waypoint) < (waypoint.tolerance ?? -2.4) + 2.5),
    );
  }
  expect([...broken]).toEqual([]);
}
