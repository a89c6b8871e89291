import { create } from 'zustand';
import { fetchAhead } from '@/lib/collab/offline/app-files';
import { keepOnlyAnswers } from '@/lib/collab/offline/kept-scenarios';
import type { Editor } from '@/lib/editor/editor';
import type { Session } from '@/lib/editor/session';

/** The first frames have the connection to themselves. */
const FIRST_MS = 1000;
const INTERVAL_MS = 30_000;

/** The visit for which every part of the app has been fetched. */
export const useOffline = create<{ readySession?: Session }>(() => ({}));

/** Fetches what the scenario needs to work offline, and drops what it needs no more. Returns what ends that. */
export function keepOffline(editor: Editor): () => void {
  const { session } = editor;
  let hasEverything = false;
  const attempt = async (): Promise<void> => {
    if (editor.state.saveState === 'offline' || hasEverything) return;
    hasEverything = await fetchAhead();
    if (hasEverything) useOffline.setState({ readySession: session });
  };
  const tidy = (): void => {
    const { scenario, runs, networkRuns } = editor.state;
    const hashes = [...Object.values(runs), ...Object.values(networkRuns)].map((run) => run?.inputHash);
    void keepOnlyAnswers(editor.api.id, [
      `terrains/${scenario.terrainId}`,
      `pictures/${scenario.photo?.pictureId}`,
      ...hashes.map((hash) => `results/${hash}`),
    ]);
  };
  const turn = (): void => {
    void attempt();
    tidy();
  };
  const first = setTimeout(turn, FIRST_MS);
  const later = setInterval(turn, INTERVAL_MS);
  const stop = editor.store.subscribe(({ saveState }, before) => {
    if (before.saveState === 'offline' && saveState !== 'offline') void attempt();
  });
  return () => {
    clearTimeout(first);
    clearInterval(later);
    stop();
  };
}
