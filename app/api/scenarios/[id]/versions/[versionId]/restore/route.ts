import { noContent } from '@/lib/server/http/handler';
import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async ({ request, params, person, version }) => {
  await services().versions.restore(params.id, person, version, request.signal);
  return noContent();
}, 'editor');
