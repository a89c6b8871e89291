import { expect, test } from 'vitest';
import STEP_KERNEL from './generated/step';
import { lender } from './kernel';

test('an instance is used again, unless a call ran out of memory in it', () => {
  const withKernel = lender<{ allocate(bytes: number): number }>(STEP_KERNEL);
  const first = withKernel((kernel) => kernel);
  expect(withKernel((kernel) => kernel)).toBe(first);
  expect(() => withKernel(({ exports }) => exports.allocate(2 ** 31 - 1))).toThrow(
    /more memory than it can get/,
  );
  withKernel((kernel) => {
    expect(kernel).not.toBe(first);
    expect([...kernel.view(Float64Array, kernel.put(Float64Array.of(1.5, -2)), 2)]).toEqual([1.5, -2]);
  });
});
