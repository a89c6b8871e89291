import type { CorridorSearch } from './corridor/find-corridor';
import type { DesignEffort } from './problem';

/** A search in a band round the best line so far. Its width is a share of that line's length. */
export interface BandSearch extends Omit<CorridorSearch, 'ground'> {
  band: number;
}

/** How much work a design is given. It is counted in nodes and steps and never in time, so one input gives one road. */
export interface Schedule {
  /** Searches of all the ground between the waypoints, beside the first. */
  searches: CorridorSearch[];
  /** Rounds of band searches. */
  bandSearches: BandSearch[][];
  /** Of each descent. */
  steps: number;
}

const GRADE_SHARE = 0.97;

/** Small, so that a road is soon on screen. */
export const FIRST_SEARCH = search(0, 900, 1, 1.6);
export const FIRST_STEPS = 8;

export const SCHEDULES: Record<DesignEffort, Schedule> = {
  draft: { searches: [search(1, 3000, 1, 2.2)], bandSearches: [], steps: 16 },
  standard: {
    searches: [search(1, 3500, 1, 2.2), search(2, 3500, 1, 1.4), search(3, 3000, 1, 1.8)],
    bandSearches: [[bandSearch(4, 4000, 0.018), bandSearch(5, 4000, 0.007)]],
    steps: 18,
  },
  thorough: {
    searches: [2.4, 1.4, 1.8, 3.5, 1.2, 2, 1.6].map((detour, index) => search(1 + index, 9000, 2, detour)),
    bandSearches: [0, 1, 2].map((round) =>
      [0.05, 0.02, 0.008].map((band, index) =>
        bandSearch(8 + 3 * round + index, 9000, band / (1 + round / 2)),
      ),
    ),
    steps: 40,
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
  return { nodes, passes, angle, isDownhill: number % 2 === 1, gradeShare: GRADE_SHARE, ground: detour ? { detour } : undefined };
}

function bandSearch(number: number, nodes: number, band: number): BandSearch {
  return { ...search(number, nodes, band > 0.025 ? 1 : 0), band };
}
