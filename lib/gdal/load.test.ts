import { expect, test } from 'vitest';
import { loadGdal } from './load';

test('callers that come at once share one GDAL, and one new one after a crash', async () => {
  const [first, second] = await Promise.all([loadGdal(), loadGdal()]);
  expect(second === first).toBe(true);
  first.hasCrashed = true;
  const [third, fourth] = await Promise.all([loadGdal(), loadGdal()]);
  expect([third === first, fourth === third]).toEqual([false, true]);
});
