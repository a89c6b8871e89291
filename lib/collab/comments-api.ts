import { getOrRecall } from './offline/kept-calls';
import type { NewComment, Thread } from './protocol';
import { call, withJson } from './request';

export type { Comment, Thread } from './protocol';

export async function listThreads(id: string): Promise<Thread[]> {
  return ((await (await getOrRecall(id, 'threads')).json()) as { threads: Thread[] }).threads;
}

export function newCommentId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function startThread(
  id: string,
  { x, y }: { x: number; y: number },
  comment: NewComment,
): Promise<Thread> {
  const body = { x, y, id: comment.id, text: comment.text };
  return (await (await call(`/${id}/threads`, withJson('POST', body))).json()) as Thread;
}

/** A reply opens a resolved thread again. */
export async function replyTo(id: string, threadId: string, comment: NewComment): Promise<Thread> {
  const body = { id: comment.id, text: comment.text };
  return (await (await call(`/${id}/threads/${threadId}/comments`, withJson('POST', body))).json()) as Thread;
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
