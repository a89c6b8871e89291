import { versionHandler } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version } = call;
  const membership = await asCopy(call, 'whole', () =>
    services().versions.fork(params.id, person, version, request.signal),
  );
  return Response.json(membership, { status: 201 });
});
