import { z } from 'zod';
import {
  ALGORITHMS,
  DEFAULT_SPANS,
  DEFAULT_TRACE,
  NEIGHBOURHOODS,
  type Algorithm,
  type Neighbourhood,
  type SpanSettings,
  type TraceSettings,
} from '../../solvers';
import { numberSchema, numbersWithDefaults, optionalNumbers, type NumberSpec } from '../number-spec';
import { PEOPLE_NUMBERS } from './people';

const WEIGHT = { min: 0, max: 1_000_000 };
const WEIGHT_BY_LENGTH = { ...WEIGHT, unit: 'per m' } as const;
const EXPONENT = { min: 0, max: 10 };
const GRADE = { unit: '%', min: 0, max: 1000 } as const;
const SPAN_LENGTH = { unit: 'm', min: 0, max: 100_000 } as const;

export const TRACE_NUMBERS = {
  maxGrade: { ...GRADE, label: 'Grade limit', help: 'No stretch on the ground is steeper.' },
  maxTurn: { label: 'Sharpest turn', unit: '°', min: 0, max: 180, help: 'From one move to the next.' },
  reach: {
    label: 'Reach',
    unit: 'cells',
    min: 1,
    max: 8,
    whole: true,
    help: 'Longer moves give more directions.',
  },
  lengthWeight: { ...WEIGHT_BY_LENGTH, label: 'Length weight', help: 'The cost of a level stretch.' },
  slopeWeight: { ...WEIGHT_BY_LENGTH, label: 'Slope weight', help: 'Higher takes longer, gentler ways.' },
  slopeExponent: { ...EXPONENT, label: 'Slope exponent', help: 'Higher spreads a climb more evenly.' },
  turnWeight: { ...WEIGHT, label: 'Turn weight', help: 'Higher gives fewer bends.' },
  turnExponent: {
    ...EXPONENT,
    label: 'Turn exponent',
    help: 'Higher prefers many slight bends to a sharp one.',
  },
} satisfies Record<string, NumberSpec>;

export const CELL_SIZE: NumberSpec = {
  label: 'Cell size',
  unit: 'm',
  min: 0.01,
  max: 100_000,
  help: 'Between lattice nodes. Finer is slower.',
};

export const SPAN_NUMBERS = {
  minLength: { ...SPAN_LENGTH, label: 'Shortest', help: 'None is shorter, from end to end.' },
  maxLength: { ...SPAN_LENGTH, label: 'Longest', help: 'None is longer. Higher is slower to search.' },
  clearance: {
    label: 'Clearance',
    unit: 'm',
    min: 0,
    max: 10_000,
    help: 'Between the road and the surface.',
  },
  maxGrade: { ...GRADE, label: 'Grade limit', help: 'None is steeper.' },
  lengthWeight: { ...WEIGHT_BY_LENGTH, label: 'Length weight', help: 'The cost of a level stretch.' },
  slopeWeight: { ...WEIGHT_BY_LENGTH, label: 'Slope weight', help: 'Higher keeps them nearer to level.' },
} satisfies Record<string, NumberSpec>;

export const SPAN_SAMPLES: NumberSpec = {
  label: 'Ends tried',
  min: 1,
  max: 1_000_000,
  whole: true,
  help: 'From each node. A sample may miss the best route.',
};

export const ALGORITHM_LABELS: Record<Algorithm, string> = {
  astar: 'A*',
  dijkstra: 'Dijkstra',
  greedy: 'Greedy',
};

export const NEIGHBOURHOOD_LABELS: Record<Neighbourhood, string> = {
  nearestUnique: 'Each direction once',
  all: 'Every node in reach',
  farthest: 'Farthest nodes only',
  four: 'Four directions',
};

export const SPAN_KEYS = ['tunnels', 'bridges'] as const;
export type SpanKey = (typeof SPAN_KEYS)[number];

function spanSchema(key: SpanKey): z.ZodType<SpanSettings> {
  return z.strictObject({
    ...numbersWithDefaults(SPAN_NUMBERS, DEFAULT_SPANS[key]),
    samples: numberSchema(SPAN_SAMPLES).optional(),
  });
}

export const traceSettingsSchema = z.strictObject({
  algorithm: z.enum(ALGORITHMS).default(DEFAULT_TRACE.algorithm),
  cellSize: numberSchema(CELL_SIZE).optional(),
  neighbourhood: z.enum(NEIGHBOURHOODS).default(DEFAULT_TRACE.neighbourhood),
  ...numbersWithDefaults(TRACE_NUMBERS, DEFAULT_TRACE),
  ...optionalNumbers(PEOPLE_NUMBERS),
  tunnels: spanSchema('tunnels').optional(),
  bridges: spanSchema('bridges').optional(),
}) satisfies z.ZodType<TraceSettings>;
