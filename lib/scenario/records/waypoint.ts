import { z } from 'zod';
import { waypointName } from '../../land';
import type { DesignWaypoint } from '../../road';
import { numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import { coordinateSchema } from './geometry';
import type { RecordKind } from './kind';
import { inForce, legChanges, legSchema } from './leg';

export const TOLERANCE: NumberSpec = {
  label: 'Tolerance',
  unit: 'm',
  min: 0,
  max: 100_000,
  help: 'The road passes at least this near.',
};

/** What an end of a design can be given, to meet a road that is already there. */
export const TIE_IN_NUMBERS = {
  heading: {
    label: 'Heading',
    unit: '°',
    min: 0,
    max: 360,
    help: 'Of travel towards the goal, clockwise from north.',
  },
  level: { label: 'Level', unit: 'm', min: -12_000, max: 30_000, help: 'The height of the road here.' },
  grade: { label: 'Grade', unit: '%', min: -100, max: 100, help: 'Positive climbs towards the goal.' },
} satisfies Record<string, NumberSpec>;

export const waypointSchema = z.strictObject({
  x: coordinateSchema,
  y: coordinateSchema,
  tolerance: numberSchema(TOLERANCE).optional(),
  ...optionalNumbers(TIE_IN_NUMBERS),
  leg: legSchema.optional(),
  isGoal: z
    .literal(true)
    .optional()
    .meta({ description: 'On a route’s only waypoint, where the start is lacking.' }),
});

export type WaypointContent = z.infer<typeof waypointSchema>;

/** What a design must do at a waypoint. A trace ignores these. */
export type WaypointRules = Omit<WaypointContent, 'x' | 'y' | 'isGoal'>;

export const WAYPOINT = {
  label: 'Waypoint',
  nameAt: waypointName,
  schema: waypointSchema,
  layout: { hasPosition: true, isLenient: true },
  fields: {
    tolerance: TOLERANCE,
    ...TIE_IN_NUMBERS,
    leg: { label: 'Leg', describe: legChanges },
    isGoal: { label: 'End', describe: () => [] },
  },
  isAlwaysListed: true,
  inputs: {},
} satisfies RecordKind<WaypointContent>;

/** Where a route's waypoints stand among those that it will have, once it has both ends. */
export function slotsOf(waypoints: readonly WaypointContent[]): { first: number; count: number } {
  const lacksStart = waypoints.length === 1 && waypoints[0].isGoal === true;
  return { first: Number(lacksStart), count: Math.max(2, waypoints.length) };
}

/** The index of the end that is placed next. Undefined where the route has both. */
export function missingEnd(waypoints: readonly WaypointContent[]): number | undefined {
  return waypoints.length < 2 ? waypoints.length - slotsOf(waypoints).first : undefined;
}

/** Only what applies to each: a via point that became an end still remembers its tolerance. */
export function designWaypoints(waypoints: readonly WaypointContent[]): DesignWaypoint[] {
  return waypoints.map(({ x, y, tolerance, heading, level, grade, leg: written }, index) => {
    const leg = index < waypoints.length - 1 ? inForce(written) : undefined;
    const isEnd = index === 0 || index === waypoints.length - 1;
    return { ...(isEnd ? { x, y, heading, level, grade } : { x, y, tolerance }), ...(leg && { leg }) };
  });
}
