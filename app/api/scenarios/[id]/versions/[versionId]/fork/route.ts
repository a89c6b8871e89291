import { asCopy } from '@/lib/server/http/quota';
import { versionHandler } from '@/lib/server/http/version-handler';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version } = call;
  const admission = await asCopy(call, 'whole', () =>
    services().versions.fork(params.id, person, version, request.signal),
  );
  return Response.json(admission, { status: 201 });
});
