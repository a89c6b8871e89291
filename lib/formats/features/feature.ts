import { InputError } from '../../input-error';
import type { Position } from '../../land';

export const FEATURE_KINDS = ['point', 'line', 'area'] as const;
export type FeatureKind = (typeof FEATURE_KINDS)[number];

/** One point, line or area. What has several parts in its file is a feature for each. */
export interface Feature {
  kind: FeatureKind;
  /** Empty where it has none. */
  name: string;
  attributes: Record<string, string>;
  /** An area's closed rings, the outline first. A line or a point has one path. */
  paths: Position[][];
}

export interface Skipped {
  /** Completes "Skipped, because…" for one feature or many: "off the terrain". */
  reason: string;
  count: number;
  /** The first few, by name or by place in the file. */
  examples: string[];
}

/** What a reading left out or inferred, to be told to the user. */
export class Remarks {
  readonly skipped: Skipped[] = [];
  readonly notes: string[] = [];

  skip(reason: string, which: string): void {
    const known = this.skipped.find((each) => each.reason === reason);
    const entry = known ?? { reason, count: 0, examples: [] };
    if (!known) this.skipped.push(entry);
    entry.count++;
    if (which && entry.examples.length < 3 && !entry.examples.includes(which)) entry.examples.push(which);
  }

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
  }
}

export function skippedInWords({ reason, count, examples }: Skipped): string {
  const which = examples.length > 0 ? ` (${examples.join(', ')}${count > examples.length ? ', …' : ''})` : '';
  return `Skipped ${count}: ${reason}${which}.`;
}

/** In place of an EPSG code: the file is in the coordinates of the terrain's own file. */
export const TERRAIN_COORDINATES = 'terrain';

/** What the user knows better than the file. */
export interface FeatureChoices {
  crs?: string;
  /** For text that is not Unicode, such as "windows-1252". */
  codePage?: string;
  /** The headings of a table's eastward and northward columns. */
  x?: string;
  y?: string;
  /** The attribute or column that names the features. */
  name?: string;
  /** The file gives north before east. */
  swapsAxes?: boolean;
}

export type Topic = 'crs' | 'codePage' | 'columns' | 'swapsAxes';

/** A file that can be read in more than one way. One of the choices settles it. */
export class Ambiguity extends InputError {
  constructor(
    message: string,
    readonly topic: Topic,
    /** The headings to choose from. */
    readonly columns: string[] = [],
  ) {
    super(message);
  }
}

export function positionCount(features: readonly Pick<Feature, 'paths'>[]): number {
  return features.reduce((sum, { paths }) => paths.reduce((count, path) => count + path.length, sum), 0);
}

/** Data round the Pacific runs on past 180°, east or west, to keep its lines whole. */
export const PAST_180 = 360;

export function fitsDegrees(features: readonly Feature[], mostLongitude = 180): boolean {
  const fits = ([x, y]: Position): boolean => Math.abs(x) <= mostLongitude && Math.abs(y) <= 90;
  return features.every(({ paths }) => paths.every((path) => path.every(fits)));
}

export function attributesOf(features: readonly Feature[]): string[] {
  return [...new Set(features.flatMap(({ attributes }) => Object.keys(attributes)))].sort();
}
