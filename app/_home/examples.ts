import type { Viewpoint } from '@/lib/collab/camera-pose';

/** A solved scenario that comes with Trasa. `npm run examples` makes its files from scripts/examples. */
export interface Example {
  id: 'pass' | 'forest' | 'wind-farm';
  name: string;
  summary: string;
  /** Something to change, from which a newcomer learns most. */
  experiment: string;
  view: Viewpoint;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'pass',
    name: 'Pass or tunnel',
    summary: 'An old road winds over a range. Leave it, build a better pass, or bore through?',
    experiment: 'Change the traffic under Options, and see which of them pays.',
    view: { eye: { x: 2900, y: -900, z: 2900 }, target: { x: 3700, y: 2850, z: 530 } },
  },
  {
    id: 'forest',
    name: 'Forest road',
    summary: 'Hairpins up a wooded slope, clear of a reserve.',
    experiment: 'Drag the goal, and watch the road follow.',
    view: { eye: { x: 2300, y: 250, z: 1000 }, target: { x: 2620, y: 1780, z: 180 } },
  },
  {
    id: 'wind-farm',
    name: 'Wind farm among towns',
    summary: 'A network joins eight turbines to the coast road.',
    experiment: 'Move a turbine, and its branch is found again.',
    view: { eye: { x: 400, y: 2700, z: 650 }, target: { x: 2400, y: 2880, z: 40 } },
  },
];

/** Under public/. */
export function examplePath({ id }: Example, extension: 'trasa' | 'jpg'): string {
  return `/examples/${id}.${extension}`;
}
