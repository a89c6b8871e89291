import type { StretchKind, ZoneRule } from '@/lib/land';
import type { Look } from './look';

/** Kinds differ in lightness and pattern as well as in hue, so that colour-blind people can tell them apart. */
export const STRETCH_COLOURS: Record<StretchKind, string> = {
  road: '#e2500b',
  tunnel: '#2b2166',
  bridge: '#12b5e8',
};

export const OTHER_ROUTE_COLOUR = '#55595e';
export const ALTERNATIVE_COLOUR = '#ffc9e0';
export const SKETCH_COLOUR = '#ffffff';
export const TANGENT_COLOUR = '#1d2126';
/** Laid under the road like a highlighter, with a dark edge. */
export const BREACH_COLOURS = { wash: '#ffe600', edge: '#8c1410' };

/** Of two versions that are compared. */
export const SIDE_COLOURS = { earlier: '#1b3fd1', later: '#ffb000' };

export const ZONE_COLOURS: Record<ZoneRule, string> = { avoid: '#b5246b', water: '#1673c4', cost: '#c99400' };

export const STREAM_COLOUR = '#1f7fe0';
export const CATCHMENT_COLOUR = '#0b3f8c';
export const GEOLOGY_EDGE_COLOUR = '#4a3b2c';
export const PARCEL_COLOURS = { land: '#f4efe2', forest: '#1f6b35' };
export const FOOTPRINT_COLOUR = '#ffd23f';

/** In the order of the scenario's materials. They differ in lightness as well as in hue. */
const MATERIAL_COLOURS = [
  '#d9a55b',
  '#7d8aa8',
  '#b5533c',
  '#e9d985',
  '#5d7f62',
  '#5a4038',
  '#b58fc2',
  '#58b3b0',
];

export function materialColour(materials: readonly { name: string }[] | undefined, name: string): string {
  const index = materials?.findIndex((material) => material.name === name) ?? 0;
  return MATERIAL_COLOURS[Math.max(0, index) % MATERIAL_COLOURS.length];
}

/** Of the corridor map, from its outer band to the one nearest the best. They darken, so hue is not needed. */
export const CORRIDOR_COLOURS = ['#ffe9a3', '#ffb347', '#e2571e'];
export const LEG_CORRIDOR_COLOUR = '#7a3fc4';

/** A dashed edge may be crossed, at a price. Water has its own surface. */
export const DASHED_ZONE_RULE: ZoneRule = 'cost';

/** Red, green, blue and strength. */
export const MASK_COLOURS = { searched: [1, 0.84, 0.25, 0.34], reached: [0.47, 0.27, 0.8, 0.3] } as const;

/** Each runs from its slope, in percent, to the next one's. They darken as they steepen, so hue is not needed. */
export const SLOPE_CLASSES: { from: number; colour: string }[] = [
  { from: 0, colour: '#f2f6dc' },
  { from: 5, colour: '#c5e3b0' },
  { from: 10, colour: '#86c9ae' },
  { from: 20, colour: '#52a5b8' },
  { from: 35, colour: '#4a79b0' },
  { from: 60, colour: '#5b4f96' },
  { from: 100, colour: '#43284f' },
];

/** Evenly spaced, from the terrain's lowest ground to its highest. They lighten, so hue is not needed. */
export const HEIGHT_TINTS: string[] = ['#35684f', '#66905a', '#a3ad68', '#d8c68a', '#efe0c2', '#fbfbff'];

/** Each runs from its people to a square kilometre to the next one's. They darken, so hue is not needed. */
export const DENSITY_CLASSES: { from: number; colour: string }[] = [
  { from: 0, colour: '#dfe1de' },
  { from: 100, colour: '#fbe9a0' },
  { from: 500, colour: '#f7bd68' },
  { from: 2000, colour: '#e6824f' },
  { from: 5000, colour: '#b9455c' },
  { from: 10_000, colour: '#682362' },
];

/** People to a square kilometre at the top of the density texture, which holds square roots. */
export const TOP_DENSITY = 25_000;

const CONTOUR_INTERVALS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];
const MOST_CONTOURS = 60;

/** Metres between contours: a round number of a unit that is `unitSize` metres long. Every fifth is bolder. */
export function contourIntervalOf({ min, max }: { min: number; max: number }, unitSize: number): number {
  return unitSize * (CONTOUR_INTERVALS.find((step) => step * unitSize * MOST_CONTOURS >= max - min) ?? 1000);
}

export type Colouring = Exclude<Look['roadColour'], 'plain'>;

/** Classes, each from its value up to the next one's. Grades are in percent, and depths in metres of cutting. */
export const ROAD_CLASSES: Record<Colouring, readonly { from: number; colour: string }[]> = {
  grade: [
    { from: 0, colour: '#fcf4b6' },
    { from: 2, colour: '#fdc26c' },
    { from: 4, colour: '#f5814f' },
    { from: 6, colour: '#d2426b' },
    { from: 8, colour: '#8c2981' },
    { from: 12, colour: '#3b0f70' },
  ],
  earthworks: [
    { from: -1000, colour: '#14479b' },
    { from: -5, colour: '#6eaee0' },
    { from: -1, colour: '#f4f4f0' },
    { from: 1, colour: '#f2a65a' },
    { from: 5, colour: '#a8400a' },
  ],
};

export function roadColour(colouring: Colouring, { grade, depth }: { grade: number; depth: number }): string {
  const value = colouring === 'grade' ? Math.abs(grade) : depth;
  const classes = ROAD_CLASSES[colouring];
  return (classes.findLast(({ from }) => value >= from) ?? classes[0]).colour;
}
