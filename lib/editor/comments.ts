import { QueryObserver, type QueryKey } from '@tanstack/query-core';
import { isAtLeast, type Thread } from '../collab/protocol';
import { refetch } from '../collab/queries';
import type { Point } from '../geometry/point';
import { keepUnchanged } from '../scenario/keep-unchanged';
import type { Editor } from './editor';
import { EditorPart, type EditorState } from './state';
import type { Tool } from './tool-state';

/** In place of a thread's id, for the one that is being started. */
export const NEW_THREAD = '';

/** What was typed and not yet sent. */
export interface CommentDraft {
  text: string;
  /** The comment's id to be. It lasts while the text does, so the server can tell a second sending of it. */
  id: string;
  /** Of its thread, which may be deleted before it is sent. */
  place: Point;
}

export interface CommentsState {
  threads: readonly Thread[];
  /** Those in which a reply was being written here. They have no comments. */
  deletedThreads: readonly Thread[];
  threadsFault: string | undefined;
  /** A thread's id, or the place of one that is being written. */
  openThread: string | Point | undefined;
}

export const COMMENT_TOOL: Tool = {
  label: 'Comment',
  key: 'C',
  tab: 'comments',
  mayUse: canComment,
  click: ({ comments }, point) => comments.open(point),
  hint: ({ openThread }, click) => (openThread ? undefined : `${click} the terrain to pin a comment there`),
};

/** Keeps the editor's threads in step with the server's, which vouches for their authors. */
export class Comments extends EditorPart {
  private readonly set = this.editor.claim<CommentsState>({
    threads: [],
    deletedThreads: [],
    threadsFault: undefined,
    openThread: undefined,
  });
  private readonly queryKey: QueryKey;
  /** By thread, so that closing a card loses nothing. */
  private readonly drafts: Map<string, CommentDraft>;

  constructor(editor: Editor) {
    super(editor);
    const { session, api, host } = editor;
    this.queryKey = session.queryKey('comments');
    this.drafts = session.commentDrafts;
    if (editor.versionId) return;
    const list = new QueryObserver(host.queries, { queryKey: this.queryKey, queryFn: () => api.threads() });
    editor.onClose(
      list.subscribe(({ data, error }) => {
        this.set({ threadsFault: error?.message });
        if (data) this.show(data);
      }),
      // Someone may have changed their name.
      session.connection.onNotice('access', () => void this.refresh()),
    );
  }

  refresh(): Promise<void> {
    return refetch(this.editor.host.queries, this.queryKey);
  }

  open(openThread: string | Point): void {
    this.set({ openThread });
  }

  close(): void {
    this.set({ openThread: undefined });
  }

  typed(threadId: string): string {
    return this.drafts.get(threadId)?.text ?? '';
  }

  type(threadId: string, { x, y }: Point, text: string): void {
    const last = this.drafts.get(threadId);
    const id = last?.text.trim() === text.trim() ? last.id : newCommentId();
    if (text === '') this.drafts.delete(threadId);
    else this.drafts.set(threadId, { text, id, place: { x, y } });
  }

  /** Sends a thread's draft. That of a new or a deleted thread starts one at `place`. */
  async send(threadId: string, place: Point): Promise<void> {
    const { api, host, tools } = this.editor;
    const draft = this.drafts.get(threadId);
    if (!draft) return;
    const isReply = this.state.threads.some(({ id }) => id === threadId);
    try {
      const thread = await (isReply ? api.reply(threadId, draft) : api.startThread(place, draft));
      if (this.drafts.get(threadId) === draft) this.drafts.delete(threadId);
      const { threads } = this.state;
      const index = threads.findIndex(({ id }) => id === thread.id);
      host.queries.setQueryData(
        this.queryKey,
        index < 0 ? [...threads, thread] : threads.with(index, thread),
      );
      if (isReply) return;
      this.open(thread.id);
      tools.finish();
    } finally {
      // After a failure too: the thread may be gone, or the comment may have arrived.
      void this.refresh();
    }
  }

  discard(threadId: string): void {
    this.drafts.delete(threadId);
    this.show(this.state.threads);
  }

  resolve(threadId: string, isResolved: boolean): Promise<void> {
    return this.change(async () => {
      await this.editor.api.setResolved(threadId, isResolved);
      if (isResolved && this.state.openThread === threadId) this.close();
    });
  }

  remove(threadId: string, commentId: string): Promise<void> {
    return this.change(() => this.editor.api.deleteComment(threadId, commentId));
  }

  markRead(threadId: string): Promise<void> {
    const stayUnread = (): void => undefined;
    return this.editor.api.markRead(threadId).then(() => this.refresh(), stayUnread);
  }

  private show(threads: readonly Thread[]): void {
    const deleted = [...this.drafts]
      .filter(([threadId]) => threadId !== NEW_THREAD && !threads.some(({ id }) => id === threadId))
      .map(([id, { place }]) => ({ id, ...place, isResolved: false, isUnread: false, comments: [] }));
    this.set({ threads, deletedThreads: keepUnchanged(this.state.deletedThreads, deleted) });
  }

  private change(request: () => Promise<void>): Promise<void> {
    return request().then(
      () => this.refresh(),
      (error: unknown) => this.editor.showFault(error),
    );
  }
}

export function canComment({ membership, saveState, isVersion }: EditorState): boolean {
  return isAtLeast(membership.role, 'commenter') && saveState !== 'refused' && !isVersion;
}

function newCommentId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
