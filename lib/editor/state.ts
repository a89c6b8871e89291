import type { CameraPose } from '../collab/camera-pose';
import type { Thread } from '../collab/comments-api';
import type { NetworkRun } from '../solve/network-runner';
import type { Peer } from '../collab/peer';
import type { RouteRun } from '../solve/route-runner';
import type { Outcome, Run } from '../solve/runner';
import type { Point, Point3 } from '../geometry/point';
import type { ReliefMap } from '../landscape/relief-map';
import type { Alignment, Reach, Road, RoutePoint } from '../road';
import type { Position, ZoneGeometry } from '../land';
import type { Branch } from '../solvers';
import type { SiteKind } from '../scenario/records/site';
import type { Route, Scenario, ScenarioZone } from '../scenario/scenario';
import type { Standing } from './session';

export type Tool = 'select' | 'waypoint' | ZoneGeometry['type'] | 'site' | 'road' | 'comment';

/** Which of a zone's points: its ring, or 0 for a line, and its place there. */
export interface CornerIndex {
  ring: number;
  index: number;
}

/** An intersection point of a locked line. `id` is its route's. */
export interface PointSelection {
  kind: 'point';
  id: string;
  part: keyof Alignment;
  index: number;
}

export type Selection =
  | { kind: 'waypoint' | 'site'; id: string }
  | { kind: 'zone'; id: string; corner?: CornerIndex }
  | PointSelection;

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

/** What is shared, as plain data, and what only this browser sees. */
export interface EditorState extends Standing {
  scenario: Scenario;
  runs: Record<string, RouteRun | undefined>;
  networkRuns: Record<string, NetworkRun | undefined>;
  relief: ReliefMap;
  peers: readonly Peer[];
  threads: readonly Thread[];
  /** Those in which a reply was being written here. They have no comments. */
  deletedThreads: readonly Thread[];
  threadsFault?: string;
  isVersion: boolean;
  /** False for viewers and commenters, while a version is on show, and once the server has refused. */
  canEdit: boolean;
  canUndo: boolean;
  canRedo: boolean;

  tab: 'route' | 'land' | 'sites' | 'comments' | 'versions';
  tool: Tool;
  chosenRouteId: string | null;
  selection: Selection | null;
  chosenNetworkId?: string;
  /** Picked out, for as long as it is one of the chosen network's. */
  branch?: Branch;
  /** The reference line that the chosen route is compared with. */
  comparedReferenceId?: string;
  /** Of the next site that is placed. */
  siteKind: SiteKind;
  /** The sites that a hub or a new network leaves out. */
  untickedSites: ReadonlySet<string>;
  /** The corners of a zone or a road that is being drawn. */
  sketch: Position[];
  /** A drag stays here, and becomes one edit on release. `id` is null for a waypoint that it will insert. */
  draggedWaypoint: { id: string | null; index: number; point: Point } | null;
  draggedZone: { geometry: ZoneGeometry; corner: CornerIndex; isNew: boolean; point: Point } | null;
  /** The coarse route that follows a drag, and stands in until the exact one is found. */
  preview: { routeId: string; points: RoutePoint[] } | null;
  draft?: Draft;
  /** Shown in place of the chosen route's own road, for as long as it is one of that route's alternatives. */
  alternative?: Road;
  /** The station that the viewport, the charts and the tables all point at. */
  cursor?: number;
  /** What the charts are zoomed to. */
  zoom?: Reach;
  /** The camera goes to these points, each time that they are set. */
  sight?: readonly Point3[];
  /** The camera takes this pose, each time that it is set. */
  pose?: CameraPose;
  /** The client whose camera this one follows. */
  following?: number;
  /** A thread's id, or the place of one that is being written. */
  openThread?: string | Point;
  /** Where the side panel lies under the landscape, it is down to its tabs. */
  isPanelFolded?: boolean;
  showsShortcuts?: boolean;
}

export function activeRoute({ scenario, chosenRouteId }: EditorState): Route | undefined {
  return scenario.routes.find(({ id }) => id === chosenRouteId) ?? scenario.routes.at(0);
}

export function selectedZone({ scenario, selection, tab }: EditorState): ScenarioZone | undefined {
  return tab === 'land' ? scenario.zones.find(({ id }) => id === selection?.id) : undefined;
}

/** The result that belongs to a run's present inputs. */
export function currentOutcome<Result>(run: Run<Result> | undefined): Outcome<Result> | undefined {
  return run?.outcome?.inputHash === run?.inputHash ? run?.outcome : undefined;
}
