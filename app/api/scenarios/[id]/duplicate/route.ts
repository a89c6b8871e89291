import { memberHandler } from '@/lib/server/http/handler';
import { asCopy } from '@/lib/server/http/quota';
import { services } from '@/lib/server/services';

/** Open to viewers, who can read all that the copy holds. */
export const POST = memberHandler(async (call) => {
  const membership = await asCopy(call, 'whole', () =>
    services().actions.duplicate(call.person, call.params.id),
  );
  return Response.json(membership, { status: 201 });
});
