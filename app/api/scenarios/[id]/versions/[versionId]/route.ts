import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { validate } from '@/lib/scenario/validate';
import { jsonBody } from '@/lib/server/http/body';
import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const GET = versionHandler(async ({ version }) => Response.json(version));

export const PATCH = versionHandler(async ({ request, params, version }) => {
  const { name } = validate(z.object({ name: nameSchema }), await jsonBody(request));
  await services().versions.rename(params.id, version.id, name);
  return new Response(null, { status: 204 });
}, 'editor');
