import { expose } from 'comlink';
import { readFeatures } from '../lib/formats/features';
import {
  Ambiguity,
  attributesOf,
  positionCount,
  skippedInWords,
  type Feature,
  type FeatureChoices,
  type Topic,
} from '../lib/formats/features/feature';
import { additionsFrom, groupingAttributes, groupsOf, type Group } from '../lib/formats/features/groups';
import { placeFeatures } from '../lib/formats/features/place';
import type { Plan } from '../lib/formats/features/targets';
import { checkImportLimits, type Additions } from '../lib/scenario/edits/import-edits';
import type { TerrainLayout } from '../lib/terrain/terrain';
import { inParts } from './in-parts';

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

const MOST_GROUPINGS = 30;

/** They stay here, since a large file's would hold up the page. */
let features: Feature[] = [];

function summaryOf({ features, ...group }: Group): GroupSummary {
  const names = [...new Set(features.map(({ name }) => name))].filter(Boolean).slice(0, 4);
  return { ...group, count: features.length, vertices: positionCount(features), names };
}

const api = {
  async read(
    files: File[],
    layout: TerrainLayout,
    choices: FeatureChoices,
    onProgress: (share: number) => void,
  ): Promise<{ found?: Found; question?: Question }> {
    try {
      const set = await readFeatures(files.map(inParts), choices, (share) => onProgress(0.7 * share));
      onProgress(0.7);
      features = await placeFeatures(set, layout, choices);
      onProgress(0.9);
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
  },
  /** Of what was last read. `plans` has one for each group of that grouping, in order. */
  make(attribute: string, plans: Plan[], title: string, tolerance: number): Additions {
    const planned = groupsOf(features, attribute).map((group, index) => ({ group, plan: plans[index] }));
    const additions = additionsFrom(planned, title, tolerance);
    checkImportLimits(additions);
    return additions;
  },
};

export type FeaturesWorker = typeof api;
expose(api);
