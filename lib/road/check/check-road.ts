import type { DesignInput } from '../design-input';
import type { Breach } from '../road';
import { BreachList, type Built, type Check } from './breach-list';
import { checkClearance, checkDepths, checkLand, checkStructures } from './land';
import { checkCurves, checkRadii } from './plan';
import {
  checkGrades,
  checkLeastGrade,
  checkMeanGrade,
  checkTunnelsDrain,
  checkVerticalCurves,
} from './profile';
import { checkBanks, checkCrossfall, checkSight, checkTurnouts } from './section';
import { checkCrossings } from './water';
import { checkEnds, checkLegs, checkVias } from './waypoints';

const CHECKS: readonly Check[] = [
  checkRadii,
  checkCurves,
  checkVerticalCurves,
  checkStructures,
  checkGrades,
  checkMeanGrade,
  checkLeastGrade,
  checkTunnelsDrain,
  checkCrossfall,
  checkBanks,
  checkSight,
  checkTurnouts,
  checkDepths,
  checkLand,
  checkCrossings,
  checkClearance,
  checkEnds,
  checkVias,
  checkLegs,
];

/** Every rule that a finished road breaks, in order of station. It knows nothing of how the road was found. */
export function checkRoad(input: DesignInput, road: Built): Breach[] {
  const found = new BreachList();
  for (const check of CHECKS) check(input, road, found);
  return found.inOrder();
}
