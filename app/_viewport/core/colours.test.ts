import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PERSON_COLOURS } from '@/lib/collab/protocol';
import { contrast, leastDifference } from '@/testing/colour-vision';
import {
  ALTERNATIVE_COLOUR,
  DENSITY_CLASSES,
  HEIGHT_TINTS,
  OTHER_ROUTE_COLOUR,
  ROAD_CLASSES,
  SIDE_COLOURS,
  SLOPE_CLASSES,
  STRETCH_COLOURS,
  ZONE_COLOURS,
} from './colours';

/** CIELAB distances: for things that stand apart, and for the steps of a scale, which has its order as well. */
const DISTINCT = 20;
const A_STEP = 10;

/** The custom properties of a style sheet, whose dark values follow its light ones. */
function themesOf(path: string) {
  const [light, dark] = readFileSync(new URL(path, import.meta.url), 'utf8')
    .split('prefers-color-scheme: dark')
    .map((css) =>
      Object.fromEntries([...css.matchAll(/--([\w-]+): (#\w{6});/g)].map((each) => each.slice(1))),
    );
  return { light, dark };
}

const charts = themesOf('../../_editor/features/sheets/charts/charts.module.css');
const coloursOf = (classes: readonly { colour: string }[]) => classes.map(({ colour }) => colour);

test('the simulation confuses a red and a green that usual sight tells apart at once', () => {
  expect(leastDifference('#c0504d', '#6f7f3f')).toBeLessThan(DISTINCT);
  expect(leastDifference('#000000', '#ffffff')).toBeCloseTo(100, 0);
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
});

test.each([
  ['routes', [...Object.values(STRETCH_COLOURS), OTHER_ROUTE_COLOUR, ALTERNATIVE_COLOUR], DISTINCT],
  ['zones', Object.values(ZONE_COLOURS), DISTINCT],
  ['teammates', Object.values(PERSON_COLOURS), DISTINCT],
  ['two versions', Object.values(SIDE_COLOURS), DISTINCT],
  ...Object.entries(charts).flatMap(
    ([theme, { road, tunnel, bridge, cut, fill }]): [string, string[], number][] => [
      [`a ${theme} chart's road and structures`, [road, tunnel, bridge], DISTINCT],
      [`a ${theme} chart's cut and fill`, [cut, fill], DISTINCT],
    ],
  ),
  ['slopes', coloursOf(SLOPE_CLASSES), A_STEP],
  ['heights', HEIGHT_TINTS, A_STEP],
  ['densities', coloursOf(DENSITY_CLASSES), A_STEP],
  ['grades', coloursOf(ROAD_CLASSES.grade), A_STEP],
  ['depths of earthworks', coloursOf(ROAD_CLASSES.earthworks), A_STEP],
])('colour-blind people can tell apart %s', (_, colours, least) => {
  const alike = colours.flatMap((first, index) =>
    colours
      .slice(index + 1)
      .map((second) => ({ first, second, difference: leastDifference(first, second) }))
      .filter(({ difference }) => !(difference >= least)),
  );
  expect(alike).toEqual([]);
});

test('a teammate’s initials and name can be read on every colour', () => {
  for (const colour of Object.values(PERSON_COLOURS))
    expect(contrast(colour, '#ffffff')).toBeGreaterThan(4.5);
});

test.each(Object.entries(themesOf('../../_ui/tokens.css')))(
  '%s text can be read on every ground',
  (_, theme) => {
    for (const ink of ['text', 'muted', 'accent', 'danger']) {
      for (const ground of ['page', 'surface', 'sunken', 'hover', 'accent-wash', 'danger-wash'])
        expect(contrast(theme[ink], theme[ground]), `${ink} on ${ground}`).toBeGreaterThan(4.5);
    }
    expect(contrast(theme['on-accent'], theme.accent)).toBeGreaterThan(4.5);
    expect(contrast(theme.focus, theme.surface)).toBeGreaterThan(3);
  },
);
