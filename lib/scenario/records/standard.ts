import { z } from 'zod';
import { DEFAULT_STANDARD, type SpeedLimit, type WrittenStandard } from '../../road';
import { numbersWithDefaults, optionalNumbers, type NumberSpec } from '../number-spec';

const GRADE = { unit: '%', min: 0.1, max: 100 } as const;
const RADIUS = { unit: 'm', min: 2, max: 20_000 } as const;
const DEPTH = { unit: 'm', min: 0, max: 500 } as const;
const SIDE_SLOPE = { unit: ': 1', min: 0.05, max: 20 } as const;
const LENGTH = { unit: 'm', min: 0, max: 10_000 } as const;
const CROSSFALL = { unit: '%', min: 0, max: 20 } as const;
const K = { unit: 'm/%', min: 0.1, max: 2000 } as const;

export const STANDARD_NUMBERS = {
  designSpeed: {
    label: 'Design speed',
    unit: 'km/h',
    min: 5,
    max: 400,
    help: 'Each limit that you have not typed follows it.',
  },
  width: { label: 'Formation width', unit: 'm', min: 0.5, max: 100, help: 'Lanes and shoulders together.' },
  cutSlope: { ...SIDE_SLOPE, label: 'Cut slope', help: 'Across to up. Higher is gentler, and digs more.' },
  fillSlope: {
    ...SIDE_SLOPE,
    label: 'Fill slope',
    help: 'Across to down. Higher is gentler, and fills more.',
  },
  maxCut: { ...DEPTH, label: 'Deepest cutting', help: 'Any deeper, the road is in a tunnel.' },
  maxFill: { ...DEPTH, label: 'Highest embankment', help: 'Any higher, the road is on a bridge.' },
  minCover: { ...DEPTH, label: 'Least cover', help: 'Ground above the road level in a tunnel.' },
  maxTunnelGrade: { ...GRADE, label: 'Tunnel grade limit', help: 'No tunnel is steeper.' },
} satisfies Record<string, NumberSpec>;

export const SPEED_LIMIT_NUMBERS: Record<SpeedLimit, NumberSpec> = {
  maxGrade: { ...GRADE, label: 'Grade limit', help: 'No stretch is steeper.' },
  minRadius: { ...RADIUS, label: 'Least radius', help: 'No curve in plan is tighter.' },
  crestK: { ...K, label: 'Crest K', help: 'Length of crest for each percent of grade change.' },
  sagK: { ...K, label: 'Sag K', help: 'Length of sag for each percent of grade change.' },
};

export const HAIRPIN_NUMBERS = {
  maxHairpinGrade: { ...GRADE, label: 'Hairpin grade limit', help: 'A lower limit in the tightest curves.' },
  hairpinRadius: { ...RADIUS, label: 'Hairpin radius', help: 'A curve this tight or tighter is a hairpin.' },
  fullGradeRadius: {
    ...RADIUS,
    label: 'Radius for the full grade',
    help: 'Between a hairpin and this radius, the grade limit rises gradually.',
  },
} satisfies Record<string, NumberSpec>;

export const PLAN_NUMBERS = {
  minCurveLength: { ...LENGTH, label: 'Shortest curve', help: 'An arc with its clothoids.' },
  minArcLength: { ...LENGTH, label: 'Shortest arc', help: "A curve's circular part." },
  minTangentSame: {
    ...LENGTH,
    label: 'Straight, same hand',
    help: 'The shortest between two curves that turn the same way.',
  },
  minTangentReverse: {
    ...LENGTH,
    label: 'Straight, reverse',
    help: 'The shortest between two curves that turn opposite ways. With 0 they may meet.',
  },
  maxRadiusRatio: {
    label: 'Ratio of radii',
    unit: ': 1',
    min: 1,
    max: 100,
    help: 'The most by which a tight curve may differ from one that follows it closely.',
  },
} satisfies Record<string, NumberSpec>;

export const CLOTHOID_NUMBERS = {
  clothoidTime: {
    label: 'Clothoid time',
    unit: 's',
    min: 0.5,
    max: 10,
    help: 'The least time that a clothoid takes at the design speed.',
  },
  minClothoidRatio: {
    label: 'Least A/R',
    min: 0.01,
    max: 1,
    help: "A clothoid's parameter over its radius.",
  },
  maxClothoidRatio: {
    label: 'Greatest A/R',
    min: 0.2,
    max: 2,
    help: "A clothoid's parameter over its radius.",
  },
  maxClothoidRadius: { ...RADIUS, label: 'No clothoids from', help: 'A curve this wide needs none.' },
} satisfies Record<string, NumberSpec>;

