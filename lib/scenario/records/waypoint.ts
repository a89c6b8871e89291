import { z } from 'zod';
import { waypointName } from '../../land';
import type { DesignWaypoint } from '../../road';
import { numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';

export const COORDINATE: NumberSpec = {
  label: 'Coordinate',
  unit: 'map m',
  min: -1e9,
  max: 1e9,
  help: 'On the terrain’s grid, always in metres.',
};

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

export const coordinateSchema = numberSchema(COORDINATE);

export const waypointSchema = z.strictObject({
  x: coordinateSchema,
  y: coordinateSchema,
  tolerance: numberSchema(TOLERANCE).optional(),
  ...optionalNumbers(TIE_IN_NUMBERS),
});

export type WaypointContent = z.infer<typeof waypointSchema>;

/** What a design must do at a waypoint. A trace ignores these. */
export type WaypointRules = Omit<WaypointContent, 'x' | 'y'>;

export const WAYPOINT = {
  label: 'Waypoint',
  nameAt: waypointName,
  schema: waypointSchema,
  layout: { hasPosition: true, isLenient: true },
  fields: { tolerance: TOLERANCE, ...TIE_IN_NUMBERS },
  inputs: {},
} satisfies RecordKind<WaypointContent>;

/** Only what applies to each: a via point that became an end still remembers its tolerance. */
export function designWaypoints(waypoints: readonly WaypointContent[]): DesignWaypoint[] {
  return waypoints.map(({ x, y, tolerance, heading, level, grade }, index) =>
    index === 0 || index === waypoints.length - 1 ? { x, y, heading, level, grade } : { x, y, tolerance },
  );
}
