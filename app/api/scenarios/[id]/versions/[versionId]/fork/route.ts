import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async ({ params, person, version }) =>
  Response.json(await services().versions.fork(params.id, person, version), { status: 201 }),
);
