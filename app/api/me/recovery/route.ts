import { handler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const POST = handler(async ({ person }) =>
  Response.json({ key: await services().recovery.renew(person) }, { status: 201 }),
);

export const DELETE = handler(async ({ person }) => {
  await services().recovery.revoke(person);
  return noContent();
});
