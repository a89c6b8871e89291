import { z } from 'zod';
import { InputError } from '../input-error';
import { keysOf, numberSchema } from '../scenario/number-spec';
import { generatorSchema } from '../scenario/records/generator';
import { importSettingsSchema } from '../scenario/records/import-settings';
import { nameSchema } from '../scenario/records/name';
import { settleMethod, writtenRouteSchema } from '../scenario/records/route';
import { TIE_IN_NUMBERS, waypointSchema, type WaypointContent } from '../scenario/records/waypoint';
import { scenarioContentSchema, waterLevelSchema, type ScenarioContent } from '../scenario/scenario';
import { validate } from '../scenario/validate';
import { transformation, WGS84 } from '../terrain/crs';
import type { Frame } from '../terrain/terrain';
import { readJson } from './json';

const VERSION = 1;

const terrainSchema = z.discriminatedUnion('generator', [
  importSettingsSchema.extend({
    generator: z.undefined().optional(),
    file: z.string().min(1, { error: 'must name a file' }),
    waterLevel: waterLevelSchema.optional(),
  }),
  ...generatorSchema.options,
]);

const fileWaypointSchema = waypointSchema
  .partial({ x: true, y: true })
  .extend({
    lon: numberSchema({ label: 'Longitude', min: -180, max: 180 }).optional(),
    lat: numberSchema({ label: 'Latitude', min: -90, max: 90 }).optional(),
  })
  .refine(
    (waypoint) => {
      const given = (['x', 'y', 'lon', 'lat'] as const).filter((key) => waypoint[key] !== undefined).join();
      return given === 'x,y' || given === 'lon,lat';
    },
    { error: 'needs either "x" and "y", or "lon" and "lat"' },
  );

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

const scenarioFileSchema = filedContentSchema.extend({
  format: z.literal('trasa-scenario'),
  version: z.literal(VERSION),
  name: nameSchema.default('Untitled'),
  terrain: terrainSchema,
  routes: z.array(fileRouteSchema),
});

export type ScenarioFile = z.infer<typeof scenarioFileSchema>;

export function readScenarioFile(bytes: Uint8Array): ScenarioFile {
  const json = readJson(bytes);
  const envelope = z
    .object({ format: z.literal('trasa-scenario'), version: z.unknown().optional() })
    .safeParse(json);
  if (!envelope.success)
    throw new InputError('It is not a scenario file, which says "format": "trasa-scenario".');
  const { version } = envelope.data;
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `It is version ${version}, and this Trasa reads up to version ${VERSION}. Upgrade Trasa.`,
    );
  }
  return validate(scenarioFileSchema, json);
}

/** The file's scenario, with every waypoint in the metres of its terrain's frame. */
export function contentOf(file: ScenarioFile, frame: Frame): ScenarioContent {
  const routes = file.routes.map((route, index) => {
    const name = route.name ?? `Route ${index + 1}`;
    return { ...route, name, waypoints: route.waypoints.map((waypoint) => inMetres(waypoint, frame, name)) };
  });
  return { ...filedPartOf({ ...file, routes }), waterLevel: file.terrain.waterLevel };
}

export function filedPartOf(content: ScenarioContent): z.infer<typeof filedContentSchema> {
  const entries = keysOf(filedContentSchema.shape).map((key) => [key, content[key]]);
  return Object.fromEntries(entries) as ScenarioContent;
}

function inMetres(
  waypoint: z.infer<typeof fileWaypointSchema>,
  { crs }: Frame,
  route: string,
): WaypointContent {
  const { x = 0, y = 0, lon, lat, ...rest } = waypoint;
  if (lon === undefined || lat === undefined) return { ...rest, x, y };
  if (!crs) {
    throw new InputError(
      `Route "${route}" has a waypoint in "lon" and "lat", but the terrain has no coordinate system. ` +
        'Give "x" and "y", or name the terrain\'s "crs".',
    );
  }
  return { ...rest, ...transformation(WGS84, crs)({ x: lon, y: lat }) };
}
