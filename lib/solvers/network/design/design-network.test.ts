import { describe, expect, it } from 'vitest';
import { branchesOff, expectTree, sitesAt } from '../../../../testing/networks';
import { houseAt } from '../../../../testing/people';
import { boxZone, fieldOf } from '../../../../testing/trace-problems';
import { distance, type Point } from '../../../geometry/point';
import type { Land, Position } from '../../../land';
import { buildRoad, completeStandard, PRESETS } from '../../../road';
import { executeHere, type Executor } from '../../design/tasks';
import type { Network, NetworkOptions, NetworkProblem } from '../problem';
import { Builder } from './builder';
import { designNetwork } from './design-network';
import { Places } from './places';

const FIELD = fieldOf(600, 10, (x, y) => 20 + 4 * Math.sin(x / 90) * Math.cos(y / 110));
const LAND: Land = { field: FIELD, zones: [] };
const DESIGN = {
  standard: completeStandard(PRESETS[0].standard),
  prices: PRESETS[0].prices,
  effort: 'draft',
} as const;
const { width } = DESIGN.standard;

function problemOf(sites: Point[], land = LAND, existing: Position[][] = []): NetworkProblem {
  return { land, sites, existing, method: { design: DESIGN } };
}

async function solved(problem: NetworkProblem, options?: NetworkOptions): Promise<Network> {
  const network = await designNetwork(problem, options);
  expectTree(problem, network);
  for (const { from, to, road, cost } of network.branches) {
    const waypoints = [network.nodes[from], network.nodes[to]];
    const checked = road && buildRoad({ ...DESIGN, land: problem.land, waypoints }, road.alignment);
    expect(checked?.breaches).toEqual([]);
    expect((checked?.cost ?? 0) / cost).toBeCloseTo(1, 4);
  }
  return network;
}

describe('a network by design', () => {
  it('meets at a junction, and designs only the new road when a site is added', async () => {
    const sites = sitesAt([100, 100], [400, 100], [250, 360]);
    const fractions: number[] = [];
    const before = await solved(problemOf(sites), { report: ({ fraction }) => fractions.push(fraction) });
    expect(before.nodes.map(({ kind }) => kind)).toEqual(['site', 'site', 'site', 'junction']);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));

    const asked = new Set<string>();
    const execute: Executor = (task) => {
      asked.add(JSON.stringify(task.input.waypoints));
      return executeHere(LAND)(task);
    };
    const previous = JSON.parse(JSON.stringify(before)) as Network;
    const after = await solved(problemOf([{ x: 250, y: 480 }, ...sites]), { previous, execute });
    expect(asked.size).toBe(1);
    expect(branchesOff(before, after)).toEqual([]);

    const undone = await solved(problemOf(sites), { previous: after, execute });
    expect(asked.size).toBe(1);
    expect(undone.cost).toBeCloseTo(before.cost);
  });

  it('joins sites on the edge of the terrain, and names one in a corner', async () => {
    const { unreached, branches } = await solved(problemOf(sitesAt([1, 200], [1, 400], [599, 599])));
    expect(branches).toHaveLength(1);
    expect(unreached).toEqual([{ site: 2, reason: expect.stringMatching(/^It is too near the edge/) }]);
  });

  it('leaves out a pair that is too far apart for a design, and goes on', async () => {
    const land = { field: fieldOf(300_000, 3000, () => 0), zones: [] };
    const places = new Places(land.field);
    const [from, to] = sitesAt([1000, 1000], [290_000, 1000]).map((site, index) =>
      places.add(site, 'site', index),
    );
    const builder = new Builder(
      { ...DESIGN, land, alternatives: 0 },
      places,
      [],
      executeHere(land),
      () => {},
    );
    await builder.build([{ from, to }]);
    expect([builder.built, builder.hasTried({ from, to })]).toEqual([[], true]);
  });

  it('joins an existing road on its line, and names a site that is cut off', async () => {
    const isMoat = (x: number, y: number): boolean => Math.abs(Math.hypot(x - 540, y - 440) - 45) < 12;
    const field = fieldOf(600, 10, (x, y) => (isMoat(x, y) ? NaN : 20));
    const zones = [boxZone('avoid', [20, 500], [60, 540])];
    const sites = sitesAt([60, 200], [540, 200], [540, 440], [40, 520]);
    const network = await solved(
      problemOf(sites, { field, zones }, [
        [
          [0, 103],
          [600, 103],
        ],
      ]),
    );
    expect(network.nodes.filter(({ kind }) => kind === 'existing').map(({ y }) => y)).toEqual([103, 103]);
    expect(network.length).toBeLessThan(200);
    expect(network.unreached).toEqual([
      { site: 2, reason: expect.stringContaining('No road to it') },
      { site: 3, reason: expect.stringContaining('"Box", which is to be avoided') },
    ]);
  });

  it('keeps its junction and its roads off a building', async () => {
    const land = { ...LAND, buildings: [houseAt(250, 185, 70)] };
    const { branches } = await solved(problemOf(sitesAt([100, 100], [400, 100], [250, 360]), land));
    expect(branches.map(({ road }) => road?.quantities.buildings)).toEqual(branches.map(() => 0));
  });

  it('draws its junction toward people', async () => {
    const land = { ...LAND, towns: [{ x: 250, y: 550, population: 150 }] };
    const problem = problemOf(sitesAt([100, 100], [400, 100], [250, 500]), land);
    const [plain, drawn] = await Promise.all(
      [0, 20].map(async (peopleWeight) => {
        const design = { ...DESIGN, prices: { ...DESIGN.prices, peopleWeight } };
        return (await designNetwork({ ...problem, method: { design } })).nodes[3];
      }),
    );
    expect(drawn.y).toBeGreaterThan(plain.y + 20);
  });

  it('takes a road round another that it would cross', async () => {
    const places = new Places(FIELD);
    for (const site of sitesAt([300, 260], [300, 340], [150, 300], [450, 300])) places.add(site, 'site');
    const builder = new Builder(
      { ...DESIGN, land: LAND, alternatives: 0 },
      places,
      [],
      executeHere(LAND),
      () => {},
    );
    await builder.build([
      { from: 0, to: 1 },
      { from: 2, to: 3 },
    ]);
    const [short, long] = builder.built.map(({ road }) => road.stations);
    expect(Math.min(...long.flatMap((a) => short.map((b) => distance(a, b))))).toBeGreaterThan(width);
  });
});
