import {
  completeStandard,
  insertPlanPoint,
  insertProfilePoint,
  removePlanPoint,
  removeProfilePoint,
  stationOfCurve,
  type Alignment,
  type Road,
  type Standard,
} from '@/lib/road';
import { keepAsRoute, lockAlignment } from '@/lib/scenario/edits/design-edits';
import type { DesignRoute } from '@/lib/scenario/scenario';
import type { Drag } from '../../_ui/use-grip';
import type { Editor } from '@/lib/editor/editor';
import { reportingFaults } from '../faults';
import type { PointSelection } from '@/lib/editor/state';
import { activeDesign, heldDraft, selectedPoint, settledAlignment, shownRoad } from './shown-line';

type Part = PointSelection['part'];
type LineEdit = (line: Alignment, standard: Standard) => Alignment;

/** Makes a line the route's own, in one edit. `road` is shown until the route's result has caught up. */
export function lockLine(
  editor: Editor,
  routeId: string,
  alignment: Alignment,
  road?: Road,
  priceBefore?: number,
): void {
  lockAlignment(editor.doc, routeId, alignment);
  const inputHash = editor.state.runs[routeId]?.inputHash ?? '';
  editor.set({ draft: { routeId, alignment, road, priceBefore, inputHash } });
}

/** Throws an InputError where the edit cannot be made. */
export function editLine(editor: Editor, edit: LineEdit): void {
  const edited = tryEdit(editor, edit);
  if (!edited) return;
  const road = shownRoad(editor.state);
  const priceBefore = heldDraft(editor.state)?.priceBefore ?? road?.cost;
  lockLine(editor, edited.route.id, edited.alignment, road, priceBefore);
}

/** Prices the line wherever point `index` is dragged, and makes one edit on release. */
export function lineDrag<Place>(
  editor: Editor,
  part: Part,
  index: number,
  edit: (line: Alignment, standard: Standard, place: Place) => Alignment,
): Drag<Place> {
  const cancel = (): void => {
    if (editor.state.draft?.inputHash === undefined) editor.set({ draft: undefined });
  };
  return {
    move(place) {
      const edited = tryEdit(editor, (line, standard) => edit(line, standard, place));
      if (!edited) return;
      const { route, alignment } = edited;
      const road = shownRoad(editor.state);
      const priceBefore = heldDraft(editor.state)?.priceBefore ?? road?.cost;
      editor.set({ draft: { routeId: route.id, alignment, road, priceBefore } });
      selectPoint(editor, part, index);
      void editor.buildRoad(route, alignment).then((built) => {
        const draft = heldDraft(editor.state);
        if (built && draft) editor.set({ draft: { ...draft, road: built } });
      });
    },
    drop(place) {
      reportingFaults(() => editLine(editor, (line, standard) => edit(line, standard, place)));
      cancel();
    },
    cancel,
  };
}

/** The cursor goes to the point's curve. */
export function selectPoint(editor: Editor, part: Part, index: number): void {
  const route = activeDesign(editor.state);
  const line = heldDraft(editor.state)?.alignment ?? settledAlignment(editor.state);
  if (!route || !line || index >= line[part].length - 1) return;
  const standard = completeStandard(route.design.standard);
  const cursor = part === 'plan' ? stationOfCurve(line.plan, standard, index) : line.profile[index].s;
  editor.set({ selection: { kind: 'point', id: route.id, part, index }, cursor });
}

export function addPoint(editor: Editor, part: Part, s: number): void {
  reportingFaults(() => {
    let index = 0;
    editLine(editor, (line, standard) => {
      const added = part === 'plan' ? insertPlanPoint(line, standard, s) : insertProfilePoint(line, s);
      index = added.index;
      return added.alignment;
    });
    selectPoint(editor, part, index);
  });
}

export function deleteSelectedPoint(editor: Editor): void {
  const point = selectedPoint(editor.state);
  if (!point || heldDraft(editor.state)) return;
  const remove = point.part === 'plan' ? removePlanPoint : removeProfilePoint;
  reportingFaults(() => editLine(editor, (line, standard) => remove(line, standard, point.index)));
  editor.set({ selection: null });
}

export function keepAlternative(editor: Editor, route: DesignRoute, road: Road, rank: number): void {
  reportingFaults(() => {
    const id = keepAsRoute(editor.doc, route.id, road.alignment, `${route.name}, alternative ${rank}`);
    editor.set({ chosenRouteId: id, selection: null, alternative: undefined });
  });
}

function tryEdit(editor: Editor, edit: LineEdit): { route: DesignRoute; alignment: Alignment } | undefined {
  const route = activeDesign(editor.state);
  const line = settledAlignment(editor.state);
  return route && line && { route, alignment: edit(line, completeStandard(route.design.standard)) };
}
