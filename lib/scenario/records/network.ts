import { z } from 'zod';
import { nameSchema } from './name';
import { settleMethod, writtenRouteSchema, type MethodSettings } from './route';
import { MOST_SITES } from './site';

export const MOST_NETWORKS = 20;

export type NetworkContent = {
  name: string;
  /** The ids of the sites that it serves, or absent for all. A deleted one's id stays, for an undo. */
  sites?: string[];
  /** How often it was started afresh. A stored result stays, so another one needs other inputs. */
  restarts?: number;
} & MethodSettings;

export const siteIdsSchema = z.array(z.string().max(64)).max(MOST_SITES);
export const restartsSchema = z.int().min(1);

/** A network as it is written, before `settleMethod`. */
export const writtenNetworkSchema = writtenRouteSchema.pick({ design: true, trace: true }).extend({
  name: nameSchema.default('Network'),
  sites: siteIdsSchema.optional(),
  restarts: restartsSchema.optional(),
});

export const networkSchema = writtenNetworkSchema
  .refine(({ design }) => !design?.alignment, { error: 'has an alignment, which only a route can have' })
  .transform(settleMethod);
