import { expect, test } from 'vitest';
import { PLACES, TestServer, type TestEditor } from '../../testing/test-editor';
import { totalWorks } from '../road';
import { changeDesign, setMethod } from '../scenario/edits/route-edits';
import { namesIn } from '../scenario/problems';
import { inspectedBranch, inspectedNetwork, inspectedPoints } from './inspected';
import { activeNetwork, activeNetworkResult, isLeftOut } from './networks';
import { allSites } from './sites';

const server = new TestServer();
const { west, near } = PLACES;

const sitesAt = (...places: number[][]) =>
  places.map(([x, y], index) => ({ name: `S${index + 1}`, kind: 'landing' as const, x, y }));
const TRIANGLE = sitesAt([100.125, 600], [600, 600], [350, 1000]);
const traced = (sites = TRIANGLE) => server.open({ sites, networks: [{ trace: { cellSize: 25 } }] });
const resultOf = (someone: TestEditor) => someone.until(activeNetworkResult);

test('the sheets, the camera and the drive go by the last tab that lists lines', async () => {
  const routes = [{ name: 'Main', waypoints: [west, { x: 100, y: 300 }], trace: { cellSize: 50 } }];
  const me = await server.open({ routes, sites: TRIANGLE, networks: [{ trace: { cellSize: 50 } }] });
  const { panels, networks, builtLines } = me.editor;
  const [{ points }, { branches }] = [await me.trace(), await resultOf(me)];
  expect(inspectedPoints(me.state)).toBe(points);
  panels.show('sites');
  panels.show('versions');
  expect(inspectedBranch(me.state).cost).toBe(Math.max(...branches.map(({ cost }) => cost)));
  me.press('F');
  expect(me.state.sight).toEqual(branches.flatMap((branch) => branch.points));
  for (const [index, branch] of branches.entries()) {
    networks.pickBranch(branch);
    expect(inspectedPoints(me.state)).toBe(branch.points);
    expect(builtLines.forDrive()[0]).toBe(builtLines.ofNetwork(activeNetwork(me.state))[index]);
  }
  panels.show('route');
  expect([inspectedNetwork(me.state), builtLines.forDrive()[0]]).toEqual([undefined, builtLines.chosen()]);
});

test('a network says which sites it serves, and a duplicate has its own', async () => {
  const me = await traced();
  const { networks } = me.editor;
  const leftOut = () => allSites(me.state).filter(({ id }) => isLeftOut(me.state, id));
  networks.duplicate(activeNetwork(me.state));
  networks.serve(activeNetwork(me.state), allSites(me.state)[2].id, false);
  expect(leftOut()).toMatchObject([{ name: 'S3' }]);
  expect((await resultOf(me)).branches).toHaveLength(1);
  networks.open(me.state.scenario.networks[0]);
  expect(leftOut()).toEqual([]);
});

test('junctions keep their names, whichever site is moved', async () => {
  const me = await traced(sitesAt([50, 400], [50, 900], [475, 650], [900, 400], [900, 900]));
  const junctions = async () => {
    const result = await resultOf(me);
    const names = namesIn(me.state.scenario, activeNetwork(me.state), result).nodes;
    return result.nodes.flatMap((node, at) => (node.kind === 'junction' ? { ...node, name: names[at] } : []));
  };
  let before = await junctions();
  expect(before.length).toBeGreaterThan(1);
  for (const { id, x, y } of allSites(me.state)) {
    me.drag({ kind: 'site', id }, { x: x + 50, y: y + 25 });
    const after = await junctions();
    expect(new Set(after.map(({ name }) => name)).size).toBe(after.length);
    for (const old of before) {
      const same = after.find((each) => each.x === old.x && each.y === old.y);
      expect(same?.name ?? old.name).toBe(old.name);
    }
    before = after;
  }
  const you = await me.invite('viewer');
  expect((await resultOf(you)).nodes).toEqual((await resultOf(me)).nodes);
});

test('a click on a site starts an existing road or a route exactly there, and otherwise selects it', async () => {
  const me = await traced();
  const before = await resultOf(me);
  const clickSite = (index: number) => {
    const site = allSites(me.state)[index];
    me.editor.tools.clickPin(site, 'site', () => me.editor.sites.select(site.id));
  };
  me.press('X');
  clickSite(0);
  clickSite(1);
  me.press('Enter');
  expect(me.state.scenario.references[0].coordinates).toEqual([
    [100.125, 600],
    [600, 600],
  ]);
  const after = await resultOf(me);
  expect([after.unreached, after.length < before.length - 300]).toEqual([[], true]);
  clickSite(2);
  expect(me.state.selection).toEqual({ kind: 'site', id: allSites(me.state)[2].id });
  me.editor.panels.show('route');
  clickSite(0);
  expect(me.route.waypoints).toMatchObject([{ x: 100.125, y: 600 }]);
});

test('a designed network has a bill, a price in a version, and branches that become routes', async () => {
  const me = await traced(sitesAt([100, 600], [near.x - 300, 600], [200, 800]));
  const { doc, networks, versions, api } = me.editor;
  setMethod(doc, activeNetwork(me.state).id, 'design');
  changeDesign(doc, activeNetwork(me.state).id, { effort: 'draft' });
  const result = await resultOf(me);
  const { quantities, length } = totalWorks(result.branches.map(({ road }) => road));
  expect(result.branches.length).toBeGreaterThan(1);
  expect(Object.values(quantities.costs).reduce((sum, cost) => sum + cost)).toBeCloseTo(result.cost, 0);
  expect(quantities.pavement).toBeCloseTo(8 * length, 0);

  await versions.save('Designed');
  const [version] = await api.versions();
  await expect
    .poll(
      async () => (
        await versions.compare(version.id, undefined),
        Object.values(me.state.comparison.earlier.results)
      ),
    )
    .toEqual([result]);

  const [branch] = result.branches;
  networks.keepAsRoute(activeNetwork(me.state), branch, 'S1 – J1');
  expect(me.state.tab).toBe('route');
  expect((await me.road()).cost / branch.cost).toBeCloseTo(1, 3);
});
