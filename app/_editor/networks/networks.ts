import type { NetworkRun } from '@/lib/solve/network-runner';
import type { Branch } from '@/lib/solvers';
import { addNetwork } from '@/lib/scenario/edits/network-edits';
import { freshName } from '@/lib/scenario/records/name';
import { STARTING_SETTINGS, type MethodSettings } from '@/lib/scenario/records/route';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import type { Editor } from '@/lib/editor/editor';
import { activeRoute, currentOutcome, type EditorState } from '@/lib/editor/state';

const NO_NETWORKS: readonly ScenarioNetwork[] = [];

export function allNetworks({ scenario }: EditorState): readonly ScenarioNetwork[] {
  return scenario.networks ?? NO_NETWORKS;
}

export function activeNetwork(state: EditorState): ScenarioNetwork | undefined {
  const networks = allNetworks(state);
  return networks.find(({ id }) => id === state.chosenNetworkId) ?? networks.at(0);
}

function activeRun(state: EditorState): NetworkRun | undefined {
  return state.networkRuns[activeNetwork(state)?.id ?? ''];
}

export function shownBranch(state: EditorState): Branch | undefined {
  const branches = state.tab === 'sites' ? currentOutcome(activeRun(state))?.result.branches : undefined;
  return branches?.find((branch) => branch === state.branch);
}

/** Of every network, though some may be out of date. It is a new list each time, so select it shallowly. */
export function lastBranches(state: EditorState): Branch[] {
  return Object.values(state.networkRuns).flatMap((run) => run?.outcome?.result.branches ?? []);
}

/** Adds a network over these sites, under the rules of the chosen network or route, and returns its id. */
export function connectSites(editor: Editor, sites: readonly string[], name?: string): string {
  const { state } = editor;
  const id = addNetwork(editor.doc, {
    name: name ?? freshName('Network', allNetworks(state)),
    sites: [...sites],
    ...rulesLike(activeNetwork(state) ?? activeRoute(state)),
  });
  editor.set({ chosenNetworkId: id });
  return id;
}

function rulesLike(model: MethodSettings = { design: STARTING_SETTINGS.design }): MethodSettings {
  return model.design
    ? { design: { ...model.design, alternatives: 0, alignment: undefined } }
    : { trace: model.trace };
}
