// After CD 109 of the UK's Design Manual for Roads and Bridges.
import { DEFAULT_STANDARD } from '../presets';
import type { WrittenStandard } from '../standard';
import type { FamilyMember, StandardFamily } from './family';
import { planLengthsAt, toHundredths } from './usual-rules';

/** The desirable least values, and the radius from which a curve needs no clothoids. A step below is the next row. */
const STEPS = [
  { speed: 120, radius: 1020, sight: 295, crestK: 182, sagK: 37, plain: 2040 },
  { speed: 100, radius: 720, sight: 215, crestK: 100, sagK: 26, plain: 1440 },
  { speed: 85, radius: 510, sight: 160, crestK: 55, sagK: 20, plain: 1020 },
  { speed: 70, radius: 360, sight: 120, crestK: 30, sagK: 20, plain: 720 },
  { speed: 60, radius: 255, sight: 90, crestK: 17, sagK: 13, plain: 510 },
  { speed: 50, radius: 180, sight: 70, crestK: 10, sagK: 9, plain: 360 },
];
const BELOW_THE_LAST = { radius: 127, sight: 50, crestK: 6.5 };

/** Grades are the desirable one and the relaxed one. Widths take in hard strips, verges and any central reserve. */
const CLASSES = [
  { label: 'Single carriageway', speeds: [50, 60, 70, 85, 100], grades: [6, 8], lanes: 2, width: 14.3 },
  { label: 'Dual carriageway', speeds: [70, 85, 100, 120], grades: [4, 8], lanes: 4, width: 26.1 },
  { label: 'Motorway', speeds: [100, 120], grades: [3, 4], lanes: 4, width: 28.7 },
];
const TERRAINS = ['Level or rolling', 'Hilly (relaxed)'];
const LANE_WIDTH = 3.65;

export const CD_109: StandardFamily = {
  id: 'cd109',
  label: 'After CD 109',
  source:
    'After DMRB CD 109, Highway link design, from public transcriptions that are weak in places. ' +
    'Hilly terrain takes the relaxed grade, and radius, sight and crest one step below the desirable least. ' +
    'Sight is from 1.08 m to 0.6 m, and not to CD 109’s 0.26 m. The least lengths, the ditch and the benches are Trasa’s.',
  choices: ['Class', 'Terrain', 'Speed'],
  standards: CLASSES.flatMap((roadClass) =>
    TERRAINS.flatMap((terrain, relaxed) =>
      roadClass.speeds.map((speed): FamilyMember => ({
        options: [roadClass.label, terrain, `${speed} km/h`],
        standard: standardOf(roadClass, speed, relaxed),
      })),
    ),
  ),
};

function standardOf(
  { grades, lanes, width }: (typeof CLASSES)[number],
  speed: number,
  relaxed: number,
): WrittenStandard {
  const step = STEPS.findIndex((row) => row.speed === speed);
  const { radius, sight, crestK } = STEPS.at(step + relaxed) ?? BELOW_THE_LAST;
  return {
    ...DEFAULT_STANDARD,
    designSpeed: speed,
    maxGrade: grades[relaxed],
    maxTunnelGrade: Math.min(grades[relaxed], 4),
    minRadius: radius,
    crestK,
    sagK: STEPS[step].sagK,
    minVerticalCurve: Math.round(0.6 * speed),
    minGrade: 0.5,
    drainedTunnels: true,
    ...planLengthsAt(speed),
    maxRadiusRatio: 2,
    spirals: true,
    clothoidTime: 2,
    maxClothoidRadius: STEPS[step].plain,
    sightDistance: sight,
    drivesOnLeft: true,
    crown: 2.5,
    maxSuperelevation: 7,
    // V² / 2.828 R, in percent.
    bankShare: 0.45,
    sideFriction: 0.09,
    // 1 % at the edge of a single carriageway, and 0.5 % on a motorway.
    maxRelativeGradient: toHundredths(((lanes > 2 ? 0.5 : 1) * width) / (lanes * LANE_WIDTH)),
    width,
    lanes,
    laneWidth: LANE_WIDTH,
    wheelbase: 9,
    cutSlope: 2,
    fillSlope: 2,
    ditchDepth: 0.5,
    benchHeight: 10,
  };
}
