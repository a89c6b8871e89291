import { shallow } from 'zustand/vanilla/shallow';
import { lineOfExisting, linesOfBranches } from '../landscape/network-lines';
import { perObject } from '../per-object';
import {
  lineOfDesign,
  lineOfTrace,
  linesApart,
  linesClearOf,
  padOf,
  type BuiltLine,
  type RoutePoint,
} from '../road';
import { keepUnchanged, memoizeLast } from '../scenario/keep-unchanged';
import { existingRoads } from '../scenario/records/network';
import { STARTING_SETTINGS } from '../scenario/records/route';
import { USUAL_TURBINE } from '../scenario/records/site';
import type { Route, ScenarioNetwork, ScenarioReference, ScenarioSite } from '../scenario/scenario';
import type { Network } from '../solvers';
import { inspectedBranch, inspectedNetwork } from './inspected';
import { activeNetwork, activeNetworkResult, allNetworks } from './networks';
import { allReferences } from './references';
import { activeRoute, heldDraft, pointsOf, previewedRoad, roadOf, shownOther } from './shown-line';
import { allSites } from './sites';
import { currentOutcome, EditorPart } from './state';

/** Of existing roads. Those past it are drawn as lines only, so that a county's roads do not stall the page. */
const MOST_EXISTING_POINTS = 30_000;
const NO_LINES: readonly BuiltLine[] = [];

/**
 * Which roads are built into the landscape. The ground is built again only under a line that is a new object,
 * so each line is kept for as long as it holds.
 */
export class BuiltLines extends EditorPart {
  private readonly ofPoints = new WeakMap<readonly RoutePoint[], BuiltLine>();
  private readonly ofResults = new WeakMap<Network, BuiltLine[]>();
  private readonly ofReferences = new WeakMap<ScenarioReference, BuiltLine | undefined>();
  /** By network id. */
  private readonly latest = new Map<string, BuiltLine[]>();
  private fitted = { inputs: [] as unknown[], lines: NO_LINES };

  /** A route's last result, though it may be out of date. */
  ofRoute(route: Route): BuiltLine | undefined {
    const { state } = this;
    const result = state.runs[route.id]?.outcome?.result;
    const road = route === activeRoute(state) && shownOther(state) ? state.alternative : roadOf(result);
    const points = road?.stations ?? pointsOf(result);
    if (!points) return undefined;
    const line =
      this.ofPoints.get(points) ??
      (road && route.design
        ? lineOfDesign(road, route.design.standard)
        : lineOfTrace(points, this.editor.land));
    this.ofPoints.set(points, line);
    return line;
  }

  /** A network's last result, though it may be out of date. */
  ofNetwork(network: ScenarioNetwork | undefined): readonly BuiltLine[] {
    const result = network && this.state.networkRuns[network.id]?.outcome?.result;
    if (!result) return NO_LINES;
    const known = this.ofResults.get(result);
    if (known) return known;
    const earlier = new Map(this.latest.get(network.id)?.map((line) => [endsOf(line), line]));
    const { standard } = network.design ?? STARTING_SETTINGS.design;
    const lines = linesOfBranches(result, this.editor.land, standard).map((line) =>
      keepUnchanged(earlier.get(endsOf(line)), line),
    );
    this.ofResults.set(result, lines);
    this.latest.set(network.id, lines);
    return lines;
  }

  existing(): readonly BuiltLine[] {
    return this.ofReferenceList(allReferences(this.state));
  }

  /** The chosen route as it stands in the landscape, where it does. */
  chosen(): BuiltLine | undefined {
    const { state } = this;
    const route = activeRoute(state);
    // While a point or a waypoint is held, the old earthworks would only be in the way.
    return route && !heldDraft(state) && !previewedRoad(state) ? this.finished(route) : undefined;
  }

  inspected(): BuiltLine | undefined {
    const { state } = this;
    const [network, branch] = [inspectedNetwork(state), inspectedBranch(state)];
    if (!network) return this.chosen();
    return branch && this.ofNetwork(network)[activeNetworkResult(state)?.branches.indexOf(branch) ?? 0];
  }

  /** A drive follows the first line, so that is the inspected one. There is none while that is being solved. */
  forDrive(): readonly BuiltLine[] {
    const line = this.inspected();
    return line ? this.ledBy(line, this.standing()) : NO_LINES;
  }

  /** The chosen route first, and then every other road that there is room for, and the turbines' pads. */
  standing(): readonly BuiltLine[] {
    const { state } = this;
    const [routes, existing, chosen] = [this.routes(), this.existing(), activeNetwork(state)];
    const networks = allNetworks(state)
      .toSorted((a, b) => Number(b === chosen) - Number(a === chosen))
      .map((network) => this.ofNetwork(network));
    const pads = allSites(state).flatMap((site) => this.padOf(site) ?? []);
    const inputs = [...routes, existing, ...networks.filter((lines) => lines.length > 0), ...pads];
    if (!shallow(inputs, this.fitted.inputs)) {
      const taken = networks.reduce((before, lines) => [...before, ...linesClearOf(before, lines)], routes);
      this.fitted = { inputs, lines: [...taken, ...linesClearOf(routes, affordable(existing)), ...pads] };
    }
    return this.fitted.lines;
  }

  /** Every route, branch and existing road as it was last found, whether or not there is room for it. */
  all(): BuiltLine[] {
    const { state } = this;
    return [
      ...state.scenario.routes.flatMap((route) => this.ofRoute(route) ?? []),
      ...allNetworks(state).flatMap((network) => this.ofNetwork(network)),
      ...this.existing(),
    ];
  }

  private routes(): readonly BuiltLine[] {
    const { state } = this;
    const route = activeRoute(state);
    // While it is worked on, the chosen route keeps its ground, or its rivals would come and go with each edit.
    const reserved = route && this.ofRoute(route);
    const others = state.scenario.routes
      .filter((other) => other !== route)
      .map((other) => this.finished(other));
    const lines = linesApart([reserved, ...others].filter((line) => line !== undefined));
    return this.chosen() ? lines : lines.filter((line) => line !== reserved);
  }

  private finished(route: Route): BuiltLine | undefined {
    return currentOutcome(this.state.runs[route.id]) && this.ofRoute(route);
  }

  private readonly ledBy = memoizeLast((line: BuiltLine, standing: readonly BuiltLine[]) => {
    if (standing[0] === line) return standing;
    // A route that has this branch's ground gives way for the drive.
    const others = standing.includes(line) ? standing : linesClearOf([line], standing);
    return [line, ...others.filter((other) => other !== line)];
  });

  private readonly ofReferenceList = perObject((references: readonly ScenarioReference[]) =>
    existingRoads({ references }).flatMap((road, index) => {
      if (!this.ofReferences.has(road))
        this.ofReferences.set(road, lineOfExisting(this.editor.landscape.field, road.coordinates, index));
      return this.ofReferences.get(road) ?? [];
    }),
  );

  private readonly padOf = perObject((site: ScenarioSite) =>
    site.kind === 'turbine'
      ? padOf(this.editor.landscape.field, site, site.rotorDiameter ?? USUAL_TURBINE.rotorDiameter)
      : undefined,
  );
}

function affordable(existing: readonly BuiltLine[]): BuiltLine[] {
  let points = 0;
  return existing.filter((line) => (points += line.points.length) <= MOST_EXISTING_POINTS);
}

function endsOf({ points }: BuiltLine): string {
  return JSON.stringify([points[0], points.at(-1)]);
}
