import type { Additions } from '../../scenario/edits/import-edits';
import { FEATURE_KINDS, type Feature, type FeatureKind } from './feature';
import { simplifiedFeature, TARGETS, type GroupChoice, type Target } from './targets';

/** An attribute with more values than this is no way to sort features. */
const MOST_VALUES = 40;

/** Features that become the same thing. */
export interface Group {
  key: string;
  kind: FeatureKind;
  /** Of the attribute that they were grouped by. Empty for those without it. */
  value: string;
  features: Feature[];
}

/** The attributes that part the features into a few groups, those that most features have first. */
export function groupingAttributes(features: readonly Feature[]): string[] {
  const found = new Map<string, { values: Set<string>; count: number }>();
  for (const { attributes } of features) {
    for (const [key, value] of Object.entries(attributes)) {
      const entry = found.get(key) ?? { values: new Set(), count: 0 };
      found.set(key, entry);
      entry.count++;
      if (entry.values.size <= MOST_VALUES) entry.values.add(value);
    }
  }
  return [...found]
    .filter(
      ([, { values, count }]) => values.size <= MOST_VALUES && (values.size > 1 || count < features.length),
    )
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([key]) => key);
}

/** By kind, and by the attribute's value where one is given. The largest of each kind comes first. */
export function groupsOf(features: readonly Feature[], attribute?: string): Group[] {
  const groups = new Map<string, Group>();
  for (const feature of features) {
    const { kind, attributes } = feature;
    const value = attribute && Object.hasOwn(attributes, attribute) ? attributes[attribute] : '';
    const key = JSON.stringify([kind, attribute, value]);
    const group = groups.get(key) ?? { key, kind, value, features: [] };
    groups.set(key, group);
    group.features.push(feature);
  }
  const rank = ({ kind }: Group): number => FEATURE_KINDS.indexOf(kind);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.features.length - a.features.length);
}

/** `title` names what has no other name. `tolerance` is how far a simplified line may stray, m. */
export function additionsFrom(
  planned: readonly { group: Group; plan: GroupChoice }[],
  title: string,
  tolerance = 0,
): Additions {
  const made = planned.flatMap(({ group: { features, value }, plan }) => {
    const target: Target | undefined = plan.target && TARGETS[plan.target];
    if (!target) return [];
    const kept = tolerance > 0 ? features.map((each) => simplifiedFeature(each, tolerance)) : features;
    return target.make(kept, plan, value || title);
  });
  return {
    routes: made.flatMap(({ routes = [] }) => routes),
    zones: made.flatMap(({ zones = [] }) => zones),
    sites: made.flatMap(({ sites = [] }) => sites),
    buildings: made.flatMap(({ buildings = [] }) => buildings),
    geology: made.flatMap(({ geology = [] }) => geology),
    parcels: made.flatMap(({ parcels = [] }) => parcels),
    references: made.flatMap(({ references = [] }) => references),
  };
}
