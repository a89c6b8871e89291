import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async ({ request, params, person, version }) =>
  Response.json(await services().versions.fork(params.id, person, version, request.signal), { status: 201 }),
);
