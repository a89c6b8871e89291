import { proxy, type Remote } from 'comlink';
import { createStore, useStore, type StoreApi } from 'zustand';
import { readTerrainId } from '@/lib/scenario/document/read-scenario';
import type { Settlement } from '@/lib/scenario/records/settlement';
import type { TownWorker } from '@/workers/town.worker';
import { showFault } from '../../_ui/Notice';
import { startTownWorker } from '../../_workers/start';
import { useEditor } from '../context';
import type { Editor } from '@/lib/editor/editor';

/** The town that is being built, and how. Absent while new towns are generated. */
export type Order = { siteId: string; settlement: Settlement } | undefined;

export interface TownJob {
  order: Order;
  share: number;
  cancel(): void;
}

const stores = new WeakMap<Editor, StoreApi<{ job?: TownJob }>>();

function storeOf(editor: Editor): StoreApi<{ job?: TownJob }> {
  const store = stores.get(editor) ?? createStore<{ job?: TownJob }>(() => ({}));
  stores.set(editor, store);
  return store;
}

export function useTownJob(): TownJob | undefined {
  return useStore(storeOf(useEditor()), ({ job }) => job);
}

/** Runs one job in a worker of its own, in place of any earlier one. Only `keep` changes the scenario. */
export async function runTownJob<Result>(
  editor: Editor,
  order: Order,
  work: (worker: Remote<TownWorker>, report: (share: number) => void) => Promise<Result>,
  keep: (result: Result) => void,
): Promise<void> {
  const store = storeOf(editor);
  store.getState().job?.cancel();
  const worker = startTownWorker();
  let isOver = false;
  function end(): void {
    if (isOver) return;
    isOver = true;
    worker.close();
    store.setState({ job: undefined });
  }
  function report(share: number): void {
    if (!isOver) store.setState({ job: { order, share, cancel: end } });
  }
  report(0);
  try {
    const result = await worker.call((api) => work(api, proxy(report)));
    if (editor.state.canEdit && readTerrainId(editor.doc) === editor.state.scenario.terrainId) keep(result);
  } catch (error) {
    if (!isOver) showFault(error);
  } finally {
    end();
  }
}
