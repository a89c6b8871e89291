// A kind of record that no code knows of, added as a developer would add it.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { CONTENT } from '@/testing/scenarios';
import { NO_FRAME } from '../../terrain/terrain';
import { landHash } from '../input-hash';
import { WAYPOINT } from './waypoint';

const PIT = {
  label: 'Pit',
  schema: z.strictObject({
    name: z.string(),
    x: z.number(),
    y: z.number(),
    capacity: z.number(),
    isOpen: z.boolean().optional(),
    track: z.array(WAYPOINT.schema.extend({ level: z.number().optional() })),
  }),
  layout: {
    hasPosition: true,
    children: { track: { ...WAYPOINT, migrations: [{ key: 'z', up: (level) => ({ level }) }] } },
  },
  limit: { count: 2, of: 'pits' },
  fields: { capacity: { label: 'Capacity' }, isOpen: { label: 'Open' }, track: { label: 'Track' } },
  inputs: { land: ({ x, y, capacity }) => ({ x, y, capacity }) },
  migrations: [
    { key: 'loads', up: (loads) => ({ litres: loads * 10_000 }) },
    { key: 'litres', up: (litres) => ({ capacity: litres / 1000 }) },
    { key: 'isClosed', up: (isClosed) => ({ isOpen: !isClosed }) },
  ],
};
const QUARRY = { name: 'Quarry', x: 1, y: 2, capacity: 30, track: [{ x: 3, y: 4, level: 5 }] };
const OLD_QUARRY = { name: 'Quarry', x: 1, y: 2, loads: 3, track: [{ x: 3, y: 4, z: 5 }] };

let trasa;

// What derives from the list is made as it loads, so this file has its own copy of the modules.
beforeAll(async () => {
  vi.resetModules();
  const { RECORDS, KINDS } = await import('.');
  RECORDS.pits = PIT;
  KINDS.push(['pits', PIT]);
  const modules = await Promise.all([
    import('../changes'),
    import('../input-hash'),
    import('../document/read-scenario'),
    import('../document/seed-document'),
    import('../edits/record-edits'),
    import('../edits/scenario-edits'),
    import('../../collab/edit-keeper'),
    import('../../collab/undo'),
    import('../../formats/scenario-file'),
    import('../../formats/stored/version'),
  ]);
  trasa = Object.assign({}, ...modules);
});
afterAll(() => void vi.resetModules());

const seeded = (pits) => trasa.seedDocument({ ...CONTENT, pits }, 'hills');
const pitIn = (doc) => trasa.readScenario(doc).pits?.[0];
const fileOf = (content) => trasa.writeScenarioFile(content, 'dem.tif');
const readFile = (text) => trasa.contentOf(trasa.readScenarioFile(new TextEncoder().encode(text)), NO_FRAME);
const versionOf = (doc) => JSON.stringify(trasa.toStoredVersion(trasa.readScenario(doc)));

function send(from, to = new Y.Doc()) {
  Y.applyUpdate(to, Y.encodeStateAsUpdate(from), 'server');
  return to;
}

