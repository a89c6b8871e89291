import type { Survey } from './corridor/find-corridor';
import type { DesignEffort } from './problem';

/** A search in a band round the best line so far. Its width is a share of that line's length. */
export interface Review extends Omit<Survey, 'ground'> {
  band: number;
}

/** How much work a design is given. It is counted in nodes and steps and never in time, so one input gives one road. */
export interface Programme {
  /** Surveys of the whole country between the waypoints, beside the first. */
  surveys: Survey[];
  /** Rounds of reviews. */
  reviews: Review[][];
  /** Of each descent. */
  steps: number;
}

const GRADE_SHARE = 0.97;

/** Small, so that a road is soon on screen. */
export const FIRST_SURVEY = survey(0, 900, 1, 1.6);
export const FIRST_STEPS = 8;

export const PROGRAMMES: Record<DesignEffort, Programme> = {
  draft: { surveys: [survey(1, 3000, 1, 2.2)], reviews: [], steps: 16 },
  standard: {
    surveys: [survey(1, 3500, 1, 2.2), survey(2, 3500, 1, 1.4), survey(3, 3000, 1, 1.8)],
    reviews: [[review(4, 4000, 0.018), review(5, 4000, 0.007)]],
    steps: 18,
  },
  thorough: {
    surveys: [2.4, 1.4, 1.8, 3.5, 1.2, 2, 1.6].map((detour, index) => survey(1 + index, 9000, 2, detour)),
    reviews: [0, 1, 2].map((round) =>
      [0.05, 0.02, 0.008].map((band, index) => review(8 + 3 * round + index, 9000, band / (1 + round / 2))),
    ),
    steps: 40,
  },
};

/** Tried in pairs where nothing else gave a valid road: on more ground, more finely, and climbing more gently. */
export const RESCUES: Survey[][] = [
  [
    { ...survey(17, 4000, 2, 3), gradeShare: 0.85 },
    { ...survey(18, 8000, 1), gradeShare: 1, isExhaustive: true },
  ],
  [
    { ...survey(19, 6000, 1, 2), gradeShare: 0.72 },
    { ...survey(20, 12_000, 1), gradeShare: 0.8 },
  ],
];

/** Tried in turn where the cheapest line is too long. A metre costs `surcharge` times that line's mean on top. */
export const SHORTCUTS = [1, 8, 100].map((surcharge, index) => ({
  survey: survey(21 + index, 3000, 1, 1.4),
  surcharge,
}));

/** Each `turn` gives a lattice at another angle, spread by the golden ratio. */
export function survey(turn: number, nodes: number, passes: number, detour?: number): Survey {
  const angle = ((turn * 0.618034) % 1) * (Math.PI / 2);
  return { nodes, passes, angle, gradeShare: GRADE_SHARE, ground: detour ? { detour } : undefined };
}

function review(turn: number, nodes: number, band: number): Review {
  return { ...survey(turn, nodes, band > 0.025 ? 1 : 0), band };
}
