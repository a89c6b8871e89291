import type { BandSize } from './band/band';
import type { CorridorSearch } from './corridor/find-corridor';
import type { DesignEffort } from './problem';

/** How much work a design is given. It is counted in nodes and steps and never in time, so one input gives one road. */
export interface Schedule {
  /** Of all the ground between the waypoints. The first also gives the road that is shown at once. */
  searches: CorridorSearch[];
  /** Where the line is long: those of each section of it, in each of two rounds. */
  sectionSearches: number;
  /** Round by round, those of the section in which the line costs the most. */
  closeSearches: CorridorSearch[][];
  /** How many roads are built from the best stretches of all. */
  builds: number;
  /** Of each descent as a road is built. A line that is only a candidate gets half. */
  steps: number;
}

const GRADE_SHARE = 0.97;
const DETOURS = [1.6, 2.2, 1.4, 1.8, 2.4, 1.5, 3.5, 1.2];

export const FINE_BAND: BandSize = { coarseness: 1, offsets: 16, levels: 32 };
/** From a lattice's line: twice as wide, and then fine. */
export const BANDS = [{ ...FINE_BAND, coarseness: 2 }, FINE_BAND];
/** From a line that knows nothing of the ground. */
export const WIDE_BANDS = [{ offsets: 32, levels: 48, coarseness: 3 }, ...BANDS];
export const FIRST_STEPS = 8;
/** Samples of a line in a section. One lattice is fine enough for about so many. */
export const SECTION_SAMPLES = 800;

export const SCHEDULES: Record<DesignEffort, Schedule> = {
  draft: { searches: searches(0, 2, 3000), sectionSearches: 1, closeSearches: [], builds: 1, steps: 14 },
  standard: {
    searches: searches(0, 4, 3500),
    sectionSearches: 3,
    closeSearches: [searches(1, 4, 2000)],
    builds: 2,
    steps: 16,
  },
  thorough: {
    searches: [...searches(0, 6, 3500), ...searches(6, 10, 9000)],
    sectionSearches: 8,
    closeSearches: [1, 8, 15].map((first) => searches(first, 4, 2000)),
    builds: 4,
    steps: 32,
  },
};

/** Tried in pairs where nothing else gave a valid road: on more ground, more finely, and climbing more gently. */
export const FALLBACKS: CorridorSearch[][] = [
  [
    { ...search(17, 4000, 2, 3), gradeShare: 0.85 },
    { ...search(18, 8000, 1), gradeShare: 1, isExhaustive: true },
  ],
  [
    { ...search(19, 6000, 1, 2), gradeShare: 0.72 },
    { ...search(20, 12_000, 1), gradeShare: 0.8 },
  ],
];

/** Tried in number where the cheapest line is too long. A metre costs `surcharge` times that line's mean on top. */
export const SHORTCUTS = [1, 8, 100].map((surcharge, index) => ({
  search: search(21 + index, 3000, 1, 1.4),
  surcharge,
}));

/** Each `number` gives a lattice at another angle, spread by the golden ratio. */
export function search(number: number, nodes: number, passes: number, detour?: number): CorridorSearch {
  const angle = ((number * 0.618034) % 1) * (Math.PI / 2);
  return {
    nodes,
    passes,
    angle,
    isDownhill: number % 2 === 1,
    gradeShare: GRADE_SHARE,
    ground: detour ? { detour } : undefined,
  };
}

export function searches(first: number, count: number, nodes: number): CorridorSearch[] {
  return Array.from({ length: count }, (_, index) =>
    search(first + index, nodes, 1, DETOURS[index % DETOURS.length]),
  );
}
