import { expect, test } from 'vitest';
import { CONTENT } from '../../../testing/scenarios';
import { undoManagerFor } from '../../collab/undo';
import { readScenarioFile, writeScenarioFile } from '../../formats/scenario-file';
import { storedVersionSchema, toStoredVersion } from '../../formats/stored/version';
import { DEFAULT_TRACE } from '../../solvers';
import { changesBetween } from '../changes';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { addRecord, changeRecord, moveRecord, removeRecords } from './record-edits';
import { changeTrace } from './route-edits';
import { restoreScenario } from './scenario-edits';

const SITES = [
  { id: 'a', name: 'Mill', kind: 'interest', x: 0, y: 0 },
  { id: 'b', name: 'Ford', kind: 'interest', x: 80, y: 0 },
  { id: 'c', name: 'Mast', kind: 'turbine', x: 40, y: 60 },
];

function setUp() {
  const doc = seedDocument({ ...CONTENT, zones: [], sites: SITES }, 'terrain');
  const id = addRecord(doc, 'networks', { name: 'Access', sites: ['a', 'b'], trace: DEFAULT_TRACE });
  return { doc, id, hash: () => toStoredVersion(readScenario(doc)).roads[id] };
}

const readFile = (text) => readScenarioFile(new TextEncoder().encode(text));

test('only what bears on a network changes its hash', () => {
  const { doc, id, hash } = setUp();
  const hashes = new Set([hash()]);
  changeRecord(doc, 'networks', id, { name: 'Other' });
  changeRecord(doc, 'sites', 'a', { name: 'Old mill' });
  moveRecord(doc, 'sites', 'c', { x: 1, y: 1 });
  const line = addRecord(doc, 'references', {
    name: 'Lane',
    coordinates: [
      [0, 9],
      [80, 9],
    ],
  });
  expect(hashes).toContain(hash());
  for (const edit of [
    () => moveRecord(doc, 'sites', 'b', { x: 70, y: 0 }),
    () => changeTrace(doc, id, { maxGrade: 3 }),
    () => changeRecord(doc, 'references', line, { existing: true }),
    () => changeRecord(doc, 'networks', id, { sites: undefined }),
    () => changeRecord(doc, 'networks', id, { restarts: 1 }),
  ]) {
    edit();
    expect(hashes).not.toContain(hash());
    hashes.add(hash());
  }
});

test('a network is undone, told in words and restored', () => {
  const { doc, id } = setUp();
  const before = readScenario(doc);
  const history = undoManagerFor(doc);
  removeRecords(doc, 'networks', [id]);
  history.undo();
  expect(readScenario(doc)).toEqual(before);
  changeRecord(doc, 'networks', id, { sites: ['a', 'c'] });
  expect(changesBetween(before, readScenario(doc))).toEqual([
    { subject: 'Network “Access”', sentences: ['It now serves “Mast”.', 'It no longer serves “Ford”.'] },
  ]);
  removeRecords(doc, 'networks', [id]);
  restoreScenario(
    doc,
    storedVersionSchema.parse(JSON.parse(JSON.stringify(toStoredVersion(before)))).scenario,
  );
  expect(readScenario(doc)).toEqual(before);
});

test('a file leaves out a deleted site, and refuses an id that no site has', () => {
  const { doc } = setUp();
  removeRecords(doc, 'sites', ['b']);
  const text = writeScenarioFile(readScenario(doc), 'hills.tif');
  expect(readFile(text).networks[0].sites).toEqual(['a']);
  expect(() => readFile(text.replace('"id": "a"', '"id": "z"'))).toThrow(
    'Network "Access" serves "a", but no site has that "id".',
  );
});
