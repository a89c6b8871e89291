// A standard in words, for whoever must know which rules a road keeps.
import { completeStandard, hairpinRadiusOf, type Standard, type WrittenStandard } from '../road';
import { keysOf, type NumberSpec } from './number-spec';
import {
  BANK_NUMBERS,
  CLOTHOID_NUMBERS,
  HAIRPIN_NUMBERS,
  OPTIONAL_STANDARD_NUMBERS,
  PLAN_NUMBERS,
  PROFILE_NUMBERS,
  STANDARD_NUMBERS,
  STANDARD_SWITCHES,
  TEMPLATE_NUMBERS,
  TURNOUT_NUMBERS,
} from './records/standard';
import type { UnitSystem } from './units';

type Key = keyof Standard;

export interface FactGroup {
  title: string;
  facts: [label: string, value: string][];
}

const SPECS: Record<Key, Pick<NumberSpec, 'label' | 'unit'>> = {
  ...STANDARD_NUMBERS,
  ...OPTIONAL_STANDARD_NUMBERS,
  ...STANDARD_SWITCHES,
};

export const SECTION = 'Cross-section';

const GROUPS: Record<string, Key[]> = {
  Plan: ['designSpeed', 'minRadius', ...keysOf(PLAN_NUMBERS), 'spirals', ...keysOf(CLOTHOID_NUMBERS)],
  Profile: ['maxGrade', ...keysOf(HAIRPIN_NUMBERS), 'crestK', 'sagK', ...keysOf(PROFILE_NUMBERS)],
  'Superelevation and sight': [...keysOf(BANK_NUMBERS), 'drivesOnLeft'],
  [SECTION]: ['width', 'cutSlope', 'fillSlope', ...keysOf(TEMPLATE_NUMBERS), ...keysOf(TURNOUT_NUMBERS)],
  Structures: ['maxCut', 'maxFill', 'minCover', 'maxTunnelGrade', 'drainedTunnels', 'tunnelArea'],
};

/** The rules that a checker would look for. The others only shape or refine these. */
const EXPECTED: Partial<Record<Key, string>> = {
  minArcLength: 'the length of arcs',
  minTangentSame: 'straights between curves of one hand',
  minTangentReverse: 'straights between reverse curves',
  maxRadiusRatio: 'the ratio of radii',
  minVerticalCurve: 'the length of vertical curves',
  minGrade: 'a least grade',
  maxMeanGrade: 'the mean grade',
  drainedTunnels: 'the drainage of tunnels',
  maxSuperelevation: 'superelevation',
  sightDistance: 'stopping sight',
};

export const ALWAYS_CHECKED =
  'Every road is also checked against its waypoints, zones, water, headroom, unknown ground and its own other stretches.';

/** Every value that is in force, by subject. */
export function standardFacts(
  written: WrittenStandard,
  system: Pick<UnitSystem, 'settingText'>,
): FactGroup[] {
  const complete = completeStandard(written);
  const hairpinRadius = complete.maxHairpinGrade === undefined ? undefined : hairpinRadiusOf(complete);
  const standard = { ...complete, hairpinRadius };
  const factOf = (key: Key): FactGroup['facts'] => {
    const [{ label, unit }, value] = [SPECS[key], standard[key]];
    if (value === undefined) return [];
    return [[label, typeof value === 'number' ? system.settingText(value, unit) : value ? 'yes' : 'no']];
  };
  return Object.entries(GROUPS)
    .map(([title, keys]) => ({ title, facts: keys.flatMap(factOf) }))
    .filter(({ facts }) => facts.length > 0);
}

export function sectionFacts(
  written: WrittenStandard,
  system: Pick<UnitSystem, 'settingText'>,
): FactGroup['facts'] {
  return standardFacts(written, system).flatMap(({ title, facts }) => (title === SECTION ? facts : []));
}

/** A sentence on what the standard leaves unchecked. Undefined where that is nothing. */
export function uncheckedIn(standard: WrittenStandard): string | undefined {
  const off = (Object.keys(EXPECTED) as Key[]).filter(
    (key) => standard[key] === undefined || standard[key] === false,
  );
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    off.flatMap((key) => EXPECTED[key] ?? []),
  );
  return off.length > 0 ? `This standard has no rule for ${list}.` : undefined;
}
