import { z } from 'zod';
import type { Point } from '../geometry/point';
import { InputError } from '../input-error';
import { bookOf, withBookPrices } from '../scenario/book-prices';
import { keysOf, numberSchema } from '../scenario/number-spec';
import { KINDS, listed, listIn } from '../scenario/records';
import { generatorSchema } from '../scenario/records/generator';
import { geologyFault } from '../scenario/records/geology';
import { waterLevelSchema } from '../scenario/records/head';
import { importSettingsSchema } from '../scenario/records/import-settings';
import { childrenOf, type RecordKind, type Values } from '../scenario/records/kind';
import { nameSchema } from '../scenario/records/name';
import { sitesServed } from '../scenario/records/network';
import { pricesSchema } from '../scenario/records/prices';
import { settleMethod, writtenRouteSchema, type MethodSettings } from '../scenario/records/route';
import { MOST_SITES, siteSchema } from '../scenario/records/site';
import { TIE_IN_NUMBERS, waypointSchema, type WaypointContent } from '../scenario/records/waypoint';
import { migrateContent, scenarioContentSchema, type ScenarioContent } from '../scenario/scenario';
import { validate } from '../scenario/validate';
import { transformation, WGS84 } from '../terrain/crs';
import type { Frame } from '../terrain/terrain';
import { readJson } from './json';

const FORMAT = 'trasa-scenario';
const VERSION = 1;

const terrainSchema = z.discriminatedUnion('generator', [
  importSettingsSchema.extend({
    generator: z.undefined().optional(),
    file: z.string().min(1, { error: 'must name a file' }),
    waterLevel: waterLevelSchema.optional(),
  }),
  ...generatorSchema.options,
]);

const LON_LAT = {
  lon: numberSchema({ label: 'Longitude', min: -180, max: 180 }).optional(),
  lat: numberSchema({ label: 'Latitude', min: -90, max: 90 }).optional(),
};

type Place = Partial<Point & Record<keyof typeof LON_LAT, number>>;

function isPlacedOnce(place: Place): boolean {
  const given = (['x', 'y', 'lon', 'lat'] as const).filter((key) => place[key] !== undefined).join();
  return given === 'x,y' || given === 'lon,lat';
}

const NOT_PLACED_ONCE = { error: 'needs either "x" and "y", or "lon" and "lat"' };
const X_Y = { x: true, y: true } as const;

const fileWaypointSchema = waypointSchema.partial(X_Y).extend(LON_LAT).refine(isPlacedOnce, NOT_PLACED_ONCE);
const fileSiteSchema = siteSchema.partial(X_Y).extend(LON_LAT).refine(isPlacedOnce, NOT_PLACED_ONCE);

const fileWaypointsSchema = z.array(fileWaypointSchema).superRefine((waypoints, context) => {
  waypoints.slice(1, -1).forEach((via, index) => {
    for (const key of keysOf(TIE_IN_NUMBERS).filter((key) => via[key] !== undefined))
      context.addIssue({
        code: 'custom',
        path: [index + 1, key],
        message: 'is only for the start or the goal',
      });
  });
});

const fileRouteSchema = writtenRouteSchema
  .extend({ name: nameSchema.optional(), waypoints: fileWaypointsSchema })
  .transform(settleMethod);

/** What a file holds at its top level, under the content's own keys. A field that the content gains is among it. */
const filedContentSchema = scenarioContentSchema.omit({ waterLevel: true, photo: true });

export const scenarioFileSchema = filedContentSchema.extend({
  $schema: z.string().optional(),
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name: nameSchema.default('Untitled'),
  terrain: terrainSchema,
  routes: z.array(fileRouteSchema).default([]),
  sites: z.array(fileSiteSchema).max(MOST_SITES).optional(),
});

export type ScenarioFile = z.infer<typeof scenarioFileSchema>;

export function readScenarioFile(bytes: Uint8Array): ScenarioFile {
  const json = readJsonOf(bytes, { format: FORMAT, newest: VERSION, noun: 'a scenario file' });
  const file = validate(scenarioFileSchema, migrateContent(json));
  // A file of networks needs no routes.
  if (!file.networks) validate(z.object({ routes: z.array(z.unknown()) }), json);
  checkSiteIds(file);
  checkPriceBooks(file);
  const fault = geologyFault(file.geology ?? [], file.materials ?? []);
  if (fault) throw new InputError(fault);
  return file;
}

/** JSON that says it has this format, in a version that can be read. */
export function readJsonOf(
  bytes: Uint8Array,
  { format, newest, noun }: { format: string; newest: number; noun: string },
): unknown {
  const json = readJson(bytes);
  const envelope = z.object({ format: z.literal(format), version: z.unknown().optional() }).safeParse(json);
  if (!envelope.success) throw new InputError(`It is not ${noun}, which says "format": "${format}".`);
  const { version } = envelope.data;
  if (typeof version === 'number') checkVersion(version, newest);
  return json;
}

export function checkVersion(version: number, newest: number): void {
  if (version > newest)
    throw new InputError(
      `It is version ${version}, and this Trasa reads up to version ${newest}. Upgrade Trasa.`,
    );
}

