// A scenario's types and schemas. All of them derive from the list in records/index.ts.
import { z } from 'zod';
import { KINDS, type ListName, type RECORDS } from './records';
import { HEAD, type Head } from './records/head';
import { childrenOf, excessOf, migrate, type Identified, type RecordKind, type Values } from './records/kind';
import { settleMethod, type Method, type MethodSettings } from './records/route';

type Kinds = typeof RECORDS;
type AlwaysListed = {
  [Name in ListName]: Kinds[Name] extends { isAlwaysListed: true } ? Name : never;
}[ListName];
type Lists<Of extends Record<ListName, unknown>> = { [Name in AlwaysListed]: Of[Name][] } & {
  [Name in Exclude<ListName, AlwaysListed>]?: Of[Name][];
};
type Settled<Kind, Parsed> = Kind extends { layout: { hasMethod: true } }
  ? Omit<Parsed, Method> & MethodSettings
  : Parsed;
type WithIds<Kind, Parsed> = Kind extends { layout: { children: infer Children } }
  ? Omit<Parsed, keyof Children> & {
      [Key in keyof Parsed as Key & keyof Children]: Stored<Children[Key & keyof Children]>[];
    }
  : Parsed;
type Parsed<Kind> = Kind extends { schema: infer Schema } ? z.output<Schema> : never;
type Stored<Kind> = Identified<Settled<Kind, WithIds<Kind, Parsed<Kind>>>>;

/** By the name of its list, a record as it is added. */
export type Contents = { [Name in ListName]: Settled<Kinds[Name], Parsed<Kinds[Name]>> };
/** And as it is read, with its id and those of its children. */
export type Records = { [Name in ListName]: Stored<Kinds[Name]> };

/** What a scenario says, apart from its terrain. A file and a shared document both come down to this. */
export interface ScenarioContent extends Head, Lists<Contents> {}

/** The plain, validated reading of a shared document: all that React and the workers see of it. */
export interface Scenario extends Head, Lists<Records> {
  /** The content hash of the stored terrain. */
  terrainId: string;
}

export type Route = Records['routes'];
export type DesignRoute = Extract<Route, { design: object }>;
export type TraceRoute = Extract<Route, { trace: object }>;
export type Waypoint = Route['waypoints'][number];
export type RouteDeparture = NonNullable<Route['departures']>[number];
export type ScenarioZone = Records['zones'];
export type ScenarioSite = Records['sites'];
export type ScenarioReference = Records['references'];
export type ScenarioMaterial = Records['materials'];
export type ScenarioGeology = Records['geology'];
export type ScenarioParcel = Records['parcels'];
export type ScenarioPit = Records['pits'];
export type ScenarioNetwork = Records['networks'];

/** A route or a network, as far as its method and rules go. */
export type Ruled = Identified<MethodSettings>;
export type Designed = Extract<Ruled, { design: object }>;
export type ScenarioBook = Records['priceBooks'];

type ListSchemas = {
  [Name in ListName]: Name extends AlwaysListed
    ? z.ZodDefault<z.ZodType<Contents[Name][], z.input<Kinds[Name]['schema']>[]>>
    : z.ZodOptional<z.ZodType<Contents[Name][], z.input<Kinds[Name]['schema']>[]>>;
};

/** Of content that has today's shape. What may be older goes through `migrateContent` first. */
export const scenarioContentSchema = HEAD.schema.extend(
  listSchemas((kind) => {
    const list = limited(kind, z.array(settled(kind, kind.schema)));
    return kind.isAlwaysListed ? list.default([]) : list.optional();
  }) as ListSchemas,
);

/** Of a Scenario that was stored as JSON, by this release or an earlier one. */
export const scenarioSchema = z.preprocess(
  migrateContent,
  HEAD.schema.extend({
    terrainId: z.string(),
    ...listSchemas(withIds),
  }),
) as z.ZodType as z.ZodType<Scenario>;

/** Brings the JSON of a file or a version to today's shape. What is malformed is left for a schema to name. */
export function migrateContent(json: unknown): unknown {
  return migrateJson(HEAD, KINDS, json);
}

function migrateJson(kind: RecordKind, lists: [string, RecordKind][], json: unknown): unknown {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return json;
  const values = { ...migrate(kind, json as Values) };
  for (const [key, inner] of lists) {
    const list = values[key];
    if (Array.isArray(list)) values[key] = list.map((item) => migrateJson(inner, childrenOf(inner), item));
  }
  return values;
}

function listSchemas(schemaOf: (kind: RecordKind) => z.ZodType): Record<string, z.ZodType> {
  return Object.fromEntries(KINDS.map(([name, kind]) => [name, schemaOf(kind)]));
}

function withIds(kind: RecordKind): z.ZodType {
  const children = Object.fromEntries(childrenOf(kind).map(([key, child]) => [key, withIds(child)]));
  const list = z.array(settled(kind, kind.schema.safeExtend({ ...children, id: z.string() })));
  return kind.isAlwaysListed ? list : list.optional();
}

function settled({ layout }: RecordKind, schema: z.ZodObject): z.ZodType<object> {
  return layout?.hasMethod ? schema.transform(settleMethod) : schema;
}

function limited(kind: RecordKind, list: z.ZodArray<z.ZodType<object>>): typeof list {
  if (!kind.limit) return list;
  if (!kind.limit.excess) return list.max(kind.limit.count);
  return list.superRefine((records, context) => {
    const excess = excessOf(kind, records);
    if (excess) context.addIssue(`has ${excess}`);
  });
}
