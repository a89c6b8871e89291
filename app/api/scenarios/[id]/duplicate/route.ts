import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

/** Open to viewers, who can read all that the copy holds. */
export const POST = memberHandler(async ({ params, person }) =>
  Response.json(await services().actions.duplicate(person, params.id), { status: 201 }),
);
