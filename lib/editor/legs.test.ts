import { expect, test } from 'vitest';
import { PLACES, TestServer } from '../../testing/test-editor';
import { gapsFrom } from '../geometry/line-gaps';
import { completeStandard, liesOn, partOf, type Road } from '../road';
import { changeLeg, RELEASED } from '../scenario/edits/leg-edits';
import { USUAL_CORRIDOR_WIDTH } from './legs';

const server = new TestServer();
const { west, near } = PLACES;
const farther = { x: 900, y: 600 };

const gapBetween = (road: Road, other: Road) => gapsFrom(road.stations)(other.stations).mean;

test('a short stretch that must bridge becomes a leg with a bridge, in one edit that undo takes back', async () => {
  const me = await server.designed();
  const { legs } = me.editor;
  const plain = await me.road();
  legs.pick({ from: 201, to: 243 });
  legs.ask({ structure: 'bridge' });
  expect(me.route.waypoints.map(({ leg }) => leg?.structure)).toEqual([
    undefined,
    'bridge',
    undefined,
    undefined,
  ]);
  const { structures, breaches } = await me.road();
  expect([plain.structures, structures, breaches]).toMatchObject([[], [{ kind: 'bridge' }], []]);
  expect(structures[0].from).toBeLessThan(210);
  expect(structures[0].to).toBeGreaterThan(234);

  me.press('Ctrl+Z');
  expect(me.route.waypoints).toMatchObject([west, near]);
  expect(await me.road()).toEqual(plain);
});

test('both halves of a leg keep its rules when a via point parts it, and a kept leg refuses one', async () => {
  const me = await server.designed();
  const { doc, legs, waypoints } = me.editor;
  changeLeg(doc, me.route, 0, { structure: 'none' });
  waypoints.add({ x: 350, y: 620 });
  expect(me.route.waypoints.map(({ leg }) => leg?.structure)).toEqual(['none', 'none', undefined]);
  me.press('Ctrl+Z');
  await me.road();
  legs.keepLeg(0);
  expect(() => waypoints.add({ x: 350, y: 620 })).toThrow('Release it');
  changeLeg(doc, me.route, 0, RELEASED);
  expect(me.route.waypoints[0].leg).toEqual({ structure: 'none' });
});

test('a leg that is held near its road stays in that corridor, where a cheaper way lies outside', async () => {
  const me = await server.designed([west, { x: 400, y: 900 }, { x: 700, y: 600 }]);
  const { doc, legs } = me.editor;
  const bent = await me.road();
  legs.holdLegNear(0);
  const { corridor } = me.route.waypoints[0].leg;
  expect(corridor.width).toBe(USUAL_CORRIDOR_WIDTH);
  expect(corridor.geometry.coordinates[0]).toEqual([west.x, west.y]);
  expect(corridor.geometry.coordinates.at(-1)).toEqual([expect.closeTo(400, -2), expect.closeTo(900, -2)]);
  me.press('Ctrl+Z');
  await me.road();

  legs.holdNear();
  doc.transact(() => {
    me.editor.select(me.waypoint(1));
    me.editor.deleteSelection();
  });
  expect(me.route.waypoints).toHaveLength(2);
  const held = await me.road();
  expect(held.breaches).toEqual([]);
  expect(held.length).toBeLessThan(bent.length);
  expect(Math.max(...held.stations.map(({ y }) => y))).toBeGreaterThan(900 - USUAL_CORRIDOR_WIDTH);
});

test('a kept stretch stays as it is when the goal moves', async () => {
  const me = await server.designed([west, farther]);
  const { legs } = me.editor;
  await me.road();
  legs.pick({ from: 200, to: 400 });
  legs.keep();
  const { kept } = me.route.waypoints.find(({ leg }) => leg?.kept).leg;
  expect(me.state.stretch.from).toBeLessThanOrEqual(200);
  expect(me.state.stretch.to).toBeGreaterThanOrEqual(400);
  me.drag(me.waypoint(-1), { x: 900, y: 800 });
  const road = await me.road();
  expect(road.breaches).toEqual([]);
  expect(road.stations.at(-1)).toMatchObject({ x: expect.closeTo(900), y: expect.closeTo(800) });
  expect(liesOn(kept, road, completeStandard(me.route.design.standard))).toBe(true);
});

test('refining a stretch makes it cheaper and leaves the rest, and is one edit', async () => {
  // Two needless bends, of which the first is in hand.
  const plan = [
    [100, 600],
    [250, 660],
    [400, 600],
    [600, 600],
    [750, 660],
    [900, 600],
  ].map(([x, y], index) => ({
    x,
    y,
    radius: index % 5 === 0 ? 0 : 120,
  }));
  const profile = [0, 840].map((s) => ({ s, z: 100 + Math.sin(west.y / 150), length: 0 }));
  const me = await server.designed([west, farther], { alignment: { plan, profile } });
  const { legs, line } = me.editor;
  const drawn = await me.road();
  expect(drawn.breaches).toEqual([]);
  legs.pick({ from: 0, to: 400 });
  legs.refine();
  await expect.poll(() => line.refinement.getState().isRunning, { timeout: 90_000 }).toBe(false);

  const refined = await me.road();
  const standard = completeStandard(me.route.design.standard);
  expect(refined.breaches).toEqual([]);
  expect(refined.cost).toBeLessThan(drawn.cost);
  expect(gapBetween(refined, drawn)).toBeGreaterThan(5);
  const rest = partOf(drawn.alignment, standard, { from: 450, to: drawn.length });
  expect(liesOn(rest, refined, standard)).toBe(true);
  me.press('Ctrl+Z');
  expect(await me.road()).toEqual(drawn);
});

test('a stretch needs a road and must run forwards, but a whole leg heeds no stretch', async () => {
  const me = await server.designed([west]);
  const { legs, waypoints } = me.editor;
  expect(() => legs.keep()).toThrow('This needs a road');
  waypoints.add(near);
  await me.road();
  // As one that was picked on a longer road.
  legs.pick({ from: 700, to: 900 });
  expect(() => legs.ask({ structure: 'none' })).toThrow('must end after it begins');
  legs.holdLegNear(0);
  await me.road();
  legs.keepLeg(0);
  expect(Object.keys(me.route.waypoints[0].leg).sort()).toEqual(['corridor', 'kept', 'keptFrom']);
});
