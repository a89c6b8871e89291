import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { soilOnRock } from '../../../testing/ground';
import { CONTENT, DESIGNED } from '../../../testing/scenarios';
import { twoPeople } from '../../../testing/two-people';
import { contentOf, readScenarioFile, writeScenarioFile } from '../../formats/scenario-file';
import { PRESETS } from '../../road';
import { NO_FRAME } from '../../terrain/terrain';
import { changesBetween } from '../changes';
import { rootsOf } from '../document/layout';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { inputHash, landHash } from '../input-hash';
import { landOf } from '../land';
import { addGeology, deleteMaterial, renameMaterial, setLayers } from './ground-edits';
import { deleteBook, ensureBook } from './price-book-edits';
import { addRecord } from './record-edits';
import { addLike, applyPriceList, changeDesign } from './route-edits';
import { changeScenario, restoreScenario } from './scenario-edits';

const hashes = (doc) =>
  readScenario(doc).routes.map((route) => inputHash(landHash(readScenario(doc)), route));
const cuts = (doc) => readScenario(doc).routes.map(({ design }) => design.prices.cut);
const fileOf = (more) =>
  new TextEncoder().encode(
    JSON.stringify({ format: 'trasa-scenario', version: 1, terrain: { file: 'a.tif' }, routes: [], ...more }),
  );

function twoOptions() {
  const doc = seedDocument(DESIGNED, 'terrain');
  const [first] = readScenario(doc).routes;
  const before = hashes(doc)[0];
  const second = addLike(doc, 'routes', { ...first, name: 'Other' }, first.id);
  return { doc, first: first.id, second, before };
}

describe('a price book', () => {
  test('is shared by an option and its copy, and moves no road by being made', () => {
    const { doc, second, before } = twoOptions();
    expect(hashes(doc)).toEqual([before, before]);
    changeDesign(doc, second, { prices: { cut: 99, length: 7 }, currency: 'kr' });
    expect(
      readScenario(doc).routes.map(({ design: { prices, currency } }) => [
        prices.cut,
        prices.length === 7,
        currency,
      ]),
    ).toEqual([
      [99, false, 'kr'],
      [99, true, 'kr'],
    ]);
  });

  test('has its change undone, told once, and restored', () => {
    const { doc, first } = twoOptions();
    const [earlier, [usual]] = [readScenario(doc), cuts(doc)];
    const history = new Y.UndoManager(rootsOf(doc), { captureTimeout: 0 });
    changeDesign(doc, first, { prices: { cut: 99 } });
    expect(changesBetween(earlier, readScenario(doc))).toEqual([
      { subject: 'Price book “Price book 1”', sentences: [`Cut. Rate: ${usual} per m³ → 99 per m³.`] },
    ]);
    history.undo();
    expect(cuts(doc)).toEqual([usual, usual]);
    history.redo();
    restoreScenario(doc, earlier);
    expect(readScenario(doc)).toEqual(earlier);
  });

  test('keeps two people’s changes of two rates', () => {
    const { mine, yours, merge, route } = twoPeople(DESIGNED);
    ensureBook(mine, route.id);
    merge();
    changeDesign(mine, route.id, { prices: { cut: 1 } });
    changeDesign(yours, route.id, { prices: { land: 2 } });
    expect(merge().design.prices).toMatchObject({ cut: 1, land: 2 });
  });

  test('is left by a design that takes a list, and leaves its rates behind when it is deleted', () => {
    const { doc, first, second } = twoOptions();
    changeDesign(doc, first, { prices: { cut: 99 } });
    applyPriceList(doc, second, PRESETS[0]);
    expect(cuts(doc)).toEqual([99, 15]);
    deleteBook(doc, readScenario(doc).priceBooks[0].id);
    expect([cuts(doc), readScenario(doc).priceBooks]).toEqual([[99, 15], undefined]);
  });

  test('is still shared after a trip through a file, which refuses a book that it lacks', () => {
    const { doc, first } = twoOptions();
    changeDesign(doc, first, { prices: { cut: 99 } });
    const file = readScenarioFile(new TextEncoder().encode(writeScenarioFile(readScenario(doc), 'a.tif')));
    const copy = seedDocument(contentOf(file, NO_FRAME), 'terrain');
    expect(hashes(copy)).toEqual(hashes(doc));
    changeDesign(copy, readScenario(copy).routes[0].id, { prices: { cut: 5 } });
    expect(cuts(copy)).toEqual([5, 5]);
    expect(() =>
      readScenarioFile(fileOf({ routes: [{ waypoints: [], design: { priceBook: 'x' } }] })),
    ).toThrow('no price book has that "id"');
  });
});

describe('the ground', () => {
  const withGeology = () => {
    const doc = seedDocument(
      { ...DESIGNED, routes: [...DESIGNED.routes, ...CONTENT.routes.slice(0, 1)] },
      'terrain',
    );
    const before = hashes(doc);
    const id = addGeology(doc, soilOnRock(2).geology[0]);
    return { doc, id, before, soil: readScenario(doc).materials[0].id };
  };

  test('is in a design’s hash and not in a trace’s, and what moves no road is in neither', () => {
    const { doc, before } = withGeology();
    const layered = hashes(doc);
    expect(layered.map((hash, at) => hash === before[at])).toEqual([false, true]);
    addRecord(doc, 'materials', { name: 'Unused', cut: 1, cutSlope: 1 });
    addRecord(doc, 'parcels', { name: 'Only a name' });
    changeScenario(doc, { runoff: 0.5, terrainError: 2 });
    expect(hashes(doc)).toEqual(layered);
    changeScenario(doc, { rainfall: 30 });
    expect(hashes(doc).map((hash, at) => hash === layered[at])).toEqual([false, true]);
  });

  test('follows a material that is renamed', () => {
    const { doc, soil } = withGeology();
    renameMaterial(doc, soil, 'Till');
    expect(landOf(readScenario(doc), undefined).geology[0].strata.layers.map(({ name }) => name)).toEqual([
      'Till',
      'Rock',
    ]);
  });

  test('refuses a layer of no thickness, a name that is taken, and the loss of a material in use, and keeps all it had', () => {
    const { doc, id, soil } = withGeology();
    const before = readScenario(doc);
    expect(() => setLayers(doc, id, [{ material: 'Clay', thickness: 0 }, { material: 'Rock' }])).toThrow(
      'layers[0].thickness must be a number from 0.01',
    );
    expect(() => renameMaterial(doc, soil, 'Rock')).toThrow('There is a material named “Rock” already.');
    expect(() => deleteMaterial(doc, soil)).toThrow('“Hill” has a layer of “Soil”.');
    expect(readScenario(doc)).toBe(before);
  });

  test.each([
    [
      { geology: soilOnRock(2).geology },
      'The geology "Hill" has a layer of "Soil", but there is no material of that name.',
    ],
    [soilOnRock(0), 'geology[0].layers[0].thickness must be a number from 0.01'],
    [soilOnRock(undefined), 'geology[0].layers[0].thickness is needed in every layer but the last.'],
    [{ pits: [{ kind: 'spoil', x: 0, y: 0, capacity: 0 }] }, 'pits[0].capacity must be a number from 1'],
  ])('a file with %j is refused', (more, message) => {
    expect(() => readScenarioFile(fileOf(more))).toThrow(message);
  });
});
