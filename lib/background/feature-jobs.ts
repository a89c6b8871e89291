import { readFeatures } from '../formats/features';
import {
  Ambiguity,
  attributesOf,
  positionCount,
  skippedInWords,
  type Feature,
  type FeatureChoices,
  type Topic,
} from '../formats/features/feature';
import { additionsFrom, groupingAttributes, groupsOf, type Group } from '../formats/features/groups';
import { placeFeatures } from '../formats/features/place';
import type { GroupChoice } from '../formats/features/targets';
import { inParts } from '../formats/files/given-files';
import { readLandXml, type LandXml } from '../formats/landxml/read';
import type { JobContext } from '../jobs/job';
import { checkImportLimits, type Additions } from '../scenario/edits/import-edits';
import type { TerrainLayout } from '../terrain/terrain';

export interface GroupSummary extends Omit<Group, 'features'> {
  count: number;
  vertices: number;
  /** The first few. */
  names: string[];
}

export interface Found {
  /** Each format and coordinate system that was met, in words. */
  sources: string[];
  remarks: string[];
  /** Those that could name the features. */
  attributes: string[];
  /** The first is by kind alone, and its attribute is empty. */
  groupings: { attribute: string; groups: GroupSummary[] }[];
}

/** Data and not an error, which would lose its topic on the way to the page. */
export interface Question {
  message: string;
  topic: Topic;
  columns: string[];
}

/** It has one of the two. */
export interface Inspection {
  found?: Found;
  question?: Question;
}

/** Vector files, and how to read them onto a terrain. */
export interface FeatureSource {
  files: File[];
  layout: TerrainLayout;
  choices: FeatureChoices;
}

/** `plans` has one for each group of the grouping by `attribute`, in order. */
export interface ImportPlan {
  attribute: string;
  plans: GroupChoice[];
  title: string;
  tolerance: number;
}

const MOST_GROUPINGS = 30;

/** The features stay in the worker, since a large file's would hold up the page. */
const placed = new WeakMap<FeatureSource, Feature[]>();

export async function inspectFeatures(
  { kept }: { kept: FeatureSource },
  context: JobContext<number>,
): Promise<Inspection> {
  const { files, layout, choices } = kept;
  try {
    const set = await readFeatures(files.map(inParts), choices, (share) => context.report(0.7 * share));
    context.report(0.7);
    const features = await placeFeatures(set, layout, choices);
    placed.set(kept, features);
    context.report(0.9);
    const sources = set.layers.map(({ format, crs }) => (crs ? `${format} in ${crs.name}` : format));
    const attributes = ['', ...groupingAttributes(features).slice(0, MOST_GROUPINGS)];
    const found = {
      sources: [...new Set(sources)],
      remarks: [...set.remarks.skipped.map(skippedInWords), ...set.remarks.notes],
      attributes: attributesOf(features),
      groupings: attributes.map((attribute) => ({
        attribute,
        groups: groupsOf(features, attribute).map(summaryOf),
      })),
    };
    return { found };
  } catch (error) {
    if (!(error instanceof Ambiguity)) throw error;
    return { question: { message: error.message, topic: error.topic, columns: error.columns } };
  }
}

export async function makeAdditions(
  { kept, attribute, plans, title, tolerance }: { kept: FeatureSource } & ImportPlan,
  context: JobContext<number>,
): Promise<Additions> {
  // The worker that read them may have ended.
  if (!placed.has(kept)) await inspectFeatures({ kept }, context);
  const groups = groupsOf(placed.get(kept) ?? [], attribute);
  const planned = groups.map((group, index) => ({ group, plan: plans[index] }));
  const additions = additionsFrom(planned, title, tolerance);
  checkImportLimits(additions);
  return additions;
}

export async function readLandXmlFile({ file }: { file: File }): Promise<LandXml> {
  return readLandXml(new Uint8Array(await file.arrayBuffer()));
}

function summaryOf({ features, ...group }: Group): GroupSummary {
  const names = [...new Set(features.map(({ name }) => name))].filter(Boolean).slice(0, 4);
  return { ...group, count: features.length, vertices: positionCount(features), names };
}
