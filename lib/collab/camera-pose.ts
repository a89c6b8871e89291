import { z } from 'zod';
import type { Viewpoint } from '../landscape/camera/pose';
import { coordinateSchema } from '../scenario/records/geometry';

export type { Viewpoint };

const place = z.object({ x: coordinateSchema, y: coordinateSchema, z: coordinateSchema });

export const cameraPoseSchema = z
  .object({ eye: place, target: place })
  .refine(({ eye, target }) => Math.hypot(eye.x - target.x, eye.y - target.y, eye.z - target.z) >= 1);

const VERSION = '1';

/** For a link: the version and six whole numbers of decimetres, joined by underscores. */
export function encodePose({ eye, target }: Viewpoint): string {
  const metres = [eye, target].flatMap(({ x, y, z }) => [x, y, z]);
  return [VERSION, ...metres.map((value) => Math.round(10 * value))].join('_');
}

/** Undefined for anything that is no pose: a link with a damaged camera still opens. */
export function decodePose(text = ''): Viewpoint | undefined {
  const [version, ...parts] = text.split('_');
  if (version !== VERSION || parts.length !== 6) return undefined;
  const [eye, target] = [parts.slice(0, 3), parts.slice(3)].map((decimetres) => {
    const [x, y, z] = decimetres.map((part) => parseInt(part, 10) / 10);
    return { x, y, z };
  });
  return cameraPoseSchema.safeParse({ eye, target }).data;
}
