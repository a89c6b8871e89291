import { newCommentId } from '@/lib/collab/comments-api';
import type { Point } from '@/lib/geometry/point';

/** What was typed and not yet sent. */
export interface CommentDraft {
  text: string;
  /** The comment's id to be. It lasts while the text does, so the server can tell a second sending of it. */
  id: string;
  /** Of its thread, which may be deleted before it is sent. */
  place: Point;
}

/** By thread, so that closing a card loses nothing. '' is the new thread's. */
export class CommentDrafts {
  readonly byThread = new Map<string, CommentDraft>();

  type(threadId: string, { x, y }: Point, text: string): void {
    const last = this.byThread.get(threadId);
    const id = last?.text.trim() === text.trim() ? last.id : newCommentId();
    if (text === '') this.byThread.delete(threadId);
    else this.byThread.set(threadId, { text, id, place: { x, y } });
  }
}
