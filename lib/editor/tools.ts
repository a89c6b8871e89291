import type { Activity } from '../collab/peer';
import { addedAs, readPositions } from '../formats/coordinates';
import { toDecimetre, toMillimetre, type Point } from '../geometry/point';
import { keysOf } from '../scenario/number-spec';
import { FEWEST_CORNERS } from '../scenario/records/zone';
import { runShortcut, type KeyPress, type Shortcut } from '../shortcuts';
import { COMMENT_TOOL } from './comments';
import type { Editor } from './editor';
import { GEOLOGY_TOOL, PARCEL_TOOL, PIT_TOOL, pitDrag } from './ground';
import { EDITING_KEYS } from './keys';
import { pointDrag } from './locked-line';
import { ROAD_TOOL } from './references';
import { hintWhileNoRoad } from './routes';
import { activeRoute } from './shown-line';
import { SITE_TOOL, siteDrag } from './sites';
import { EditorPart, type EditorState } from './state';
import type { Drag, DragState, Handle, ScreenPointer, Tool, ToolState } from './tool-state';
import { WAYPOINT_TOOL, waypointDrag } from './waypoints';
import { AREA_TOOL, cornerDrag, LINE_TOOL, selectedShape } from './zones';

const SELECT_TOOL: Tool = {
  label: 'Select',
  key: 'V',
  mayUse: () => true,
  click(editor, point, pointer) {
    if (pointer && (editor.routes.showRoadAt(pointer) || editor.networks.pickAt(pointer))) return;
    editor.networks.pickBranch(undefined);
    (editor.state.tab === 'ground' ? editor.ground : editor.zones).selectAt(point);
  },
  hint(state) {
    if (!state.canEdit) return undefined;
    if (selectedShape(state))
      return `Drag a corner to reshape the ${state.tab === 'land' ? 'zone' : 'area'}, or a + to add one`;
    return state.tab === 'route' ? hintWhileNoRoad(state) : undefined;
  },
};

/** In the toolbar's order. */
export const TOOLS = {
  select: SELECT_TOOL,
  waypoint: WAYPOINT_TOOL,
  area: AREA_TOOL,
  line: LINE_TOOL,
  geology: GEOLOGY_TOOL,
  parcel: PARCEL_TOOL,
  pit: PIT_TOOL,
  site: SITE_TOOL,
  road: ROAD_TOOL,
  comment: COMMENT_TOOL,
};

export type ToolId = keyof typeof TOOLS;

function dragStateOf(handle: Handle): DragState {
  switch (handle.kind) {
    case 'waypoint':
      return waypointDrag(handle);
    case 'corner':
      return cornerDrag(handle);
    case 'site':
      return siteDrag(handle);
    case 'pit':
      return pitDrag(handle);
    case 'point':
      return pointDrag(handle);
  }
}

export const TOOL_KEYS: readonly Shortcut<Editor>[] = keysOf(TOOLS).map((tool) => ({
  keys: [TOOLS[tool].key],
  label: TOOLS[tool].label,
  applies: ({ state }) => state.allowsEditing,
  run: ({ tools }) => tools.choose(tool),
}));

export const FINISH_KEY: Shortcut<Editor> = {
  keys: ['Enter'],
  label: 'Finish a drawing',
  run: ({ tools }) => tools.finishSketch(),
};

const DELETE_KEYS = ['Delete', 'Backspace'];
const NO_CORNERS: readonly Point[] = [];

export interface ToolsState {
  tool: ToolId;
  /** The corners of what is being drawn. */
  sketch: readonly Point[];
  /** Those that were taken back, the latest last, until another is placed. */
  undoneCorners: readonly Point[];
  /** A drag stays here, and becomes one edit on release. */
  drag: Drag | undefined;
}

/** The state machine that takes clicks, drags and keys. */
export class Tools extends EditorPart {
  private readonly set = this.editor.claim<ToolsState>({
    tool: 'select',
    sketch: NO_CORNERS,
    undoneCorners: NO_CORNERS,
    drag: undefined,
  });
  /** The tool, and then the states that it has entered. */
  private readonly path: ToolState[] = [SELECT_TOOL];
  private dragging?: DragState;

