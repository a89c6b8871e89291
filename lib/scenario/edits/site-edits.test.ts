import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { TARGETS, startingPlan } from '../../formats/features/targets';
import { contentOf, readScenarioFile, writeScenarioFile } from '../../formats/scenario-file';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { MOST_SITES } from '../records/site';
import { addImported } from './import-edits';
import { addRecords, changeRecord, moveRecord, removeRecords } from './record-edits';
import { restoreScenario } from './scenario-edits';

const TOWN = { name: 'Overdale', kind: 'town', x: 10, y: 20, population: 900 };

function seeded(content = {}) {
  return seedDocument({ name: 'Valley', zones: [], routes: [], ...content }, 'a'.repeat(64));
}

test('one person moves a site while another renames it, and both changes stay', () => {
  const [mine, theirs] = [seeded(), new Y.Doc()];
  const [id] = addRecords(mine, 'sites', [TOWN]);
  Y.applyUpdate(theirs, Y.encodeStateAsUpdate(mine));
  moveRecord(mine, 'sites', id, { x: 30, y: 40 });
  changeRecord(theirs, 'sites', id, { name: 'Netherdale' });
  Y.applyUpdate(mine, Y.encodeStateAsUpdate(theirs));
  expect(readScenario(mine).sites).toEqual([{ ...TOWN, id, name: 'Netherdale', x: 30, y: 40 }]);
});

test('a site keeps its id through a file and through a restore', () => {
  const doc = seeded();
  const ids = addRecords(doc, 'sites', [TOWN, { name: 'T1', kind: 'turbine', x: 5, y: 6, hubHeight: 80 }]);
  const before = readScenario(doc);
  const file = readScenarioFile(new TextEncoder().encode(writeScenarioFile(before, 'terrain.bin')));
  expect(readScenario(seeded(contentOf(file, {}))).sites).toEqual(before.sites);
  removeRecords(doc, 'sites', ids);
  restoreScenario(doc, before);
  expect(readScenario(doc).sites).toEqual(before.sites);
});

test('an import that makes too many sites adds nothing', () => {
  const doc = seeded({ sites: Array(MOST_SITES).fill(TOWN) });
  const references = [
    {
      name: 'Lane',
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    },
  ];
  expect(() => addImported(doc, { routes: [], zones: [], references, sites: [TOWN] })).toThrow('501 sites');
  expect(readScenario(doc).references).toBeUndefined();
});

test.each([
  ['1200', 1200],
  ['1,200', 1200],
  ['1.200.000', 1_200_000],
  ['12 000', 12_000],
  ['1200.0', 1200],
  ['1200.000', 1200],
  ['about 40', undefined],
])('an imported population of %s is %s', (text, population) => {
  const feature = { kind: 'point', name: 'A', attributes: { POPULATION: text }, paths: [[[1, 2]]] };
  expect(TARGETS.sites.make([feature], startingPlan('point'), '').sites[0].population).toBe(population);
});
