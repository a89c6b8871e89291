import { noContent } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';
import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version } = call;
  await asCopy(call, 'document', () =>
    services().versions.restore(params.id, person, version, request.signal),
  );
  return noContent();
}, 'editor');
