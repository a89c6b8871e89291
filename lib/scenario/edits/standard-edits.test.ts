import { expect, test } from 'vitest';
import { roadAlong } from '../../../testing/roads';
import { BEND, DESIGNED } from '../../../testing/scenarios';
import { twoPeople } from '../../../testing/two-people';
import { undoManagerFor } from '../../collab/undo';
import { readStandardFile, writeStandardFile } from '../../formats/standard-file';
import { DEFAULT_STANDARD, NAMED_STANDARDS } from '../../road';
import { changesBetween } from '../changes';
import { fieldsOf } from '../document/layout';
import { readScenario } from '../document/read-scenario';
import { inputHash, landHash } from '../input-hash';
import { applyStandard, lockAlignment } from './route-edits';
import { acceptDepartures, saveStandard, withdrawDeparture } from './standard-edits';

const hashOf = (doc) => inputHash(landHash(readScenario(doc)), readScenario(doc).routes[0]);
const departure = (reason: string) => ({
  rule: 'maxGrade' as const,
  x: 5,
  y: 6,
  value: 13,
  limit: 12,
  reason,
});
const COUNTY = { name: 'County', standard: { ...DEFAULT_STANDARD, sightDistance: 70 } };

test('departures that two people accept at once both stay, and one can be withdrawn', () => {
  const { mine, yours, merge, route } = twoPeople(DESIGNED);
  acceptDepartures(mine, route.id, [departure('Mine')]);
  acceptDepartures(yours, route.id, [departure('Yours')]);
  const { departures } = merge();
  expect(departures.map(({ reason }) => reason).sort()).toEqual(['Mine', 'Yours']);
  for (const { id } of departures) withdrawDeparture(mine, route.id, id);
  expect(merge()).toEqual(route);
});

test('a route that was saved without a list takes a departure, as one step of undo', () => {
  const { mine, route } = twoPeople(DESIGNED);
  fieldsOf(mine, 'routes', route.id).delete('departures');
  const undo = undoManagerFor(mine);
  acceptDepartures(mine, route.id, [departure('One'), departure('Two')]);
  expect(readScenario(mine).routes[0].departures).toHaveLength(2);
  undo.undo();
  expect(readScenario(mine).routes[0]).toEqual(route);
});

test('a departure needs a reason', () => {
  const { mine, route } = twoPeople(DESIGNED);
  expect(() => acceptDepartures(mine, route.id, [departure(' \n')])).toThrow('reason must not be empty');
});

test('neither a departure nor a saved standard moves a road, and a version tells of both', () => {
  const { mine, route } = twoPeople(DESIGNED);
  const [before, hash] = [readScenario(mine), hashOf(mine)];
  acceptDepartures(mine, route.id, [departure('A ramp')]);
  saveStandard(mine, COUNTY);
  expect(hashOf(mine)).toBe(hash);
  expect(changesBetween(before, readScenario(mine))).toEqual([
    { subject: `Route “${route.name}”`, sentences: ['Departure 1 was added.'] },
    { subject: 'Standard “County”', sentences: ['Added.'] },
  ]);
});

test('a standard that is saved under a name that is taken replaces that one', () => {
  const { mine } = twoPeople(DESIGNED);
  saveStandard(mine, COUNTY);
  saveStandard(mine, { name: ' County ', standard: DEFAULT_STANDARD });
  expect(readScenario(mine).standards).toEqual([
    { id: expect.any(String), name: 'County', standard: DEFAULT_STANDARD },
  ]);
});

test('a standard comes back from its file, and a wrong file is refused with the cause', () => {
  const read = (text: string) => readStandardFile(new TextEncoder().encode(text));
  for (const { name, standard, family } of NAMED_STANDARDS) {
    const saved = { name, source: family.source, standard };
    expect(read(writeStandardFile(saved))).toEqual(saved);
  }
  const text = writeStandardFile(COUNTY);
  expect(() => read('{"format": "trasa-scenario"}')).toThrow('It is not a standard');
  expect(() => read(text.replace('"version": 1', '"version": 2'))).toThrow('Upgrade Trasa');
  expect(() => read(text.replace('sightDistance', 'sightDistanse'))).toThrow('sightDistanse');
  expect(() => read(text.replace('70', '-70'))).toThrow('standard.sightDistance');
});

test('a locked line does not move under a standard with other clothoids, and one undo takes all back', () => {
  const { mine, route } = twoPeople(DESIGNED);
  lockAlignment(mine, route.id, BEND);
  const before = readScenario(mine);
  const planOf = ({ routes: [{ design }] }) =>
    roadAlong(design.alignment, { standard: design.standard }).elements.plan;
  const undo = undoManagerFor(mine);
  applyStandard(mine, route.id, { ...DEFAULT_STANDARD, designSpeed: 90, spirals: true });
  expect(planOf(readScenario(mine))).toEqual(planOf(before));
  undo.undo();
  expect(readScenario(mine)).toEqual(before);
});
