import { noContent, versionHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const GET = versionHandler<{ id: string; versionId: string; inputHash: string }>(
  async ({ params, version }) => {
    const isOwn = Object.values(version.content.roads).includes(params.inputHash);
    const json = isOwn ? await services().versions.result(params.id, version, params.inputHash) : null;
    if (json === null) return noContent();
    return new Response(json, { headers: { 'Content-Type': 'application/json' } });
  },
);
