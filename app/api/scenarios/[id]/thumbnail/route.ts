import { MAX_THUMBNAIL_KILOBYTES, MAX_THUMBNAIL_PIXELS } from '@/lib/collab/protocol';
import { wholeJpegSize } from '@/lib/formats/picture-size';
import { smallBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

export const GET = memberHandler(async ({ request, params }) => {
  const jpeg = await services().thumbnails.find(params.id);
  if (!jpeg) throw new Refusal(404, 'This scenario has no thumbnail yet.');
  const isDated = new URL(request.url).searchParams.has('at');
  return new Response(jpeg, {
    headers: {
      'Content-Type': 'image/jpeg',
      'Cache-Control': isDated ? 'private, max-age=86400' : 'no-store',
    },
  });
});

export const PUT = memberHandler(async ({ request, params }) => {
  const jpeg = await smallBody(request, MAX_THUMBNAIL_KILOBYTES);
  const size = wholeJpegSize(jpeg);
  if (!size) throw new Refusal(400, 'A thumbnail must be a whole JPEG.');
  if (Math.max(size.width, size.height) > MAX_THUMBNAIL_PIXELS) {
    throw new Refusal(
      400,
      `A thumbnail may be up to ${MAX_THUMBNAIL_PIXELS} pixels a side, not ${size.width} by ${size.height}.`,
    );
  }
  await services().thumbnails.put(params.id, jpeg);
  return noContent();
}, 'editor');
