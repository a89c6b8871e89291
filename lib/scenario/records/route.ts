import { z } from 'zod';
import { PRESETS, startingStandard, type Departure } from '../../road';
import { DEFAULT_SPANS, DEFAULT_TRACE, type Earlier, type TraceSettings } from '../../solvers';
import { numberSchema, type NumberSpec } from '../number-spec';
import type { SystemId } from '../units';
import { DEPARTURE, departureSchema } from './departure';
import { designSettingsSchema, objectiveBeyondWorks, type DesignSettings } from './design-settings';
import { alignmentSchema, coordinateSchema } from './geometry';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { traceSettingsSchema } from './trace-settings';
import { designWaypoints, WAYPOINT, waypointSchema, type WaypointContent } from './waypoint';

export const METHOD_LABELS = { design: 'Design', trace: 'Trace' } as const;
export type Method = keyof typeof METHOD_LABELS;

export const METHOD_HELP: Record<Method, string> = {
  design: 'A road that can be built, with its curves, earthworks and price.',
  trace: 'The cheapest path over the ground: for trails, and a first look.',
};

/** A route has the settings of one method, and that is how its method is told. */
export type MethodSettings =
  { design: DesignSettings; trace?: undefined } | { trace: TraceSettings; design?: undefined };

export type RouteContent = {
  name: string;
  waypoints: WaypointContent[];
  departures?: Departure[];
  /** Its locked line is today's road. */
  existing?: boolean;
  /** How many solves its study has. Absent until someone explores it. */
  study?: number;
  /** The road before the last edit, which is mended in place of a full search. */
  earlier?: Earlier;
} & MethodSettings;
export type DesignRouteContent = Extract<RouteContent, { design: object }>;

export function methodOf({ design }: MethodSettings): Method {
  return design ? 'design' : 'trace';
}

/** Rank 0 is the route's own road, and its alternatives follow. */
export function optionName({ name }: { name: string }, rank: number): string {
  return rank === 0 ? name : `${name}, alternative ${rank}`;
}

export const STUDY_SOLVES: NumberSpec = {
  label: 'Solves',
  min: 1,
  max: 60,
  whole: true,
  help: 'More find more corridors, and take longer.',
};

/** Today's road stops being that once its line is unlocked. */
export function isExisting({ existing, design }: Pick<RouteContent, 'existing' | 'design'>): boolean {
  return existing === true && design?.alignment !== undefined;
}

/** Of a road that a route's study found. */
export function exploredName({ name }: { name: string }, kind: string): string {
  return `${name}, ${kind.toLowerCase()}`;
}

/** Whether a route's road can be mended. Alternatives and kept legs each have a search of their own. */
export function isMendable({ design, waypoints }: Pick<RouteContent, 'design' | 'waypoints'>): boolean {
  return design?.alternatives === 0 && !design.alignment && !waypoints.some(({ leg }) => leg?.kept);
}

/** The road that is to be mended, if there is one. */
export function earlierOf(route: RouteContent): Earlier | undefined {
  return isMendable(route) ? route.earlier : undefined;
}

/** An edit that touches a road in more places is better met by a full search. */
export const MOST_TOUCHED = 12;

const earlierSchema = z.strictObject({
  alignment: alignmentSchema,
  touched: z
    .array(z.strictObject({ from: coordinateSchema, to: coordinateSchema }))
    .max(MOST_TOUCHED)
    .optional(),
}) satisfies z.ZodType<Earlier>;

/** A route as it is written, before `settleMethod`. */
export const writtenRouteSchema = z.strictObject({
  name: nameSchema,
  waypoints: z.array(waypointSchema),
  design: designSettingsSchema.optional(),
  trace: traceSettingsSchema.optional(),
  departures: z.array(departureSchema).optional(),
  existing: z.boolean().optional().meta({ description: 'Its locked line is today’s road.' }),
  study: numberSchema(STUDY_SOLVES).optional(),
  earlier: earlierSchema.optional().meta({ description: 'A road that is mended in place of a full search.' }),
});

/** A zod transform. A route with neither key is a design, and one with both is refused. */
export function settleMethod<Written extends { design?: DesignSettings; trace?: TraceSettings }>(
  { design, trace, ...route }: Written,
  context: z.RefinementCtx,
): Omit<Written, Method> & MethodSettings {
  if (design && trace) context.addIssue('has both "design" and "trace". Keep one, or make two routes');
  return trace ? { ...route, trace } : { ...route, design: design ?? designSettingsSchema.parse({}) };
}

export const routeSchema = writtenRouteSchema.transform(settleMethod);

export const ROUTE = {
  label: 'Route',
  schema: writtenRouteSchema,
  layout: {
    children: { waypoints: WAYPOINT, departures: DEPARTURE },
    hasMethod: true,
    hasAlignment: true,
    isLenient: true,
  },
  isAlwaysListed: true,
  fields: {
    waypoints: { label: 'Waypoint' },
    method: { label: 'Method' },
    alignment: { label: 'Locked line' },
    departures: { label: 'Departure' },
    existing: { label: 'Today’s road' },
    study: { label: 'Solves of its study' },
    earlier: {
      label: 'Road to mend',
      describe: (before, after) =>
        before.earlier && !after.earlier ? ['Its road was searched afresh.'] : [],
    },
  },
  inputs: {},
} satisfies RecordKind<RouteContent>;

/** What decides a route's result, beside the land. */
export function routeInputs(route: RouteContent): object {
  const { waypoints, trace, design, existing } = route;
  if (!design) return { waypoints: waypoints.map(({ x, y }) => ({ x, y })), trace };
  const { standard, prices, effort, alternatives, alignment, weights } = design;
  const objective = objectiveBeyondWorks(design);
  // Its add-ons count against the traffic's costs.
  const priceBook = objective === 'wholeLife' ? design.priceBook : undefined;
  // A locked line is not searched for, so how hard to search is no input of it.
  const line = alignment
    ? { alignment, existing: existing || undefined }
    : { effort, alternatives, objective, priceBook, weights, earlier: earlierOf(route) };
  return { waypoints: designWaypoints(waypoints), design: { standard, prices, ...line } };
}

const localRoad = PRESETS.find(({ id }) => id === 'local');

/** What the editor starts each method with. A file's defaults are plainer: no tunnels, and no turning price. */
export const STARTING_SETTINGS: { design: DesignSettings; trace: TraceSettings } = {
  design: startingDesign('metric'),
  trace: { ...DEFAULT_TRACE, tunnels: DEFAULT_SPANS.tunnels },
};

/** Its standard has round values in the units of the person who starts it. */
function startingDesign(system: SystemId): DesignSettings {
  return designSettingsSchema.parse({
    standard: startingStandard(system === 'us'),
    prices: localRoad?.fullPrices,
  });
}

export function newRoute(name: string, system: SystemId = 'metric'): DesignRouteContent {
  return { name, waypoints: [], design: startingDesign(system) };
}
