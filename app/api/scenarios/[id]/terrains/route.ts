import { formBody, MAX_UPLOAD_MEGABYTES, partOf } from '@/lib/server/http/body';
import { asUpload, memberHandler } from '@/lib/server/http/handler';

export const POST = memberHandler(async (call) => {
  const { request, params, person, versions } = call;
  const terrainId = await asUpload(call, MAX_UPLOAD_MEGABYTES, async () => {
    const terrain = await partOf(await formBody(request), 'terrain');
    return versions.prepareTerrain(params.id, person, terrain, request.signal);
  });
  return Response.json({ terrainId }, { status: 201 });
}, 'editor');
