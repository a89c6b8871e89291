// The audit's diagrams as plain data, which the sheet and the report both draw.
import {
  CLIMBING_LOSS,
  climbingLanes,
  lorrySpeeds,
  matchStandard,
  sightDiagram,
  WAYS,
  type Reach,
  type Road,
  type Rule,
  type Standard,
} from '@/lib/road';
import type { Unit } from '@/lib/scenario/units';
import type { HeightField } from '@/lib/terrain/height-field';

export interface Diagram {
  unit: Unit;
  decimals: number;
  /** Of its two lines. */
  labels: readonly [string, string];
  points: { s: number; values: readonly [number, number] }[];
  low: number;
  high: number;
  /** A value this high stands for any that is higher. */
  most?: number;
  limits: { value: number; label: string }[];
  /** Its breaches are shaded. */
  rules: readonly Rule[];
  /** For each line, the stretches that need a climbing lane. */
  lanes?: readonly Reach[][];
}

type DiagramOf = (road: Road, standard: Standard, field: HeightField) => Diagram;

const DIRECTIONS = ['To the goal', 'To the start'] as const;
/** Percent. So much is shown even of a road with no crossfall. */
const LEAST_BANK = 4;

export const DIAGRAMS = {
  Sight: sight,
  Superelevation: superelevation,
  'Lorry speed': lorry,
} satisfies Record<string, DiagramOf>;
export type DiagramName = keyof typeof DIAGRAMS;

/** A railway has no lorries, and no driver who stops on sight. */
export function diagramsFor(standard: Standard): DiagramName[] {
  const { family, options } = matchStandard(standard);
  return family.label === 'Railway' || options[0] === 'Railway'
    ? ['Superelevation']
    : ['Sight', 'Superelevation', 'Lorry speed'];
}

function sight(...[{ stations }, standard, field]: Parameters<DiagramOf>): Diagram {
  const { needed, most, points } = sightDiagram(field, standard, stations);
  return {
    unit: 'm',
    decimals: 0,
    labels: DIRECTIONS,
    points: points.map(({ s, toGoal, toStart }) => ({ s, values: [toGoal, toStart] })),
    low: 0,
    high: 1.08 * most,
    most,
    limits: [
      {
        value: needed,
        label: standard.sightDistance ? 'Needed to stop' : 'Needed to stop, but no rule here',
      },
    ],
    rules: ['sightDistance'],
  };
}

function superelevation({ stations }: Road, { maxSuperelevation: most }: Standard): Diagram {
  const high = 1.35 * Math.max(LEAST_BANK, most ?? 0);
  return {
    unit: '%',
    decimals: 1,
    labels: ['Left edge', 'Right edge'],
    points: stations.map(({ s, leftCrossfall = 0, rightCrossfall = 0 }) => ({
      s,
      values: [leftCrossfall, rightCrossfall],
    })),
    low: -high,
    high,
    limits: most
      ? [
          { value: most, label: 'Greatest' },
          { value: -most, label: '' },
        ]
      : [{ value: 0, label: 'This standard has no superelevation' }],
    rules: ['superelevation', 'maxSuperelevation', 'maxRelativeGradient'],
  };
}

function lorry({ stations }: Road, { designSpeed }: Standard): Diagram {
  const [toGoal, toStart] = WAYS.map((way) => lorrySpeeds(stations, designSpeed, way));
  return {
    unit: 'km/h',
    decimals: 0,
    labels: DIRECTIONS,
    points: stations.map(({ s }, at) => ({ s, values: [toGoal[at], toStart[at]] })),
    low: 0,
    high: 1.15 * designSpeed,
    limits:
      designSpeed > CLIMBING_LOSS
        ? [{ value: designSpeed - CLIMBING_LOSS, label: 'A slower climb needs a lane' }]
        : [],
    rules: [],
    lanes: WAYS.map((way) => climbingLanes(stations, designSpeed, way)),
  };
}
