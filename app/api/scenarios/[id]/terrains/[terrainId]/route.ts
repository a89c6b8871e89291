import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { memberHandler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';
import { services } from '@/lib/server/services';

export const GET = memberHandler<{ id: string; terrainId: string }>(async ({ params: { id, terrainId } }) => {
  const terrain = SHA256_HEX.test(terrainId) && (await services().terrains.open(id, terrainId));
  if (!terrain) throw new Refusal(404, 'This scenario has no such terrain.');
  return new Response(terrain.body, {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Length': String(terrain.byteCount),
      'Cache-Control': 'private, max-age=31536000, immutable',
    },
  });
});
