import { z } from 'zod';
import { DEFAULT_STANDARD, type SpeedLimit, type WrittenStandard } from '../../road';
import { numbersWithDefaults, optionalNumbers, type NumberSpec } from '../number-spec';

const GRADE = { unit: '%', min: 0.1, max: 100 } as const;
const RADIUS = { unit: 'm', min: 2, max: 20_000 } as const;
const DEPTH = { unit: 'm', min: 0, max: 500 } as const;
const SIDE_SLOPE = { unit: ': 1', min: 0.05, max: 20 } as const;
const K = { unit: 'm/%', min: 0.1, max: 2000 } as const;

export const STANDARD_NUMBERS = {
  designSpeed: {
    label: 'Design speed',
    unit: 'km/h',
    min: 5,
    max: 400,
    help: 'It gives each limit that is left empty.',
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
} satisfies Record<string, NumberSpec>;

export const standardSchema = z.strictObject({
  ...numbersWithDefaults(STANDARD_NUMBERS, DEFAULT_STANDARD),
  ...optionalNumbers(SPEED_LIMIT_NUMBERS),
  ...optionalNumbers(HAIRPIN_NUMBERS),
  spirals: z.boolean().default(DEFAULT_STANDARD.spirals),
}) satisfies z.ZodType<WrittenStandard>;
