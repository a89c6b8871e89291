import { MAX_PICTURE_MEGABYTES } from '@/lib/formats/stored-picture';
import { smallBody } from '@/lib/server/http/body';
import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const POST = memberHandler(async ({ request, params }) => {
  const picture = await smallBody(request, MAX_PICTURE_MEGABYTES * 1024);
  return Response.json(
    { pictureId: await services().actions.addPicture(params.id, picture) },
    { status: 201 },
  );
}, 'editor');