  private readonly sketching: ToolState = {
    click: (_, point) => this.addCorners([point]),
    keys: [FINISH_KEY, { keys: DELETE_KEYS, label: 'Step back', run: () => this.stepBack() }],
    exit: () => this.set({ sketch: NO_CORNERS }),
    activity: ({ sketch }) => sketch[0] && { point: sketch[sketch.length - 1], line: [...sketch] },
  };

  constructor(editor: Editor) {
    super(editor);
    editor.watch(
      ({ canEdit, membership }) => `${canEdit} ${membership.role}`,
      () => this.switchTo('select'),
    );
    editor.watch(
      ({ scenario }) => scenario,
      () => this.cancel(this.path.find((state) => state.holds?.(this.state) === false)),
    );
  }

  get activity(): Activity['drag'] {
    return this.path.at(-1)?.activity?.(this.state);
  }

  /** Gives up whatever is under way, and begins afresh with this tool. */
  choose(tool: ToolId): void {
    if (!mayUse(this.state, tool)) return;
    const { tab } = TOOLS[tool];
    this.switchTo(tool);
    if (tab) this.editor.panels.show(tab);
    this.editor.select(undefined);
    this.editor.comments.close();
  }

  toggle(tool: ToolId): void {
    this.choose(this.state.tool === tool ? 'select' : tool);
  }

  /** Goes back to selecting once a tool has done its work, and leaves what it made selected. */
  finish(): void {
    if (this.state.tool !== 'select') this.switchTo('select');
  }

  click(point: Point, pointer?: ScreenPointer): void {
    // A click beside an open thread only closes it.
    if (this.state.openThread && this.state.tool !== 'comment') return this.editor.comments.close();
    this.useAt(toDecimetre(point), pointer);
  }

  /**
   * A click on a pin is one at exactly its place, so a road can start on a site. Only where the tool is Select,
   * or the one that makes such pins, does it `select` the pin.
   */
  clickPin({ x, y }: Point, madeBy: ToolId, select: () => void): void {
    if (['select', madeBy].includes(effectiveTool(this.state))) select();
    else this.useAt({ x, y });
  }

  /** Returns whether the key was taken. */
  press(key: KeyPress): boolean {
    const keys = this.path.toReversed().flatMap((state) => state.keys ?? []);
    return runShortcut([...keys, ...TOOL_KEYS, ...EDITING_KEYS], key, this.editor);
  }

  finishSketch(): void {
    const { sketch } = TOOLS[this.state.tool];
    if (!sketch) return;
    const corners = this.state.sketch;
    if (corners.length < FEWEST_CORNERS[sketch.type])
      return this.editor.host.notices.show('brief', `${sketch.tooFew} Click the terrain to add one.`);
    sketch.finish(
      this.editor,
      corners.map(({ x, y }) => [x, y]),
    );
    this.leave(this.sketching);
    this.finish();
  }

  /** Adds a corner to the sketch for each line of text, and says how they were read. */
  addWritten(text: string): string {
    const positions = readPositions(text, this.editor.landscape);
    if (!TOOLS[this.state.tool].sketch || positions.length === 0) return '';
    this.addCorners(positions.map(({ point }) => toMillimetre(point)));
    return addedAs(positions, 'corner');
  }

  /** Takes the sketch's last corner back. */
  stepBack(): void {
    const { sketch, undoneCorners } = this.state;
    this.set({ undoneCorners: [...undoneCorners, ...sketch.slice(-1)] });
    if (sketch.length > 1) this.set({ sketch: sketch.slice(0, -1) });
    else this.cancel(this.sketching);
  }

  /** Takes back the latest thing done: a drag under way, a corner of the sketch, or else an edit. */
  undo(): void {
    if (this.dragging) return this.cancelDrag();
    if (this.state.sketch.length > 0) return this.stepBack();
    this.set({ undoneCorners: NO_CORNERS });
    this.editor.undo();
  }

