import type { SaveState } from '@/lib/collab/connection';
import type { RouteRun } from '@/lib/collab/route-runner';
import type { Point } from '@/lib/geometry/point';
import type { ReliefMap } from '@/lib/landscape/relief-map';
import type { Position, ZoneGeometry } from '@/lib/routing/land';
import type { RoutePoint } from '@/lib/routing/route-point';
import type { Route, Scenario, ScenarioZone } from '@/lib/scenario/scenario';

export type Tool = 'select' | 'waypoint' | ZoneGeometry['type'];

/** Which of a zone's points: its ring, or 0 for a line, and its place there. */
export interface CornerIndex {
  ring: number;
  index: number;
}

export type Selection = { kind: 'waypoint'; id: string } | { kind: 'zone'; id: string; corner?: CornerIndex };

/** What is shared, as plain data, and what only this browser sees. */
export interface EditorState {
  scenario: Scenario;
  runs: Record<string, RouteRun | undefined>;
  relief: ReliefMap;
  saveState: SaveState;
  canUndo: boolean;
  canRedo: boolean;

  tab: 'route' | 'land';
  tool: Tool;
  chosenRouteId: string | null;
  selection: Selection | null;
  /** The corners of a zone that is being drawn. */
  sketch: Position[];
  /** A drag stays here, and becomes one edit on release. `id` is null for a waypoint that it will insert. */
  draggedWaypoint: { id: string | null; index: number; point: Point } | null;
  draggedZone: { geometry: ZoneGeometry; corner: CornerIndex; isNew: boolean; point: Point } | null;
  /** The coarse route that follows a drag, and stands in until the exact one is found. */
  preview: { routeId: string; points: RoutePoint[] } | null;
}

export function activeRoute({ scenario, chosenRouteId }: EditorState): Route | undefined {
  return scenario.routes.find(({ id }) => id === chosenRouteId) ?? scenario.routes.at(0);
}

export function selectedZone({ scenario, selection, tab }: EditorState): ScenarioZone | undefined {
  return tab === 'land' ? scenario.zones.find(({ id }) => id === selection?.id) : undefined;
}

/** The result that belongs to a route's present inputs. */
export function currentOutcome(run: RouteRun | undefined): RouteRun['outcome'] {
  return run?.outcome?.inputHash === run?.inputHash ? run?.outcome : undefined;
}
