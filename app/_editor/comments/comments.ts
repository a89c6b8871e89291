import {
  deleteComment,
  listThreads,
  markRead,
  replyTo,
  setResolved,
  startThread,
  type Thread,
} from '@/lib/collab/comments-api';
import { isAtLeast } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { showFault } from '../../_ui/Notice';
import { newestOnly } from '@/lib/jobs/newest-only';
import type { Editor } from '@/lib/editor/editor';
import type { EditorState } from '@/lib/editor/state';
import type { CommentDraft } from './drafts';

/** Keeps the editor's threads in step with the server's, which vouches for their authors. */
export class Comments {
  constructor(private readonly editor: Editor) {}

  refresh(): Promise<unknown> {
    return this.fetchNewest(null);
  }

  /** Sends a thread's draft. That of a new or a deleted thread starts one. */
  async send(threadId: string): Promise<void> {
    const draft = this.drafts.get(threadId);
    if (!draft) return;
    const isReply = this.editor.state.threads.some(({ id }) => id === threadId);
    try {
      const thread = await (isReply
        ? replyTo(this.id, threadId, draft)
        : startThread(this.id, draft.place, draft));
      if (this.drafts.get(threadId) === draft) this.drafts.delete(threadId);
      this.put(thread);
      if (!isReply) this.editor.set({ openThread: thread.id, tool: 'select' });
    } finally {
      // After a failure too: the thread may be gone, or the comment may have arrived.
      void this.refresh();
    }
  }

  discard(threadId: string): void {
    this.drafts.delete(threadId);
    this.show(this.editor.state.threads);
  }

  resolve(threadId: string, isResolved: boolean): void {
    this.change(async () => {
      await setResolved(this.id, threadId, isResolved);
      if (isResolved && this.editor.state.openThread === threadId) this.editor.set({ openThread: undefined });
    });
  }

  remove(threadId: string, commentId: string): void {
    this.change(() => deleteComment(this.id, threadId, commentId));
  }

  markRead(threadId: string): void {
    const stayUnread = (): void => undefined;
    markRead(this.id, threadId).then(() => this.refresh(), stayUnread);
  }

  private get id(): string {
    return this.editor.admission.id;
  }

  private get drafts(): Map<string, CommentDraft> {
    return this.editor.session.commentDrafts.byThread;
  }

  private readonly fetchNewest = newestOnly(async () => {
    try {
      this.show(await listThreads(this.id));
      this.editor.set({ threadsFault: undefined });
    } catch (error) {
      this.editor.set({ threadsFault: messageOf(error) });
    }
  });

  private put(thread: Thread): void {
    const { threads } = this.editor.state;
    const index = threads.findIndex(({ id }) => id === thread.id);
    this.show(index < 0 ? [...threads, thread] : threads.with(index, thread));
  }

  private show(threads: readonly Thread[]): void {
    const deletedThreads = [...this.drafts]
      .filter(([threadId]) => threadId !== '' && !threads.some(({ id }) => id === threadId))
      .map(([id, { place }]) => ({ id, ...place, isResolved: false, isUnread: false, comments: [] }));
    const { state } = this.editor;
    this.editor.set({
      threads: keepUnchanged(state.threads, threads),
      deletedThreads: keepUnchanged(state.deletedThreads, deletedThreads),
    });
  }

  private change(request: () => Promise<void>): void {
    request().then(() => this.refresh(), showFault);
  }
}

export function canComment({ admission, saveState, isVersion }: EditorState): boolean {
  return isAtLeast(admission.role, 'commenter') && saveState !== 'refused' && !isVersion;
}
