import { z } from 'zod';
import type { Footprint, Position } from '../../land';
import { FOOTPRINT_LIMITS, packFootprints, unpackFootprints } from '../packed-footprints';
import { pastLimit } from '../validate';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import { positionSchema } from './geometry';

const outlinesSchema = z
  .array(
    z
      .array(positionSchema)
      .refine((ring) => footprintFrom(ring).length >= 3, { error: 'needs at least three corners' }),
  )
  .max(FOOTPRINT_LIMITS.buildings, { abort: true })
  .transform((rings) => packFootprints(rings.map(footprintFrom)));

const packedSchema = z
  .string()
  .max(FOOTPRINT_LIMITS.characters, { abort: true })
  .refine((text) => unpackFootprints(text) !== undefined, {
    error: 'is damaged, or was saved by a newer Trasa',
  });

/** Buildings that were imported together. A file may list their outlines in place of the packed text. */
export const buildingSetSchema = z.strictObject({
  name: nameSchema.default('Buildings'),
  footprints: z.union([packedSchema, outlinesSchema], { error: ({ input }) => faultOf(input) }),
});

/** A union reports only that neither form fits, so a limit is named here. */
function faultOf(footprints: unknown): string {
  const excess = Array.isArray(footprints)
    ? pastLimit(footprints.length, FOOTPRINT_LIMITS.buildings, 'buildings')
    : typeof footprints === 'string' &&
      pastLimit(footprints.length, FOOTPRINT_LIMITS.characters, 'bytes of outlines');
  return excess ? `has ${excess}` : 'must be a list of outlines, each a list of [x, y]';
}

export type BuildingSet = z.infer<typeof buildingSetSchema>;

export const BUILDING_SET = {
  label: 'Buildings',
  schema: buildingSetSchema,
  limit: {
    count: FOOTPRINT_LIMITS.sets,
    of: 'sets of buildings',
    excess: excessOutlines,
    remedy: 'Leave out those that are far from any route.',
  },
  // A set is added or deleted whole.
  fields: { footprints: { label: 'Footprints', describe: () => [] } },
  inputs: { footprints: footprintsIn },
} satisfies RecordKind<BuildingSet>;

function excessOutlines(sets: readonly BuildingSet[]): string | undefined {
  const characters = sets.reduce((sum, { footprints }) => sum + footprints.length, 0);
  return (
    pastLimit(characters, FOOTPRINT_LIMITS.characters, 'bytes of outlines') ??
    pastLimit(sets.flatMap(footprintsIn).length, FOOTPRINT_LIMITS.buildings, 'buildings')
  );
}

export function footprintsIn({ footprints }: BuildingSet): readonly Footprint[] {
  return unpackFootprints(footprints) ?? [];
}

/** The ring may repeat its first corner. */
export function footprintFrom(ring: readonly Position[]): Footprint {
  const corners = String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring;
  return corners.map(([x, y]) => ({ x, y }));
}
