import { z } from 'zod';
import { isSameValue } from '../keep-unchanged';
import { numberSchema, optionalNumbers, type NumberSpec } from '../number-spec';
import { DRAINAGE_NUMBERS } from './drainage';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { SERVED_WITHIN } from './people';
import { coordinateSchema } from './geometry';
import { REPORT_SHAPE, TITLE_BLOCK_FIELDS } from './title-block';
import { TRAFFIC_ERROR, TRAFFIC_NUMBERS } from './traffic';
import { USUAL_HEADROOM, ZONE_HEADROOM } from './zone';

export const WATER_LEVEL: NumberSpec = {
  label: 'Water level',
  unit: 'm',
  min: -12_000,
  max: 30_000,
  help: 'All ground below it is water.',
};

export const WATER_HEADROOM: NumberSpec = { ...ZONE_HEADROOM, label: 'Headroom over water' };

export const TERRAIN_ERROR: NumberSpec = {
  label: 'Terrain error',
  unit: 'm',
  min: 0,
  max: 50,
  help: 'The standard error of a height against its neighbours. It widens the estimate’s range.',
};

export const waterLevelSchema = numberSchema(WATER_LEVEL);

/** A north-up picture that is draped over the terrain. Its edges are in the terrain's metres. */
export const photoSchema = z.strictObject({
  name: nameSchema,
  /** The content hash of the stored picture. */
  pictureId: z.string().regex(/^[0-9a-f]{64}$/),
  west: coordinateSchema,
  south: coordinateSchema,
  east: coordinateSchema,
  north: coordinateSchema,
});

export type Photo = z.infer<typeof photoSchema>;

const headSchema = z.strictObject({
  name: nameSchema,
  waterLevel: waterLevelSchema.optional(),
  waterHeadroom: numberSchema(WATER_HEADROOM).optional(),
  servedWithin: numberSchema(SERVED_WITHIN).optional(),
  photo: photoSchema.optional(),
  ...optionalNumbers(DRAINAGE_NUMBERS),
  terrainError: numberSchema(TERRAIN_ERROR).optional(),
  ...optionalNumbers(TRAFFIC_NUMBERS),
  trafficError: numberSchema(TRAFFIC_ERROR).optional(),
  ...REPORT_SHAPE,
});

export type Head = z.infer<typeof headSchema>;

/** The values of which a scenario has just one. */
export const HEAD = {
  label: 'Scenario',
  schema: headSchema,
  layout: { isLenient: true },
  fields: {
    terrainId: { label: 'Terrain', changed: 'The terrain was replaced.' },
    waterLevel: WATER_LEVEL,
    waterHeadroom: WATER_HEADROOM,
    servedWithin: SERVED_WITHIN,
    photo: { label: 'Photo', describe: photoChanges },
    ...DRAINAGE_NUMBERS,
    terrainError: TERRAIN_ERROR,
    ...TRAFFIC_NUMBERS,
    trafficError: TRAFFIC_ERROR,
    ...TITLE_BLOCK_FIELDS,
    recommendation: { label: 'Recommendation', changed: 'The recommendation changed.' },
  },
  inputs: { land: waterOf },
} satisfies RecordKind<Head>;

/** A headroom counts only while there is water. */
export function waterOf({ waterLevel, waterHeadroom }: Head): Pick<Head, 'waterLevel' | 'waterHeadroom'> {
  return { waterLevel, waterHeadroom: waterLevel === undefined ? undefined : waterHeadroom };
}

/** What a scenario with no water gets with its first water level. */
export function newWater(waterLevel: number | undefined): Pick<Head, 'waterLevel' | 'waterHeadroom'> {
  return { waterLevel, waterHeadroom: waterLevel === undefined ? undefined : USUAL_HEADROOM };
}

function photoChanges({ photo: before }: Head, { photo: after }: Head): string[] {
  if (isSameValue(before, after)) return [];
  return [after ? `“${after.name}” was draped over the terrain.` : 'The photo was removed.'];
}
