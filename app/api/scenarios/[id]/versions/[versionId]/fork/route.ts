import { asCopy, versionHandler } from '@/lib/server/http/handler';

export const POST = versionHandler(async (call) => {
  const { request, params, person, version, versions } = call;
  const membership = await asCopy(call, 'whole', () =>
    versions.fork(params.id, person, version, request.signal),
  );
  return Response.json(membership, { status: 201 });
});
