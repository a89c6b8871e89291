import { expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { CONTENT } from '@/testing/scenarios';
import { addImported } from '../edits/import-edits';
import { restoreScenario } from '../edits/scenario-edits';
import type { ScenarioContent } from '../scenario';
import { readScenario } from './read-scenario';
import { seedDocument } from './seed-document';

function crowded(count: number): Required<Pick<ScenarioContent, 'name' | 'zones' | 'references' | 'routes'>> {
  const many = <Item>(make: (index: number) => Item): Item[] =>
    Array.from({ length: count }, (_, index) => make(index));
  const [route] = CONTENT.routes;
  return {
    name: 'Crowded',
    zones: many((index) => ({ ...CONTENT.zones[0], name: `Zone ${index}` })),
    references: many((index) => ({
      name: `Line ${index}`,
      coordinates: [
        [0, 0],
        [index, 1],
      ],
    })),
    routes: [
      { ...route, waypoints: many((x) => ({ x, y: 0 })) },
      ...many((index) => ({ ...route, name: `Route ${index}` })),
    ],
  };
}

/** Stands for the time that `work` takes: sorting a collection reads a field of every record. */
function readsOf(work: () => unknown): number {
  const get = vi.spyOn(Y.Map.prototype, 'get');
  work();
  const reads = get.mock.calls.length;
  get.mockRestore();
  return reads;
}

test.each<[string, (count: number) => () => unknown]>([
  ['seeding', (count) => () => seedDocument(crowded(count), 'hills')],
  [
    'importing',
    (count) => () => addImported(seedDocument(CONTENT, 'hills'), { ...crowded(count), routes: [] }),
  ],
  [
    'restoring',
    (count) => {
      const scenario = readScenario(seedDocument(crowded(count), 'hills'));
      return () => restoreScenario(seedDocument(CONTENT, 'hills'), scenario);
    },
  ],
])('%s six times the records takes at most six times the work', (_name, prepare) => {
  expect(readsOf(prepare(300))).toBeLessThanOrEqual(6 * readsOf(prepare(50)));
});

test('many records keep their order', () => {
  expect(readScenario(seedDocument(crowded(100), 'hills'))).toMatchObject(crowded(100));
});
