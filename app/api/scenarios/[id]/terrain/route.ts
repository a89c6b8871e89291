import { formBody, MAX_UPLOAD_MEGABYTES } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { asUpload } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const PUT = memberHandler(async (call) => {
  const { request, params, person } = call;
  await asUpload(call, MAX_UPLOAD_MEGABYTES, async () => {
    const part = await formBody(request, MAX_UPLOAD_MEGABYTES);
    await services().versions.replaceTerrain(params.id, person, await part('terrain'), request.signal);
  });
  return noContent();
}, 'editor');
