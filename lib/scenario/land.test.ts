import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { houseAt, villageAt } from '../../testing/people';
import { CONTENT, DESIGNED } from '../../testing/scenarios';
import { undoManagerFor } from '../collab/undo';
import { additionsFrom, groupsOf } from '../formats/features/groups';
import { startingPlan } from '../formats/features/targets';
import { storedVersionSchema, toStoredVersion } from '../formats/stored/version';
import type { Footprint, Position } from '../land';
import { changesBetween } from './changes';
import { readScenario } from './document/read-scenario';
import { seedDocument } from './document/seed-document';
import { changeDesign, changeTrace } from './edits/route-edits';
import { addImported } from './edits/import-edits';
import { addRecords, moveRecord, removeRecords } from './edits/record-edits';
import { restoreScenario } from './edits/scenario-edits';
import { inputHash, landHash } from './input-hash';
import { footprintsOf, townsOf } from './land';
import { packFootprints, unpackFootprints } from './packed-footprints';
import { packPlan } from './packed-plan';
import { scenarioContentSchema, type Scenario } from './scenario';
import { validate } from './validate';

function read(doc: Y.Doc): Scenario {
  const scenario = readScenario(doc);
  if (!scenario) throw new Error('The document is empty.');
  return scenario;
}

const hashOf = (doc: Y.Doc): string => inputHash(landHash(read(doc)), read(doc).routes[0]);

function importInto(doc: Y.Doc, footprints: Footprint[]): void {
  const features = footprints.map((corners) => ({
    kind: 'area' as const,
    name: '',
    attributes: {},
    paths: [[...corners, corners[0]].map(({ x, y }): Position => [x, y])],
  }));
  const plan = { ...startingPlan('area'), target: 'buildings' as const };
  addImported(doc, additionsFrom([{ group: groupsOf(features)[0], plan }], 'Cadastre'));
}

test.each([CONTENT, DESIGNED])(
  'only a route that heeds people is solved again when a town moves',
  (content) => {
    const doc = seedDocument(content, 'terrain');
    const plain = hashOf(doc);
    const [town, turbine] = addRecords(doc, 'sites', [
      { name: 'Town', kind: 'town', x: 10, y: 10, population: 500 },
      { name: 'Mast', kind: 'turbine', x: 50, y: 50 },
    ]);
    moveRecord(doc, 'sites', town, { x: 20, y: 10 });
    expect(hashOf(doc)).toBe(plain);

    const [{ id, design }] = read(doc).routes;
    if (design) changeDesign(doc, id, { prices: { peopleWeight: -2 } });
    else changeTrace(doc, id, { peopleWeight: -2 });
    const [heeding, towns] = [hashOf(doc), townsOf(read(doc))];
    moveRecord(doc, 'sites', turbine, { x: 60, y: 50 });
    expect(hashOf(doc)).toBe(heeding);
    expect(townsOf(read(doc))).toBe(towns);
    moveRecord(doc, 'sites', town, { x: 30, y: 10 });
    expect(new Set([plain, heeding, hashOf(doc)]).size).toBe(3);
  },
);

test('imported buildings are small in the document, bear on routes, and can be removed, undone and restored', () => {
  const doc = seedDocument(CONTENT, 'terrain');
  const history = undoManagerFor(doc);
  const [before, plain] = [read(doc), hashOf(doc)];
  importInto(doc, villageAt({ x: 500_000, y: 5_000_000 }, 50));
  const version = storedVersionSchema.parse(JSON.parse(JSON.stringify(toStoredVersion(read(doc)))));
  const builtUp = hashOf(doc);
  expect(Y.encodeStateAsUpdate(doc).length / 2500).toBeLessThan(25);
  expect(footprintsOf(read(doc))).toHaveLength(2500);
  expect(footprintsOf(read(doc))).toBe(footprintsOf(read(doc)));
  expect(builtUp).not.toBe(plain);
  expect(changesBetween(before, read(doc))).toEqual([
    { subject: 'Buildings “Cadastre”', sentences: ['Added.'] },
  ]);

  removeRecords(doc, 'buildings', [read(doc).buildings?.[0].id ?? '']);
  expect(hashOf(doc)).toBe(plain);
  history.undo();
  expect(hashOf(doc)).toBe(builtUp);
  restoreScenario(doc, before);
  expect(hashOf(doc)).toBe(plain);
  restoreScenario(doc, version.scenario);
  expect(hashOf(doc)).toBe(builtUp);
});

test("a grown town's buildings are obstacles, and its people live in the houses", () => {
  const shape = { y: 50, facing: 0, width: 10, depth: 8, floors: 2, architecture: 'stone' } as const;
  const plan = packPlan({
    streets: [],
    buildings: [
      { ...shape, x: 20, use: 'house' },
      { ...shape, x: 60, use: 'workshop' },
    ],
  });
  const doc = seedDocument(CONTENT, 'terrain');
  const plain = hashOf(doc);
  addRecords(doc, 'sites', [
    { name: 'Town', kind: 'town', x: 0, y: 0, population: 9, settlement: { seed: 1, plan } },
  ]);
  expect(hashOf(doc)).not.toBe(plain);
  expect(footprintsOf(read(doc))).toHaveLength(2);
  expect(townsOf(read(doc))).toEqual([{ x: 0, y: 0, population: 9, homes: [{ x: 20, y: 50, room: 160 }] }]);
});

test('an import that would pass the limit adds nothing', () => {
  const footprints = packFootprints(Array.from({ length: 50_000 }, () => houseAt(0, 0)));
  const doc = seedDocument({ ...CONTENT, buildings: [{ name: 'City', footprints }] }, 'terrain');
  expect(() => importInto(doc, [houseAt(9, 9)])).toThrow('50,001 buildings, and the limit is 50,000');
  expect(read(doc).buildings).toHaveLength(1);
});

test('footprints come back to the decimetre', () => {
  const coordinate = fc.integer({ min: -1e9, max: 1e9 }).map((decimetres) => decimetres / 10);
  const footprints = fc.array(fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 3 }));
  fc.assert(
    fc.property(footprints, (given) => void expect(unpackFootprints(packFootprints(given))).toEqual(given)),
  );
});

test('a file may list outlines, and a damaged set is refused by name', () => {
  const withFootprints = (footprints: unknown): unknown =>
    footprintsOf(validate(scenarioContentSchema, { name: 'A', buildings: [{ footprints }] }));
  const ring = houseAt(5, 5).map(({ x, y }) => [x, y]);
  expect(withFootprints([ring, [...ring, ring[0]]])).toEqual([houseAt(5, 5), houseAt(5, 5)]);
  const packed = packFootprints([houseAt(5, 5)]);
  for (const damaged of [
    packed.slice(0, -4),
    packed.replace('1:', '2:'),
    '1:!!!!',
    '1:====',
    7,
    [ring.slice(2)],
  ])
    expect(() => withFootprints(damaged)).toThrow('buildings[0].footprints');
});
