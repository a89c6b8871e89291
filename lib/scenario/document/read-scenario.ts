import type * as Y from 'yjs';
import type { z } from 'zod';
import { InputError } from '../../input-error';
import { alignmentSchema } from '../records/alignment';
import { buildingSetSchema } from '../records/building-set';
import { DESIGN_GROUPS, designSettingsSchema } from '../records/design-settings';
import { nameSchema } from '../records/name';
import { restartsSchema, siteIdsSchema } from '../records/network';
import { photoSchema } from '../records/photo';
import { referenceSchema } from '../records/reference';
import type { MethodSettings } from '../records/route';
import { siteSchema } from '../records/site';
import { SPAN_KEYS, traceSettingsSchema } from '../records/trace-settings';
import { waypointSchema } from '../records/waypoint';
import { zoneSchema } from '../records/zone';
import {
  servedWithinSchema,
  waterLevelSchema,
  type Identified,
  type Route,
  type Scenario,
  type ScenarioNetwork,
  type Waypoint,
} from '../scenario';
import { inOrder, mapAt, textAt, type Collection, type Fields } from './collection';
import { readSettings } from './flat-settings';
import {
  buildingsOf,
  DOCUMENT_VERSION,
  headOf,
  networksOf,
  referencesOf,
  routesOf,
  sitesOf,
  zonesOf,
} from './layout';

/**
 * The document as plain data, or null before the server has sent it.
 * A record of the wrong shape is left out, so that one peer's fault breaks nobody's page.
 */
export function readScenario(doc: Y.Doc): Scenario | null {
  const head = headOf(doc);
  const version = head.get('version');
  if (version === undefined) return null;
  if (version !== DOCUMENT_VERSION)
    throw new InputError('A newer Trasa saved this scenario. Reload the page.');
  return {
    name: readName(head),
    terrainId: readTerrainId(doc),
    waterLevel: waterLevelSchema.safeParse(head.get('waterLevel')).data,
    zones: readRecords(zonesOf(doc), zoneSchema),
    routes: inOrder(routesOf(doc)).map(({ id, fields }) => readRoute(id, fields)),
    references: unlessEmpty(readRecords(referencesOf(doc), referenceSchema)),
    sites: unlessEmpty(readRecords(sitesOf(doc), siteSchema)),
    buildings: unlessEmpty(readRecords(buildingsOf(doc), buildingSetSchema)),
    servedWithin: servedWithinSchema.safeParse(head.get('servedWithin')).data,
    networks: unlessEmpty(inOrder(networksOf(doc)).map(({ id, fields }) => readNetwork(id, fields))),
    photo: photoSchema.safeParse(head.get('photo')).data,
  };
}

export function readTerrainId(doc: Y.Doc): string {
  return textAt(headOf(doc), 'terrainId');
}

export function readName(fields: Fields): string {
  return nameSchema.safeParse(fields.get('name')).data ?? 'Untitled';
}

function readRecords<Schema extends z.ZodObject>(
  collection: Collection,
  schema: Schema,
): Identified<z.output<Schema>>[] {
  return inOrder(collection).flatMap(({ id, fields }) => {
    const entries = Object.keys(schema.shape).map((key) => [key, fields.get(key)]);
    const { data } = schema.safeParse({
      ...Object.fromEntries(entries),
      ...(fields.get('position') as object),
    });
    return data ? [{ ...data, id }] : [];
  });
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function readRoute(id: string, fields: Fields): Route {
  return {
    id,
    name: readName(fields),
    waypoints: inOrder(mapAt(fields, 'waypoints')).flatMap((record) =>
      readWaypoint(record.id, record.fields),
    ),
    ...readMethod(fields),
  };
}

function readNetwork(id: string, fields: Fields): ScenarioNetwork {
  const sites = siteIdsSchema.safeParse(fields.get('sites')).data;
  const restarts = restartsSchema.safeParse(fields.get('restarts')).data;
  return { id, name: readName(fields), sites, restarts, ...readMethod(fields) };
}

function readMethod(route: Fields): MethodSettings {
  if (route.get('method') === 'trace')
    return { trace: readSettings(traceSettingsSchema, mapAt(route, 'trace'), SPAN_KEYS) };
  const design = readSettings(designSettingsSchema, mapAt(route, 'design'), DESIGN_GROUPS);
  return { design: { ...design, alignment: alignmentSchema.safeParse(route.get('alignment')).data } };
}

function readWaypoint(id: string, fields: Fields): Waypoint[] {
  const position = fields.get('position');
  if (typeof position !== 'object') return [];
  // A rule that is out of range is off, and the waypoint stays.
  const rules = Object.entries(waypointSchema.shape).map(([key, schema]) => [
    key,
    schema.safeParse(fields.get(key)).data,
  ]);
  const { data } = waypointSchema.safeParse({ ...Object.fromEntries(rules), ...position });
  return data ? [{ id, ...data }] : [];
}
