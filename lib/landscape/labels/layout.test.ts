import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNITS_BY_ID } from '../../../app/_ui/units';
import { boundsWith, ROAD } from '../../../testing/camera-stage';
import { lookingAt, Projection, standingBack, STRAIGHT_DOWN, type CameraPose } from '../camera/pose';
import { LABEL_HEIGHT, layOutLabels, type LabelInput, type NamedPlace } from './layout';

const SIZE = { width: 1200, height: 800 };
const bounds = boundsWith([ROAD]);
const widthOf = ({ text }) => 7 * text.length;
const above = (x: number, height: number) =>
  standingBack({ x, y: 1000, z: 100 }, height, { heading: 0, pitch: STRAIGHT_DOWN });

function labelsFrom(pose: CameraPose, more: Partial<LabelInput> = {}) {
  const projection = new Projection(pose, 35, SIZE);
  const input = { projection, bounds, road: ROAD.points, places: [], units: UNITS_BY_ID.metric, taken: [] };
  return layOutLabels({ ...input, widthOf, ...more }).map((label) => {
    const { x, y } = projection.toPixel(label.anchor);
    return { ...label, x: x + label.offset.x, y: y + label.offset.y };
  });
}

const textsFrom = (...input: Parameters<typeof labelsFrom>) =>
  labelsFrom(...input)
    .toSorted((a, b) => a.anchor.x - b.anchor.x)
    .map(({ text }) => text);

test('stations are round, and come closer as the camera does', () => {
  expect(textsFrom(above(1000, 12_000))).toEqual(['0+000', '1+000', '2+000']);
  expect(textsFrom(above(1000, 6000))).toEqual(['0+000', '0+500', '1+000', '1+500', '2+000']);
  expect(textsFrom(above(1500, 400))).toEqual([350, 400, 450, 500, 550, 600, 650].map((s) => `1+${s}`));
  expect(textsFrom(above(1500, 60))).toEqual(['1+480', '1+500', '1+520']);
});

test('in feet they are round in feet', () => {
  const labels = labelsFrom(above(1000, 6000), { units: UNITS_BY_ID.us });
  expect(labels.map(({ text }) => text)).toEqual(['0+00', '20+00', '40+00', '60+00']);
  expect(labels[1].anchor.x).toBeCloseTo(609.6);
});

test('a station stands beside the road, on the side that is free', () => {
  const middle = (more = {}) => labelsFrom(above(1000, 6000), more).find(({ text }) => text === '1+000');
  const below = { left: 590, right: 610, top: 410, bottom: 430 };
  expect(middle().offset).toMatchObject({ y: 22 });
  expect(middle({ taken: [below] }).offset).toMatchObject({ y: -22 });
  expect(middle({ taken: [{ ...below, top: 370 }] })).toBeUndefined();
});

test('a name gives way to any road that is built', () => {
  const sideOf = (y: number) =>
    labelsFrom(above(1600, 1268), { road: [], places: [{ name: 'J1', kind: 'junction', x: 1600, y }] })[0]
      .angle;
  expect([sideOf(1100), sideOf(1022)]).toEqual([Math.PI / 2, 0]);
});

test('a hill hides stations and junctions, but not a site, whose pin shows', () => {
  const places: NamedPlace[] = [
    { name: 'J1', kind: 'junction', x: 500, y: 900 },
    { name: 'J2', kind: 'junction', x: 1500, y: 900 },
    { name: 'Mast', kind: 'site', x: 1500, y: 1200 },
  ];
  const labels = labelsFrom(lookingAt({ x: -200, y: 700, z: 300 }, { x: 900, y: 1000, z: 100 }), { places });
  expect(labels.filter(({ anchor }) => anchor.x > 1100).map(({ text }) => text)).toEqual(['Mast']);
  expect(labels.map(({ text }) => text)).toEqual(expect.arrayContaining(['J1', '0+500']));
});

test('there is none where the road is out of sight, or there is no road', () => {
  expect(labelsFrom(lookingAt({ x: 1000, y: 500, z: 400 }, { x: 1000, y: 0, z: 100 }))).toEqual([]);
  expect(labelsFrom(above(1000, 3000), { road: [] })).toEqual([]);
});

test('from anywhere, labels keep clear of each other and within the picture', () => {
  const places = Array.from({ length: 200 }, (_, index): NamedPlace => {
    return { name: `Site ${index}`, kind: 'site', x: (index * 137) % 2000, y: 700 + ((index * 59) % 600) };
  });
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const facings = fc.record({ heading: between(0, 6.3), pitch: between(STRAIGHT_DOWN, -0.2) });
  fc.assert(
    fc.property(facings, between(600, 9000), (facing, distance) => {
      const labels = labelsFrom(standingBack({ x: 1000, y: 1000, z: 200 }, distance, facing), { places });
      expect(labels.length).toBeGreaterThan(5);
      const clashing = labels.filter(
        (a) =>
          Math.abs(a.x - 600) + widthOf(a) / 2 > 600 ||
          Math.abs(a.y - 400) + LABEL_HEIGHT / 2 > 400 ||
          labels.some(
            (b) =>
              a !== b &&
              Math.abs(a.x - b.x) < (widthOf(a) + widthOf(b)) / 2 &&
              Math.abs(a.y - b.y) < LABEL_HEIGHT,
          ),
      );
      expect(clashing).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
