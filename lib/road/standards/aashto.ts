// After AASHTO's Green Book, whose metric and US tables are each rounded in their own units.
import { FOOT } from '../../geometry/foot';
import { DEFAULT_STANDARD } from '../presets';
import type { WrittenStandard } from '../standard';
import { TERRAINS, type FamilyMember, type StandardFamily } from './family';
import { planLengthsAt, toHundredths } from './usual-rules';

/** `mph` is the speed whose grade limits it has. Sight is in the system's unit of length, and the gradient in percent. */
type SpeedRow = [speed: number, mph: number, friction: number, sight: number, relativeGradient: number];

interface System {
  /** Of its units of length and speed, in metres and km/h. */
  length: number;
  speed: number;
  speedSymbol: string;
  speeds: readonly SpeedRow[];
  /** Takes one of a metric and a US value. */
  pick(values: readonly [metric: number, us: number]): number;
}

const METRIC: System = {
  length: 1,
  speed: 1,
  speedSymbol: 'km/h',
  pick: ([metric]) => metric,
  speeds: [
    [20, 15, 0.35, 20, 0.8],
    [30, 20, 0.28, 35, 0.75],
    [40, 25, 0.23, 50, 0.7],
    [50, 30, 0.19, 65, 0.65],
    [60, 40, 0.17, 85, 0.6],
    [70, 45, 0.15, 105, 0.55],
    [80, 50, 0.14, 130, 0.5],
    [90, 55, 0.13, 160, 0.47],
    [100, 60, 0.12, 185, 0.44],
    [110, 70, 0.11, 220, 0.41],
    [120, 75, 0.09, 250, 0.38],
    [130, 80, 0.08, 285, 0.35],
  ],
};

const US: System = {
  length: FOOT,
  speed: 1.609344,
  speedSymbol: 'mph',
  pick: ([, us]) => us,
  speeds: [
    [15, 15, 0.32, 80, 0.78],
    [20, 20, 0.27, 115, 0.74],
    [25, 25, 0.23, 155, 0.7],
    [30, 30, 0.2, 200, 0.66],
    [35, 35, 0.18, 250, 0.62],
    [40, 40, 0.16, 305, 0.58],
    [45, 45, 0.15, 360, 0.54],
    [50, 50, 0.14, 425, 0.5],
    [55, 55, 0.13, 495, 0.47],
    [60, 60, 0.12, 570, 0.45],
    [65, 65, 0.11, 645, 0.43],
    [70, 70, 0.1, 730, 0.4],
    [75, 75, 0.09, 820, 0.38],
    [80, 80, 0.08, 910, 0.35],
  ],
};

interface RoadClass {
  label: string;
  /** For each terrain, percent, in steps of 5 mph from `slowest`. */
  grades: readonly (readonly number[])[];
  slowest: number;
  bank: number;
  lanes: number;
  /** In metres and in feet. A freeway's shoulders include half its median. */
  laneWidth: [number, number];
  shoulder: [number, number];
  wheelbase: [number, number];
  isMain?: true;
}

/** The wheelbases of a single-unit lorry, and of a WB-19 (WB-62) with its trailer. */
const [LORRY, ARTICULATED]: [number, number][] = [
  [6.1, 20],
  [13.8, 45],
];

const CLASSES: readonly RoadClass[] = [
  {
    label: 'Local road',
    slowest: 15,
    grades: [
      [9, 8, 7, 7, 7, 7, 7, 6, 6, 5],
      [12, 11, 11, 10, 10, 10, 9, 8, 7, 6],
      [17, 16, 15, 14, 14, 13, 12, 10, 10],
    ],
    bank: 6,
    lanes: 2,
    laneWidth: [3, 10],
    shoulder: [1, 3],
    wheelbase: LORRY,
  },
  {
    label: 'Collector',
    slowest: 20,
    grades: [
      [7, 7, 7, 7, 7, 7, 6, 6, 5],
      [10, 10, 9, 9, 8, 8, 7, 7, 6],
      [12, 11, 10, 10, 10, 10, 9, 9, 8],
    ],
    bank: 6,
    lanes: 2,
    laneWidth: [3.3, 11],
    shoulder: [1.2, 4],
    wheelbase: LORRY,
  },
  {
    label: 'Arterial',
    slowest: 40,
    grades: [
      [5, 5, 4, 4, 3, 3, 3, 3, 3],
      [6, 6, 5, 5, 4, 4, 4, 4, 4],
      [8, 7, 7, 6, 6, 5, 5, 5, 5],
    ],
    bank: 8,
    lanes: 2,
    laneWidth: [3.6, 12],
    shoulder: [2.4, 8],
    wheelbase: ARTICULATED,
    isMain: true,
  },
  {
    label: 'Freeway',
    slowest: 50,
    grades: [
      [4, 4, 3, 3, 3, 3, 3],
      [5, 5, 4, 4, 4, 4, 4],
      [6, 6, 6, 5, 5],
    ],
    bank: 8,
    lanes: 4,
    laneWidth: [3.6, 12],
    shoulder: [4.5, 15],
    wheelbase: ARTICULATED,
    isMain: true,
  },
];

