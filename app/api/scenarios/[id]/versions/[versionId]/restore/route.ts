import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async ({ params, person, version }) => {
  await services().versions.restore(params.id, person, version);
  return new Response(null, { status: 204 });
}, 'editor');
