import { shallow } from 'zustand/vanilla/shallow';
import { distance } from '../geometry/point';
import { changeRecord } from '../scenario/edits/record-edits';
import { shownCost } from '../road';
import { addLike } from '../scenario/edits/route-edits';
import { namesIn } from '../scenario/problems';
import { freshName, tidyName } from '../scenario/records/name';
import { sitesServed, type NetworkContent } from '../scenario/records/network';
import { STARTING_SETTINGS, type MethodSettings } from '../scenario/records/route';
import type { Scenario, ScenarioNetwork } from '../scenario/scenario';
import type { Branch, Network } from '../solvers';
import { approach, REACH } from './pointing';
import { activeRoute } from './shown-line';
import { tickedSites } from './sites';
import { currentOutcome, EditorPart, idsOf, type EditorState } from './state';
import type { ScreenPointer } from './tool-state';

const NO_NETWORKS: readonly ScenarioNetwork[] = [];

export interface NetworksState {
  chosenNetworkId: string | undefined;
  /** Picked out, for as long as the chosen network has a branch between its ends. */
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
    const { state } = this;
    const model = activeNetwork(state) ?? activeRoute(state);
    this.addLike({ name: this.nextName, sites: idsOf(tickedSites(state)), ...rulesLike(model) }, model?.id);
  }

  duplicate(network: ScenarioNetwork): void {
    this.addLike({ ...network, name: this.nextName }, network.id);
  }

  serve(network: ScenarioNetwork, siteId: string, isServed: boolean): void {
    const others = idsOf(sitesServed(this.state.scenario, network)).filter((id) => id !== siteId);
    changeRecord(this.editor.doc, 'networks', network.id, { sites: isServed ? [...others, siteId] : others });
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

  pickBranch(branch: Branch | undefined): void {
    this.set({ branch });
  }

  /** Picks it and goes to it, or lets it go. */
  toggleBranch(branch: Branch): void {
    const isShown = branch === shownBranch(this.state);
    this.pickBranch(isShown ? undefined : branch);
    if (!isShown) this.editor.camera.show([...branch.points]);
  }

  /** Picks the chosen network's branch under the pointer, and returns whether there is one. */
  pickAt(pointer: ScreenPointer): boolean {
    const branches = activeNetworkResult(this.state)?.branches ?? [];
    const gaps = branches.map(({ points }) => approach(this.editor.landscape.field, points, pointer).gap);
    const least = Math.min(...gaps);
    if (least > REACH) return false;
    this.pickBranch(branches[gaps.indexOf(least)]);
    this.editor.panels.show('sites');
    return true;
  }

  /** Makes a route of a branch, in which it can be edited by hand. A design's is locked to its line. */
  keepAsRoute(network: ScenarioNetwork, { points, road }: Branch, name: string): void {
    const waypoints = [points[0], points[points.length - 1]].map(({ x, y, z }) => ({ x, y, level: z }));
    const rules = network.design
      ? { design: { ...network.design, alignment: road?.alignment } }
      : rulesLike(network);
    const route = { name: tidyName(name), waypoints, ...rules };
    this.editor.attempt(() => this.editor.routes.open(addLike(this.editor.doc, 'routes', route, network.id)));
  }

  private get nextName(): string {
    return freshName('Network', allNetworks(this.state));
  }

  private addLike(network: NetworkContent, modelId: string | undefined): void {
    this.editor.attempt(() => this.choose(addLike(this.editor.doc, 'networks', network, modelId)));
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

export function pickedBranch(state: EditorState): Branch | undefined {
  const picked = state.branch?.points;
  const hasEndsOfPicked = ({ points }: Branch): boolean =>
    picked !== undefined &&
    distance(points[0], picked[0]) + distance(points[points.length - 1], picked[picked.length - 1]) === 0;
  return picked && activeNetworkResult(state)?.branches.find(hasEndsOfPicked);
}

/** The picked one, while the sheets are about the network. */
export function shownBranch(state: EditorState): Branch | undefined {
  return state.linesTab === 'sites' ? pickedBranch(state) : undefined;
}

/** The dearest first, since that is where a planner looks for a saving. */
export function rankedBranches(
  scenario: Scenario,
  network: ScenarioNetwork,
  result: Network,
): { branch: Branch; name: string }[] {
  const names = namesIn(scenario, network, result).branches;
  return result.branches
    .map((branch, index) => ({ branch, name: names[index] }))
    .sort((a, b) => shownCost(b.branch) - shownCost(a.branch));
}

/** Whether the chosen network leaves the site out. */
export function isLeftOut(state: EditorState, siteId: string): boolean {
  return activeNetwork(state)?.sites?.includes(siteId) === false;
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
