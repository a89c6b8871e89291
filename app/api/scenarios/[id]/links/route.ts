import { memberHandler } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

export const GET = memberHandler(
  async ({ params, person }) => Response.json(await services().links.sharing(person, params.id)),
  'owner',
);
