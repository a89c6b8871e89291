import { distance, type Point } from '../geometry/point';
import { waypointName } from '../land';
import { flatten } from './document/flat-settings';
import { sitesServed } from './network-problem';
import type { NumberSpec } from './number-spec';
import { ALTERNATIVES, EFFORT_LABELS } from './records/design-settings';
import { PEOPLE_NUMBERS, SERVED_WITHIN } from './records/people';
import { PRICE_NUMBERS } from './records/prices';
import { METHOD_LABELS, methodOf, type MethodSettings } from './records/route';
import { SITE_KIND_LABELS, SITE_NUMBERS } from './records/site';
import { HAIRPIN_NUMBERS, SPEED_LIMIT_NUMBERS, STANDARD_NUMBERS } from './records/standard';
import {
  ALGORITHM_LABELS,
  CELL_SIZE,
  NEIGHBOURHOOD_LABELS,
  SPAN_KEYS,
  SPAN_NUMBERS,
  SPAN_SAMPLES,
  TRACE_NUMBERS,
} from './records/trace-settings';
import { TIE_IN_NUMBERS, TOLERANCE } from './records/waypoint';
import { ZONE_HEADROOM, ZONE_PRICE, ZONE_RULE_LABELS, ZONE_WIDTH } from './records/zone';
import {
  WATER_LEVEL,
  type Route,
  type Scenario,
  type ScenarioNetwork,
  type ScenarioSite,
  type ScenarioZone,
  type Waypoint,
} from './scenario';
import { STORED_UNITS, type UnitSystem } from './units';

/** What differs in one part of a scenario, as sentences. */
export interface Changes {
  subject: string;
  sentences: string[];
}

type Wording = Pick<NumberSpec, 'label' | 'unit'> & { names?: Record<string, string> };
type Wordings = Record<string, Wording>;

/** By their keys in the document. */
export const SETTINGS: Wordings = {
  ...grouped('standard', '', { ...STANDARD_NUMBERS, ...SPEED_LIMIT_NUMBERS, ...HAIRPIN_NUMBERS }),
  'standard.spirals': { label: 'Clothoids' },
  ...grouped('prices', 'Price: ', PRICE_NUMBERS),
  effort: { label: 'Effort', names: EFFORT_LABELS },
  alternatives: ALTERNATIVES,
  currency: { label: 'Currency' },
  ...TRACE_NUMBERS,
  ...PEOPLE_NUMBERS,
  ...grouped('prices', '', PEOPLE_NUMBERS),
  cellSize: CELL_SIZE,
  algorithm: { label: 'Algorithm', names: ALGORITHM_LABELS },
  neighbourhood: { label: 'Moves', names: NEIGHBOURHOOD_LABELS },
  tunnels: { label: 'Tunnels' },
  bridges: { label: 'Bridges' },
  ...grouped('tunnels', 'Tunnels: ', { ...SPAN_NUMBERS, samples: SPAN_SAMPLES }),
  ...grouped('bridges', 'Bridges: ', { ...SPAN_NUMBERS, samples: SPAN_SAMPLES }),
};

const ZONE_VALUES: Wordings = {
  rule: { label: 'Rule', names: ZONE_RULE_LABELS },
  width: ZONE_WIDTH,
  price: ZONE_PRICE,
  headroom: ZONE_HEADROOM,
};

/** How one state of a scenario became another, in words. Empty where they are the same. */
export function changesBetween(before: Scenario, after: Scenario, system = STORED_UNITS): Changes[] {
  const sentences = [
    ...renaming(before, after),
    ...(before.terrainId === after.terrainId ? [] : ['The terrain was replaced.']),
    ...valueChanges({ waterLevel: WATER_LEVEL, servedWithin: SERVED_WITHIN }, before, after, system),
    ...photoChanges(before, after),
  ];
  return [
    { subject: 'Scenario', sentences },
    ...listChanges('Route', before.routes, after.routes, (was, is) => routeChanges(was, is, system)),
    ...listChanges('Zone', before.zones, after.zones, (was, is) => zoneChanges(was, is, system)),
    ...listChanges('Site', before.sites ?? [], after.sites ?? [], (was, is) => siteChanges(was, is, system)),
    ...listChanges('Buildings', before.buildings ?? [], after.buildings ?? [], () => []),
    ...listChanges('Network', before.networks ?? [], after.networks ?? [], (was, is) => [
      ...servingChanges(after, was, is),
      ...ruleChanges(was, is, system),
      ...(was.restarts === is.restarts ? [] : ['It was planned afresh.']),
    ]),
    ...listChanges('Line', before.references ?? [], after.references ?? [], (was, is) => [
      ...valueChanges({ existing: { label: 'Existing road' } }, was, is, system),
      ...shapeChanges(was.coordinates, is.coordinates),
    ]),
  ].filter((changes) => changes.sentences.length > 0);
}

function listChanges<Item extends { id: string; name: string }>(
  kind: string,
  before: readonly Item[],
  after: readonly Item[],
  describe: (before: Item, after: Item) => string[],
): Changes[] {
  const earlier = new Map(before.map((item) => [item.id, item]));
  const later = new Set(after.map(({ id }) => id));
  const about = ({ name }: Item, sentences: string[]): Changes => ({
    subject: `${kind} “${name}”`,
    sentences,
  });
  return [
    ...after.map((item) => {
      const was = earlier.get(item.id);
      return about(item, was ? [...renaming(was, item), ...describe(was, item)] : ['Added.']);
    }),
    ...before.filter(({ id }) => !later.has(id)).map((item) => about(item, ['Deleted.'])),
  ];
}

