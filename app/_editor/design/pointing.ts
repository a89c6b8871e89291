import { closestApproach, keptWithin, pointsCovering, type Reach, type RoutePoint } from '@/lib/road';
import { onTerrain } from '@/lib/landscape/drape';
import type { Pointing } from '../../_viewport/Viewport';
import type { Editor } from '@/lib/editor/editor';
import type { EditorState } from '@/lib/editor/state';
import { effectiveTool } from '../tools/tools';
import { moveCursor } from './charts/chart-actions';
import { activeRun, alternativesOf, roadOf, shownPoints, shownRank, shownRoad } from './shown-line';

/** Pixels from a line within which the pointer is on it. */
const REACH = 10;
/** A line is thinned to about this many points before it is searched. */
const MOST_POINTS = 1500;
/** Metres of road that are shown to either side of a place that is gone to. */
const SURROUNDINGS = 200;

/** Moves the cursor along the shown line. Returns whether the pointer is on another road of the route. */
export function hoverLines(editor: Editor, pointing: Pointing): boolean {
  const points = shownPoints(editor.state);
  if (!points) return false;
  const { s, gap } = approach(points, pointing);
  if (gap <= REACH) moveCursor(editor, points[points.length - 1].s, s);
  return roadUnder(editor.state, pointing) !== undefined;
}

/** Shows the road that was clicked, and returns whether there was one. */
export function clickLines(editor: Editor, pointing: Pointing): boolean {
  const choice = roadUnder(editor.state, pointing);
  if (choice) editor.set(choice);
  return choice !== undefined;
}

/** Takes the cursor, the charts and the camera to a part of the shown line. */
export function goTo(editor: Editor, { from, to }: Reach): void {
  const points = shownPoints(editor.state);
  if (!points) return;
  const zoom = keptWithin({ from: from - SURROUNDINGS, to: to + SURROUNDINGS }, points[points.length - 1].s);
  editor.set({ cursor: (from + to) / 2, zoom, sight: pointsCovering(points, zoom) });
}

export function showRoute(editor: Editor): void {
  const others = alternativesOf(activeRun(editor.state)).flatMap(({ stations }) => stations);
  editor.set({ sight: [...(shownPoints(editor.state) ?? []), ...others] });
}

/** Where roads share a stretch, the one on show wins. */
function roadUnder(state: EditorState, pointing: Pointing): Pick<EditorState, 'alternative'> | undefined {
  const run = activeRun(state);
  const shown = shownRoad(state);
  const alternatives = alternativesOf(run);
  if (!shown || alternatives.length === 0 || effectiveTool(state) !== 'select') return undefined;
  const gaps = [roadOf(run?.outcome?.result) ?? shown, ...alternatives].map(
    ({ stations }) => approach(stations, pointing).gap,
  );
  const least = Math.min(...gaps);
  if (least > REACH || gaps[shownRank(state)] < least + 2) return undefined;
  const rank = gaps.indexOf(least);
  return { alternative: rank > 0 ? alternatives[rank - 1] : undefined };
}

/** On the screen, since a tunnel or a bridge is not drawn where the pointer meets the ground. */
function approach(points: readonly RoutePoint[], { view, pixel }: Pointing): { s: number; gap: number } {
  const stride = Math.ceil(points.length / MOST_POINTS);
  const onScreen = points
    .filter((_, index) => index % stride === 0 || index === points.length - 1)
    .map((point) => {
      const at = view.toScreen(onTerrain(view.landscape.field, point));
      return at && { ...at, s: point.s };
    });
  return closestApproach(onScreen, pixel);
}
