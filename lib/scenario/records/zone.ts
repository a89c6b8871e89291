import { z } from 'zod';
import { ZONE_RULES, type Position, type Zone, type ZoneRule } from '../../land';
import { numberSchema, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { geometrySchema } from './geometry';

export const ZONE_RULE_LABELS: Record<ZoneRule, string> = { avoid: 'Avoid', water: 'Water', cost: 'Cost' };

export const ZONE_RULE_HELP: Record<ZoneRule, string> = {
  avoid: 'No road or bridge enters it. A tunnel may pass beneath.',
  water: 'A bridge or a tunnel crosses it, or under a design rainfall, a narrow line gets a culvert.',
  cost: 'Road or bridge inside it costs more.',
};

export const ZONE_WIDTH: NumberSpec = {
  label: 'Width',
  unit: 'm',
  min: 0,
  max: 100_000,
  help: 'Of the strip along the line.',
};
export const ZONE_PRICE: NumberSpec = {
  label: 'Price',
  unit: 'per m',
  min: 0,
  max: 1e9,
  help: 'Added to each stretch of road or bridge inside.',
};
export const ZONE_HEADROOM: NumberSpec = {
  label: 'Headroom',
  unit: 'm',
  min: 0,
  max: 500,
  help: 'A designed road bridges it at least this high.',
};

/** Metres that new water starts with: a deck and its girders, and a metre of freeboard under them. */
export const USUAL_HEADROOM = 3;

export const zoneSchema = z
  .strictObject({
    name: nameSchema.default('Zone'),
    rule: z.enum(ZONE_RULES),
    width: numberSchema(ZONE_WIDTH).optional(),
    price: numberSchema(ZONE_PRICE).optional(),
    headroom: numberSchema(ZONE_HEADROOM).optional(),
    geometry: geometrySchema,
  })
  .refine((zone) => zone.rule !== 'cost' || zone.price !== undefined, {
    path: ['price'],
    error: 'is needed in a cost zone',
  })
  .refine((zone) => zone.geometry.type !== 'LineString' || zone.width !== undefined, {
    path: ['width'],
    error: 'is needed for a line',
  })
  .refine(({ geometry }) => geometry.type !== 'LineString' || geometry.coordinates.length !== 1, {
    path: ['geometry', 'coordinates'],
    error: 'needs at least two points',
  }) satisfies z.ZodType<Zone>;

export const ZONE = {
  label: 'Zone',
  schema: zoneSchema,
  isAlwaysListed: true,
  fields: {
    rule: { label: 'Rule', names: ZONE_RULE_LABELS },
    width: ZONE_WIDTH,
    price: ZONE_PRICE,
    headroom: ZONE_HEADROOM,
    geometry: { label: 'Outline', changed: 'Its shape changed.' },
  },
  inputs: {
    land: ({ rule, width, price, headroom, geometry }) => ({ rule, width, price, headroom, geometry }),
  },
} satisfies RecordKind<Zone>;

/** A zone's points as a person edits them: its rings or its line, without a ring's repeated first corner. */
export function cornersOf({ geometry }: Pick<Zone, 'geometry'>): Position[][] {
  return geometry.type === 'Polygon'
    ? geometry.coordinates.map((ring) => ring.slice(0, -1))
    : [geometry.coordinates];
}

/** The inverse of `cornersOf`. */
export function geometryFrom(type: Zone['geometry']['type'], corners: Position[][]): Zone['geometry'] {
  return type === 'Polygon'
    ? { type, coordinates: corners.map((ring) => [...ring, ring[0]]) }
    : { type, coordinates: corners[0] };
}

export const FEWEST_CORNERS = { Polygon: 3, LineString: 2 } as const;
