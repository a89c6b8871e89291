import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored/picture';
import { bytesBody } from '@/lib/server/http/body';
import { asUpload, memberHandler } from '@/lib/server/http/handler';

export const POST = memberHandler(async (call) => {
  const pictureId = await asUpload(call, MAX_PICTURE_MEGABYTES, async () =>
    call.scenarios.addPicture(call.params.id, await bytesBody(call.request, MAX_PICTURE_MEGABYTES)),
  );
  return Response.json({ pictureId }, { status: 201 });
}, 'editor');
