import { z } from 'zod';
import { LEG_STRUCTURES, type LegRules, type LegStructure } from '../../road';
import { isSameValue } from '../keep-unchanged';
import { numberSchema, type NumberSpec } from '../number-spec';
import { alignmentSchema, geometrySchema } from './geometry';

export const LEG_STRUCTURE_LABELS: Record<LegStructure | 'any', string> = {
  any: 'Whatever pays',
  tunnel: 'Must tunnel',
  bridge: 'Must bridge',
  noTunnel: 'No tunnels',
  none: 'No structures',
};

export const APPROACH: NumberSpec = {
  label: 'Approach',
  unit: 'm',
  min: 0,
  max: 100_000,
  help: 'Within this of each of the leg’s waypoints, the road may be in the open.',
};

export const CORRIDOR_WIDTH: NumberSpec = {
  label: 'Corridor width',
  unit: 'm',
  min: 5,
  max: 100_000,
  help: 'The centreline stays within half of it from the line.',
};

const corridorSchema = z
  .strictObject({ geometry: geometrySchema, width: numberSchema(CORRIDOR_WIDTH).optional() })
  .refine(({ geometry, width }) => geometry.type === 'Polygon' || width !== undefined, {
    path: ['width'],
    error: 'is needed for a line',
  })
  .refine(({ geometry }) => geometry.coordinates.length >= (geometry.type === 'Polygon' ? 1 : 2), {
    path: ['geometry', 'coordinates'],
    error: 'needs an outline, or at least two points',
  });

export const legSchema = z
  .strictObject({
    structure: z.enum(LEG_STRUCTURES).optional(),
    approach: numberSchema(APPROACH).optional(),
    corridor: corridorSchema.optional(),
    kept: alignmentSchema.optional(),
    keptFrom: alignmentSchema.optional(),
  })
  .meta({
    description: 'What a design must do from this waypoint to the next.',
  }) satisfies z.ZodType<LegRules>;

/** Undefined where it asks for nothing, so that it stays out of the input hash. */
export function inForce({ structure, approach, corridor, kept, keptFrom }: LegRules = {}):
  LegRules | undefined {
  if (kept) return { kept, keptFrom };
  if (!structure && !corridor) return undefined;
  return {
    structure,
    approach: structure === 'tunnel' || structure === 'bridge' ? approach : undefined,
    corridor,
  };
}

/** Such as "must tunnel, in a corridor". Empty where it asks for nothing. */
export function legSummary(leg: LegRules | undefined): string {
  const { structure, corridor, kept } = inForce(leg) ?? {};
  const parts = [structure && LEG_STRUCTURE_LABELS[structure].toLowerCase(), corridor && 'in a corridor'];
  return kept ? 'kept as it is' : parts.filter(Boolean).join(', ');
}

export function legChanges(
  { leg: before }: { leg?: LegRules },
  { leg: after }: { leg?: LegRules },
): string[] {
  if (isSameValue(inForce(before), inForce(after))) return [];
  const [was, is] = [before, after].map((leg) => legSummary(leg) || 'free');
  return [was === is ? 'The rules of the leg after it changed.' : `The leg after it: ${was} → ${is}.`];
}
