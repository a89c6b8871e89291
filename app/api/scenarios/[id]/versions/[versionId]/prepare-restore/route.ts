import { asCopy, noContent, versionHandler } from '@/lib/server/http/handler';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version, versions } = call;
  await asCopy(call, 'document', () => versions.prepareRestore(params.id, person, version, request.signal));
  return noContent();
}, 'editor');
