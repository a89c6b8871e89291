import { z } from 'zod';
import { isSameValue } from '../keep-unchanged';
import { numberSchema, type NumberSpec } from '../number-spec';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { SERVED_WITHIN } from './people';
import { photoSchema } from './photo';

export const WATER_LEVEL: NumberSpec = {
  label: 'Water level',
  unit: 'm',
  min: -12_000,
  max: 30_000,
  help: 'All ground below it is water.',
};

export const waterLevelSchema = numberSchema(WATER_LEVEL);

const headSchema = z.strictObject({
  name: nameSchema,
  waterLevel: waterLevelSchema.optional(),
  servedWithin: numberSchema(SERVED_WITHIN).optional(),
  photo: photoSchema.optional(),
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
    servedWithin: SERVED_WITHIN,
    photo: { label: 'Photo', describe: photoChanges },
  },
  inputs: { land: ({ waterLevel }) => ({ waterLevel }) },
} satisfies RecordKind<Head>;

function photoChanges({ photo: before }: Head, { photo: after }: Head): string[] {
  if (isSameValue(before, after)) return [];
  return [after ? `“${after.name}” was draped over the terrain.` : 'The photo was removed.'];
}
