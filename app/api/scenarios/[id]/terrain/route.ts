import { formBody, MAX_UPLOAD_MEGABYTES } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const PUT = memberHandler(async ({ request, params, person }) => {
  const part = await formBody(request, MAX_UPLOAD_MEGABYTES);
  await services().versions.replaceTerrain(params.id, person, await part('terrain'), request.signal);
  return noContent();
}, 'editor');
