import { noContent, versionHandler } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version } = call;
  await asCopy(call, 'document', () =>
    services().versions.restore(params.id, person, version, request.signal),
  );
  return noContent();
}, 'editor');
