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
import type { Point } from '@/lib/geometry/point';
import { messageOf } from '@/lib/input-error';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { showFault } from '../../_ui/Notice';
import { newestOnly } from '../../_workers/newest-only';
import type { Editor } from '../editor';
import type { EditorState } from '../state';

/** Keeps the editor's threads in step with the server's, which vouches for their authors. */
export class Comments {
  /** What was typed and not sent, by thread, so that closing a card loses nothing. '' is the new thread's. */
  readonly drafts = new Map<string, string>();

  constructor(private readonly editor: Editor) {}

  refresh(): Promise<unknown> {
    return this.fetchNewest(null);
  }

  async start(point: Point, text: string): Promise<void> {
    const thread = await startThread(this.id, point, text);
    this.put(thread);
    this.editor.set({ openThread: thread.id, tool: 'select' });
  }

  async reply(threadId: string, text: string): Promise<void> {
    this.put(await replyTo(this.id, threadId, text));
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

  private readonly fetchNewest = newestOnly(async () => {
    try {
      const threads = await listThreads(this.id);
      this.editor.set({
        threads: keepUnchanged(this.editor.state.threads, threads),
        threadsFault: undefined,
      });
    } catch (error) {
      this.editor.set({ threadsFault: messageOf(error) });
    }
  });

  private put(thread: Thread): void {
    const { threads } = this.editor.state;
    const index = threads.findIndex(({ id }) => id === thread.id);
    this.editor.set({ threads: index < 0 ? [...threads, thread] : threads.with(index, thread) });
    void this.refresh();
  }

  private change(request: () => Promise<void>): void {
    request().then(() => this.refresh(), showFault);
  }
}

export function canComment({ admission, saveState, isVersion }: EditorState): boolean {
  return isAtLeast(admission.role, 'commenter') && saveState !== 'refused' && !isVersion;
}