function checkSiteIds({ sites = [], networks = [] }: ScenarioFile): void {
  for (const network of networks) {
    for (const wanted of network.sites ?? []) {
      const count = sites.filter(({ id }) => id === wanted).length;
      if (count === 1) continue;
      const holders = count === 0 ? 'no site has' : `${count} sites have`;
      throw new InputError(`Network "${network.name}" serves "${wanted}", but ${holders} that "id".`);
    }
  }
}

function checkPriceBooks(file: ScenarioFile): void {
  for (const { name, rates = [] } of file.priceBooks ?? []) {
    const ids = rates.map(({ id }) => id);
    if (ids.includes(undefined) || new Set(ids).size < ids.length)
      throw new InputError(`Each rate of the price book "${name}" needs an "id" of its own, such as "cut".`);
    const prices = Object.fromEntries(rates.map(({ id = '', rate }) => [id, rate]));
    validate(z.object({ rates: pricesSchema }), { rates: prices });
  }
  for (const { design } of [...file.routes, ...(file.networks ?? [])])
    if (design?.priceBook !== undefined && !bookOf(file, design))
      throw new InputError(
        `A design uses the price book "${design.priceBook}", but no price book has that "id".`,
      );
}

/** The file's scenario, with every waypoint and site in the metres of its terrain's frame. */
export function contentOf(file: ScenarioFile, frame: Frame): ScenarioContent {
  const routes = file.routes.map((route, index) => {
    const name = route.name ?? `Route ${index + 1}`;
    const subject = `Route "${name}" has a waypoint`;
    return { ...route, name, waypoints: route.waypoints.map((point) => inMetres(point, frame, subject)) };
  });
  const sites = file.sites?.map((site) => inMetres(site, frame, `Site "${site.name}" is`));
  return withBookPrices({ ...filedPartOf({ ...file, routes, sites }), waterLevel: file.terrain.waterLevel });
}

function filedPartOf(content: ScenarioContent): z.infer<typeof filedContentSchema> {
  const entries = keysOf(filedContentSchema.shape).map((key) => [key, content[key]]);
  return Object.fromEntries(entries) as ScenarioContent;
}

function inMetres<Placed extends Place>(
  place: Placed,
  { crs }: Frame,
  subject: string,
): Omit<Placed, keyof Place> & Point {
  const { x = 0, y = 0, lon, lat, ...rest } = place;
  if (lon === undefined || lat === undefined) return { ...rest, x, y };
  if (!crs) {
    throw new InputError(
      `${subject} in "lon" and "lat", but the terrain has no coordinate system. ` +
        'Give "x" and "y", or name the terrain\'s "crs".',
    );
  }
  return { ...rest, ...transformation(WGS84, crs)({ x: lon, y: lat }) };
}

export function writeScenarioFile(scenario: ScenarioContent, terrainFile: string): string {
  const { name, ...content } = filedPartOf({
    ...scenario,
    routes: scenario.routes.map((route) => ({
      ...withKnownBook(scenario, route),
      waypoints: route.waypoints.map(asWritten),
    })),
    networks: scenario.networks?.map((network) => ({
      ...withKnownBook(scenario, network),
      sites: network.sites && sitesServed(scenario, network).flatMap(({ id }) => id ?? []),
    })),
  });
  const lists = KINDS.map(
    ([key, kind]) => [key, listed(kind, withoutIds(kind, listIn(content, key)))] as const,
  );
  const terrain = { file: terrainFile, waterLevel: scenario.waterLevel };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, name, terrain, ...content, ...Object.fromEntries(lists) }, null, 2)}\n`;
}

/** A teammate may have deleted a design's book. It then has its own prices, and a file refuses the reference. */
function withKnownBook<Ruled extends MethodSettings>(scenario: ScenarioContent, ruled: Ruled): Ruled {
  const { design } = ruled;
  return design?.priceBook === undefined || bookOf(scenario, design)
    ? ruled
    : { ...ruled, design: { ...design, priceBook: undefined } };
}

/** The next document makes its own ids, but for a kind that is known by its id, as a site is. */
function withoutIds(kind: RecordKind, records: readonly Values[]): Values[] {
  return records.map((record) => ({
    ...record,
    id: 'id' in kind.schema.shape ? record.id : undefined,
    ...Object.fromEntries(
      childrenOf(kind).map(([key, child]) => [key, listed(child, withoutIds(child, listIn(record, key)))]),
    ),
  }));
}

/** An end that became a via point still remembers its tie-in. That has no effect, and a file refuses it. */
function asWritten(waypoint: WaypointContent, index: number, all: WaypointContent[]): WaypointContent {
  if (index === 0 || index === all.length - 1) return waypoint;
  return { ...waypoint, ...Object.fromEntries(keysOf(TIE_IN_NUMBERS).map((key) => [key, undefined])) };
}

/** The text of the scenario file's JSON Schema. It describes what is written, so defaults may be left out. */
export function scenarioJsonSchema(): string {
  const schema = z.toJSONSchema(scenarioFileSchema.meta({ title: 'Trasa scenario' }), {
    // The draft that most editors understand.
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      // JSON has no undefined, so a key of that type must be absent.
      if (zodSchema._zod.def.type === 'undefined') jsonSchema.not = {};
    },
  });
  return `${JSON.stringify(schema, null, 2)}\n`;
}
