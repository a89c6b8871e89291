// After the German guidelines for rural roads, RAL 2012. Each design class has one speed and one cross-section.
import { DEFAULT_STANDARD } from '../presets';
import type { StandardFamily } from './family';
import { toHundredths } from './usual-rules';

/** `tangent` is a vertical curve's, which is half its length. */
const CLASSES = [
  {
    speed: 110,
    radius: 500,
    grade: 4.5,
    crestK: 80,
    sagK: 40,
    arc: 70,
    tangent: 100,
    sight: 190,
    width: 15.5,
    lanes: 3,
    lane: 3.5,
  },
  {
    speed: 100,
    radius: 400,
    grade: 5.5,
    crestK: 60,
    sagK: 35,
    arc: 60,
    tangent: 85,
    sight: 160,
    width: 11.5,
    lanes: 2,
    lane: 3.5,
  },
  {
    speed: 90,
    radius: 300,
    grade: 6.5,
    crestK: 50,
    sagK: 30,
    arc: 50,
    tangent: 70,
    sight: 135,
    width: 11,
    lanes: 2,
    lane: 3.5,
  },
  {
    speed: 70,
    radius: 200,
    grade: 8,
    crestK: 30,
    sagK: 20,
    arc: 40,
    tangent: 55,
    sight: 90,
    width: 9,
    lanes: 2,
    lane: 2.5,
  },
];
/** The bank is the greatest at this radius, m, and falls with the curvature beyond it. */
const FULLY_BANKED = 350;
const MOST_BANK = 7;

export const RAL: StandardFamily = {
  id: 'ral',
  label: 'After RAL',
  source:
    'After the FGSV’s Richtlinien für die Anlage von Landstraßen (2012), from textbooks, some of which allow tighter radii. ' +
    'Sight is for a level road. The bank falls with the curvature from 7 % at 350 m. The ditch and the benches are Trasa’s.',
  choices: ['Class'],
  standards: CLASSES.map(
    ({ speed, radius, grade, crestK, sagK, arc, tangent, sight, width, lanes, lane }, index) => ({
      options: [`EKL ${index + 1}, ${speed} km/h`],
      standard: {
        ...DEFAULT_STANDARD,
        designSpeed: speed,
        maxGrade: grade,
        maxTunnelGrade: Math.min(grade, 5),
        minRadius: radius,
        crestK,
        sagK,
        minVerticalCurve: 2 * tangent,
        minGrade: 0.5,
        drainedTunnels: true,
        minArcLength: arc,
        minTangentSame: 1.5 * radius,
        minTangentReverse: 0,
        maxRadiusRatio: 1.5,
        spirals: true,
        clothoidTime: 2,
        minClothoidRatio: 0.33,
        maxClothoidRatio: 1,
        maxClothoidRadius: 1000,
        sightDistance: sight,
        crown: 2.5,
        maxSuperelevation: MOST_BANK,
        bankShare: toHundredths((1.27 * MOST_BANK * FULLY_BANKED) / speed ** 2),
        // RAL names no friction. This is what its tightest curve takes at the planning speed.
        sideFriction: toHundredths(speed ** 2 / (127 * radius) - MOST_BANK / 100),
        maxRelativeGradient: toHundredths(((index < 2 ? 0.8 : 1) * width) / (lanes * lane)),
        width,
        lanes,
        laneWidth: lane,
        wheelbase: 10,
        cutSlope: 1.5,
        ditchDepth: 0.4,
        benchHeight: 10,
      },
    }),
  ),
};
