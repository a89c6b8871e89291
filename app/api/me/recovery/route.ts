import { handler, noContent } from '@/lib/server/http/handler';

export const POST = handler(async ({ person, recovery }) =>
  Response.json({ key: await recovery.renew(person) }, { status: 201 }),
);

export const DELETE = handler(async ({ person, recovery }) => {
  await recovery.revoke(person);
  return noContent();
});
