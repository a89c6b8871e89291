import { noContent, versionHandler } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version, versions } = call;
  await asCopy(call, 'document', () => versions.restore(params.id, person, version, request.signal));
  return noContent();
}, 'editor');
