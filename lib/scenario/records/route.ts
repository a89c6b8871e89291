import { z } from 'zod';
import { DEFAULT_SPANS, DEFAULT_TRACE } from '../../routing/trace/settings';
import { nameSchema } from './name';
import { traceSettingsSchema } from './trace-settings';
import { waypointSchema } from './waypoint';

export const routeSchema = z.strictObject({
  name: nameSchema,
  waypoints: z.array(waypointSchema),
  trace: traceSettingsSchema,
});

export type RouteContent = z.infer<typeof routeSchema>;

export function newRoute(name: string): RouteContent {
  return { name, waypoints: [], trace: { ...DEFAULT_TRACE, tunnels: DEFAULT_SPANS.tunnels } };
}
