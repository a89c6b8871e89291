import { formBody, MAX_UPLOAD_MEGABYTES, partOf } from '@/lib/server/http/body';
import { asUpload, memberHandler, noContent } from '@/lib/server/http/handler';

export const PUT = memberHandler(async (call) => {
  const { request, params, person, versions } = call;
  await asUpload(call, MAX_UPLOAD_MEGABYTES, async () => {
    const terrain = await partOf(await formBody(request), 'terrain');
    await versions.replaceTerrain(params.id, person, terrain, request.signal);
  });
  return noContent();
}, 'editor');
