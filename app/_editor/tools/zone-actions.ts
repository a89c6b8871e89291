import { toDecimetre, type Point } from '@/lib/geometry/point';
import { ZoneIndex, type Position, type ZoneGeometry } from '@/lib/land';
import { addZone, changeZone, deleteZone } from '@/lib/scenario/edits/zone-edits';
import { freshName } from '@/lib/scenario/records/name';
import { cornersOf, FEWEST_CORNERS, geometryFrom } from '@/lib/scenario/records/zone';
import type { ScenarioZone } from '@/lib/scenario/scenario';
import { widthOf } from '@/lib/terrain/height-field';
import { showNotice } from '../../_ui/Notice';
import type { PinDrag } from '../../_viewport/Pin';
import type { Editor } from '@/lib/editor/editor';
import { finishRoad } from '../networks/road-actions';
import { selectedZone, type CornerIndex } from '@/lib/editor/state';

const NEW_LINE_WIDTH = 20;
const NEW_ZONE_PRICE = 5;
/** A line is easy to hit once it is this share of the terrain wide. */
const CLICKABLE_WIDTH = 1 / 100;

export function selectZoneAt(editor: Editor, point: Point): void {
  const leastWidth = CLICKABLE_WIDTH * widthOf(editor.landscape.field);
  const zone = editor.state.scenario.zones.findLast(({ name, geometry, width = 0 }) => {
    const shape = new ZoneIndex([{ name, geometry, rule: 'avoid', width: Math.max(width, leastWidth) }]);
    return shape.barrier(point, point, 'road');
  });
  editor.set(zone ? { selection: { kind: 'zone', id: zone.id }, tab: 'land' } : { selection: null });
}

export function addSketchCorner(editor: Editor, point: Point): void {
  editor.set({ sketch: [...editor.state.sketch, positionOf(point)] });
}

export function finishSketch(editor: Editor): void {
  const { tool, sketch, scenario } = editor.state;
  if (tool === 'road') return finishRoad(editor);
  if (tool !== 'Polygon' && tool !== 'LineString') return;
  if (sketch.length < FEWEST_CORNERS[tool]) {
    return showNotice(
      'brief',
      `This zone needs at least ${FEWEST_CORNERS[tool]} points. Click the terrain to add one.`,
    );
  }
  const id = addZone(editor.doc, {
    name: freshName('Zone', scenario.zones),
    rule: 'avoid',
    // There from the start, so that the zone is valid under whichever rule a teammate or an undo leaves it.
    price: NEW_ZONE_PRICE,
    geometry: geometryFrom(tool, [sketch]),
    width: tool === 'LineString' ? NEW_LINE_WIDTH : undefined,
  });
  editor.set({ sketch: [], tool: 'select', tab: 'land', selection: { kind: 'zone', id } });
}

/** Moves a corner, or with `isNew`, inserts one before it. */
export function placeCorner(
  editor: Editor,
  zone: ScenarioZone,
  corner: CornerIndex,
  isNew: boolean,
  point: Point,
): void {
  changeZone(editor.doc, zone.id, { geometry: spliced(zone, corner, isNew ? 0 : 1, positionOf(point)) });
  editor.set({ draggedZone: null, selection: { kind: 'zone', id: zone.id, corner } });
}

export function cornerDrag(editor: Editor, zone: ScenarioZone, corner: CornerIndex, isNew: boolean): PinDrag {
  return {
    move(point) {
      const geometry = spliced(zone, corner, isNew ? 0 : 1, positionOf(point));
      editor.set({ draggedZone: { geometry, corner, isNew, point } });
    },
    drop: (point) => placeCorner(editor, zone, corner, isNew, point),
    cancel: () => editor.set({ draggedZone: null }),
  };
}

/** Deletes the selected corner, or the whole zone where no corner is selected. */
export function deleteSelectedZonePart(editor: Editor): void {
  const zone = selectedZone(editor.state);
  const { selection } = editor.state;
  if (!zone || selection?.kind !== 'zone') return;
  if (!selection.corner) return deleteZone(editor.doc, zone.id);
  const fewest = FEWEST_CORNERS[zone.geometry.type];
  if ((cornersOf(zone).at(selection.corner.ring)?.length ?? 0) <= fewest) {
    return showNotice('brief', `This zone needs at least ${fewest} points.`);
  }
  changeZone(editor.doc, zone.id, { geometry: spliced(zone, selection.corner, 1) });
  editor.set({ selection: { kind: 'zone', id: zone.id } });
}

function spliced(
  zone: ScenarioZone,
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

function positionOf(point: Point): Position {
  const { x, y } = toDecimetre(point);
  return [x, y];
}
