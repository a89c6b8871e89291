import { asCopy, memberHandler } from '@/lib/server/http/handler';

/** Open to viewers, who can read all that the copy holds. */
export const POST = memberHandler(async (call) => {
  const membership = await asCopy(call, 'whole', () => call.scenarios.duplicate(call.person, call.params.id));
  return Response.json(membership, { status: 201 });
});
