import { z } from 'zod';
import { nameSchema } from '@/lib/scenario/records/name';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { noContent, versionHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const GET = versionHandler(async ({ version }) => Response.json(version));

export const PATCH = versionHandler(async ({ request, params, version }) => {
  const { name } = validate(z.object({ name: nameSchema }), await smallJsonBody(request));
  await services().versions.rename(params.id, version.id, name);
  return noContent();
}, 'editor');
