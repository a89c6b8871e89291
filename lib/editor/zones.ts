import { toDecimetre, type Point } from '../geometry/point';
import { ZoneIndex, type Position, type ZoneGeometry, type ZoneRule } from '../land';
import { addRecord, changeRecord, removeRecords } from '../scenario/edits/record-edits';
import { changeScenario } from '../scenario/edits/scenario-edits';
import { memoizeLast } from '../scenario/keep-unchanged';
import { keysOf } from '../scenario/number-spec';
import { newWater } from '../scenario/records/head';
import { freshName } from '../scenario/records/name';
import { cornersOf, FEWEST_CORNERS, geometryFrom, USUAL_HEADROOM } from '../scenario/records/zone';
import type { ScenarioZone } from '../scenario/scenario';
import { widthOf } from '../terrain/height-field';
import { EditorPart, idsOf, type EditorState } from './state';
import { around, type DragState, type Sketch, type Tool } from './tool-state';

const NEW_LINE_WIDTH = 20;
const NEW_ZONE_PRICE = 5;
/** A line is easy to hit once it is this share of the terrain wide. */
const CLICKABLE_WIDTH = 1 / 100;

/** Which of a zone's points: its ring, or 0 for a line, and its place there. */
export interface CornerIndex {
  ring: number;
  index: number;
}

/** The lists whose records have outlines to reshape, and the tab that shows each. */
const SHAPE_TABS = { zones: 'land', geology: 'ground', parcels: 'ground' } as const;
type ShapeList = keyof typeof SHAPE_TABS;

/** A zone, an area of geology or a parcel, as far as its outline goes. */
export interface Shape {
  list: ShapeList;
  id: string;
  geometry: ZoneGeometry;
}

export interface ZoneSelection {
  kind: 'zone';
  id: string;
  corner?: CornerIndex;
}

/** A corner of the selected zone, or with `isNew`, one that will be inserted before it. */
export interface CornerHandle extends CornerIndex {
  kind: 'corner';
  isNew?: boolean;
}

export const AREA_TOOL: Tool = {
  label: 'Draw an area zone',
  key: 'A',
  tab: 'land',
  sketch: zoneSketch('Polygon'),
  hint: ({ sketch }, click) =>
    `${click} ${sketch.length > 0 ? 'the next corner' : 'each corner of the area'}`,
};

export const LINE_TOOL: Tool = {
  label: 'Draw a line zone',
  key: 'L',
  tab: 'land',
  sketch: zoneSketch('LineString'),
  hint: (_, click) => `${click} along the line`,
};

export class Zones extends EditorPart {
  select(id: string, corner?: CornerIndex): void {
    this.editor.tools.finish();
    this.editor.select({ kind: 'zone', id, corner });
    this.editor.panels.show(SHAPE_TABS[listHolding(this.state, id) ?? 'zones']);
  }

  /** Selects the uppermost zone there, or else nothing. */
  selectAt(point: Point): void {
    const leastWidth = CLICKABLE_WIDTH * widthOf(this.editor.landscape.field);
    const zone = this.state.scenario.zones.findLast(({ name, geometry, width = 0 }) => {
      const shape = new ZoneIndex([{ name, geometry, rule: 'avoid', width: Math.max(width, leastWidth) }]);
      return shape.barrier(point, point, 'road');
    });
    if (zone) this.select(zone.id);
    else this.editor.select(undefined);
  }

  add(type: ZoneGeometry['type'], corners: Position[]): void {
    const id = addRecord(this.editor.doc, 'zones', {
      name: freshName('Zone', this.state.scenario.zones),
      rule: 'avoid',
      // There from the start, so that the zone is valid under whichever rule a teammate or an undo leaves it.
      price: NEW_ZONE_PRICE,
      geometry: geometryFrom(type, [corners]),
      width: type === 'LineString' ? NEW_LINE_WIDTH : undefined,
    });
    this.select(id);
  }

  /** A headroom comes with water and goes with it, or a cost zone would go on asking for a bridge. */
  setRule(zone: ScenarioZone, rule: ZoneRule): void {
    const kept = zone.rule === 'water' ? undefined : zone.headroom;
    const headroom = rule === 'water' ? (zone.headroom ?? USUAL_HEADROOM) : kept;
    changeRecord(this.editor.doc, 'zones', zone.id, { rule, price: zone.price ?? 0, headroom });
  }

  setWaterLevel(waterLevel: number | undefined): void {
    const hadWater = this.state.scenario.waterLevel !== undefined && waterLevel !== undefined;
    changeScenario(this.editor.doc, hadWater ? { waterLevel } : newWater(waterLevel));
  }

