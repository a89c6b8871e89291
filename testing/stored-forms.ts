import * as Y from 'yjs';
import { writeScenarioFile } from '../lib/formats/scenario-file';
import { storedVersionSchema, toStoredVersion } from '../lib/formats/stored/version';
import { changesBetween } from '../lib/scenario/changes';
import { readScenario } from '../lib/scenario/document/read-scenario';
import { seedDocument } from '../lib/scenario/document/seed-document';
import { restoreScenario } from '../lib/scenario/edits/scenario-edits';
import { scenarioContentSchema } from '../lib/scenario/scenario';
import { randomScenario } from './random-scenarios';

const seeded = (seed: number) => seedDocument(scenarioContentSchema.parse(randomScenario(seed)), 'hills');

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
  const entries = [...value].map(([key, inner]) => [
    isRecord(inner) ? inner.get('order') : key,
    structureOf(inner),
  ]);
  return { shared: Object.fromEntries(entries) };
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
