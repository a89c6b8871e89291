import type { Thread } from './protocol';
import { call, withJson } from './request';

export type { Comment, Thread } from './protocol';

export async function listThreads(id: string): Promise<Thread[]> {
  return ((await (await call(`/${id}/threads`)).json()) as { threads: Thread[] }).threads;
}

export async function startThread(
  id: string,
  { x, y }: { x: number; y: number },
  text: string,
): Promise<Thread> {
  return (await (await call(`/${id}/threads`, withJson('POST', { x, y, text }))).json()) as Thread;
}

/** A reply opens a resolved thread again. */
export async function replyTo(id: string, threadId: string, text: string): Promise<Thread> {
  const response = await call(`/${id}/threads/${threadId}/comments`, withJson('POST', { text }));
  return (await response.json()) as Thread;
}

export async function setResolved(id: string, threadId: string, isResolved: boolean): Promise<void> {
  await call(`/${id}/threads/${threadId}`, withJson('PATCH', { isResolved }));
}

export async function markRead(id: string, threadId: string): Promise<void> {
  await call(`/${id}/threads/${threadId}/reading`, { method: 'PUT' });
}

/** A thread goes with its last comment. */
export async function deleteComment(id: string, threadId: string, commentId: string): Promise<void> {
  await call(`/${id}/threads/${threadId}/comments/${commentId}`, { method: 'DELETE' });
}
