import { describe, expect, test } from 'vitest';
import { QualityController } from './quality-controller';

describe('the quality controller', () => {
  function levelsFor(controller, timeAt) {
    const levels = [controller.record(timeAt(2, 0))];
    for (let frame = 1; frame < 5000; frame++) {
      const level = controller.record(timeAt(levels.at(-1), frame));
      if (level !== levels.at(-1)) levels.push(level);
    }
    return levels;
  }

  test('goes down until frames are quick enough', () => {
    expect(levelsFor(new QualityController(2, 3), (level) => [20, 90, 300][level])).toEqual([2, 1, 0]);
  });

  test('tries a level that is too slow only once', () => {
    expect(levelsFor(new QualityController(2, 3), (level) => (level === 3 ? 60 : 16))).toEqual([2, 3, 2]);
  });

  test('is not moved by stalls', () => {
    expect(levelsFor(new QualityController(2, 3), (_, frame) => (frame % 20 ? 25 : 2000))).toEqual([2]);
  });
});
