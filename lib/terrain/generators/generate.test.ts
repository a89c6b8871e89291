import { describe, expect, test } from 'vitest';
import { GENERATOR_LABELS, generatorSchema } from '../../scenario/records/generator';
import { heightAt, heightRange } from '../height-field';
import { generateTerrain } from './generate';

const generate = (settings) => generateTerrain(generatorSchema.parse({ samples: 65, ...settings }));
const roughnessOf = ({ heights }) =>
  heights.reduce(
    (sum, height, at) => sum + (at % 65 > 1 ? Math.abs(height - 2 * heights[at - 1] + heights[at - 2]) : 0),
    0,
  );

describe.each(Object.keys(GENERATOR_LABELS))('%s', (generator) => {
  test('repeats from its seed, and fills the relief', () => {
    const field = generate({ generator, seed: 4, relief: 300, samples: 50 });
    expect(generate({ generator, seed: 4, relief: 300, samples: 50 })).toEqual(field);
    expect(generate({ generator, seed: 5, relief: 300, samples: 50 })).not.toEqual(field);
    expect(heightRange(field)).toEqual({ min: 0, max: expect.closeTo(300, 2) });
  });

  test('gives the same land at any resolution, so that the preview is true', () => {
    const [coarse, fine] = [65, 257].map((samples) => generate({ generator, samples }));
    for (const [x, y] of [
      [3000, 6000],
      [9000, 1500],
      [7500, 10_500],
    ]) {
      expect(Math.abs(heightAt(coarse, x, y) - heightAt(fine, x, y))).toBeLessThan(70);
    }
  });

  test('is smoother when blurred', () => {
    expect(roughnessOf(generate({ generator, blur: 600 }))).toBeLessThan(
      0.8 * roughnessOf(generate({ generator })),
    );
  });
});

test('diamond-square is smoothest where its roughness falls by halves', () => {
  const [halves, root, linear] = ['halves', 'squareRoot', 'linear'].map((falloff) =>
    roughnessOf(generate({ generator: 'diamond-square', falloff })),
  );
  expect(halves).toBeLessThan(root);
  expect(root).toBeLessThan(linear);
});

test('a ridge parts two plains', () => {
  const field = generate({ generator: 'simplex', form: 'ridge', relief: 1000 });
  for (const y of [2000, 6000, 10_000]) {
    expect(Math.max(heightAt(field, 600, y), heightAt(field, 11_400, y))).toBeLessThan(60);
    expect(heightAt(field, 6000, y)).toBeGreaterThan(200);
  }
});
