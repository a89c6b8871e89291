import { PRESETS } from '../presets';
import type { WrittenStandard } from '../standard';
import type { StandardFamily } from './family';
import { withFullRules } from './usual-rules';

export const GENERAL: StandardFamily = {
  id: 'general',
  label: 'General',
  source:
    'Trasa’s own starting values, with radii, vertical curves, sight and banks by AASHTO’s metric formulas. ' +
    'The basic rules limit only radius, grade, K and depth.',
  choices: ['Class', 'Rules'],
  standards: PRESETS.flatMap(({ id, label, standard }) => [
    {
      options: [label, 'Full rules'],
      standard: id === 'railway' ? forTrains(standard) : withFullRules(standard),
    },
    { options: [label, 'Basic rules'], standard },
  ]),
};

/** A train stops by its signals and not on sight, and its cant is in the ballast. */
function forTrains(basic: WrittenStandard): WrittenStandard {
  const { minCurveLength, minArcLength, minTangentReverse, minVerticalCurve, minGrade } =
    withFullRules(basic);
  const straights = { minTangentSame: minTangentReverse, minTangentReverse };
  return {
    ...basic,
    minCurveLength,
    minArcLength,
    ...straights,
    minVerticalCurve,
    minGrade,
    drainedTunnels: true,
  };
}
