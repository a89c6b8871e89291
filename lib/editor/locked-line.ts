import { worksCost } from '../cost';
import { toDecimetre, type Point } from '../geometry/point';
import { createJobStore } from '../jobs/job-state';
import { newestOnly } from '../jobs/newest-only';
import {
  completeStandard,
  departureFrom,
  insertPlanPoint,
  insertProfilePoint,
  LEAST_GAP,
  movePlanPoint,
  moveProfilePoint,
  removePlanPoint,
  removeProfilePoint,
  stationOfCurve,
  tangentsBeside,
  tangentsOf,
  type Alignment,
  type Breach,
  type Reach,
  type Road,
  type Standard,
  type Tangent,
} from '../road';
import { lockAlignment } from '../scenario/edits/route-edits';
import { acceptDepartures } from '../scenario/edits/standard-edits';
import { tidyName } from '../scenario/records/name';
import { isExisting } from '../scenario/records/route';
import type { DesignRoute } from '../scenario/scenario';
import { previewRoad, refineRoute } from '../solve/solve';
import type { DesignNotFound, DesignResult } from '../solvers';
import type { Editor } from './editor';
import { inspectedNetwork } from './inspected';
import {
  activeDesign,
  activeRun,
  drawnAlignment,
  freshRoad,
  heldDraft,
  placeOfSelectedPoint,
  selectedPoint,
  settledAlignment,
  shownRoad,
} from './shown-line';
import { EditorPart } from './state';
import { around, type DragState } from './tool-state';

type Part = keyof Alignment;
type LineEdit = (line: Alignment, standard: Standard) => Alignment;

/** An intersection point of a locked line. `id` is its route's. */
export interface PointSelection {
  kind: 'point';
  id: string;
  part: Part;
  index: number;
}

/** A profile point is dragged in the long section, where x is the station and y the level. */
export interface PointHandle {
  kind: 'point';
  part: Part;
  index: number;
  /** Where the drag inserts the plan point that it moves. */
  tangent?: Tangent;
}

/** The latest change to a locked line. It stands in for the route's result until that has caught up. */
export interface Draft {
  routeId: string;
  alignment: Alignment;
  /** The newest that has been built, which may lag behind `alignment`. */
  road?: Road;
  priceBefore?: number;
  /** The route's, once the change is an edit. Absent while a drag lasts. */
  inputHash?: string;
}

export interface LockedLineState {
  draft: Draft | undefined;
}

/** Locks the chosen route's line, and edits it by hand. */
export class LockedLine extends EditorPart {
  private readonly set = this.editor.claim<LockedLineState>({ draft: undefined });
  /** Its progress is the share that is done. */
  readonly refinement = createJobStore<DesignResult, number>();

  constructor(editor: Editor) {
    super(editor);
    const giveUp = (): void => this.refinement.getState().cancel();
    // A refinement would overwrite any other change to the route.
    editor.watch(
      (state) => `${activeDesign(state)?.id} ${activeRun(state)?.inputHash} ${state.canEdit}`,
      giveUp,
    );
    editor.onClose(giveUp);
  }

  /** Makes the road on show the route's own line, even where its search is under way. */
  lock(): void {
    const road = freshRoad(this.state);
    this.editor.routes.choose(activeDesign(this.state)?.id);
    if (road) this.commit(road.alignment, road);
  }

  /** Throws an InputError where the edit cannot be made. */
  edit(edit: LineEdit): void {
    const draft = this.drafted(edit);
    if (draft) this.commit(draft.alignment, draft.road, draft.priceBefore);
  }

  /** Shows and prices an edit without making it. */
  tryOut(edit: LineEdit): void {
    const [route, draft] = [activeDesign(this.state), this.drafted(edit)];
    if (!route || !draft) return;
    this.set({ draft });
    void this.price({ route, alignment: draft.alignment });
  }

  /** Drops what was only tried out. */
  endTrial(): void {
    if (this.state.draft?.inputHash === undefined) this.set({ draft: undefined });
  }

  /** The cursor goes to the point's curve. */
  selectPoint(part: Part, index: number): void {
    const [route, line] = [activeDesign(this.state), drawnAlignment(this.state)];
    if (!route || !line || index >= line[part].length - 1) return;
    const standard = completeStandard(route.design.standard);
    this.editor.select({ kind: 'point', id: route.id, part, index });
    this.editor.charts.pointAt(
      part === 'plan' ? stationOfCurve(line.plan, standard, index) : line.profile[index].s,
    );
  }

  addPoint(part: Part, s: number): void {
    this.editor.attempt(() => {
      let index = 0;
      this.edit((line, standard) => {
        const added = part === 'plan' ? insertPlanPoint(line, standard, s) : insertProfilePoint(line, s);
        index = added.index;
        return added.alignment;
      });
      this.selectPoint(part, index);
    });
  }

