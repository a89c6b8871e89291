import { SHA256_HEX } from '@/lib/scenario/input-hash';
import { memberHandler } from '@/lib/server/http/handler';
import { Refusal } from '@/lib/server/refusal';

export const GET = memberHandler<'terrainId'>(async ({ params: { id, terrainId }, terrains }) => {
  const terrain = SHA256_HEX.test(terrainId) && (await terrains.open(id, terrainId));
  if (!terrain) throw new Refusal(404, 'This scenario has no such terrain.');
  return new Response(terrain.body, {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Length': String(terrain.byteCount),
      'Cache-Control': 'private, max-age=31536000, immutable',
    },
  });
});
