import type { Look } from '../look';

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