function zoneChanges(before: ScenarioZone, after: ScenarioZone, system: UnitSystem): string[] {
  return [
    ...valueChanges(ZONE_VALUES, before, after, system),
    ...shapeChanges(before.geometry, after.geometry),
  ];
}

function siteChanges(before: ScenarioSite, after: ScenarioSite, system: UnitSystem): string[] {
  return [
    ...movement('It', before, after, system),
    ...valueChanges(
      { kind: { label: 'Kind', names: SITE_KIND_LABELS }, ...SITE_NUMBERS },
      before,
      after,
      system,
    ),
    ...(isSame(before.settlement, after.settlement) ? [] : ['Its character or its streets changed.']),
  ];
}

function movement(subject: string, from: Point, to: Point, system: UnitSystem): string[] {
  const moved = system.toShown(distance(from, to), 'm');
  return moved > 0
    ? [
        `${subject} moved ${moved < 10 ? Number(moved.toPrecision(2)) : Math.round(moved)} ${system.symbol('m')}.`,
      ]
    : [];
}

function shapeChanges(before: object, after: object): string[] {
  return isSame(before, after) ? [] : ['Its shape changed.'];
}

function photoChanges({ photo: before }: Scenario, { photo: after }: Scenario): string[] {
  if (isSame(before, after)) return [];
  return [after ? `“${after.name}” was draped over the terrain.` : 'The photo was removed.'];
}

function routeChanges(before: Route, after: Route, system: UnitSystem): string[] {
  return [
    ...waypointChanges(before.waypoints, after.waypoints, system),
    ...ruleChanges(before, after, system),
  ];
}

/** A site that was deleted is told of by itself. */
function servingChanges(scenario: Scenario, before: ScenarioNetwork, after: ScenarioNetwork): string[] {
  const [was, is] = [before, after].map((network) => sitesServed(scenario, network));
  return [
    ...is.filter((site) => !was.includes(site)).map(({ name }) => `It now serves “${name}”.`),
    ...was.filter((site) => !is.includes(site)).map(({ name }) => `It no longer serves “${name}”.`),
  ];
}

function ruleChanges(before: MethodSettings, after: MethodSettings, system: UnitSystem): string[] {
  if (methodOf(before) !== methodOf(after)) {
    return [`Method: ${METHOD_LABELS[methodOf(before)]} → ${METHOD_LABELS[methodOf(after)]}.`];
  }
  const [was, is] = [before, after].map((route) =>
    flatten({ ...route.design, ...route.trace, alignment: undefined }),
  );
  // Switching tunnels on is one change, and not one for each of their settings.
  const switched = SPAN_KEYS.filter((key) => was[key] !== is[key]);
  const compared = Object.entries(SETTINGS).filter(
    ([key]) => !switched.some((span) => key.startsWith(`${span}.`)),
  );
  const [lineBefore, line] = [before.design?.alignment, after.design?.alignment];
  const locking = isSame(lineBefore, line)
    ? []
    : [`The line was ${!line ? 'unlocked' : lineBefore ? 'reshaped' : 'locked'}.`];
  return [...valueChanges(Object.fromEntries(compared), was, is, system), ...locking];
}

function waypointChanges(
  before: readonly Waypoint[],
  after: readonly Waypoint[],
  system: UnitSystem,
): string[] {
  const nameOf = (index: number, { length }: readonly Waypoint[]): string =>
    waypointName(index, length).replace(/^./, (first) => first.toUpperCase());
  const removed = before.flatMap(({ id }, index) =>
    after.some((other) => other.id === id) ? [] : [`${nameOf(index, before)} was removed.`],
  );
  const others = after.flatMap((waypoint, index) => {
    const name = nameOf(index, after);
    const was = before.find(({ id }) => id === waypoint.id);
    if (!was) return [`${name} was added.`];
    const rules = valueChanges({ tolerance: TOLERANCE, ...TIE_IN_NUMBERS }, was, waypoint, system);
    return [...movement(name, was, waypoint, system), ...rules.map((sentence) => `${name}. ${sentence}`)];
  });
  return [...removed, ...others];
}

function renaming(before: { name: string }, after: { name: string }): string[] {
  return before.name === after.name ? [] : [`Renamed from “${before.name}”.`];
}

function valueChanges(wordings: Wordings, before: object, after: object, system: UnitSystem): string[] {
  return Object.entries(wordings).flatMap(([key, wording]) => {
    const [was, is] = [before, after].map((values) => (values as Record<string, unknown>)[key]);
    const isSwitch = typeof (was ?? is) === 'boolean';
    const inWords = (value: unknown): string => {
      if (isSwitch) return value ? 'on' : 'off';
      if (value === undefined) return 'not set';
      if (typeof value === 'number') return system.settingText(value, wording.unit);
      return wording.names?.[String(value)] ?? String(value);
    };
    return was === is ? [] : [`${wording.label}: ${inWords(was)} → ${inWords(is)}.`];
  });
}

function grouped(group: string, prefix: string, specs: Wordings): Wordings {
  const entries = Object.entries(specs).map(([key, { label, unit }]) => [
    `${group}.${key}`,
    { label: prefix + label, unit },
  ]);
  return Object.fromEntries(entries) as Wordings;
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
