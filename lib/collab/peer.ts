import { z } from 'zod';
import { coordinateSchema } from '../scenario/records/geometry';
import { cameraPoseSchema } from './camera-pose';
import { claimSchema } from './claims';
import { ROLES } from './protocol';

export const MOST_LINE_POINTS = 64;
export const MOST_CLAIMS = 16;

const id = z.string().max(64);
const point = z.object({ x: coordinateSchema, y: coordinateSchema });

/** A part of the wrong shape is left out, and the rest still shows. */
function lenient<Part extends z.ZodType>(part: Part): z.ZodCatch<z.ZodOptional<Part>> {
  return part.optional().catch(undefined);
}

const activitySchema = z.object({
  /** They are looking at a version, and so at other roads than ours. */
  isAway: lenient(z.boolean()),
  cursor: lenient(point),
  camera: lenient(cameraPoseSchema),
  /** The client whose camera they follow. */
  following: lenient(z.number()),
  /** A waypoint's or zone's id, or a route's with the place of a point of its locked line. */
  selection: lenient(z.object({ id, point: point.optional() })),
  /** A drag or a drawing under way: the point in hand, and the line that hangs on it. */
  drag: lenient(z.object({ point, waypointId: id.optional(), line: z.array(point).max(MOST_LINE_POINTS) })),
  claims: lenient(z.array(claimSchema).max(MOST_CLAIMS)),
});

/** What a browser says of itself in its awareness state. */
export type Activity = z.infer<typeof activitySchema>;

/** The server writes `person` and `role`, whatever the browser sent. */
const stateSchema = activitySchema.extend({
  person: z.object({ id: z.string(), name: z.string(), colour: z.string().regex(/^#[0-9a-f]{6}$/i) }),
  role: z.enum(ROLES),
});

/** Another tab that has the scenario open. */
export type Peer = z.infer<typeof stateSchema> & { clientId: number };

export function readPeer(clientId: number, state: unknown): Peer | undefined {
  const { data } = stateSchema.safeParse(state);
  return data && !data.isAway ? { clientId, ...data } : undefined;
}