export const PROFILE_NUMBERS = {
  minVerticalCurve: { ...LENGTH, label: 'Shortest vertical curve', help: 'Of a crest or a sag.' },
  minGrade: {
    unit: '%',
    min: 0.05,
    max: 5,
    label: 'Least grade',
    help: 'So that cuttings, tunnels and bridges drain.',
  },
  maxMeanGrade: { ...GRADE, label: 'Mean grade limit', help: 'Over any stretch of the length beside it.' },
  meanGradeLength: {
    ...LENGTH,
    min: 50,
    max: 50_000,
    label: 'Mean grade length',
    help: 'The stretch over which the mean grade is taken.',
  },
} satisfies Record<string, NumberSpec>;

export const BANK_NUMBERS = {
  maxSuperelevation: {
    ...CROSSFALL,
    label: 'Greatest superelevation',
    help: 'Curves are banked up to this.',
  },
  sideFriction: {
    label: 'Side friction',
    min: 0,
    max: 1,
    help: 'What the tyres take of the sideways force.',
  },
  maxRelativeGradient: {
    unit: '%',
    min: 0.01,
    max: 10,
    label: 'Relative gradient',
    help: 'How fast an edge may rise against the centreline. It gives the runoff its length.',
  },
  bankShare: {
    label: 'Share taken by the bank',
    min: 0.05,
    max: 1,
    help: "Of the sideways force. Where it is empty, AASHTO's Method 5 decides.",
  },
  sightDistance: {
    unit: 'm',
    min: 5,
    max: 1000,
    label: 'Stopping sight',
    help: 'How far ahead a driver must see. Wider curves or berms give it.',
  },
} satisfies Record<string, NumberSpec>;

export const TEMPLATE_NUMBERS = {
  lanes: { label: 'Lanes', min: 1, max: 12, whole: true, help: 'In both directions together.' },
  laneWidth: {
    unit: 'm',
    min: 0.5,
    max: 10,
    label: 'Lane width',
    help: 'The rest of the formation is shoulders.',
  },
  crown: { ...CROSSFALL, label: 'Crown', help: 'The fall of each half on a straight.' },
  ditchDepth: { unit: 'm', min: 0.05, max: 5, label: 'Ditch depth', help: 'At the foot of each cut slope.' },
  ditchWidth: {
    unit: 'm',
    min: 0,
    max: 10,
    label: 'Ditch bottom',
    help: 'Its width. With none, the ditch is a V.',
  },
  benchHeight: {
    unit: 'm',
    min: 2,
    max: 100,
    label: 'Bench every',
    help: 'The height of cut slope between benches.',
  },
  benchWidth: { unit: 'm', min: 0.5, max: 20, label: 'Bench width', help: 'Each bench is level.' },
  wheelbase: {
    unit: 'm',
    min: 1,
    max: 30,
    label: 'Design vehicle wheelbase',
    help: 'Curves are widened for it. With a trailer, the root of the sum of the squares.',
  },
} satisfies Record<string, NumberSpec>;

export const TURNOUT_NUMBERS = {
  turnoutSpacing: {
    ...LENGTH,
    min: 50,
    label: 'Turnout spacing',
    help: 'The longest stretch of a single lane with no passing place.',
  },
  turnoutLength: { unit: 'm', min: 5, max: 100, label: 'Turnout length', help: 'Without its tapers.' },
  turnoutWidth: { unit: 'm', min: 0.5, max: 10, label: 'Turnout width', help: 'Beyond the formation.' },
} satisfies Record<string, NumberSpec>;

const TUNNEL_AREA: NumberSpec = {
  label: 'Tunnel’s dug area',
  unit: 'm²',
  min: 0,
  max: 5000,
  help: 'What a tunnel gives for fill or spoil.',
};

/** Those that may be left out. */
export const OPTIONAL_STANDARD_NUMBERS = {
  ...SPEED_LIMIT_NUMBERS,
  ...HAIRPIN_NUMBERS,
  ...PLAN_NUMBERS,
  ...CLOTHOID_NUMBERS,
  ...PROFILE_NUMBERS,
  ...BANK_NUMBERS,
  ...TEMPLATE_NUMBERS,
  ...TURNOUT_NUMBERS,
  tunnelArea: TUNNEL_AREA,
};

export const STANDARD_SWITCHES = {
  spirals: { label: 'Clothoids', help: 'Between each straight and its arc.' },
  drainedTunnels: { label: 'Drained tunnels', help: 'No tunnel has a low point.' },
  drivesOnLeft: { label: 'Drive on the left', help: 'It decides in which lane each driver must see.' },
  inFeet: {
    label: 'Round in feet',
    help: 'Radii and clothoids get round values in feet, and not in metres.',
  },
};

export const standardSchema = z.strictObject({
  ...numbersWithDefaults(STANDARD_NUMBERS, DEFAULT_STANDARD),
  ...optionalNumbers(OPTIONAL_STANDARD_NUMBERS),
  spirals: z.boolean().default(DEFAULT_STANDARD.spirals),
  drainedTunnels: z.boolean().optional(),
  drivesOnLeft: z.boolean().optional(),
  inFeet: z.boolean().optional(),
}) satisfies z.ZodType<WrittenStandard>;
