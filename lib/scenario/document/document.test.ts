import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { CONTENT } from '../../../testing/scenarios';
import { twoPeople } from '../../../testing/two-people';
import { undoManagerFor } from '../../collab/undo';
import { changeRecord, removeRecords } from '../edits/record-edits';
import { changeTrace } from '../edits/route-edits';
import { changeScenario } from '../edits/scenario-edits';
import { deleteWaypoint, insertWaypoint, moveWaypoint } from '../edits/waypoint-edits';
import { inputHash, landHash } from '../input-hash';
import { collectionOf, fieldsOf, headOf } from './layout';
import { mapAt } from './maps';
import { readScenario } from './read-scenario';
import { seedDocument } from './seed-document';

const hashOf = (doc) => inputHash(landHash(readScenario(doc)), readScenario(doc).routes[0]);

test('a seeded document reads back as its content', () => {
  expect(readScenario(seedDocument(CONTENT, 'terrain'))).toMatchObject({ ...CONTENT, terrainId: 'terrain' });
  expect(readScenario(new Y.Doc())).toBeNull();
});

test('changes to different settings both stay, also in a group that both switched on', () => {
  const { mine, yours, merge, route } = twoPeople();
  changeTrace(mine, route.id, { maxGrade: 6, bridges: { clearance: 3 } });
  changeTrace(yours, route.id, { turnWeight: 2, bridges: { maxLength: 900 } });
  expect(merge().trace).toMatchObject({
    maxGrade: 6,
    turnWeight: 2,
    bridges: { clearance: 3, maxLength: 900 },
  });
});

test('tunnels that are switched off and on again keep their rules', () => {
  const { mine, merge, route } = twoPeople();
  changeTrace(mine, route.id, { tunnels: undefined });
  expect(merge().trace.tunnels).toBeUndefined();
  changeTrace(mine, route.id, { tunnels: {} });
  expect(merge().trace.tunnels.clearance).toBe(7);
});

test('waypoints inserted at one place at once both stay, and another fits between them', () => {
  const { mine, yours, merge, route } = twoPeople();
  insertWaypoint(mine, route.id, { x: 30, y: 0 }, 1);
  insertWaypoint(yours, route.id, { x: 60, y: 0 }, 1);
  const before = merge().waypoints.map(({ x }) => x);
  expect(before.toSorted((a, b) => a - b)).toEqual([0, 30, 60, 100]);
  insertWaypoint(yours, route.id, { x: 45, y: 0 }, 2);
  expect(merge().waypoints.map(({ x }) => x)).toEqual(before.toSpliced(2, 0, 45));
});

test('a waypoint that two people move lands where one of them put it, once', () => {
  const { mine, yours, merge, route } = twoPeople();
  moveWaypoint(mine, route.id, route.waypoints[0].id, { x: 1, y: 0 });
  moveWaypoint(yours, route.id, route.waypoints[0].id, { x: 0, y: 2 });
  const { waypoints } = merge();
  expect(waypoints).toHaveLength(2);
  expect(['1,0', '0,2']).toContain(`${waypoints[0].x},${waypoints[0].y}`);
});

test('editing a route that a teammate deleted does nothing', () => {
  const { mine, yours, merge, route } = twoPeople();
  removeRecords(yours, 'routes', [route.id]);
  merge();
  insertWaypoint(mine, route.id, { x: 1, y: 1 });
  changeTrace(mine, route.id, { maxGrade: 3 });
  expect(merge()).toBeUndefined();
});

test("undo takes back my edit and leaves a teammate's", () => {
  const { mine, yours, merge, route } = twoPeople();
  const history = undoManagerFor(mine);
  deleteWaypoint(mine, route.id, route.waypoints[0].id);
  changeTrace(yours, route.id, { maxGrade: 4 });
  merge();
  history.undo();
  expect(merge()).toMatchObject({ waypoints: route.waypoints, trace: { maxGrade: 4 } });
});

test('records of the wrong shape are left out, and spoil nothing else', () => {
  const { mine, route } = twoPeople();
  const before = readScenario(mine);
  collectionOf(mine, 'routes').set('text', 'not a route');
  collectionOf(mine, 'zones').set('empty', new Y.Map());
  mapAt(fieldsOf(mine, 'routes', route.id), 'waypoints').set(
    'lost',
    new Y.Map([
      ['position', { x: 'east' }],
      ['order', '!'],
    ]),
  );
  for (const key of ['maxGrade', 'tunnels.minLength', 'unheardOf', 'tunnels.unheardOf'])
    mapAt(fieldsOf(mine, 'routes', route.id), 'trace').set(key, [NaN]);
  expect(readScenario(mine)).toEqual(before);
  insertWaypoint(mine, route.id, { x: 5, y: 5 }, 1);
  expect(readScenario(mine).routes[0].waypoints).toHaveLength(3);
});

test('a document from a newer release is not misread', () => {
  const { mine } = twoPeople();
  headOf(mine).set('version', 2);
  expect(() => readScenario(mine)).toThrow('newer Trasa');
});

test('the input hash follows what moves the road, and not names or ids', () => {
  const { mine, route } = twoPeople();
  const zoneId = readScenario(mine).zones[0].id;
  const hashes = [hashOf(mine)];
  changeRecord(mine, 'routes', route.id, { name: 'Other' });
  changeRecord(mine, 'zones', zoneId, { name: 'Brook' });
  expect(hashOf(mine)).toBe(hashOf(seedDocument(CONTENT, 'terrain')));
  for (const edit of [
    () => changeTrace(mine, route.id, { tunnels: { samples: 4 } }),
    () => moveWaypoint(mine, route.id, route.waypoints[1].id, { x: 99, y: 0 }),
    () => changeRecord(mine, 'zones', zoneId, { width: 5 }),
    () => changeScenario(mine, { waterLevel: undefined }),
  ]) {
    edit();
    hashes.push(hashOf(mine));
  }
  expect(new Set(hashes).size).toBe(5);
});

test('stored results stay findable: the hash of known inputs never changes', () => {
  expect(hashOf(seedDocument(CONTENT, 'terrain'))).toMatchInlineSnapshot(
    `"74443d4db8d78457d0c22dd6e62f17b15608ef1bc6155b7bb7936cf0f6ce7441"`,
  );
});

test('parts that an edit did not touch keep their identity', () => {
  const { mine, route } = twoPeople();
  const before = readScenario(mine);
  changeTrace(mine, route.id, { maxGrade: 4 });
  const after = readScenario(mine);
  expect(after.routes[0].trace.maxGrade).toBe(4);
  expect(after.zones).toBe(before.zones);
  expect(after.routes[0].waypoints).toBe(before.routes[0].waypoints);
});

test('an order or a terrain that is not text breaks nothing', () => {
  const doc = seedDocument(CONTENT, 'hills');
  const hostile = { toString: 1 };
  doc.getMap('scenario').set('terrainId', hostile);
  doc.getMap('routes').set('odd', new Y.Map([['order', hostile]]));
  expect(readScenario(doc)).toMatchObject({ terrainId: '', routes: [{ id: 'odd' }, { name: 'Main' }] });
});