const SOURCE =
  'After AASHTO, A Policy on Geometric Design of Highways and Streets, for rural roads, from public transcriptions. ' +
  'The least straights and arcs, the ratio of radii, the ditch and the benches are Trasa’s. ' +
  'The relative gradient is scaled from the lanes’ edge to the formation’s, which gives the same runoff.';

export const AASHTO_METRIC = familyOf('aashto', 'After AASHTO, metric', METRIC);
export const AASHTO_US = familyOf('aashto-us', 'After AASHTO, US', US);

function familyOf(id: string, label: string, system: System): StandardFamily {
  const standards = CLASSES.flatMap((roadClass) =>
    TERRAINS.flatMap((terrain, index) =>
      system.speeds.flatMap((row): FamilyMember[] => {
        const maxGrade: number | undefined = roadClass.grades[index][(row[1] - roadClass.slowest) / 5];
        if (maxGrade === undefined) return [];
        const options = [roadClass.label, terrain, `${row[0]} ${system.speedSymbol}`];
        return [{ options, standard: standardOf(system, roadClass, row, maxGrade) }];
      }),
    ),
  );
  return { id, label, source: SOURCE, choices: ['Class', 'Terrain', 'Speed'], standards };
}

function standardOf(system: System, roadClass: RoadClass, row: SpeedRow, maxGrade: number): WrittenStandard {
  const [speed, , sideFriction, sight, gradient] = row;
  const { bank, lanes, isMain } = roadClass;
  const { pick } = system;
  const inMetres = (length: number): number => Number((length * system.length).toFixed(6));
  const sized = (metric: number, us: number): number => inMetres(pick([metric, us]));
  const roundUp = (k: number): number => Math.ceil(Number(k.toFixed(1)));
  const designSpeed = Number((speed * system.speed).toFixed(6));
  const step = pick([1, 5]);
  const lengths = Object.entries(planLengthsAt(designSpeed)).map(([key, metres]) => [
    key,
    inMetres(step * Math.round(Number(metres) / system.length / step)),
  ]);
  const carriageway = lanes * pick(roadClass.laneWidth);
  const width = carriageway + 2 * pick(roadClass.shoulder);
  // Two lanes that turn together get one and a half times the runoff of one.
  const turned = pick(roadClass.laneWidth) * (lanes > 2 ? 1.5 : 1);
  const minRadius = speed ** 2 / (pick([127, 15]) * (bank / 100 + sideFriction));
  return {
    ...DEFAULT_STANDARD,
    designSpeed,
    maxGrade,
    maxTunnelGrade: Math.min(maxGrade, isMain ? 4 : 5),
    minRadius: inMetres(Math.max(pick([15, 50]), Math.round(minRadius))),
    crestK: inMetres(roundUp(sight ** 2 / pick([658, 2158]))),
    sagK: inMetres(roundUp(sight ** 2 / (pick([120, 400]) + 3.5 * sight))),
    minVerticalCurve: sized(0.6 * speed, 3 * speed),
    minGrade: 0.3,
    drainedTunnels: true,
    ...(Object.fromEntries(lengths) as Partial<WrittenStandard>),
    ...(isMain && { minCurveLength: sized(3 * speed, 15 * speed) }),
    maxRadiusRatio: 2,
    spirals: true,
    clothoidTime: 2,
    maxClothoidRatio: 1,
    // Where the sideways acceleration has fallen to 1.3 m/s².
    maxClothoidRadius: inMetres(Math.round((designSpeed / 3.6) ** 2 / 1.3 / system.length)),
    sightDistance: inMetres(sight),
    crown: 2,
    maxSuperelevation: bank,
    sideFriction,
    maxRelativeGradient: toHundredths((gradient * width) / 2 / turned),
    width: inMetres(width),
    lanes,
    laneWidth: inMetres(pick(roadClass.laneWidth)),
    wheelbase: inMetres(pick(roadClass.wheelbase)),
    fillSlope: isMain ? 2 : 1.5,
    ditchDepth: sized(0.5, 1.5),
    benchHeight: sized(10, 30),
    benchWidth: sized(3, 10),
    maxCut: sized(25, 80),
    maxFill: sized(18, 60),
    minCover: sized(10, 35),
    ...(system === US && { inFeet: true }),
  };
}
