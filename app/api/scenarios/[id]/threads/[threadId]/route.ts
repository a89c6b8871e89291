import { z } from 'zod';
import { validate } from '@/lib/scenario/validate';
import { smallJsonBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';
import { services } from '@/lib/server/services';

const changeSchema = z.strictObject({ isResolved: z.boolean() });

export const PATCH = memberHandler<{ id: string; threadId: string }>(async ({ request, params, person }) => {
  const { isResolved } = validate(changeSchema, await smallJsonBody(request));
  await services().threads.setResolved(person, { scenarioId: params.id, id: params.threadId }, isResolved);
  services().live.announce(params.id, 'comments');
  return noContent();
}, 'commenter');
