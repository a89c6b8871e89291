import { shallow } from 'zustand/shallow';
import { putThumbnail } from '@/lib/collab/api';
import { pointsOf } from '../design/shown-line';
import type { Editor } from '@/lib/editor/editor';
import { lastBranches } from '../networks/networks';
import { drawThumbnail } from './thumbnail';

const FIRST_MS = 2000;
const INTERVAL_MS = 30_000;

/** Keeps the home page's picture of the scenario fresh. Returns what ends that, with a last picture. */
export function keepThumbnail(editor: Editor): () => void {
  let pictured: unknown[] = [];
  const refresh = async (): Promise<void> => {
    const { relief, runs, canEdit, saveState } = editor.state;
    const lines = [
      ...Object.values(runs).map((run) => pointsOf(run?.outcome?.result)),
      ...lastBranches(editor.state).map(({ points }) => points),
    ].filter((line) => line !== undefined);
    const isLoading = Object.values(runs).some((run) => run?.phase === 'searching' && !run.outcome);
    const isMyJob = canEdit && saveState !== 'offline' && editor.session.presence.isFirstEditor;
    const subject = [relief, ...lines];
    if (!isMyJob || (isLoading && pictured.length > 0) || shallow(subject, pictured)) return;
    const jpeg = await drawThumbnail(editor.landscape.field, relief, lines);
    if (jpeg) await putThumbnail(editor.admission.id, jpeg);
    pictured = subject;
  };
  // A picture that fails is tried again at the next turn, and is not worth a message.
  const attempt = (): void => void refresh().catch(() => undefined);
  const first = setTimeout(attempt, FIRST_MS);
  const later = setInterval(attempt, INTERVAL_MS);
  return () => {
    clearTimeout(first);
    clearInterval(later);
    attempt();
  };
}
