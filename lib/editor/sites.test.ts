import { expect, test } from 'vitest';
import { terrainOf } from '../../testing/scenarios';
import { PLACES, TestServer, type TestEditor } from '../../testing/test-editor';
import { changeRecord } from '../scenario/edits/record-edits';
import { changeTrace } from '../scenario/edits/route-edits';
import { townPlanOf } from '../scenario/town-plans';
import { activeNetwork, activeNetworkResult, obstacleToConnecting, shownBranch } from './networks';
import { allSites, selectedSite, tickedSites } from './sites';

const server = new TestServer();
const { west, near, hole } = PLACES;
const north = { x: 350, y: 1000 };
const SITES = Object.entries({ west, near, north }).map(([name, place]) => ({
  name,
  kind: 'landing' as const,
  ...place,
}));

const withSites = (sites = SITES) =>
  server.open({ sites, routes: [{ name: 'Main', waypoints: [], trace: { cellSize: 50 } }] });
const namesOf = (sites) => sites.map(({ name }) => name);
const networkOf = (someone: TestEditor) => someone.until(activeNetworkResult);

test('sites are placed by clicks and by coordinates, all or none, and the tool stays in hand', async () => {
  const me = await withSites([]);
  const { sites } = me.editor;
  sites.chooseKind('landing');
  expect(sites.addWritten('100, 600\n600, 600')).toMatch(/^Added 2 sites/);
  expect(() => sites.addWritten('300, 600\n200, 100')).toThrow(/Landing 4.* hole/);
  me.press('P');
  me.click(north, hole);
  expect(me.notice.text).toMatch('hole');
  expect([me.state.tool, namesOf(allSites(me.state))]).toEqual([
    'site',
    ['Landing 1', 'Landing 2', 'Landing 3'],
  ]);
  sites.toggleTick(allSites(me.state)[1].id);
  sites.deleteTicked();
  expect(namesOf(allSites(me.state))).toEqual(['Landing 2']);
  sites.select(allSites(me.state)[0].id);
  me.press('Delete');
  expect(allSites(me.state)).toEqual([]);
});

test('a hub is placed between the ticked sites, unless its search is cancelled', async () => {
  const me = await withSites();
  const { sites } = me.editor;
  sites.findHub();
  sites.hubSearch.getState().cancel();
  sites.findHub();
  const hub = await me.until(selectedSite);
  expect(hub).toMatchObject({ name: 'Hub 1', weight: 0, x: expect.closeTo(350, -2) });
  expect(allSites(me.state)).toHaveLength(4);
});

test('sites are connected under the route’s rules, and the network follows a drag and an undo for everyone', async () => {
  const me = await withSites();
  me.editor.networks.connect();
  expect(obstacleToConnecting(me.state)).toBe('Network 1 connects them');
  expect(activeNetwork(me.state).trace).toEqual(me.route.trace);
  const first = await networkOf(me);
  expect(first.unreached).toEqual([]);
  me.drag({ kind: 'site', id: allSites(me.state)[2].id }, { x: 350, y: 1150 });
  expect((await networkOf(me)).length).toBeGreaterThan(first.length + 100);
  me.press('Ctrl+Z');
  expect(await networkOf(me)).toEqual(first);
  expect(await networkOf(await me.invite('viewer'))).toEqual(first);
});

test('a network that is opened ticks its sites, and a branch is picked out and gone to', async () => {
  const me = await withSites();
  const { networks, sites, panels } = me.editor;
  sites.tickOnly(allSites(me.state).slice(0, 2));
  networks.add();
  sites.tickOnly(allSites(me.state));
  networks.add();
  networks.open(me.state.scenario.networks[0]);
  expect(namesOf(tickedSites(me.state))).toEqual(['west', 'near']);
  const [branch] = (await networkOf(me)).branches;
  panels.show('sites');
  networks.toggleBranch(branch);
  expect([shownBranch(me.state), me.state.sight]).toEqual([branch, branch.points]);
  networks.toggleBranch(branch);
  expect(shownBranch(me.state)).toBeUndefined();
});

test('a road that is drawn stands in the landscape, and a network uses it for nothing', async () => {
  const me = await withSites();
  me.editor.networks.connect();
  const before = await networkOf(me);
  me.press('X');
  me.click(west);
  me.press('Enter');
  expect(me.notice.text).toMatch('A road needs at least 2 points.');
  me.click(near);
  me.press('Enter');
  expect(me.state.scenario.references).toMatchObject([{ name: 'Road 1', existing: true }]);
  expect((await networkOf(me)).cost).toBeLessThan(before.cost);
  expect(me.editor.builtLines.standing()).toContain(me.editor.builtLines.existing()[0]);
});

test('a town pushes a route away once people weigh against it', async () => {
  const town = { name: 'Vila', kind: 'town' as const, x: 520, y: 600, population: 300 };
  const me = await server.open({
    routes: [
      {
        name: 'Main',
        waypoints: [
          { x: 500, y: 50 },
          { x: 500, y: 1150 },
        ],
        trace: { cellSize: 25 },
      },
    ],
    sites: [town],
  });
  const plain = await me.trace();
  changeTrace(me.editor.doc, me.route.id, { peopleWeight: -5 });
  expect((await me.trace()).length).toBeGreaterThan(plain.length + 20);
});

test('towns are generated, overridden, cleared and built again, each as one step to undo', async () => {
  const me = await server.open(
    {},
    terrainOf(() => 100, 40),
  );
  const { towns, doc } = me.editor;
  const town = () => allSites(me.state)[0];
  const done = () => me.until(() => !towns.job.getState().isRunning);
  towns.generate({ count: 2, seed: 1 }, true);
  await done();
  expect([allSites(me.state).length, activeNetwork(me.state).name]).toEqual([2, 'Highways 1']);
  const built = town();

  towns.override(town(), 'population', 120);
  // The second change is made while the first is being built, and adds to it.
  towns.build(town(), { seed: 7 });
  await done();
  expect(town()).toMatchObject({ population: 120, settlement: { seed: 7, overrides: { population: 120 } } });
  expect(townPlanOf(town()).buildings.length).toBeLessThan(100);
  changeRecord(doc, 'sites', town().id, { settlement: undefined });
  towns.build(town());
  await done();
  expect(town().settlement.character.population).toBe(120);

  towns.build(town(), { seed: 8 });
  towns.job.getState().cancel();
  expect(me.state.townInProgress).toBeUndefined();
  me.press('Ctrl+Z', 'Ctrl+Z', 'Ctrl+Z');
  expect(town()).toEqual(built);
  me.press('Ctrl+Z');
  expect([allSites(me.state), activeNetwork(me.state)]).toEqual([[], undefined]);
});
