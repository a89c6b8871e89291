import type { z } from 'zod';
import type { Footprint } from '../../land';
import type { NumberSpec } from '../number-spec';
import { pastLimit } from '../validate';

export type Values = Record<string, unknown>;
export type Identified<Content> = Content & { id: string };

/** All that the document, the versions, the files and the hashes know of one kind of record. */
export interface RecordKind<Content = object> {
  /** Of one record, as a heading begins: `Zone`. */
  label: string;
  /** One record, as a file has it. A record keeps the id that it is added with only if this has an `id`. */
  schema: z.ZodObject & z.ZodType<Pick<Content, keyof Content>>;
  /** In the order in which a comparison of versions tells of them. */
  fields: Record<Exclude<keyof Content, SelfEvidentKey>, Field<Content>> & Record<string, Field<Content>>;
  /** What a record adds to the input hash of every road. Empty where it moves no road. */
  inputs: {
    /** Plain data with no name or id in it, or undefined for nothing. */
    land?(record: Content): unknown;
    /** The same list for as long as the record is unchanged. */
    footprints?(record: Content): readonly Footprint[] | undefined;
  };
  /** Absent where each key of the schema is one value in the record's map. */
  layout?: Layout;
  limit?: Limit<Content>;
  /** The oldest first. */
  migrations?: readonly Migration[];
  /** Its list is there even when empty. Never for a new kind, which would change every file and hash. */
  isAlwaysListed?: true;
  /** For a record that has no name of its own. */
  nameAt?(index: number, count: number, record: Content): string;
}

type SelfEvidentKey = 'id' | 'name' | 'x' | 'y' | 'design' | 'trace';

/** How a record lies in its Y.Map. Each key of that merges by itself. */
export interface Layout {
  /** `x` and `y` are one `position`, so that a record which two people drag lands where one of them put it. */
  hasPosition?: true;
  /** `method` names which of the two maps of settings, `design` and `trace`, is in use. */
  hasMethod?: true;
  /** A design's locked line is one value: points from two people's lines would make a road that neither drew. */
  hasAlignment?: true;
  /** The keys that hold lists of records of their own. */
  children?: Record<string, RecordKind>;
  /** A value that the schema refuses is left out. Otherwise its whole record is. */
  isLenient?: true;
}

/** How one value is spoken of. A NumberSpec is one. */
export interface Field<Content = object> extends Pick<NumberSpec, 'label' | 'unit'> {
  /** Where the unit differs from record to record. */
  unitIn?(record: Content): NumberSpec['unit'];
  /** Of the values of an enum. */
  names?: Record<string, string>;
  /** The sentence for a change to a value that cannot be printed. */
  changed?: string;
  /** For a change that takes more than that. */
  describe?(before: Content, after: Content, scenario: object): string[];
}

/** Of one scenario. Two people who add at once can pass it, so it is not checked in what is stored. */
export interface Limit<Content> {
  count: number;
  /** What is counted: `sites`. */
  of: string;
  /** A sentence for whoever passes it. */
  remedy?: string;
  /** Any further limit that the records pass together, as `pastLimit` words it. */
  excess?(records: readonly Content[]): string | undefined;
}

/**
 * Retires one key of a record. Nothing stored has a version, since an offline copy may write the old key into a
 * record at any time. So a key never changes its meaning, and it is converted wherever it is read.
 */
export interface Migration {
  key: string;
  /** The keys that take its place. The value is unchecked, and what this returns is validated. */
  up(value: unknown): Values;
}

/** An edit removes the retired key that it replaces, so one that is still there is the later write, and wins. */
export function migrate({ migrations = [] }: RecordKind, stored: Values): Values {
  return migrations.reduce((values, { key, up }) => {
    const { [key]: retired, ...rest } = values;
    return retired === undefined ? values : { ...rest, ...up(retired) };
  }, stored);
}

export function retiredKeys({ migrations = [] }: RecordKind): string[] {
  return migrations.map(({ key }) => key);
}

export function childrenOf({ layout }: RecordKind): [key: string, kind: RecordKind][] {
  return Object.entries(layout?.children ?? {});
}

/** Such as "501 sites, and the limit is 500". Undefined where one scenario can hold them all. */
export function excessOf({ limit }: RecordKind, records: readonly object[]): string | undefined {
  return limit && (pastLimit(records.length, limit.count, limit.of) ?? limit.excess?.(records));
}
