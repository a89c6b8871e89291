import { expect, test } from 'vitest';
import { randomProblemWithFullRules } from '../../../testing/design-problems';
import { box, inputFor, level, ridgeOf, type Setting } from '../../../testing/roads';
import { seeds, testSeeds } from '../../../testing/seeds';
import { roundRadius, type Road } from '../../road';
import { bendsOf } from '../../road/alignment/bends';
import { solveDesign } from './solve';

async function roadIn(setting: Setting): Promise<Road> {
  const result = await solveDesign({ ...inputFor(level(0), setting), effort: 'draft', alternatives: 0 });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road;
}

const radiiOf = ({ elements }: Road) => bendsOf(elements.plan).map(({ radius }) => radius);

testSeeds('the full rules hold on random terrain', seeds(5, 42), expectFullRulesKept);

/** The rules are measured again from the elements and stations, so that this does not lean on the checker. */
async function expectFullRulesKept(seed: number) {
  const problem = randomProblemWithFullRules(seed);
  const result = await solveDesign(problem);
  if (result.status !== 'ok') throw new Error(result.reason);
  const { standard } = problem;
  const { elements, stations } = result.road;
  const broken = new Set<string>();
  const atLeast = (rule: string, value: number, limit = standard[rule] ?? 0) =>
    value > limit - 0.01 || broken.add(rule);

  const arcs = elements.plan.filter(({ type }) => type === 'arc');
  const straights = elements.plan.filter(({ type }) => type === 'tangent');
  arcs.forEach((arc, index) => {
    atLeast('minArcLength', arc.length);
    atLeast('minRadius', 1 / Math.abs(arc.startCurvature));
    const next = arcs.at(index + 1);
    const between = straights.find(({ s }) => next && s > arc.s && s < next.s);
    if (next)
      atLeast(
        arc.startCurvature * next.startCurvature > 0 ? 'minTangentSame' : 'minTangentReverse',
        between?.length ?? 0,
      );
  });
  for (const { type, length } of elements.profile) if (type !== 'grade') atLeast('minVerticalCurve', length);
  stations.slice(1, -1).forEach((here, index) => {
    const [before, after] = [stations[index], stations[index + 2]];
    const isBuried = [before, here, after].every(({ kind }) => kind === 'tunnel');
    if (isBuried && here.z < Math.min(before.z, after.z)) broken.add('drainedTunnels');
    const gradient =
      (Math.abs(here.leftCrossfall - before.leftCrossfall) * standard.width) / 2 / stations[1].s;
    if (gradient > standard.maxRelativeGradient + 0.01) broken.add('maxRelativeGradient');
  });
  expect([...broken]).toEqual([]);
}

test('a tunnel that would be shortest with a low point is drained', async () => {
  // Going down gains cover soonest, and a cutting is cheaper than a tunnel.
  const setting = {
    ground: ridgeOf(200),
    prices: { tunnel: 300, cut: 200 },
    standard: { maxCut: 12, maxFill: 2 },
  };
  const dips = ({ stations }: Road) =>
    stations.some(
      ({ kind, z }, at) => kind === 'tunnel' && z < Math.min(stations[at - 1].z, stations[at + 1].z),
    );
  const waypoints = [0, 1000].map((x) => ({ x, y: 0, grade: x === 0 ? -4 : 4 }));
  const drained = await roadIn({
    ...setting,
    waypoints,
    standard: { ...setting.standard, drainedTunnels: true },
  });
  expect(drained.structures.map(({ kind }) => kind)).toEqual(['tunnel']);
  expect(dips(drained)).toBe(false);
});

test('a limit on the mean grade makes a climb longer', async () => {
  const climb = { ground: (x) => 0.07 * x, waypoints: [0, 1000].map((x) => ({ x, y: 100 })) };
  const [free, limited] = await Promise.all(
    [undefined, 6].map((maxMeanGrade) =>
      roadIn({ ...climb, standard: { maxMeanGrade, meanGradeLength: 500 } }),
    ),
  );
  expect(free.length).toBeCloseTo(1000, -1);
  expect(limited.length).toBeGreaterThan(1100);
});

test('sight is bought with a berm where that is cheap, and with a wider curve where it is dear', async () => {
  // A corner of a reserve must be rounded, in a cutting that the grade limit keeps 8 m deep.
  const waypoints = [
    { x: 0, y: 0, level: -8 },
    { x: 1000, y: 350, level: -8 },
  ];
  const zones = [box('avoid', [-100, 520], [40, 400])];
  const standard = { minRadius: 60, sightDistance: 110, minArcLength: 30, maxGrade: 0.2, minCover: 30 };
  const [bermed, widened] = await Promise.all(
    [{ cut: 0.1, length: 5000 }, { cut: 100 }].map((prices) =>
      roadIn({ waypoints, zones, standard, prices }),
    ),
  );
  const widestBerm = ({ stations }: Road) => Math.max(...stations.map(({ leftBerm }) => leftBerm));
  expect(Math.min(...radiiOf(widened))).toBeGreaterThan(2 * Math.min(...radiiOf(bermed)));
  expect(widestBerm(widened)).toBeLessThan(widestBerm(bermed) / 2);
});

test.each([false, true])('radii and clothoids are round, in feet: %s', async (inFeet) => {
  const standard = { designSpeed: 40, minArcLength: 20, spirals: true, inFeet };
  const ground = (x, y) => 25 * Math.sin(x / 110) * Math.cos(y / 90);
  const road = await roadIn({ standard, ground, waypoints: [0, 1000].map((x) => ({ x, y: 60 })) });
  expect(radiiOf(road).length).toBeGreaterThan(1);
  for (const radius of radiiOf(road)) expect(radius).toBeCloseTo(roundRadius(standard, radius), 5);
  for (const { type, length } of road.elements.plan)
    if (type === 'clothoid') expect(((length + 1e-6) / (inFeet ? 0.3048 : 1)) % 1).toBeLessThan(1e-4);
});
