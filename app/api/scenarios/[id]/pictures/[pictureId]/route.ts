import { checkPicture } from '@/lib/formats/stored/picture';
import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { memberHandler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const GET = memberHandler<'pictureId'>(async ({ params: { id, pictureId }, pictures }) => {
  const picture = SHA256_HEX.test(pictureId) && (await pictures.find(id, pictureId));
  if (!picture) throw new Refusal(404, 'This scenario has no such picture.');
  return new Response(picture, {
    headers: {
      'Content-Type': checkPicture(picture),
      'Cache-Control': 'private, max-age=31536000, immutable',
    },
  });
});
