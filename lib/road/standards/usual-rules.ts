// The further rules that follow from a design speed, where no source says otherwise.
import {
  completeStandard,
  hairpinRadiusOf,
  limitsAt,
  relativeGradientOf,
  sideFrictionOf,
  stoppingDistanceAt,
  type WrittenStandard,
} from '../standard';

type Rules = Partial<WrittenStandard>;

/** Metres for each km/h: about 4.8, 2, 7.2 and 1.2 seconds of travel. */
const PER_SPEED = { curve: 4 / 3, arc: 5 / 9, same: 2, reverse: 1 / 3 };
/** km/h. At this speed or less, a road winds with the ground, and its curves and straights may be half as long. */
const WINDING = 30;

/** The least lengths in plan, in whole metres, at a speed in km/h. */
export function planLengthsAt(speed: number): Rules {
  const scale = speed <= WINDING ? speed / 2 : speed;
  return {
    minCurveLength: Math.round(PER_SPEED.curve * scale),
    minArcLength: Math.round(PER_SPEED.arc * speed),
    minTangentSame: Math.round(PER_SPEED.same * scale),
    minTangentReverse: Math.round(PER_SPEED.reverse * speed),
  };
}

/** All that changes with the design speed. But for the lengths in plan, it is by AASHTO's metric formulas. */
export function rulesAt(speed: number): Rules {
  const { minRadius, crestK, sagK } = limitsAt(speed);
  return { minRadius, crestK, sagK, ...furtherRulesAt(speed) };
}

function furtherRulesAt(speed: number): Rules {
  return {
    ...planLengthsAt(speed),
    minVerticalCurve: Math.round(0.6 * speed),
    sightDistance: Math.min(1000, stoppingDistanceAt(speed)),
    sideFriction: toHundredths(sideFrictionOf({ designSpeed: speed })),
    maxRelativeGradient: toHundredths(relativeGradientOf({ designSpeed: speed })),
  };
}

/** A standard with the further rules that it lacks. All that it has stays, so a locked line does not move. */
export function withFullRules(written: WrittenStandard): WrittenStandard {
  const standard = completeStandard(written);
  return {
    ...furtherRulesAt(written.designSpeed),
    maxRadiusRatio: 2,
    minGrade: Math.max(0.05, Math.min(0.3, standard.maxGrade / 10)),
    drainedTunnels: true,
    crown: 2,
    maxSuperelevation: 6,
    ...(written.maxHairpinGrade !== undefined && { fullGradeRadius: 2 * hairpinRadiusOf(standard) }),
    ...Object.fromEntries(Object.entries(written).filter(([, value]) => value !== undefined)),
  } as WrittenStandard;
}

export function toHundredths(value: number): number {
  return Number(value.toFixed(2));
}