describe('a new kind', () => {
  test('is in no file, version or hash while it has no records', () => {
    const content = { ...CONTENT, terrainId: 'hills', pits: [] };
    expect(fileOf(content) + versionOf(seeded([]))).not.toContain('pits');
    expect(trasa.landHash(content)).toBe(landHash(content));
  });

  test('is added, changed, moved, removed and brought back by undo, up to its limit', () => {
    const doc = seeded([]);
    const history = trasa.undoManagerFor(doc);
    const id = trasa.addRecord(doc, 'pits', QUARRY);
    trasa.changeRecord(doc, 'pits', id, { capacity: 40 });
    trasa.moveRecord(doc, 'pits', id, { x: 7, y: 8 });
    expect(() => trasa.addRecords(doc, 'pits', [QUARRY, QUARRY])).toThrow('3 pits, and the limit is 2');
    trasa.removeRecords(doc, 'pits', [id]);
    expect(pitIn(doc)).toBeUndefined();
    history.undo();
    expect(pitIn(doc)).toMatchObject({ ...QUARRY, id, capacity: 40, x: 7, y: 8 });
  });

  test('is kept in a version, compared, hashed and restored', () => {
    const doc = seeded([QUARRY]);
    const { scenario } = trasa.storedVersionSchema.parse(JSON.parse(versionOf(doc)));
    trasa.changeRecord(doc, 'pits', pitIn(doc).id, { name: 'Hole' });
    expect(trasa.landHash(trasa.readScenario(doc))).toBe(trasa.landHash(scenario));
    trasa.changeRecord(doc, 'pits', pitIn(doc).id, { capacity: 40 });
    expect(trasa.landHash(trasa.readScenario(doc))).not.toBe(trasa.landHash(scenario));
    expect(trasa.changesBetween(scenario, trasa.readScenario(doc))).toEqual([
      { subject: 'Pit “Hole”', sentences: ['Renamed from “Quarry”.', 'Capacity: 30 → 40.'] },
    ]);
    trasa.restoreScenario(doc, scenario);
    expect(trasa.readScenario(doc)).toEqual(scenario);
  });

  test('is in a file and its schema', () => {
    expect(readFile(fileOf(trasa.readScenario(seeded([QUARRY])))).pits).toEqual([QUARRY]);
    expect(JSON.parse(trasa.scenarioJsonSchema()).properties.pits).toMatchObject({ maxItems: 2 });
  });

  test('is named where an edit to it is lost', () => {
    const mine = seeded([QUARRY]);
    const [yours, keeper] = [send(mine), new trasa.EditKeeper(mine, 'server')];
    trasa.changeRecord(mine, 'pits', pitIn(mine).id, { capacity: 40 });
    trasa.removeRecords(yours, 'pits', [pitIn(yours).id]);
    send(yours, mine);
    expect(keeper.losses).toMatchObject([{ kind: 'deleted', record: 'the pit “Quarry”' }]);
  });
});

describe('a record of an earlier shape', () => {
  /** As an earlier release left it. */
  function oldDocument() {
    const doc = seeded([QUARRY]);
    const [fields] = doc.getMap('pits').values();
    const [waypoint] = fields.get('track').values();
    fields.delete('capacity');
    fields.set('loads', 3);
    waypoint.delete('level');
    waypoint.set('z', 5);
    const fieldsIn = (copy) => copy.getMap('pits').get(pitIn(doc).id);
    return { doc, id: pitIn(doc).id, fieldsIn };
  }

  test('opens from a document, which is not rewritten', () => {
    const doc = send(oldDocument().doc);
    const stored = Y.encodeStateAsUpdate(doc);
    expect(pitIn(doc)).toMatchObject(QUARRY);
    expect(Y.encodeStateAsUpdate(doc)).toEqual(stored);
  });

  test('opens from a file and from a version', () => {
    expect(readFile(fileOf({ ...CONTENT, pits: [OLD_QUARRY] })).pits).toEqual([QUARRY]);
    const version = JSON.parse(versionOf(seeded([])));
    version.scenario.pits = [{ ...OLD_QUARRY, id: 'a', track: [{ ...OLD_QUARRY.track[0], id: 'b' }] }];
    expect(trasa.storedVersionSchema.parse(version).scenario.pits).toMatchObject([QUARRY]);
  });

  test('is refused in a file where its old value makes no sense', () => {
    expect(() => readFile(fileOf({ ...CONTENT, pits: [{ ...OLD_QUARRY, loads: 'many' }] }))).toThrow(
      'pits[0].capacity must be a number',
    );
  });

  test('loses an old key only to an edit of what replaces it, which can be undone', () => {
    const { doc, id, fieldsIn } = oldDocument();
    fieldsIn(doc).set('isClosed', true);
    const history = trasa.undoManagerFor(doc);
    trasa.changeRecord(doc, 'pits', id, { name: 'Hole', isOpen: undefined });
    expect([...fieldsIn(doc).keys()].sort()).toEqual(['loads', 'name', 'order', 'position', 'track']);
    trasa.changeRecord(doc, 'pits', id, { capacity: 40 });
    expect(pitIn(doc).capacity).toBe(40);
    history.undo();
    expect(pitIn(doc).capacity).toBe(30);
  });

  test('takes the edit of an offline copy that still writes the old key, until the next edit or restore', () => {
    const { doc, id, fieldsIn } = oldDocument();
    const offline = send(doc);
    trasa.changeRecord(doc, 'pits', id, { capacity: 40 });
    const version = trasa.readScenario(doc);
    fieldsIn(offline).set('loads', 5);
    expect(pitIn(send(offline, doc)).capacity).toBe(50);
    const copy = send(doc);
    trasa.changeRecord(copy, 'pits', id, { capacity: 60 });
    trasa.restoreScenario(doc, version);
    expect([pitIn(copy).capacity, pitIn(doc).capacity]).toEqual([60, 40]);
  });
});
