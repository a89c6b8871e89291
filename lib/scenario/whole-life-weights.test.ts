import { expect, test } from 'vitest';
import { DESIGNED, PLAIN } from '../../testing/scenarios';
import { inputHash, landHash } from './input-hash';
import { landOf } from './land';
import { weightsOf } from './problems';
import { scenarioContentSchema } from './scenario';

function searchedWith(contingency: number, priceBook?: string) {
  const [route] = DESIGNED.routes;
  const prices = { ...route.design.prices, length: 0 };
  const scenario = scenarioContentSchema.parse({
    ...DESIGNED,
    traffic: 1000,
    priceBooks: [{ id: 'book', name: 'Ours', addOns: [{ name: 'Design', percent: 25 }], contingency }],
    routes: [{ ...route, design: { ...route.design, prices, objective: 'wholeLife', priceBook } }],
  });
  return {
    weights: weightsOf(landOf(scenario, PLAIN.field), scenario.routes[0].design),
    hash: inputHash(landHash({ ...scenario, terrainId: 'plain' }), scenario.routes[0]),
  };
}

test('a whole-life search counts the works with their add-ons and contingency', () => {
  const [bare, added, doubled] = [searchedWith(0), searchedWith(0, 'book'), searchedWith(60, 'book')];
  for (const key of ['length', 'tunnel'] as const) {
    expect(added.weights[key]).toBeCloseTo(bare.weights[key] / 1.25, 6);
    expect(doubled.weights[key]).toBeCloseTo(bare.weights[key] / 2, 6);
  }
  expect(new Set([bare, added, doubled].map(({ hash }) => hash)).size).toBe(3);
});
