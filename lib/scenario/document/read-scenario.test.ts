import { createHash } from 'node:crypto';
import { sha256 } from '@noble/hashes/sha2.js';
import { afterEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { randomEdit } from '@/testing/random-edits';
import { randomRecords, randomScenario } from '@/testing/random-scenarios';
import { CONTENT } from '@/testing/scenarios';
import { seeds, testSeeds } from '@/testing/seeds';
import { EditKeeper } from '../../collab/edit-keeper';
import { undoManagerFor } from '../../collab/undo';
import { toStoredVersion } from '../../formats/stored/version';
import { seededRandom } from '../../geometry/random';
import { addRecord, changeRecord, removeRecords } from '../edits/record-edits';
import { restoreScenario } from '../edits/scenario-edits';
import { insertWaypoint, moveWaypoint } from '../edits/waypoint-edits';
import { landHash } from '../input-hash';
import { scenarioContentSchema } from '../scenario';
import { readScenario } from './read-scenario';
import { seedDocument } from './seed-document';

afterEach(() => void vi.restoreAllMocks());

function send(from: Y.Doc, to: Y.Doc): Y.Doc {
  Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)), 'server');
  return to;
}

testSeeds('a reading that is kept up equals a fresh one, and so do its hashes', seeds(6, 100), (seed) => {
  const random = seededRandom(seed);
  const { pick } = randomRecords(random);
  const mine = seedDocument(scenarioContentSchema.parse(randomScenario(seed)), 'hills');
  const [yours, history] = [send(mine, new Y.Doc()), undoManagerFor(mine)];
  [mine.clientID, yours.clientID] = pick([
    [1, 2],
    [2, 1],
  ]);
  new EditKeeper(mine, 'server');
  const past = [readScenario(mine)];
  const check = () => {
    const [kept, fresh] = [mine, send(mine, new Y.Doc())].map((doc) => toStoredVersion(readScenario(doc)));
    expect(kept).toEqual(fresh);
    past.push(kept.scenario);
  };
  // As the page does. The keeper may have begun another transaction by then.
  mine.on('update', () => random() < 0.3 && check());
  for (let step = 0; step < 60; step++) {
    pick([
      () => randomEdit(mine, random),
      () => randomEdit(mine, random),
      () => randomEdit(yours, random),
      () => mine.transact(() => [1, 2].forEach(() => (randomEdit(mine, random), check()))),
      () => send(yours, mine),
      () => send(mine, yours),
      () => history.undo(),
      () => history.redo(),
      () => restoreScenario(pick([mine, yours]), pick(past)),
    ])();
    if (random() < 0.6) check();
  }
  check();
});

function crowded(count: number): Y.Doc {
  const zones = Array.from({ length: count }, (_, index) => ({ ...CONTENT.zones[0], width: index + 1 }));
  return seedDocument({ ...CONTENT, zones }, 'hills');
}

test('a hash that resumes equals that of the whole text, wherever a long list changes', () => {
  const doc = crowded(200);
  for (const index of [199, 128, 127, 64, 63, 0, 190]) {
    const { zones } = readScenario(doc);
    if (index % 2 === 0) removeRecords(doc, 'zones', [zones[index].id]);
    else changeRecord(doc, 'zones', zones[index].id, { width: 0.5 });
    const shapes = readScenario(doc).zones.map(({ geometry: { coordinates, type }, rule, width }) => ({
      geometry: { coordinates, type },
      rule,
      width,
    }));
    const text = JSON.stringify({ terrainId: 'hills', waterLevel: -2, zones: shapes });
    expect(landHash(readScenario(doc))).toBe(createHash('sha256').update(text).digest('hex'));
  }
});

test('an edit keeps the identity of all that it did not change', () => {
  const doc = crowded(3);
  const before = readScenario(doc);
  changeRecord(doc, 'zones', before.zones[1].id, { name: 'Brook' });
  removeRecords(doc, 'zones', [before.zones[0].id]);
  insertWaypoint(doc, before.routes[0].id, { x: 5, y: 5 }, 0);
  const after = readScenario(doc);
  expect(after.zones[0].geometry).toBe(before.zones[1].geometry);
  expect(after.zones[1]).toBe(before.zones[2]);
  expect(after.routes[0].trace).toBe(before.routes[0].trace);
  expect(after.routes[0].waypoints[1]).toBe(before.routes[0].waypoints[0]);
  moveWaypoint(doc, after.routes[0].id, after.routes[0].waypoints[0].id, { x: 5, y: 5 });
  expect(readScenario(doc)).toBe(after);
});

const EDITS = {
  'moving a waypoint': (doc, { routes: [route] }) =>
    moveWaypoint(doc, route.id, route.waypoints[0].id, { x: 1, y: 1 }),
  'renaming the first zone': (doc, { zones }) => changeRecord(doc, 'zones', zones[0].id, { name: 'Brook' }),
  'widening the last zone': (doc, { zones }) => changeRecord(doc, 'zones', zones.at(-1).id, { width: 0.5 }),
  'adding a zone': (doc) => addRecord(doc, 'zones', CONTENT.zones[0]),
  'deleting the last zone': (doc, { zones }) => removeRecords(doc, 'zones', [zones.at(-1).id]),
};

/** Of an edit, and of all that a tab does after it. The tab has edited every zone before. */
function workOf(count: number, edit: (doc, scenario) => unknown, isRemote: boolean) {
  const doc = crowded(count);
  const keeper = new EditKeeper(doc, 'server');
  undoManagerFor(doc);
  doc.transact(() =>
    readScenario(doc).zones.forEach(({ id }) => changeRecord(doc, 'zones', id, { price: 1 })),
  );
  keeper.noteSaved();
  const other = send(doc, new Y.Doc());
  send(other, doc);
  readScenario(other);
  const before = toStoredVersion(readScenario(doc)).scenario;

  const reads = vi.spyOn(Y.Map.prototype, 'get');
  const texts = vi.spyOn(JSON, 'stringify');
  const blocks = vi.spyOn(Object.getPrototypeOf(sha256.create()), 'process');
  edit(isRemote ? other : doc, before);
  send(other, doc);
  keeper.noteSaved();
  toStoredVersion(readScenario(doc));
  const [read, written, hashed] = [reads, texts, blocks].map(({ mock }) => mock.calls.length);
  vi.restoreAllMocks();
  return { read, written, hashed };
}

test.each(Object.entries(EDITS))('%s takes the same work among 650 zones as among 10', (_name, edit) => {
  for (const isRemote of [false, true]) {
    const [few, many] = [10, 650].map((count) => workOf(count, edit, isRemote));
    expect(few.read).toBeGreaterThan(0);
    // The longer numbers in the last chunk may fill one more block of the hash.
    expect({ ...many, hashed: few.hashed }).toEqual(few);
    expect(many.hashed).toBeLessThanOrEqual(few.hashed + 1);
  }
});
