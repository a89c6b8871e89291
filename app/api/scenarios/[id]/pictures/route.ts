import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored/picture';
import { smallBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { asUpload } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const POST = memberHandler(async (call) => {
  const pictureId = await asUpload(call, MAX_PICTURE_MEGABYTES, async () =>
    services().actions.addPicture(
      call.params.id,
      await smallBody(call.request, MAX_PICTURE_MEGABYTES * 1024),
    ),
  );
  return Response.json({ pictureId }, { status: 201 });
}, 'editor');
