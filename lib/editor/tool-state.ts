import type { Activity } from '../collab/peer';
import type { Point, Point3 } from '../geometry/point';
import type { Position, ZoneGeometry } from '../land';
import type { Shortcut } from '../shortcuts';
import type { Editor } from './editor';
import type { PitHandle } from './ground';
import type { PointHandle } from './locked-line';
import type { Tab } from './panels';
import type { SiteHandle } from './sites';
import type { EditorState } from './state';
import type { WaypointHandle } from './waypoints';
import type { CornerHandle } from './zones';

/** A tool, or a state that it has entered: a sketch or a drag. An event goes to the innermost state that takes it. */
export interface ToolState {
  enter?(editor: Editor): void;
  /** Runs before `exit` where the state is given up, and not finished. */
  cancel?(editor: Editor): void;
  exit?(editor: Editor): void;
  /** It may throw an InputError, which becomes a notice. */
  click?(editor: Editor, point: Point, pointer?: ScreenPointer): void;
  /** Taken before the keys of the states round it, and before the editor's. */
  keys?: readonly Shortcut<Editor>[];
  /** The state is cancelled once this is false, as when a teammate deletes what is in hand. */
  holds?(state: EditorState): boolean;
  /** What teammates are shown of it. */
  activity?(state: EditorState): Activity['drag'];
}

export interface Tool extends ToolState {
  label: string;
  key: string;
  /** Shown when the tool is chosen. */
  tab?: Tab;
  /** It is in the toolbar only while its tab is shown. */
  staysOnTab?: boolean;
  /** Where this is absent, the tool is for editors. */
  mayUse?(state: EditorState): boolean;
  /** What to do next. `click` is "Click" or "Tap". */
  hint(state: EditorState, click: string): string | undefined;
  /** It is put down with Done and not Cancel, since each click is an edit. */
  repeats?: boolean;
  /** Makes it a tool that draws: a click begins a sketch. */
  sketch?: Sketch;
}

export interface Sketch {
  type: ZoneGeometry['type'];
  /** What is drawn, such as "zone". */
  noun: string;
  /** Said where there are too few corners to finish. */
  tooFew: string;
  finish(editor: Editor, corners: Position[]): void;
}

export interface DragState extends ToolState {
  move?(editor: Editor, point: Point): void;
  /** Makes the drag's one edit. It may throw an InputError, which becomes a notice. */
  drop(editor: Editor, point: Point): void;
}

/** What can be dragged. */
export type Handle = WaypointHandle | CornerHandle | SiteHandle | PitHandle | PointHandle;

/** A handle, and where it has been dragged to. */
export type Drag<Held extends Handle = Handle> = Held & { point: Point };

/** Lines are hit on the screen, since a tunnel or a bridge is not drawn where the pointer meets the ground. */
export interface ScreenPointer {
  pixel: Point;
  toScreen(point: Point3): Point | null;
}

/** The drag under way, if it is of this kind. */
export function dragOf<Kind extends Handle['kind']>(
  { drag }: EditorState,
  kind: Kind,
): Drag<Extract<Handle, { kind: Kind }>> | undefined {
  return drag?.kind === kind ? (drag as Drag<Extract<Handle, { kind: Kind }>>) : undefined;
}

/** The point at `index` with its neighbours: the part of a line that a drag of it moves. */
export function around(points: readonly Point[], index: number): Point[] {
  return points.slice(Math.max(0, index - 1), index + 2);
}
