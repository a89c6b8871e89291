import { shallow } from 'zustand/vanilla/shallow';
import { addRecord, changeRecord } from '../scenario/edits/record-edits';
import { freshName } from '../scenario/records/name';
import { sitesServed } from '../scenario/records/network';
import { STARTING_SETTINGS, type MethodSettings } from '../scenario/records/route';
import type { ScenarioNetwork } from '../scenario/scenario';
import type { Branch, Network } from '../solvers';
import { activeRoute } from './shown-line';
import { tickedSites } from './sites';
import { currentOutcome, EditorPart, idsOf, type EditorState } from './state';

const NO_NETWORKS: readonly ScenarioNetwork[] = [];

export interface NetworksState {
  chosenNetworkId: string | undefined;
  /** Picked out, for as long as it is one of the chosen network's. */
  branch: Branch | undefined;
}

export class Networks extends EditorPart {
  private readonly set = this.editor.claim<NetworksState>({ chosenNetworkId: undefined, branch: undefined });

  choose(chosenNetworkId: string | undefined): void {
    this.set({ chosenNetworkId });
  }

  /** Chooses it, and ticks the sites that it serves. */
  open(network: ScenarioNetwork): void {
    this.choose(network.id);
    this.editor.sites.tickOnly(sitesServed(this.state.scenario, network));
  }

  /** Adds a network of the ticked sites, under the rules of the chosen network or route. */
  add(): void {
    const { editor, state } = this;
    const network = {
      name: freshName('Network', allNetworks(state)),
      sites: idsOf(tickedSites(state)),
      ...rulesLike(activeNetwork(state) ?? activeRoute(state)),
    };
    editor.attempt(() => this.choose(addRecord(editor.doc, 'networks', network)));
  }

  /** Has the chosen network serve the ticked sites, or makes the first one. */
  connect(): void {
    const { editor, state } = this;
    const network = activeNetwork(state);
    const sites = idsOf(tickedSites(state));
    if (network) editor.attempt(() => changeRecord(editor.doc, 'networks', network.id, { sites }));
    else this.add();
    editor.tools.finish();
  }

  /** An edit changes only the branches that it touches. This plans them all again. */
  planAfresh({ id, restarts = 0 }: ScenarioNetwork): void {
    changeRecord(this.editor.doc, 'networks', id, { restarts: restarts + 1 });
  }

  toggleBranch(branch: Branch): void {
    const isShown = branch === shownBranch(this.state);
    this.set({ branch: isShown ? undefined : branch });
    if (!isShown) this.editor.camera.show([...branch.points]);
  }
}

export function allNetworks({ scenario }: EditorState): readonly ScenarioNetwork[] {
  return scenario.networks ?? NO_NETWORKS;
}

export function activeNetwork(state: EditorState): ScenarioNetwork | undefined {
  const networks = allNetworks(state);
  return networks.find(({ id }) => id === state.chosenNetworkId) ?? networks.at(0);
}

/** The chosen network's result, where it belongs to the present inputs. */
export function activeNetworkResult(state: EditorState): Network | undefined {
  return currentOutcome(state.networkRuns[activeNetwork(state)?.id ?? ''])?.result;
}

export function shownBranch(state: EditorState): Branch | undefined {
  const branches = state.tab === 'sites' ? activeNetworkResult(state)?.branches : undefined;
  return branches?.find((branch) => branch === state.branch);
}

/** Of every network, though some may be out of date. It is a new list each time, so select it shallowly. */
export function lastBranches(state: EditorState): Branch[] {
  return Object.values(state.networkRuns).flatMap((run) => run?.outcome?.result.branches ?? []);
}

/** Why `connect` would do nothing. */
export function obstacleToConnecting(state: EditorState): string | undefined {
  const [network, ticked] = [activeNetwork(state), tickedSites(state)];
  if (ticked.length < 2) return 'Tick two sites or more';
  const isServed = network && shallow(sitesServed(state.scenario, network), ticked);
  return isServed ? `${network.name} connects them` : undefined;
}

function rulesLike(model: MethodSettings = { design: STARTING_SETTINGS.design }): MethodSettings {
  return model.design
    ? { design: { ...model.design, alternatives: 0, alignment: undefined } }
    : { trace: model.trace };
}
