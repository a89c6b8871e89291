import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { BEND, CONTENT, DESIGNED } from '../../../testing/scenarios';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { addRecord, changeRecord, removeRecords } from './record-edits';
import { changeDesign, changeTrace, lockAlignment, setMethod } from './route-edits';
import { changeScenario, restoreScenario, setTerrain } from './scenario-edits';
import { changeWaypoint, deleteWaypoint, insertWaypoint } from './waypoint-edits';

const BOTH = { ...CONTENT, routes: [...CONTENT.routes, ...DESIGNED.routes] };

test('a restore undoes every kind of change, and the later state can be restored in turn', () => {
  const doc = seedDocument(BOTH, 'hills');
  const before = readScenario(doc);
  const [trace, design] = before.routes;
  setTerrain(doc, 'mountains');
  changeRecord(doc, 'zones', before.zones[0].id, { rule: 'cost', price: 3 });
  addRecord(doc, 'references', {
    name: 'Old road',
    coordinates: [
      [0, 0],
      [5, 9],
    ],
  });
  changeScenario(doc, {
    photo: { name: 'Summer', pictureId: 'a'.repeat(64), west: 0, south: 0, east: 9, north: 9 },
  });
  removeRecords(doc, 'routes', [trace.id]);
  addRecord(doc, 'routes', CONTENT.routes[0]);
  deleteWaypoint(doc, design.id, design.waypoints[1].id);
  insertWaypoint(doc, design.id, { x: 1, y: 2 }, 0);
  changeWaypoint(doc, design.id, design.waypoints[2].id, { heading: 10 });
  changeDesign(doc, design.id, { standard: { maxGrade: 3 } });
  lockAlignment(doc, design.id, BEND);
  const after = readScenario(doc);
  expect(after).toMatchObject({ references: [{ name: 'Old road' }], photo: { name: 'Summer' } });

  restoreScenario(doc, before);
  expect(readScenario(doc)).toEqual(before);
  setMethod(doc, design.id, 'trace');
  restoreScenario(doc, after);
  expect(readScenario(doc)).toEqual(after);
});

test('restoring the present writes nothing', () => {
  const doc = seedDocument(BOTH, 'hills');
  const state = Y.encodeStateVector(doc);
  restoreScenario(doc, JSON.parse(JSON.stringify(readScenario(doc))));
  expect(Y.encodeStateVector(doc)).toEqual(state);
});

test('an edit made during a restore, to a value that it leaves alone, is kept', () => {
  const server = seedDocument(CONTENT, 'hills');
  const before = readScenario(server);
  const { id } = before.routes[0];
  changeTrace(server, id, { maxGrade: 5 });
  const peer = new Y.Doc();
  Y.applyUpdate(peer, Y.encodeStateAsUpdate(server));
  changeTrace(peer, id, { turnWeight: 99 });
  restoreScenario(server, before);
  Y.applyUpdate(server, Y.encodeStateAsUpdate(peer));
  expect(readScenario(server).routes[0].trace).toMatchObject({ maxGrade: 10, turnWeight: 99 });
});
