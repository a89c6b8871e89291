import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromStoredResult, storedResultSchema, toStoredResult } from './stored-result';

test('the ground that was reached survives JSON', () => {
  const property = fc.property(fc.uint8Array({ minLength: 12, maxLength: 12, max: 1 }), (cells) => {
    const reached = { columns: 4, rows: 3, spacing: 10, west: 0, south: 0, cells };
    const result = {
      status: 'no-route',
      reason: 'Too steep.',
      leg: 0,
      cellSize: 10,
      expanded: 5,
      reached,
    } as const;
    const json = JSON.stringify(toStoredResult(result, 1));
    expect(fromStoredResult(storedResultSchema.parse(JSON.parse(json)))).toEqual(result);
  });
  fc.assert(property, { seed: 1 });
});
