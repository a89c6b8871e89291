import { activeRoute, alternativesOf, pointsOf, roadOf, shownRank } from '@/lib/editor/shown-line';
import { currentOutcome, type EditorState } from '@/lib/editor/state';
import type { Land } from '@/lib/land';
import {
  peopleFigures,
  roadFigures,
  traceFigures,
  type LineFigures,
  type Road,
  type RoutePoint,
} from '@/lib/road';
import type { Route, Scenario } from '@/lib/scenario/scenario';
import type { Frame, Terrain } from '@/lib/terrain/terrain';
import { servedWithinOf } from '../../parts/hooks';

/** A route's own line, or one of its alternatives. */
export interface Option {
  /** Its mark on the plan and in the comparison. */
  letter: string;
  name: string;
  route: Route;
  rank: number;
  points: readonly RoutePoint[];
  /** Absent for a trace. */
  road?: Road;
  figures: LineFigures;
}

/** All that a report says. It is taken once, so that a teammate's edit cannot change a page that is being printed. */
export interface Subject {
  scenario: Scenario;
  land: Land;
  frame: Frame;
  date: string;
  chosen: Option;
  options: Option[];
  /** The names of the routes that have no finished road. */
  unfinished: string[];
}

/** About the line that is on show. Undefined until that is finished. */
export function subjectOf(state: EditorState, { frame }: Terrain, land: Land): Subject | undefined {
  const { scenario } = state;
  const options = scenario.routes
    .flatMap((route) => linesOf(state, route))
    .map((line, index) => ({
      ...line,
      letter: letterOf(index),
      figures: { ...line.figures, ...peopleFigures(land, servedWithinOf(scenario), line.points, line.road) },
    }));
  const chosen = options.find(({ route, rank }) => route === activeRoute(state) && rank === shownRank(state));
  const unfinished = scenario.routes
    .filter((route) => route.waypoints.length > 0 && !options.some((option) => option.route === route))
    .map(({ name }) => name);
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  return chosen && { scenario, land, frame, date, chosen, options, unfinished };
}

function linesOf({ runs }: EditorState, route: Route): Omit<Option, 'letter'>[] {
  const { name, design } = route;
  const result = currentOutcome(runs[route.id])?.result;
  const [own, points] = [roadOf(result), pointsOf(result)];
  if (!own || !design) return points ? [{ name, route, rank: 0, points, figures: traceFigures(points) }] : [];
  return [own, ...alternativesOf(runs[route.id])].map((road, rank) => ({
    name: rank === 0 ? name : `${name}, alternative ${rank}`,
    route,
    rank,
    points: road.stations,
    road,
    figures: roadFigures(road, design.standard.designSpeed),
  }));
}

/** A to Z, then AA. */
function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function verdictOn({ road }: Option): string {
  if (!road) return 'Trace, not checked';
  const broken = new Set(road.breaches.map(({ rule }) => rule)).size;
  return broken === 0 ? 'Keeps every rule' : `Breaks ${broken} ${broken === 1 ? 'rule' : 'rules'}`;
}