  redo(): void {
    const { sketch, undoneCorners } = this.state;
    if (this.dragging) return;
    if (undoneCorners.length > 0) this.addCorners(undoneCorners.slice(-1), undoneCorners.slice(0, -1));
    else if (sketch.length === 0) this.editor.redo();
  }

  startDrag(handle: Handle, point: Point): void {
    this.cancelDrag();
    if (!this.state.canEdit) return;
    const drag = dragStateOf(handle);
    this.dragging = {
      // What is in hand is not to be deleted.
      keys: [{ keys: DELETE_KEYS, label: 'Nothing', run: () => undefined }],
      ...drag,
      exit: (editor) => {
        this.dragging = undefined;
        this.set({ drag: undefined });
        drag.exit?.(editor);
      },
    };
    this.set({ drag: { ...handle, point } });
    this.enter(this.dragging);
    this.moveDrag(point);
  }

  moveDrag(point: Point): void {
    const { drag } = this.state;
    if (drag) this.set({ drag: { ...drag, point } });
    this.dragging?.move?.(this.editor, point);
  }

  endDrag(): void {
    const { dragging, state } = this;
    if (!dragging || !state.drag) return;
    const { point } = state.drag;
    this.editor.attempt(() => dragging.drop(this.editor, point));
    this.leave(dragging);
  }

  cancelDrag(): void {
    this.cancel(this.dragging);
  }

  private useAt(point: Point, pointer?: ScreenPointer): void {
    const tool = TOOLS[effectiveTool(this.state)];
    if (tool.sketch) this.beginSketch();
    const taker = this.path.slice(1).findLast((state) => state.click) ?? tool;
    this.editor.attempt(() => taker.click?.(this.editor, point, pointer));
  }

  private beginSketch(): void {
    if (!this.path.includes(this.sketching)) this.enter(this.sketching);
  }

  private addCorners(corners: readonly Point[], undoneCorners = NO_CORNERS): void {
    this.beginSketch();
    this.set({ sketch: [...this.state.sketch, ...corners], undoneCorners });
  }

  private switchTo(tool: ToolId): void {
    this.cancel(this.path[0]);
    this.set({ tool, undoneCorners: NO_CORNERS });
    this.enter(TOOLS[tool]);
  }

  private enter(state: ToolState): void {
    this.path.push(state);
    state.enter?.(this.editor);
  }

  private cancel(state: ToolState | undefined): void {
    if (state) this.leave(state, true);
  }

  /** Any state inside it is cancelled first. */
  private leave(state: ToolState, isCancelled = false): void {
    if (!this.path.includes(state)) return;
    for (const left of this.path.splice(this.path.indexOf(state)).reverse()) {
      if (isCancelled || left !== state) left.cancel?.(this.editor);
      left.exit?.(this.editor);
    }
  }
}

export function hasUndo({ canUndo, sketch }: EditorState): boolean {
  return canUndo || sketch.length > 0;
}

export function hasRedo({ canRedo, sketch, undoneCorners }: EditorState): boolean {
  return undoneCorners.length > 0 || (canRedo && sketch.length === 0);
}

function mayUse(state: EditorState, tool: ToolId): boolean {
  return TOOLS[tool].mayUse?.(state) ?? state.canEdit;
}

/** Those in the toolbar. It is a new list each time, so select it shallowly. */
export function offeredTools(state: EditorState): ToolId[] {
  return keysOf(TOOLS).filter(
    (id) => mayUse(state, id) && (!TOOLS[id].staysOnTab || TOOLS[id].tab === state.tab),
  );
}

/** Until a route has its two ends, a click places them, with no tool to find first. */
export function effectiveTool(state: EditorState): ToolId {
  const lacksEnds = state.tab === 'route' && (activeRoute(state)?.waypoints.length ?? 0) < 2;
  return state.tool === 'select' && lacksEnds && state.canEdit ? 'waypoint' : state.tool;
}
