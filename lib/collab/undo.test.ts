import { expect, test } from 'vitest';
import { twoPeople } from '../../testing/two-people';
import { readScenario } from '../scenario/document/read-scenario';
import { addRecord, changeRecord } from '../scenario/edits/record-edits';
import { changeTrace } from '../scenario/edits/route-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { changeWaypoint, insertWaypoint, moveWaypoint } from '../scenario/edits/waypoint-edits';
import { newRoute } from '../scenario/records/route';
import { undoManagerFor } from './undo';

test('different fields of one zone, waypoint and scenario merge, and undo and redo move only mine', () => {
  const { mine, yours, merge, route } = twoPeople();
  const history = undoManagerFor(mine);
  const [zoneId, goalId] = [readScenario(mine).zones[0].id, route.waypoints[1].id];
  changeRecord(mine, 'zones', zoneId, { width: 9 });
  changeRecord(yours, 'zones', zoneId, { name: 'Brook' });
  moveWaypoint(mine, route.id, goalId, { x: 70, y: 0 });
  changeWaypoint(yours, route.id, goalId, { tolerance: 8 });
  changeScenario(mine, { waterLevel: 3 });
  changeScenario(yours, { name: 'Col' });
  const expectMine = (width, x, waterLevel) => {
    expect(merge().waypoints[1]).toMatchObject({ x, tolerance: 8 });
    expect(readScenario(mine)).toMatchObject({ name: 'Col', waterLevel, zones: [{ name: 'Brook', width }] });
  };
  expectMine(9, 70, 3);
  while (history.canUndo()) history.undo();
  expectMine(4, 100, -2);
  while (history.canRedo()) history.redo();
  expectMine(9, 70, 3);
});

test('undo leaves a value that a teammate set after me', () => {
  const { mine, yours, merge, route } = twoPeople();
  const history = undoManagerFor(mine);
  changeTrace(mine, route.id, { maxGrade: 6 });
  merge();
  changeTrace(yours, route.id, { maxGrade: 4 });
  merge();
  history.undo();
  expect(merge().trace.maxGrade).toBe(4);
});

test('undo keeps a route that I added and a teammate has worked on, and takes back my other edits', () => {
  const { mine, yours, merge, route } = twoPeople();
  const history = undoManagerFor(mine);
  changeRecord(mine, 'routes', route.id, { name: 'North' });
  const added = addRecord(mine, 'routes', newRoute('Spur'));
  addRecord(mine, 'routes', newRoute('Untouched'));
  merge();
  insertWaypoint(yours, added, { x: 5, y: 5 });
  merge();
  while (history.canUndo()) history.undo();
  merge();
  expect(readScenario(yours).routes).toMatchObject([
    { name: 'Main' },
    { name: 'Spur', waypoints: [{ x: 5, y: 5 }] },
  ]);
});

test('undo of a move that beat a teammate’s puts the waypoint back', () => {
  const { mine, yours, merge, route } = twoPeople();
  [mine.clientID, yours.clientID] = [2, 1];
  const history = undoManagerFor(mine);
  moveWaypoint(mine, route.id, route.waypoints[0].id, { x: 1, y: 0 });
  for (const y of [2, 3]) moveWaypoint(yours, route.id, route.waypoints[0].id, { x: 0, y });
  expect(merge().waypoints[0]).toMatchObject({ x: 1, y: 0 });
  history.undo();
  expect(merge().waypoints).toEqual(route.waypoints);
  history.redo();
  expect(merge().waypoints[0]).toMatchObject({ x: 1, y: 0 });
});
