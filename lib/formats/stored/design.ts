import { z } from 'zod';
import { MAX_ALTERNATIVES, type DesignResult } from '../../solvers';
import { fromStoredMask, storedMaskSchema, toStoredMask } from './mask';
import { fromStoredRoad, storedRoadSchema, toStoredRoad } from './road';

const soundRoad = storedRoadSchema.refine(({ breaches }) => breaches.length === 0, {
  error: 'breaks a rule, so it is no success',
});

export const storedDesignSchema = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('ok'),
    road: soundRoad,
    alternatives: z.array(soundRoad).max(MAX_ALTERNATIVES),
  }),
  z.object({
    status: z.literal('no-route'),
    reason: z.string(),
    leg: z.int().min(0),
    reached: storedMaskSchema.optional(),
    drawn: storedRoadSchema.optional(),
  }),
]);

type StoredDesign = z.infer<typeof storedDesignSchema>;

export function toStoredDesign(result: DesignResult): StoredDesign {
  if (result.status === 'ok')
    return {
      ...result,
      road: toStoredRoad(result.road),
      alternatives: result.alternatives.map(toStoredRoad),
    };
  const { reached, drawn } = result;
  return { ...result, reached: reached && toStoredMask(reached), drawn: drawn && toStoredRoad(drawn) };
}

export function fromStoredDesign(stored: StoredDesign): DesignResult {
  if (stored.status === 'ok')
    return {
      ...stored,
      road: fromStoredRoad(stored.road),
      alternatives: stored.alternatives.map(fromStoredRoad),
    };
  const { reached, drawn } = stored;
  return { ...stored, reached: reached && fromStoredMask(reached), drawn: drawn && fromStoredRoad(drawn) };
}
