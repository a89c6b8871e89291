import { z } from 'zod';
import { jsonBody } from '@/lib/server/http/body';
import { memberHandler, noContent } from '@/lib/server/http/handler';

const changeSchema = z.strictObject({ isResolved: z.boolean() });

export const PATCH = memberHandler<'threadId'>(async ({ request, params, person, threads, live }) => {
  const { isResolved } = await jsonBody(request, changeSchema);
  await threads.setResolved(person, { scenarioId: params.id, id: params.threadId }, isResolved);
  live.announce(params.id, 'comments');
  return noContent();
}, 'commenter');