  deleteSelected(): void {
    const point = selectedPoint(this.state);
    if (!point || heldDraft(this.state) || inspectedNetwork(this.state)) return;
    const remove = point.part === 'plan' ? removePlanPoint : removeProfilePoint;
    this.editor.attempt(() => this.edit((line, standard) => remove(line, standard, point.index)));
    this.editor.select(undefined);
  }

  /** Accepts these breaches of the chosen route's road, in this person's name. */
  accept(road: Road, breaches: readonly Breach[], reason: string): void {
    const route = activeDesign(this.state);
    if (!route) return;
    // Swedish dates are written as ISO 8601 has them, and this is the day where the person is.
    const signed = {
      by: tidyName(this.state.me.name) || undefined,
      date: new Date().toLocaleDateString('sv'),
    };
    const departures = breaches.map((breach) => ({ ...departureFrom(road, breach, reason), ...signed }));
    acceptDepartures(this.editor.doc, route.id, departures);
  }

  /** Optimises near the line as it is drawn, or just one reach of the road on show, and locks what it finds. */
  refine(reach?: Reach): void {
    const { editor, state } = this;
    const { jobs, notices } = editor.host;
    const [route, drawn] = [activeDesign(state), freshRoad(state)];
    const line = settledAlignment(state) ?? (reach && drawn?.alignment);
    if (!route || !line || isExisting(route)) return;
    const onResult = (result: DesignResult): void => {
      // Where only a part was free to move, the rest may still break a rule.
      const road = result.status === 'ok' ? result.road : result.drawn;
      if (!road) return editor.showFault((result as DesignNotFound).reason);
      if (drawn?.breaches.length === road.breaches.length && Math.abs(road.cost - drawn.cost) < 1)
        return notices.show('brief', `Nothing cheaper was found near this ${reach ? 'stretch' : 'line'}.`);
      editor.select(undefined);
      editor.routes.choose(route.id);
      this.commit(road.alignment, road, drawn && worksCost(drawn));
    };
    notices.dismissFault();
    this.refinement.getState().start(
      (signal, report) =>
        refineRoute(jobs, editor.land, route, line, {
          signal,
          reach,
          onProgress: ({ fraction }) => report(fraction),
        }),
      { onResult, onFault: (error) => editor.showFault(error) },
    );
  }

  /** One edit. `road` is shown until the route's result has caught up. */
  private commit(alignment: Alignment, road?: Road, priceBefore?: number): void {
    const routeId = activeDesign(this.state)?.id;
    if (!routeId) return;
    lockAlignment(this.editor.doc, routeId, alignment);
    const inputHash = this.state.runs[routeId]?.inputHash ?? '';
    this.set({ draft: { routeId, alignment, road, priceBefore, inputHash } });
  }

  private drafted(edit: LineEdit): Draft | undefined {
    const { state } = this;
    const [route, line, road] = [activeDesign(state), settledAlignment(state), shownRoad(state)];
    if (!route || !line) return undefined;
    const alignment = edit(line, completeStandard(route.design.standard));
    return {
      routeId: route.id,
      alignment,
      road,
      priceBefore: heldDraft(state)?.priceBefore ?? (road && worksCost(road)),
    };
  }

  private readonly price = newestOnly(async (drawn: { route: DesignRoute; alignment: Alignment }) => {
    const road = await previewRoad(this.editor.host.jobs, this.editor.land, drawn.route, drawn.alignment);
    const draft = heldDraft(this.state);
    if (draft) this.set({ draft: { ...draft, road } });
  });
}

/** The line is priced wherever the point is dragged. */
export function pointDrag({ part, index, tangent }: PointHandle): DragState {
  const movedTo =
    (point: Point): LineEdit =>
    (line, standard) => {
      if (part === 'profile') return moveProfilePoint(line, standard, index, { s: point.x, z: point.y });
      const held = tangent ? insertPlanPoint(line, standard, middleOf(tangent)) : { alignment: line, index };
      return movePlanPoint(held.alignment, standard, held.index, toDecimetre(point));
    };
  return {
    holds: (state) => index < (settledAlignment(state)?.[part].length ?? 0) - (tangent ? 0 : 1),
    move({ line }, point) {
      line.tryOut(movedTo(point));
      line.selectPoint(part, index);
    },
    drop: ({ line }, point) => line.edit(movedTo(point)),
    exit: ({ line }) => line.endTrial(),
    activity(state) {
      const [draft, point] = [heldDraft(state), placeOfSelectedPoint(state)];
      return draft && point && { point, line: part === 'plan' ? around(draft.alignment.plan, index) : [] };
    },
  };
}

/** Where a plan point can be inserted: beside the selected one, or on a line that is straight. */
export function openTangents(plan: Alignment['plan'], route: DesignRoute, selected?: number): Tangent[] {
  const standard = completeStandard(route.design.standard);
  if (plan.length === 2) return tangentsOf(plan, standard);
  const beside = selected === undefined ? [] : tangentsBeside(plan, standard, selected);
  return beside.filter(({ length }) => length > 2 * LEAST_GAP);
}

export function middleOf({ s, length }: Tangent): number {
  return s + length / 2;
}
