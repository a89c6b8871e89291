import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { boundsWith, CameraStage, FIELD, ROAD } from '../../../testing/camera-stage';
import { distance } from '../../geometry/point';
import { distance3, moved } from '../../geometry/vector';
import { heightAt } from '../../terrain/height-field';
import { LEAST_CLEARANCE } from './bounds';
import { DRIVE, driverAt, EYE_HEIGHT, type DriveController } from './drive';
import { FLY } from './fly';
import { ORBIT } from './orbit';
import { PLAN } from './plan';
import { axesOf, lookingAt, OBLIQUE, STRAIGHT_DOWN } from './pose';
import type { CameraRig } from './rig';

const MIDDLE = { x: 600, y: 400 };
const ABOVE = { eye: { x: 1200, y: -500, z: 1500 }, target: { x: 1500, y: 600, z: 100 } };
const CORNERS = [0, 2000].flatMap((x) => [0, 2000].map((y) => ({ x, y, z: heightAt(FIELD, x, y) })));
const ESCAPE = { code: 'Escape', key: 'Escape' };

const degrees = (radians) => (radians * 180) / Math.PI;
const pair = (x, y, down = 0) => [-1, 1].map((side) => ({ x: 600 + side * x, y: 400 + down + side * y }));

let stage: CameraStage;
let rig: CameraRig;
beforeEach(() => {
  stage = new CameraStage();
  rig = stage.rig;
});

describe.each([ORBIT, PLAN])('$label', (mode) => {
  beforeEach(() => {
    rig.follow(ABOVE);
    rig.enter(mode);
  });

  test('zooms about the ground under the cursor, and stops short of it', () => {
    const spot = { x: 780, y: 480 };
    const held = stage.seenAt(spot);
    for (let step = 0; step < 5; step++) rig.controller.zoom(spot, 0.5);
    expect(distance3(stage.seenAt(spot), held)).toBeLessThan(0.01);
    // Near the ground the field of view widens, which leaves only the middle in its place.
    const { focus } = rig;
    for (let step = 0; step < 25; step++) rig.controller.zoom(MIDDLE, 0.5);
    expect(distance3(rig.focus, focus)).toBeLessThan(0.01);
    expect(distance3(rig.pose.eye, focus)).toBeCloseTo(12);
  });

  test('keeps the held ground under a drag, and cannot be dragged away', () => {
    const from = { x: 660, y: 360 };
    const to = { x: 480, y: 520 };
    const held = stage.seenAt(from);
    stage.drag(from, to);
    expect(distance3(stage.seenAt(to), held)).toBeLessThan(0.01);
    for (let drag = 0; drag < 100; drag++) stage.drag(from, to);
    expect(Math.max(rig.focus.x, rig.focus.y)).toBeLessThan(2300);
  });

  test('goes twice as far when two fingers halve their span', () => {
    const before = rig.focusDistance;
    stage.touch(pair(100, 0), pair(75, 0), pair(50, 0));
    expect(rig.focusDistance / before).toBeCloseTo(2, 1);
  });

  test('shows the whole terrain, also after the picture is turned upright', () => {
    rig.showTerrain();
    expect(CORNERS.filter((corner) => !rig.projection.shows(corner))).toEqual([]);
    rig.resize({ width: 400, height: 900 });
    expect(CORNERS.filter((corner) => !rig.projection.shows(corner))).toEqual([]);
    expect(rig.mode).toBe(mode);
  });

  test('brings a place to the middle, and shows a road from end to end', () => {
    rig.goTo({ x: 1600, y: 300 });
    expect(distance(rig.focus, { x: 1600, y: 300 })).toBeLessThan(0.01);
    rig.showPoints(ROAD.points);
    expect(ROAD.points.every((point) => rig.projection.shows(point))).toBe(true);
  });

  test('takes no keys, and stays on Escape', () => {
    expect([{ code: 'KeyW' }, { code: 'Space' }, ESCAPE].some((key) => rig.keyDown(key))).toBe(false);
    expect(rig.mode).toBe(mode);
  });
});