  placeCorner(handle: CornerHandle, point: Point): void {
    const shape = selectedShape(this.state);
    if (!shape) return;
    this.reshape(shape, withCornerAt(shape, handle, point));
    this.select(shape.id, { ring: handle.ring, index: handle.index });
  }

  /** Deletes the selected corner, or the whole record where no corner is selected. */
  deleteSelected(): void {
    const { doc, state } = this.editor;
    const [shape, corner, list] = [selectedShape(state), selectedCorner(state), selectedList(state)];
    if (shape && corner) this.deleteCorner(shape, corner);
    else if (list && state.selection?.id) removeRecords(doc, list, [state.selection.id]);
  }

  deleteCorner(shape: Shape, corner: CornerIndex): void {
    const { type } = shape.geometry;
    if ((cornersOf(shape).at(corner.ring)?.length ?? 0) <= FEWEST_CORNERS[type])
      return this.editor.host.notices.show('brief', tooFewFor(type));
    this.reshape(shape, spliced(shape, corner, 1));
    this.select(shape.id);
  }

  deleteAll(): void {
    removeRecords(this.editor.doc, 'zones', idsOf(this.state.scenario.zones));
  }

  private reshape({ list, id }: Shape, geometry: ZoneGeometry): void {
    if (list === 'zones') changeRecord(this.editor.doc, list, id, { geometry });
    else if (geometry.type === 'Polygon') changeRecord(this.editor.doc, list, id, { geometry });
  }
}

export function selectedZone({ scenario, selection, tab }: EditorState): ScenarioZone | undefined {
  return tab === 'land' ? scenario.zones.find(({ id }) => id === selection?.id) : undefined;
}

const shapeOf = memoizeLast((list: ShapeList, id: string, geometry: ZoneGeometry): Shape => ({
  list,
  id,
  geometry,
}));

/** The same object for as long as it is unchanged. One that holds everywhere has no shape. */
export function selectedShape(state: EditorState): Shape | undefined {
  const list = selectedList(state);
  const record = list && state.scenario[list]?.find(({ id }) => id === state.selection?.id);
  return list && record?.geometry && shapeOf(list, record.id, record.geometry);
}

export function selectedCorner(state: EditorState): CornerIndex | undefined {
  return state.selection?.kind === 'zone' && selectedShape(state) ? state.selection.corner : undefined;
}

function selectedList(state: EditorState): ShapeList | undefined {
  const list = state.selection?.kind === 'zone' ? listHolding(state, state.selection.id) : undefined;
  return list && SHAPE_TABS[list] === state.tab ? list : undefined;
}

function listHolding({ scenario }: EditorState, wanted: string): ShapeList | undefined {
  return keysOf(SHAPE_TABS).find((list) => scenario[list]?.some(({ id }) => id === wanted));
}

export function cornerDrag(handle: CornerHandle): DragState {
  const { ring, index } = handle;
  const holds = (state: EditorState): boolean => {
    const zone = selectedShape(state);
    return zone !== undefined && index < (cornersOf(zone).at(ring)?.length ?? 0);
  };
  return {
    holds,
    drop: ({ zones }, point) => zones.placeCorner(handle, toDecimetre(point)),
    activity(state) {
      const [zone, point] = [selectedShape(state), state.drag?.point];
      if (!zone || !point || !holds(state)) return undefined;
      const geometry = withCornerAt(zone, handle, point);
      const corners = cornersOf({ geometry })[ring].map(([x, y]) => ({ x, y }));
      const wrapped = [...corners.slice(-1), ...corners, corners[0]];
      return {
        point,
        line: geometry.type === 'Polygon' ? around(wrapped, index + 1) : around(corners, index),
      };
    },
  };
}

export function withCornerAt(zone: Shape, handle: CornerHandle, { x, y }: Point): ZoneGeometry {
  return spliced(zone, handle, handle.isNew ? 0 : 1, [x, y]);
}

function spliced(
  zone: Shape,
  { ring, index }: CornerIndex,
  removed: number,
  ...added: Position[]
): ZoneGeometry {
  const corners = cornersOf(zone);
  return geometryFrom(
    zone.geometry.type,
    corners.with(ring, corners[ring].toSpliced(index, removed, ...added)),
  );
}

function zoneSketch(type: ZoneGeometry['type']): Sketch {
  return {
    type,
    noun: 'zone',
    tooFew: tooFewFor(type),
    finish: ({ zones }, corners) => zones.add(type, corners),
  };
}

function tooFewFor(type: ZoneGeometry['type']): string {
  return `This zone needs at least ${FEWEST_CORNERS[type]} points.`;
}
