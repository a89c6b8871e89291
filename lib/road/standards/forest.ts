import { DEFAULT_STANDARD } from '../presets';
import { crestKFor } from '../standard';
import type { StandardFamily } from './family';
import { rulesAt } from './usual-rules';

/** Each has a grade limit for each terrain. Two drivers who meet on a single lane must both stop, so it has twice the sight. */
const CLASSES = [
  {
    label: 'Arterial, two lanes',
    speed: 50,
    radius: 80,
    grades: [8, 10],
    width: 9,
    lanes: 2,
    lane: 3.5,
    sight: 65,
  },
  {
    label: 'Secondary, two lanes',
    speed: 30,
    radius: 30,
    grades: [10, 12],
    width: 6,
    lanes: 2,
    lane: 2.75,
    sight: 35,
  },
  {
    label: 'Spur, one lane',
    speed: 20,
    radius: 18,
    grades: [12, 14],
    width: 4.5,
    lanes: 1,
    lane: 3.5,
    sight: 40,
  },
];
const TERRAINS = ['Rolling', 'Steep'];

export const FOREST: StandardFamily = {
  id: 'forest',
  label: 'Forest road',
  source:
    'Widths, grades against the load and turnouts are after the New Zealand Forest Road Engineering Manual. ' +
    'Steep terrain allows short pitches 2 % over that grade. Vertical curves and sight are by AASHTO’s formulas, and the rest is Trasa’s.',
  choices: ['Class', 'Terrain'],
  standards: CLASSES.flatMap(({ label, speed, radius, grades, width, lanes, lane, sight }) =>
    TERRAINS.map((terrain, steep) => ({
      options: [label, terrain],
      standard: {
        ...DEFAULT_STANDARD,
        designSpeed: speed,
        ...rulesAt(speed),
        minRadius: radius,
        maxGrade: grades[steep],
        ...(steep === 1 && { maxMeanGrade: grades[0], meanGradeLength: 500 }),
        ...(radius <= 30 && { maxHairpinGrade: 8, hairpinRadius: 30, fullGradeRadius: 60 }),
        minGrade: 1,
        drainedTunnels: true,
        sightDistance: sight,
        crestK: Math.ceil(crestKFor(sight)),
        crown: 4,
        maxSuperelevation: 6,
        // An unsealed road has no edge line for the eye to follow, so it may turn faster.
        maxRelativeGradient: 1.5,
        width,
        lanes,
        laneWidth: lane,
        wheelbase: 7,
        ...(lanes === 1 && { turnoutSpacing: 300, turnoutLength: 25, turnoutWidth: 3 }),
        cutSlope: 0.75,
        ditchDepth: 0.3,
        maxCut: 12,
        maxFill: 10,
      },
    })),
  ),
};