describe('an orbit', () => {
  test('turns round the middle of the picture, and back to the north', () => {
    const { focus } = rig;
    stage.drag(MIDDLE, { x: 700, y: 400 }, true);
    expect(degrees(rig.pose.heading)).toBeCloseTo(46, 0);
    expect(distance3(rig.focus, focus)).toBeLessThan(0.01);
    rig.controller.faceNorth();
    expect(rig.pose.heading).toBe(0);
  });

  test('turns with two fingers that twist, and tilts with two that go down together', () => {
    stage.touch(pair(80, 0), pair(70, 30), pair(60, 60));
    expect(degrees(rig.pose.heading)).toBeCloseTo(-45);
    stage.touch(pair(80, 0), pair(80, 0, 8), pair(80, 0, 16), pair(80, 0, 50));
    expect(degrees(rig.pose.heading)).toBeCloseTo(-45);
    expect(rig.pose.pitch).toBeCloseTo(OBLIQUE - 0.4);
  });

  test('goes over a ridge, not through it', () => {
    const pivot = { x: 1400, y: 500, z: heightAt(FIELD, 1400, 500) };
    rig.follow({ eye: { x: 1800, y: 500, z: 140 }, target: pivot });
    rig.controller.hold(MIDDLE);
    for (let step = 0; step < 63; step++) {
      rig.controller.swing({ x: 12.5, y: -12.5 });
      const { eye } = rig.pose;
      expect(eye.z).toBeGreaterThan(heightAt(FIELD, eye.x, eye.y));
      expect(distance3(moved(eye, axesOf(rig.pose).ahead, distance3(eye, pivot)), pivot)).toBeLessThan(1e-6);
    }
  });
});

describe('a plan', () => {
  test('looks straight down on the same place, to scale, and cannot be turned', () => {
    rig.follow(ABOVE);
    const { focus } = rig;
    rig.enter(PLAN);
    stage.drag(MIDDLE, { x: 700, y: 300 }, true);
    expect(rig.pose).toMatchObject({ heading: 0, pitch: STRAIGHT_DOWN });
    expect(distance3(rig.focus, focus)).toBeLessThan(0.01);
    const north = rig.projection.toPixel({ ...focus, y: focus.y + 200 });
    expect((400 - north.y) * rig.projection.metresPerPixel(focus)).toBeCloseTo(200);
    stage.touch(pair(80, 0), pair(70, 30), pair(60, 60));
    expect(rig.pose.heading).toBe(0);
  });

  test('has one scale at every height, and keeps it while it is dragged over a ridge', () => {
    rig.enter(PLAN);
    rig.goTo({ x: 700, y: 500 });
    for (let step = 0; step < 4; step++) rig.controller.zoom(MIDDLE, 0.5);
    const scale = rig.projection.metresPerPixel(rig.focus);
    for (let drag = 0; drag < 8; drag++) {
      stage.drag({ x: 900, y: 400 }, { x: 500, y: 400 });
      const place = { x: rig.pose.eye.x + 50, y: 520 };
      const pixel = { x: expect.closeTo(600 + 50 / scale), y: expect.closeTo(400 - 20 / scale) };
      for (const z of [0, 100, 3000]) expect(rig.projection.toPixel({ ...place, z })).toEqual(pixel);
      expect(distance(stage.seenAt(rig.projection.toPixel({ ...place, z: 0 })), place)).toBeLessThan(0.01);
    }
    expect(rig.focus.x).toBeGreaterThan(1100);
  });

  test.each([ORBIT, FLY])('hands $label a slanting view of that place', (mode) => {
    rig.enter(PLAN);
    rig.goTo({ x: 1600, y: 300 });
    rig.enter(mode);
    expect(rig.pose.pitch).toBe(OBLIQUE);
    expect(distance(rig.focus, { x: 1600, y: 300 })).toBeLessThan(0.01);
  });
});

