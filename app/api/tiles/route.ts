import { MISSING_TILES_HEADER } from '@/lib/collab/tiles-api';
import { placeSchema } from '@/lib/scenario/records/import-settings';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

export const GET = handler(async () => Response.json({ available: services().tiles !== null }));

export const POST = handler(async ({ request }) => {
  const { tiles } = services();
  if (!tiles) throw new Refusal(404, 'This server builds no terrain from map tiles. Use an elevation file.');
  const { bytes, missingTiles } = await tiles.build(
    validate(placeSchema, await smallJsonBody(request)),
    request.signal,
  );
  return new Response(bytes, {
    headers: { 'Content-Type': 'application/octet-stream', [MISSING_TILES_HEADER]: String(missingTiles) },
  });
});
