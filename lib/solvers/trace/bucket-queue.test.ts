import { expect, test } from 'vitest';
import { seededRandom } from '../../geometry/random';
import { TraceKernel } from './kernel';

interface Queue {
  push(key: number, item: number): void;
  floor(): number;
  pop(): number;
}

function bucketQueue(width: number): Queue {
  const { exports } = TraceKernel.take();
  const queue = exports.newQueue(width);
  return {
    push: (key, item) => exports.push(queue, key, item),
    floor: () => exports.floor(queue),
    pop: () => exports.pop(queue),
  };
}

test.each([0.001, 1, 50])('with buckets %d wide, nothing leaves more than a bucket early', (width) => {
  const random = seededRandom(1);
  const queue = bucketQueue(width);
  const keys = [0];
  const waiting = new Set([0]);
  queue.push(0, 0);
  for (let floor = queue.floor(); floor < Infinity; floor = queue.floor()) {
    const least = Math.min(...[...waiting].map((item) => keys[item]));
    const item = queue.pop();
    expect(waiting.delete(item)).toBe(true);
    expect(floor).toBeLessThanOrEqual(least + 1e-9);
    expect(keys[item]).toBeLessThan(least + width + 1e-9);
    for (let child = 0; child < 2 && keys.length < 1500; child++) {
      waiting.add(keys.length);
      queue.push(keys[keys.push(keys[item] + 1e5 * random() ** 8) - 1], keys.length - 1);
    }
  }
  expect(waiting.size).toBe(0);
});

test('with buckets of infinite width, items leave in order even when keys fall', () => {
  const queue = bucketQueue(Infinity);
  for (const key of [5, 9, 1, 7, 3]) queue.push(key, key);
  const order: number[] = [];
  while (queue.floor() < Infinity) order.push(queue.pop());
  expect(order).toEqual([1, 3, 5, 7, 9]);
});