describe('a flight', () => {
  function fly(codes: string[], seconds: number, { shiftKey = false, framesPerSecond = 20 } = {}) {
    for (const code of codes) expect(rig.keyDown({ code, shiftKey })).toBe(true);
    stage.run(seconds, framesPerSecond);
    for (const code of codes) rig.controller.keyUp({ code });
    return rig.pose.eye;
  }
  const EASTWARD = { eye: { x: 500, y: 500, z: 110 }, heading: Math.PI / 2, pitch: 0 };
  const takeOff = () => rig.place({ ...EASTWARD, eye: { x: 1600, y: 500, z: 125 } });
  beforeEach(() => rig.enter(FLY));

  test('is stopped by a wall, slides along it, and is lifted onto a roof that it is put under', () => {
    const outline = [
      [1700, 400],
      [1720, 400],
      [1720, 600],
      [1700, 600],
    ].map(([x, y]) => ({ x, y }));
    rig.setBounds(boundsWith([], undefined, { plans: [], outlines: [outline] }));
    rig.place({ ...EASTWARD, eye: { x: 1680, y: 500, z: 102 } });
    expect(fly(['KeyW'], 3).x).toBeCloseTo(1698.4, 0);
    rig.place({ ...rig.pose, heading: Math.PI / 4 });
    expect(fly(['KeyW'], 3)).toMatchObject({ x: expect.closeTo(1698.4, 0), z: 102 });
    expect(rig.pose.eye.y).toBeGreaterThan(515);
    rig.follow({ eye: { x: 1710, y: 500, z: 102 }, target: ABOVE.target });
    expect(rig.pose.eye.z).toBeGreaterThan(106.3);
  });

  test('goes as far at any frame rate, four times as far with Shift, and stops with its keys', () => {
    for (const framesPerSecond of [2, 30, 144]) {
      takeOff();
      expect(fly(['KeyW'], 2, { framesPerSecond }).x).toBeCloseTo(1660);
    }
    takeOff();
    expect(fly(['KeyD'], 2, { shiftKey: true }).y).toBeCloseTo(260);
    const { pose } = rig;
    rig.keyDown({ code: 'KeyW' });
    rig.controller.keyUp();
    stage.run(1);
    expect(rig.pose).toBe(pose);
  });

  test('is not held back by slow frames, and does not jump after a rest', () => {
    takeOff();
    rig.keyDown({ code: 'KeyW' });
    for (const wallSeconds of [60, 0.5, 0.5]) {
      stage.clock.tick(wallSeconds);
      rig.update();
    }
    expect(rig.pose.eye.x).toBeCloseTo(1630.5);
  });

  test('stays above the ground and near the terrain', () => {
    rig.place(EASTWARD);
    expect(fly(['KeyQ'], 9).z).toBeCloseTo(100 + LEAST_CLEARANCE);
    const eye = fly(['KeyW'], 200);
    expect(eye.x).toBeCloseTo(3000);
    expect(eye.z).toBeGreaterThan(300);
  });

  test('passes through a tunnel, and not through its lining', () => {
    const inside = driverAt(ROAD, 1000);
    rig.place(inside);
    expect(fly(['KeyW'], 30).z).toBeCloseTo(inside.eye.z);
    rig.place(inside);
    expect(distance3(fly(['KeyD', 'KeyE'], 3), inside.eye)).toBeLessThan(4);
  });

  test('looks round on a drag, keeps its height on a jump, and leaves its pose to the orbit', () => {
    takeOff();
    stage.drag(MIDDLE, { x: 700, y: 450 });
    rig.goTo({ x: 1000, y: 200 });
    const pose = {
      eye: { x: 1000, y: 200, z: expect.closeTo(325) },
      heading: Math.PI / 2 + 0.4,
      pitch: -0.2,
    };
    expect(rig.pose).toEqual(pose);
    expect(rig.keyDown({ code: 'KeyV' })).toBe(false);
    rig.keyDown(ESCAPE);
    expect([rig.mode, rig.pose]).toEqual([ORBIT, pose]);
  });
});

