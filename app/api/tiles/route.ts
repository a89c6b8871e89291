import { MISSING_TILES_HEADER } from '@/lib/collab/tiles-api';
import { placeSchema } from '@/lib/scenario/records/import-settings';
import { jsonBody } from '@/lib/server/http/body';
import { handler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const GET = handler(async ({ tiles }) => Response.json({ available: tiles !== null }));

export const POST = handler(async ({ request, tiles }) => {
  if (!tiles) throw new Refusal(404, 'This server builds no terrain from map tiles. Use an elevation file.');
  const { bytes, missingTiles } = await tiles.build(await jsonBody(request, placeSchema), request.signal);
  return new Response(bytes, {
    headers: { 'Content-Type': 'application/octet-stream', [MISSING_TILES_HEADER]: String(missingTiles) },
  });
});
