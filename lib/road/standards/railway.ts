import { DEFAULT_STANDARD } from '../presets';
import type { WrittenStandard } from '../standard';
import { TERRAINS, type StandardFamily } from './family';

/** Each has a grade limit for each terrain. */
const CLASSES = [
  { label: 'Single track', speeds: [60, 80, 100, 120, 160], grades: [1.25, 2, 2.5], tracks: 1, width: 7 },
  { label: 'Double track', speeds: [100, 120, 160, 200], grades: [1.25, 2, 2.5], tracks: 2, width: 11.5 },
];
/** Millimetres, on standard gauge: the greatest cant, and the most by which it may fall short. */
const [CANT, DEFICIENCY] = [150, 100];
/** Millimetres of cant that a train may gain in a second. */
const CANT_RATE = 50;

export const RAILWAY: StandardFamily = {
  id: 'railway',
  label: 'Railway',
  source:
    'After the usual limits of EN 13803 for standard gauge: 150 mm of cant, 100 mm of deficiency and 50 mm of cant in a second. ' +
    'Vertical curves are after Bane NOR’s V² / 2.6, and grades are usual values for mixed traffic. ' +
    'The cant is in the ballast, so the formation is not banked.',
  choices: ['Class', 'Terrain', 'Speed'],
  standards: CLASSES.flatMap((line) =>
    TERRAINS.flatMap((terrain, index) =>
      line.speeds.map((speed) => ({
        options: [line.label, terrain, `${speed} km/h`],
        standard: standardOf(line, speed, line.grades[index]),
      })),
    ),
  ),
};

function standardOf(
  { tracks, width }: (typeof CLASSES)[number],
  speed: number,
  maxGrade: number,
): WrittenStandard {
  const k = Math.ceil(Math.max(4000, speed ** 2 / 2.6) / 100);
  // A carriage settles from one change of curvature before it meets the next.
  const settling = Math.max(30, speed / 2);
  return {
    ...DEFAULT_STANDARD,
    designSpeed: speed,
    minRadius: 10 * Math.ceil((11.8 * speed ** 2) / (CANT + DEFICIENCY) / 10),
    maxGrade,
    maxTunnelGrade: Math.min(maxGrade, 2),
    crestK: k,
    sagK: k,
    minVerticalCurve: 20,
    minGrade: 0.2,
    drainedTunnels: true,
    minArcLength: settling,
    minTangentSame: settling,
    minTangentReverse: settling,
    spirals: true,
    clothoidTime: CANT / CANT_RATE,
    crown: 3,
    width,
    lanes: tracks,
    laneWidth: 4.5,
    ditchDepth: 0.5,
    ditchWidth: 0.5,
    benchHeight: 10,
  };
}