describe('a drive', () => {
  function start(station: number) {
    rig.enter(DRIVE, station);
    const drive = rig.controller as DriveController;
    drive.setSpeed(10);
    return drive;
  }

  test('keeps to the right-hand lane, and faces along the road from end to end', () => {
    const drive = start(0);
    for (const s of [0, 700, 2000]) {
      drive.driveTo(s);
      expect(distance3(rig.pose.eye, { x: s, y: 998, z: 100 + EYE_HEIGHT })).toBeLessThan(1e-9);
      expect(rig.pose.heading).toBeCloseTo(Math.PI / 2);
    }
  });

  test('is left where it is on a bridge, in a cutting and in a tunnel', () => {
    for (let s = 0; s <= 2000; s += 7) {
      const { eye } = driverAt(ROAD, s);
      expect(rig.bounds.constrain(eye)).toBe(eye);
      expect(rig.bounds.clearanceAt(eye)).toBeLessThan(3);
    }
  });

  test('picks the side of a cutting, and nothing from a tunnel', () => {
    const north = { x: 0, y: 1, z: 0 };
    expect(rig.bounds.pick(driverAt(ROAD, 750).eye, north).y).toBeCloseTo(1006.5, 0);
    expect(rig.bounds.pick(driverAt(ROAD, 1000).eye, north)).toBeNull();
  });

  test('goes at its pace, pauses on Space, stops at the end and starts again', () => {
    const drive = start(100);
    stage.run(2);
    drive.changePace();
    stage.run(2);
    expect(rig.keyDown({ code: 'Space' })).toBe(true);
    rig.keyDown({ code: 'Space', repeat: true });
    stage.run(2);
    expect(rig.pose.eye.x).toBeCloseTo(160);
    drive.togglePause();
    stage.run(100, 1);
    expect(drive).toMatchObject({ station: 2000, isMoving: false });
    drive.togglePause();
    expect(drive).toMatchObject({ station: 0, isMoving: true });
  });

  test('keeps the head turned until it is paused and goes on', () => {
    const drive = start(100);
    stage.drag(MIDDLE, { x: 700, y: 400 });
    stage.run(1);
    expect(rig.pose.heading).toBeCloseTo(Math.PI / 2 + 0.4);
    drive.togglePause();
    drive.togglePause();
    expect(rig.pose.heading).toBeCloseTo(Math.PI / 2);
  });

  test('needs a road to begin, and waits while the road is solved again', () => {
    rig.setBounds(boundsWith([]));
    rig.enter(DRIVE);
    expect(rig.mode).toBe(ORBIT);
    rig.setBounds(boundsWith([ROAD]));
    start(1000);
    rig.setBounds(boundsWith([]));
    stage.run(5);
    expect(rig.pose).toEqual(driverAt(ROAD, 1000));
    rig.setBounds(boundsWith([{ ...ROAD, points: ROAD.points.map((point) => ({ ...point, y: 500 })) }]));
    stage.run(1);
    expect(distance(rig.pose.eye, { x: 1010, y: 498 })).toBeLessThan(1e-6);
  });

  test('ends with a view of where it was', () => {
    start(1500);
    rig.keyDown(ESCAPE);
    expect([rig.mode, rig.controller.isMoving]).toEqual([ORBIT, undefined]);
    const aim = moved(rig.pose.eye, axesOf(rig.pose).ahead, 400);
    expect(distance3(aim, { x: 1500, y: 998, z: rig.bounds.surfaceAt(aim) })).toBeLessThan(1e-6);
    expect(rig.pose.pitch).toBe(OBLIQUE);
  });
});

describe('the rig', () => {
  test('gives a follower the same picture, and tells only of moves that are their own', () => {
    stage.drag(MIDDLE, { x: 700, y: 380 }, true);
    const follower = new CameraStage();
    follower.rig.enter(FLY);
    let steered = 0;
    follower.rig.on('steer', () => steered++);
    follower.rig.follow(rig.viewpoint);
    for (const corner of CORNERS)
      expect(distance(follower.rig.projection.toPixel(corner), rig.projection.toPixel(corner))).toBeLessThan(
        0.1,
      );
    expect([follower.rig.mode, steered]).toEqual([ORBIT, 0]);
    follower.drag(MIDDLE, { x: 610, y: 400 });
    expect(steered).toBe(1);
  });

  test('lifts the eye out of the ground, and out of water that rises', () => {
    rig.follow({ eye: { x: 1000, y: 200, z: 0 }, target: ABOVE.target });
    expect(rig.pose.eye.z).toBeCloseTo(300 + LEAST_CLEARANCE);
    rig.setBounds(boundsWith([], 400));
    expect(rig.pose.eye.z).toBeCloseTo(400 + LEAST_CLEARANCE);
  });

  test('has nothing behind it in its picture', () => {
    rig.place(lookingAt(ABOVE.eye, ABOVE.target));
    expect(rig.projection.toPixel({ x: 1200, y: -2000, z: 1500 })).toBeNull();
  });

  test('stays within its bounds through any gestures, keys and changes of mode', () => {
    const pixel = fc.record({ x: fc.integer({ min: 0, max: 1200 }), y: fc.integer({ min: 0, max: 800 }) });
    const action = fc.oneof(
      fc.constantFrom(ORBIT, PLAN, FLY, DRIVE).map((mode) => () => rig.enter(mode, 900)),
      fc.tuple(pixel, pixel, fc.boolean()).map((drag) => () => stage.drag(...drag)),
      fc.tuple(pixel, fc.constantFrom(0.25, 0.25, 4)).map((zoom) => () => rig.controller.zoom?.(...zoom)),
      fc.constantFrom('KeyW', 'KeyA', 'KeyQ').map((code) => () => rig.keyDown({ code, shiftKey: true })),
      pixel.map((place) => () => rig.goTo(place)),
    );
    fc.assert(
      fc.property(fc.array(action, { minLength: 20, maxLength: 40 }), (actions) => {
        stage = new CameraStage();
        rig = stage.rig;
        for (const act of actions) {
          act();
          stage.run(0.5, 4);
          expect(distance3(rig.bounds.constrain(rig.pose.eye), rig.pose.eye)).toBeLessThan(1e-6);
        }
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});
