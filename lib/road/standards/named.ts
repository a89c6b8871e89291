// Which named standard a route has. That is worked out from its values and never stored, so it cannot contradict them.
import { hasFurtherRules, type WrittenStandard } from '../standard';
import { AASHTO_METRIC, AASHTO_US } from './aashto';
import { CD_109 } from './cd109';
import type { FamilyMember, StandardFamily } from './family';
import { FOREST } from './forest';
import { GENERAL } from './general';
import { RAILWAY } from './railway';
import { RAL } from './ral';
import { rulesAt, withFullRules } from './usual-rules';

export const FAMILIES: readonly StandardFamily[] = [
  AASHTO_METRIC,
  AASHTO_US,
  CD_109,
  RAL,
  FOREST,
  RAILWAY,
  GENERAL,
];

export interface NamedStandard extends FamilyMember {
  family: StandardFamily;
  name: string;
}

export interface StandardMatch extends NamedStandard {
  isEdited: boolean;
}

/** One that a team has saved. */
export interface SavedStandard {
  name: string;
  source?: string;
  standard: WrittenStandard;
}

type Key = keyof WrittenStandard;

export const NAMED_STANDARDS: readonly NamedStandard[] = FAMILIES.flatMap((family) =>
  family.standards.map((member) => {
    const options = member.options.map((option) =>
      option.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
    );
    const name =
      family === GENERAL ? `${member.options[0]}, ${options[1]}` : `${family.label}: ${options.join(', ')}`;
    return { ...member, family, name };
  }),
);

/** What a new route starts with. */
export function startingStandard(inFeet: boolean): WrittenStandard {
  return chooseStandard(inFeet ? AASHTO_US : AASHTO_METRIC, ['Local road', 'Rolling'], 50).standard;
}

/** A saved standard is a family of its own, with nothing to choose. */
export function familyOfSaved({ name, source, standard }: SavedStandard): StandardFamily {
  return {
    id: `saved ${name}`,
    label: name,
    source: source ?? 'Saved by the team.',
    choices: [],
    standards: [{ options: [], standard }],
  };
}

/** The one from which the fewest values differ, and then by the least. Where they are alike, a team's own comes first. */
export function matchStandard(
  standard: WrittenStandard,
  saved: readonly SavedStandard[] = [],
): StandardMatch {
  const own = saved.map((each) => ({ ...each, options: [], family: familyOfSaved(each) }));
  const named = leastBy([...own, ...NAMED_STANDARDS], (each) => distanceBetween(standard, each.standard));
  return { ...named, isEdited: distanceBetween(standard, named.standard) > 0 };
}

/** Such as "After RAL: EKL 3, 90 km/h, edited". */
export function standardName(standard: WrittenStandard, saved?: readonly SavedStandard[]): string {
  return nameOfMatch(matchStandard(standard, saved));
}

export function nameOfMatch({ name, isEdited }: StandardMatch): string {
  return isEdited ? `${name}, edited` : name;
}

/** The member that has the most of these options, an earlier one counting for more, and then the nearest speed. */
export function chooseStandard(
  family: StandardFamily,
  options: readonly string[],
  speed: number,
): FamilyMember {
  return leastBy(family.standards, (member) => {
    const missed = options.reduce((sum, option) => 2 * sum + Number(!member.options.includes(option)), 0);
    return 1000 * missed + Math.abs(member.standard.designSpeed - speed);
  });
}

/** What can be chosen next, after these options. */
export function optionsOf({ standards }: StandardFamily, chosen: readonly string[]): string[] {
  const fitting = standards.filter(({ options }) =>
    chosen.every((option, index) => options[index] === option),
  );
  return [...new Set(fitting.map(({ options }) => options[chosen.length]))];
}

/** The same standard with the full rules. Undefined where it has any of them. */
export function upgradeOf(standard: WrittenStandard): WrittenStandard | undefined {
  if (hasFurtherRules(standard)) return undefined;
  const { family, options, isEdited } = matchStandard(standard);
  return family === GENERAL && !isEdited
    ? chooseStandard(GENERAL, [options[0], 'Full rules'], 0).standard
    : withFullRules(standard);
}

/** What changes with the design speed: each limit that came from the speed before, and none that someone has typed. */
export function changeOfSpeed(standard: WrittenStandard, designSpeed: number): Partial<WrittenStandard> {
  const { family, options, standard: named } = matchStandard(standard);
  const sibling = chooseStandard(family, options.slice(0, 2), designSpeed).standard;
  const isTabled = Math.abs(sibling.designSpeed - designSpeed) < 0.01;
  const before = rulesAt(standard.designSpeed);
  const after = isTabled ? sibling : rulesAt(designSpeed);
  const follows = (key: Key): boolean =>
    standard[key] !== undefined && (standard[key] === named[key] || standard[key] === before[key]);
  const keys = (Object.keys(after) as Key[]).filter((key) => follows(key) && after[key] !== standard[key]);
  return { ...Object.fromEntries(keys.map((key) => [key, after[key]])), designSpeed };
}

/** 1 for each value that differs, and less than 1 in all for how far they do. */
function distanceBetween(a: WrittenStandard, b: WrittenStandard): number {
  let distance = 0;
  for (const key of Object.keys({ ...a, ...b }) as Key[]) {
    // A switch that is off is the same as none.
    const [one, other] = [a[key], b[key]].map((value) => (value === false ? undefined : value));
    if (one === other) continue;
    const isNumeric = typeof one === 'number' && typeof other === 'number';
    distance += 1 + (isNumeric ? Math.abs(one - other) / (one + other) : 1) / 100;
  }
  return distance;
}

function leastBy<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item {
  const sizes = items.map(sizeOf);
  return items[sizes.indexOf(Math.min(...sizes))];
}
