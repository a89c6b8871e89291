import { expect, test } from 'vitest';
import { standardSchema } from '../../scenario/records/standard';
import { UnitSystem } from '../../scenario/units';
import { neededBank } from '../bank';
import { PRESETS } from '../presets';
import { completeStandard, crestKFor, hasFurtherRules } from '../standard';
import {
  changeOfSpeed,
  chooseStandard,
  FAMILIES,
  NAMED_STANDARDS,
  optionsOf,
  standardName,
  upgradeOf,
} from './named';

const named = (name: string) => NAMED_STANDARDS.find((each) => each.name === name).standard;
const family = (id: string) => FAMILIES.find((each) => each.id === id);
const LOCAL = named('After AASHTO, metric: local road, rolling, 50 km/h');

test('every standard can be stored, and is known again by its values alone', () => {
  for (const { name, standard } of NAMED_STANDARDS) {
    expect(standardSchema.parse(standard), name).toEqual(standard);
    expect(standardName(standard)).toBe(name);
  }
});

test('every standard agrees with itself', () => {
  for (const { name, standard: written } of NAMED_STANDARDS) {
    const standard = completeStandard(written);
    const { lanes = 0, laneWidth = 0, sightDistance = 0, maxSuperelevation, minRadius } = standard;
    expect(lanes * laneWidth, name).toBeLessThanOrEqual(standard.width);
    expect(standard.crestK, name).toBeGreaterThan(0.98 * crestKFor(sightDistance));
    expect(standard.maxCut, name).toBeGreaterThan(standard.minCover);
    // The least radius can be driven at the design speed, but for the rounding of the tables.
    if (maxSuperelevation)
      expect(neededBank({ ...standard, maxSuperelevation: 99 }, minRadius), name).toBeLessThan(
        maxSuperelevation + 0.7,
      );
  }
});

test('the US values are whole in feet and miles an hour', () => {
  const us = new UnitSystem('us');
  const standard = named('After AASHTO, US: arterial, rolling, 55 mph');
  const inFeet = (key) => us.setting(standard[key], 'm');
  expect(us.setting(standard.designSpeed, 'km/h')).toBe(55);
  expect(
    ['laneWidth', 'width', 'minRadius', 'sightDistance', 'crestK', 'sagK', 'minVerticalCurve'].map(inFeet),
  ).toEqual([12, 40, 960, 495, 114, 115, 165]);
  expect(standard).toMatchObject({ maxGrade: 5, sideFriction: 0.13, inFeet: true });
});

test.each([
  [
    'After AASHTO, metric: arterial, mountainous, 80 km/h',
    { minRadius: 229, maxGrade: 7, crestK: 26, sagK: 30, sightDistance: 130 },
  ],
  [
    'After CD 109: single carriageway, level or rolling, 100 km/h',
    { minRadius: 720, maxGrade: 6, crestK: 100, sagK: 26, sightDistance: 215 },
  ],
  [
    'After CD 109: single carriageway, hilly (relaxed), 50 km/h',
    { minRadius: 127, maxGrade: 8, crestK: 6.5, sightDistance: 50 },
  ],
  [
    'After RAL: EKL 3, 90 km/h',
    { minRadius: 300, maxGrade: 6.5, crestK: 50, sagK: 30, minArcLength: 50, width: 11 },
  ],
  ['Forest road: spur, one lane, steep', { width: 4.5, lanes: 1, turnoutSpacing: 300, maxMeanGrade: 12 }],
  ['Railway: single track, level, 160 km/h', { minRadius: 1210, maxGrade: 1.25, crestK: 99 }],
])('%s has its source’s values', (name, values) => {
  expect(named(name)).toMatchObject(values);
});

test('another class keeps the terrain, and takes its nearest speed', () => {
  const aashto = family('aashto');
  expect(chooseStandard(aashto, ['Freeway', 'Rolling', '50 km/h'], 50).options).toEqual([
    'Freeway',
    'Rolling',
    '80 km/h',
  ]);
  expect(optionsOf(aashto, ['Freeway', 'Mountainous'])).toEqual([
    '80 km/h',
    '90 km/h',
    '100 km/h',
    '110 km/h',
  ]);
  expect(chooseStandard(family('ral'), ['Collector', 'Level', '90 km/h'], 90).options).toEqual([
    'EKL 3, 90 km/h',
  ]);
});

test('an edited standard is named after the nearest, and a saved one by its own name', () => {
  const edited = { ...LOCAL, maxGrade: 9.5, ditchDepth: undefined };
  expect(standardName(edited)).toBe('After AASHTO, metric: local road, rolling, 50 km/h, edited');
  const saved = [{ name: 'County', standard: edited }];
  expect([edited, { ...edited, width: 9 }].map((each) => standardName(each, saved))).toEqual([
    'County',
    'County, edited',
  ]);
});

test('a typed speed takes along the limits that came from the speed, and leaves those that were typed', () => {
  const at = (standard, speed) => ({ ...standard, ...changeOfSpeed(standard, speed) });
  expect(standardName(at(LOCAL, 70))).toBe('After AASHTO, metric: local road, rolling, 70 km/h');
  expect(at(at(LOCAL, 55), 65)).toMatchObject({ designSpeed: 65, minRadius: 151, sightDistance: 95 });
  expect(at({ ...LOCAL, minRadius: 300 }, 70)).toMatchObject({ minRadius: 300, sightDistance: 105 });
  expect(changeOfSpeed(PRESETS[2].standard, 70)).toEqual({ designSpeed: 70 });
});

test.each(PRESETS)('the upgrade of $label adds rules, and changes none', ({ label, standard }) => {
  expect(standardName(upgradeOf(standard))).toBe(`${label}, full rules`);
  const own = { ...standard, width: 6.2, maxGrade: 3 };
  expect(upgradeOf(own)).toMatchObject(own);
  expect(hasFurtherRules(upgradeOf(own))).toBe(true);
  expect(upgradeOf(upgradeOf(own))).toBeUndefined();
});
