import { expect, test } from 'vitest';
import { decodePose, encodePose } from './camera-pose';

const POSE = { eye: { x: 401_000.5, y: 4_702_000, z: 2500.1 }, target: { x: -30.2, y: 0, z: -4 } };

test('a pose keeps its form in links', () => {
  expect(encodePose(POSE)).toBe('1_4010005_47020000_25001_-302_0_-40');
  expect(decodePose(encodePose(POSE))).toEqual(POSE);
  expect(decodePose(`${encodePose(POSE)}).`)).toEqual(POSE);
});

test.each([
  undefined,
  '',
  '2_0_0_99_0_0_0',
  '1_0_0_99',
  '1_a_0_99_0_0_0',
  '1_5_5_5_5_5_5',
  `1_${'9'.repeat(400)}_0_0_0_0_0`,
])('a damaged pose is no pose: %s', (text) => expect(decodePose(text)).toBeUndefined());
