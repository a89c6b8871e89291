import { createJobStore } from '../jobs/job-state';
import { appraisalReport, assessmentOf, type AppraisalReport } from '../scenario/appraisal-report';
import { inputHash, landHash } from '../scenario/input-hash';
import { isEachSame, memoizeLast } from '../scenario/keep-unchanged';
import type { DesignRoute, Scenario } from '../scenario/scenario';
import { candidatesOf, compareRoads, type Candidate, type Comparison } from '../solve/compare';
import { mapCorridor } from '../solve/solve';
import type { NearBest } from '../solvers';
import type { Editor } from './editor';
import { activeDesign, activeRoute, routeRoads } from './shown-line';
import { EditorPart, type EditorState } from './state';

export interface AppraisalState {
  /** Percent: the corridor map shows where a road could run for at most so much more. Absent while it is off. */
  corridorMargin: number | undefined;
}

export type RouteComparison = Comparison<DesignRoute>;

/** Sets the roads between the chosen route's ends against each other. */
export class Appraisal extends EditorPart {
  private readonly set = this.editor.claim<AppraisalState>({ corridorMargin: undefined });
  /** Of the chosen route. Its result is null where there is no way through. */
  readonly corridorMap = createJobStore<NearBest | null, never>();
  private last?: { inputs: unknown[]; comparison: Promise<RouteComparison | undefined> };

  constructor(editor: Editor) {
    super(editor);
    editor.watch(mappedInputs, () => this.mapCorridor());
    editor.onClose(() => this.corridorMap.getState().cancel());
  }

  showCorridor(corridorMargin: number | undefined): void {
    this.set({ corridorMargin });
  }

  /** The same promise for as long as no road or rate changes. It gives nothing until the chosen route has a road. */
  compare(): Promise<RouteComparison | undefined> {
    const { state, editor } = this;
    const { priceBooks, terrainError } = state.scenario;
    const candidates = candidatesIn(state);
    const like = candidates.find(({ route }) => route === activeRoute(state))?.road;
    const inputs = [candidates, like, priceBooks, terrainError];
    if (this.last && isEachSame(this.last.inputs, inputs)) return this.last.comparison;
    const comparison = like
      ? compareRoads(editor.host.jobs, editor.land, state.scenario, candidates, like)
      : Promise.resolve(undefined);
    this.last = { inputs, comparison };
    comparison.catch(() => (this.last = undefined));
    return comparison;
  }

  /** Undefined without a traffic figure. */
  async report(): Promise<AppraisalReport | undefined> {
    const { scenario } = this.state;
    const comparison = scenario.traffic === undefined ? undefined : await this.compare();
    const assessment = comparison && assessmentOf(comparison, scenario);
    return assessment && appraisalReport(comparison, assessment);
  }

  private mapCorridor(): void {
    const { editor } = this;
    const [route, { start, cancel }] = [activeDesign(this.state), this.corridorMap.getState()];
    if (!route || !mappedInputs(this.state)) return cancel();
    start(async (signal) => (await mapCorridor(editor.host.jobs, editor.land, route, { signal })) ?? null);
  }
}

/** Stands for all that the corridor map depends on. Undefined while there is none to show. */
function mappedInputs(state: EditorState): string | undefined {
  const route = activeDesign(state);
  if (state.corridorMargin === undefined || !route || route.waypoints.length < 2) return undefined;
  return hashUnlocked(state.scenario, route);
}

const hashUnlocked = memoizeLast((scenario: Scenario, route: DesignRoute) =>
  inputHash(landHash(scenario), {
    ...route,
    earlier: undefined,
    design: { ...route.design, alignment: undefined },
  }),
);

let latest: Candidate<DesignRoute>[] = [];

/** Every finished road of every designed route. It is the same list for as long as they are the same. */
export function candidatesIn(state: EditorState): Candidate<DesignRoute>[] {
  const candidates = state.scenario.routes.flatMap((route) =>
    route.design ? candidatesOf(route, routeRoads(state, route)) : [],
  );
  if (!isEachSame(candidates.flatMap(Object.values), latest.flatMap(Object.values))) latest = candidates;
  return latest;
}
