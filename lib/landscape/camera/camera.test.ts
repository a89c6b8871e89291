import { describe, expect, test } from 'vitest';
import { distance3, moved } from '../../geometry/vector';
import { heightAt, heightRange } from '../../terrain/height-field';
import { ShapedGround, type BuiltLine } from '../../road';
import { Airspace, HEADROOM } from './airspace';
import { driverAt, EYE_HEIGHT } from './driver';
import { fly } from './flight';
import { Governor } from './governor';
import { grasp, orbit, pan, zoom } from './map-moves';
import { axesOf, directionOf, lensOf, lookingAt } from './stance';

// A road runs east at a level of 100 m: over a bridge, through a cutting, and into a ridge at x = 1000.
const groundAt = (x) => 100 + 200 * Math.exp(-(((x - 1000) / 150) ** 2)) - (x < 300 ? 40 : 0);
const heights = Float32Array.from({ length: 201 ** 2 }, (_, at) => groundAt(10 * (at % 201)));
const field = { columns: 201, rows: 201, spacing: 10, west: 0, south: 0, heights };
const line: BuiltLine = {
  points: Array.from({ length: 401 }, (_, index) => {
    const x = 5 * index;
    return { s: x, x, y: 1000, z: 100, kind: x < 300 ? 'bridge' : groundAt(x) > 120 ? 'tunnel' : 'road' };
  }),
  width: 8,
  cutSlope: 1,
  fillSlope: 1.5,
  isPaved: true,
};
const airspace = new Airspace(new ShapedGround(field, [line]), heightRange(field));
const lens = lensOf(35, 1.5);
const above = lookingAt({ x: 1200, y: -500, z: 1500 }, { x: 1500, y: 600, z: 100 });
const seenAt = (stance, spot) => grasp(airspace, stance.eye, directionOf(stance, lens, spot));

describe('a driver', () => {
  test('keeps to the right-hand lane, and faces along the road from end to end', () => {
    for (const s of [0, 700, 2000]) {
      const { eye, heading } = driverAt(line, s);
      expect(distance3(eye, { x: s, y: 998, z: 100 + EYE_HEIGHT })).toBeLessThan(1e-9);
      expect(heading).toBeCloseTo(Math.PI / 2);
    }
  });

  test('is left where they are on a bridge, in a cutting and in a tunnel', () => {
    for (let s = 0; s <= 2000; s += 7) {
      const { eye } = driverAt(line, s);
      expect(airspace.admit(eye)).toBe(eye);
      expect(airspace.clearanceAt(eye)).toBeLessThan(3);
    }
  });

  test('picks the side of a cutting, and nothing from a tunnel', () => {
    const north = { x: 0, y: 1, z: 0 };
    expect(airspace.pick(driverAt(line, 750).eye, north).y).toBeCloseTo(1006.5, 0);
    expect(airspace.pick(driverAt(line, 1000).eye, north)).toBeNull();
  });
});

describe('a map', () => {
  test('zooms about the ground under the cursor, and stops short of it', () => {
    const spot = { x: 0.3, y: -0.2 };
    const held = seenAt(above, spot);
    let stance = above;
    for (let step = 0; step < 30; step++) stance = zoom(airspace, stance, seenAt(stance, spot), 0.5);
    expect(distance3(seenAt(stance, spot), held)).toBeLessThan(0.01);
    expect(distance3(stance.eye, held)).toBeCloseTo(12);
  });

  test('keeps the held ground under a drag, and cannot be dragged away', () => {
    const [from, to] = [
      { x: 0.1, y: 0.1 },
      { x: -0.2, y: -0.3 },
    ];
    const held = seenAt(above, from);
    const drag = (stance) =>
      pan(airspace, stance, held, directionOf(stance, lens, from), directionOf(stance, lens, to));
    expect(distance3(seenAt(drag(above), to), held)).toBeLessThan(0.01);
    const far = Array.from({ length: 100 }).reduce(drag, above);
    const middle = seenAt(far, { x: 0, y: 0 });
    expect(Math.max(middle.x, middle.y)).toBeLessThan(2300);
  });

  test('orbits over a ridge, not through it', () => {
    const pivot = { x: 1400, y: 500, z: 100 };
    let stance = lookingAt({ x: 1800, y: 500, z: 140 }, pivot);
    for (let step = 0; step < 63; step++) {
      stance = orbit(airspace, stance, pivot, 0.1, 0.1);
      expect(stance.eye.z).toBeGreaterThan(heightAt(field, stance.eye.x, stance.eye.y));
      const aim = moved(stance.eye, axesOf(stance).ahead, distance3(stance.eye, pivot));
      expect(distance3(aim, pivot)).toBeLessThan(1e-6);
    }
  });
});

describe('a flight', () => {
  const eastward = { eye: { x: 500, y: 500, z: 110 }, heading: Math.PI / 2, pitch: 0 };

  test('stays above the ground and near the terrain', () => {
    expect(fly(airspace, eastward, { ahead: 0, right: 0, up: -9 }).eye.z).toBeCloseTo(100 + HEADROOM);
    const { eye } = fly(airspace, eastward, { ahead: 200, right: 0, up: 0 });
    expect(eye.x).toBeCloseTo(3000);
    expect(eye.z).toBeGreaterThan(300);
  });

  test('passes through a tunnel, and not through its lining', () => {
    const inside = driverAt(line, 1000);
    expect(fly(airspace, inside, { ahead: 30, right: 0, up: 0 }).eye.z).toBeCloseTo(inside.eye.z);
    const { eye } = fly(airspace, inside, { ahead: 0, right: 3, up: 3 });
    expect(distance3(eye, inside.eye)).toBeLessThan(4);
  });
});

describe('the governor', () => {
  function rungsFor(governor, timeAt) {
    const rungs = [governor.record(timeAt(2, 0))];
    for (let frame = 1; frame < 5000; frame++) {
      const rung = governor.record(timeAt(rungs.at(-1), frame));
      if (rung !== rungs.at(-1)) rungs.push(rung);
    }
    return rungs;
  }

  test('goes down until frames are quick enough', () => {
    expect(rungsFor(new Governor(2, 3), (rung) => [20, 90, 300][rung])).toEqual([2, 1, 0]);
  });

  test('tries a rung that is too slow only once', () => {
    expect(rungsFor(new Governor(2, 3), (rung) => (rung === 3 ? 60 : 16))).toEqual([2, 3, 2]);
  });

  test('is not moved by stalls', () => {
    expect(rungsFor(new Governor(2, 3), (_, frame) => (frame % 20 ? 25 : 2000))).toEqual([2]);
  });
});
