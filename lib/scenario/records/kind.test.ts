// A kind of record that no code knows of, added as a developer would add it.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { z } from 'zod';
import { CONTENT } from '@/testing/scenarios';
import { NO_FRAME } from '../../terrain/terrain';
import { landHash } from '../input-hash';
import { WAYPOINT } from './waypoint';

const DEPOT = {
  label: 'Depot',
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
  limit: { count: 2, of: 'depots' },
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
  RECORDS.depots = DEPOT;
  KINDS.push(['depots', DEPOT]);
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

const seeded = (depots) => trasa.seedDocument({ ...CONTENT, depots }, 'hills');
const depotIn = (doc) => trasa.readScenario(doc).depots?.[0];
const fileOf = (content) => trasa.writeScenarioFile(content, 'dem.tif');
const readFile = (text) => trasa.contentOf(trasa.readScenarioFile(new TextEncoder().encode(text)), NO_FRAME);
const versionOf = (doc) => JSON.stringify(trasa.toStoredVersion(trasa.readScenario(doc)));

function send(from, to = new Y.Doc()) {
  Y.applyUpdate(to, Y.encodeStateAsUpdate(from), 'server');
  return to;
}

describe('a new kind', () => {
  test('is in no file, version or hash while it has no records', () => {
    const content = { ...CONTENT, terrainId: 'hills', depots: [] };
    expect(fileOf(content) + versionOf(seeded([]))).not.toContain('depots');
    expect(trasa.landHash(content)).toBe(landHash(content));
  });

  test('is added, changed, moved, removed and brought back by undo, up to its limit', () => {
    const doc = seeded([]);
    const history = trasa.undoManagerFor(doc);
    const id = trasa.addRecord(doc, 'depots', QUARRY);
    trasa.changeRecord(doc, 'depots', id, { capacity: 40 });
    trasa.moveRecord(doc, 'depots', id, { x: 7, y: 8 });
    expect(() => trasa.addRecords(doc, 'depots', [QUARRY, QUARRY])).toThrow('3 depots, and the limit is 2');
    trasa.removeRecords(doc, 'depots', [id]);
    expect(depotIn(doc)).toBeUndefined();
    history.undo();
    expect(depotIn(doc)).toMatchObject({ ...QUARRY, id, capacity: 40, x: 7, y: 8 });
  });

  test('is kept in a version, compared, hashed and restored', () => {
    const doc = seeded([QUARRY]);
    const { scenario } = trasa.storedVersionSchema.parse(JSON.parse(versionOf(doc)));
    trasa.changeRecord(doc, 'depots', depotIn(doc).id, { name: 'Hole' });
    expect(trasa.landHash(trasa.readScenario(doc))).toBe(trasa.landHash(scenario));
    trasa.changeRecord(doc, 'depots', depotIn(doc).id, { capacity: 40 });
    expect(trasa.landHash(trasa.readScenario(doc))).not.toBe(trasa.landHash(scenario));
    expect(trasa.changesBetween(scenario, trasa.readScenario(doc))).toEqual([
      { subject: 'Depot “Hole”', sentences: ['Renamed from “Quarry”.', 'Capacity: 30 → 40.'] },
    ]);
    trasa.restoreScenario(doc, scenario);
    expect(trasa.readScenario(doc)).toEqual(scenario);
  });

  test('is in a file and its schema', () => {
    expect(readFile(fileOf(trasa.readScenario(seeded([QUARRY])))).depots).toEqual([QUARRY]);
    expect(JSON.parse(trasa.scenarioJsonSchema()).properties.depots).toMatchObject({ maxItems: 2 });
  });

  test('is named where an edit to it is lost', () => {
    const mine = seeded([QUARRY]);
    const [yours, keeper] = [send(mine), new trasa.EditKeeper(mine, 'server')];
    trasa.changeRecord(mine, 'depots', depotIn(mine).id, { capacity: 40 });
    trasa.removeRecords(yours, 'depots', [depotIn(yours).id]);
    send(yours, mine);
    expect(keeper.losses).toMatchObject([{ kind: 'deleted', record: 'the depot “Quarry”' }]);
  });
});

describe('a record of an earlier shape', () => {
  /** As an earlier release left it. */
  function oldDocument() {
    const doc = seeded([QUARRY]);
    const [fields] = doc.getMap('depots').values();
    const [waypoint] = fields.get('track').values();
    fields.delete('capacity');
    fields.set('loads', 3);
    waypoint.delete('level');
    waypoint.set('z', 5);
    const fieldsIn = (copy) => copy.getMap('depots').get(depotIn(doc).id);
    return { doc, id: depotIn(doc).id, fieldsIn };
  }

  test('opens from a document, which is not rewritten', () => {
    const doc = send(oldDocument().doc);
    const stored = Y.encodeStateAsUpdate(doc);
    expect(depotIn(doc)).toMatchObject(QUARRY);
    expect(Y.encodeStateAsUpdate(doc)).toEqual(stored);
  });

  test('opens from a file and from a version', () => {
    expect(readFile(fileOf({ ...CONTENT, depots: [OLD_QUARRY] })).depots).toEqual([QUARRY]);
    const version = JSON.parse(versionOf(seeded([])));
    version.scenario.depots = [{ ...OLD_QUARRY, id: 'a', track: [{ ...OLD_QUARRY.track[0], id: 'b' }] }];
    expect(trasa.storedVersionSchema.parse(version).scenario.depots).toMatchObject([QUARRY]);
  });

  test('is refused in a file where its old value makes no sense', () => {
    expect(() => readFile(fileOf({ ...CONTENT, depots: [{ ...OLD_QUARRY, loads: 'many' }] }))).toThrow(
      'depots[0].capacity must be a number',
    );
  });

  test('loses an old key only to an edit of what replaces it, which can be undone', () => {
    const { doc, id, fieldsIn } = oldDocument();
    fieldsIn(doc).set('isClosed', true);
    const history = trasa.undoManagerFor(doc);
    trasa.changeRecord(doc, 'depots', id, { name: 'Hole', isOpen: undefined });
    expect([...fieldsIn(doc).keys()].sort()).toEqual(['loads', 'name', 'order', 'position', 'track']);
    trasa.changeRecord(doc, 'depots', id, { capacity: 40 });
    expect(depotIn(doc).capacity).toBe(40);
    history.undo();
    expect(depotIn(doc).capacity).toBe(30);
  });

  test('takes the edit of an offline copy that still writes the old key, until the next edit or restore', () => {
    const { doc, id, fieldsIn } = oldDocument();
    const offline = send(doc);
    trasa.changeRecord(doc, 'depots', id, { capacity: 40 });
    const version = trasa.readScenario(doc);
    fieldsIn(offline).set('loads', 5);
    expect(depotIn(send(offline, doc)).capacity).toBe(50);
    const copy = send(doc);
    trasa.changeRecord(copy, 'depots', id, { capacity: 60 });
    trasa.restoreScenario(doc, version);
    expect([depotIn(copy).capacity, depotIn(doc).capacity]).toEqual([60, 40]);
  });
});
