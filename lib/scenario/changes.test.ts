import { expect, test } from 'vitest';
import { BEND, CONTENT, DESIGNED } from '../../testing/scenarios';
import { changesBetween } from './changes';
import { readScenario } from './document/read-scenario';
import { seedDocument } from './document/seed-document';
import { addRecord, changeRecord, removeRecords } from './edits/record-edits';
import { changeDesign, changeTrace, lockAlignment } from './edits/route-edits';
import { changeScenario } from './edits/scenario-edits';
import { deleteWaypoint, moveWaypoint } from './edits/waypoint-edits';
import { UnitSystem } from './units';

test('a scenario does not differ from itself', () => {
  const scenario = readScenario(seedDocument(CONTENT, 'hills'));
  expect(changesBetween(scenario, scenario)).toEqual([]);
});

test('changes to the land and a trace are told under their subjects', () => {
  const doc = seedDocument(CONTENT, 'hills');
  const before = readScenario(doc);
  const [{ id, waypoints }] = before.routes;
  changeScenario(doc, { waterLevel: undefined });
  removeRecords(doc, 'zones', [before.zones[0].id]);
  changeRecord(doc, 'routes', id, { name: 'High' });
  moveWaypoint(doc, id, waypoints[1].id, { x: 130, y: 40 });
  changeTrace(doc, id, { maxGrade: 7, tunnels: undefined });
  addRecord(doc, 'routes', { ...DESIGNED.routes[0], name: 'Low' });
  expect(changesBetween(before, readScenario(doc))).toEqual([
    { subject: 'Scenario', sentences: ['Water level: -2 m → not set.'] },
    {
      subject: 'Route “High”',
      sentences: [
        'Renamed from “Main”.',
        'The goal moved 50 m.',
        'Grade limit: 10 % → 7 %.',
        'Tunnels: on → off.',
      ],
    },
    { subject: 'Route “Low”', sentences: ['Added.'] },
    { subject: 'Zone “River”', sentences: ['Deleted.'] },
  ]);
});

test("changes to a design's standard and line are told", () => {
  const doc = seedDocument(DESIGNED, 'hills');
  const before = readScenario(doc);
  const [{ id, waypoints }] = before.routes;
  deleteWaypoint(doc, id, waypoints[1].id);
  changeDesign(doc, id, { standard: { spirals: true, width: 9 }, effort: 'draft' });
  lockAlignment(doc, id, BEND);
  expect(changesBetween(before, readScenario(doc))[0].sentences).toEqual([
    'Via point 1 was removed.',
    'Formation width: 8 m → 9 m.',
    'Clothoids: off → on.',
    'Effort: Standard → Draft.',
    'The line was locked.',
  ]);
});

test('in US units the figures are converted, and a name is not', () => {
  const doc = seedDocument(CONTENT, 'hills');
  const [{ id, waypoints }] = readScenario(doc).routes;
  changeRecord(doc, 'routes', id, { name: 'Pass at 900 m' });
  const before = readScenario(doc);
  changeScenario(doc, { waterLevel: 3.048 });
  changeRecord(doc, 'routes', id, { name: 'High' });
  moveWaypoint(doc, id, waypoints[1].id, { x: 130, y: 40 });
  const changes = changesBetween(before, readScenario(doc), new UnitSystem('us'));
  expect(changes.flatMap(({ sentences }) => sentences)).toEqual([
    'Water level: -6.562 ft → 10 ft.',
    'Renamed from “Pass at 900 m”.',
    'The goal moved 164 ft.',
  ]);
});
