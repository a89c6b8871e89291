import { memberHandler } from '@/lib/server/http/handler';

export const GET = memberHandler(
  async ({ params, person, links }) => Response.json(await links.sharing(person, params.id)),
  'owner',
);
