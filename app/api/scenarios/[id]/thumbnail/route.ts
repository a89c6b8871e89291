import { MAX_THUMBNAIL_KILOBYTES, MAX_THUMBNAIL_PIXELS } from '@/lib/collab/protocol';
import { wholeJpegSize } from '@/lib/formats/picture-size';
import { bytesBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const GET = memberHandler(async ({ request, params, thumbnails }) => {
  const jpeg = await thumbnails.find(params.id);
  if (!jpeg) throw new Refusal(404, 'This scenario has no thumbnail yet.');
  const isDated = new URL(request.url).searchParams.has('at');
  return new Response(jpeg, {
    headers: {
      'Content-Type': 'image/jpeg',
      'Cache-Control': isDated ? 'private, max-age=86400' : 'no-store',
    },
  });
});

export const PUT = memberHandler(async ({ request, params, thumbnails }) => {
  const jpeg = await bytesBody(request, MAX_THUMBNAIL_KILOBYTES / 1024);
  const size = wholeJpegSize(jpeg);
  if (!size) throw new Refusal(400, 'A thumbnail must be a whole JPEG.');
  if (Math.max(size.width, size.height) > MAX_THUMBNAIL_PIXELS) {
    throw new Refusal(
      400,
      `A thumbnail may be up to ${MAX_THUMBNAIL_PIXELS} pixels a side, not ${size.width} by ${size.height}.`,
    );
  }
  await thumbnails.put(params.id, jpeg);
  return noContent();
}, 'editor');
