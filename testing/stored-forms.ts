import * as Y from 'yjs';
import { writeScenarioFile } from '../lib/formats/scenario-file';
import { storedVersionSchema, toStoredVersion } from '../lib/formats/stored/version';
import { PRESETS } from '../lib/road';
import { changesBetween } from '../lib/scenario/changes';
import { flatten } from '../lib/scenario/document/flat-settings';
import { readScenario } from '../lib/scenario/document/read-scenario';
import { seedDocument } from '../lib/scenario/document/seed-document';
import { restoreScenario } from '../lib/scenario/edits/scenario-edits';
import { isSameValue } from '../lib/scenario/keep-unchanged';
import { STARTING_SETTINGS } from '../lib/scenario/records/route';
import { scenarioContentSchema } from '../lib/scenario/scenario';
import { randomScenario } from './random-scenarios';

const seeded = (seed: number) => seedDocument(scenarioContentSchema.parse(randomScenario(seed)), 'hills');

const LOCAL = PRESETS.find(({ id }) => id === 'local');

/** What a trace is given for a switch to a design. Its values are no part of the format. */
const SPARE_DESIGN = {
  now: flatten(STARTING_SETTINGS.design),
  released: flatten({
    ...STARTING_SETTINGS.design,
    standard: LOCAL.standard,
    prices: LOCAL.prices,
  }),
};

/** Ids are random, so each gives way to its place in its list. Sites have theirs from the start. */
function withPlainIds(value, key = '') {
  if (Array.isArray(value))
    return value.map((item, index) =>
      item?.id && key !== 'sites' ? { ...withPlainIds(item), id: `${key}-${index}` } : item,
    );
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([inner, each]) => [inner, withPlainIds(each, inner)]));
}

/** Tells a shared map from a plain object, and lists records by their order keys in place of their ids. */
function structureOf(value: unknown): unknown {
  if (!(value instanceof Y.Map)) return value;
  const isRecord = (inner: unknown) => inner instanceof Y.Map && inner.has('order');
  // A list that the release did not have is not there for it, as long as it is empty.
  const entries = [...value]
    .filter(([key, inner]) => !(key === 'departures' && inner.size === 0))
    .map(([key, inner]) => [isRecord(inner) ? inner.get('order') : key, structureOf(inner)]);
  const shared = Object.fromEntries(entries);
  return { shared: isSameValue(shared, SPARE_DESIGN.now) ? SPARE_DESIGN.released : shared };
}

function documentOf(doc: Y.Doc) {
  const roots = [...doc.share.keys()].filter((name) => doc.getMap(name).size > 0);
  return Object.fromEntries(roots.map((name) => [name, structureOf(doc.getMap(name))]));
}

/** Every form in which a random scenario is stored, and what differs from the next seed's. */
export function storedForms(seed: number) {
  const doc = seeded(seed);
  const document = documentOf(doc);
  const [scenario, next] = [doc, seeded(seed + 1)].map((each) => withPlainIds(readScenario(each)));
  const version = storedVersionSchema.parse(JSON.parse(JSON.stringify(toStoredVersion(scenario))));
  for (const state of [scenario, next]) restoreScenario(doc, state);
  return {
    document,
    restored: documentOf(doc),
    version,
    hashes: version.roads,
    file: JSON.parse(writeScenarioFile(scenario, 'terrain.bin')),
    changes: changesBetween(scenario, next),
  };
}
