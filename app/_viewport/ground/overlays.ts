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
