import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { jsonBody } from '@/lib/server/http/body';
import { noContent, versionHandler } from '@/lib/server/http/handler';

export const GET = versionHandler(async ({ version }) => Response.json(version));

export const PATCH = versionHandler(async ({ request, params, version, versions }) => {
  const { name } = await jsonBody(request, z.object({ name: nameSchema }));
  await versions.rename(params.id, version.id, name);
  return noContent();
}, 'editor');
