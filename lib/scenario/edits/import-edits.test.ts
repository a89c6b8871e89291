import { expect, test } from 'vitest';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { newRoute, STARTING_SETTINGS } from '../records/route';
import { addImported } from './import-edits';

const waypoints = [
  { x: 0, y: 0 },
  { x: 100, y: 0 },
];

function routesAfterImport(present) {
  const doc = seedDocument({ name: 'Valley', zones: [], routes: [present] }, 'a'.repeat(64));
  addImported(doc, { routes: [{ ...newRoute('Survey'), waypoints }], zones: [], references: [] });
  return readScenario(doc).routes;
}

test('imported waypoints take the place and the settings of a route that has none', () => {
  const trace = { ...STARTING_SETTINGS.trace, maxGrade: 3 };
  expect(routesAfterImport({ name: 'Route 1', waypoints: [], trace })).toMatchObject([
    { name: 'Survey', waypoints, trace },
  ]);
});

test('a route that was begun stays beside the imported one', () => {
  const begun = { ...newRoute('Route 1'), waypoints: waypoints.slice(1) };
  expect(routesAfterImport(begun).map(({ name }) => name)).toEqual(['Route 1', 'Survey']);
});
