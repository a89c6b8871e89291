// Chooses the labels of a frame, and where each stands on the screen.
import { clamp } from '../../geometry/clamp';
import type { Point, Point3 } from '../../geometry/point';
import { distance3, towards } from '../../geometry/vector';
import { placeAt, type RoutePoint } from '../../road';
import type { CameraBounds } from '../camera/bounds';
import type { Projection } from '../camera/pose';
import { drawnHeight } from '../drape';

export interface NamedPlace extends Point {
  name: string;
  /** A site has a pin, which shows through hills, and so does its label. */
  kind: 'site' | 'junction';
}

export interface Label {
  text: string;
  kind: NamedPlace['kind'] | 'station';
  anchor: Point3;
}

/** Pixels from the picture's top left corner. */
export type Rectangle = Record<'left' | 'top' | 'right' | 'bottom', number>;

export interface PlacedLabel extends Label {
  /** From the anchor to the text, in radians clockwise from the right. */
  angle: number;
  /** From the anchor to the middle of the text, in pixels. */
  offset: Point;
}

export interface LabelInput {
  projection: Projection;
  bounds: CameraBounds;
  road: readonly RoutePoint[];
  places: readonly NamedPlace[];
  /** Stations are round in a unit that is `lengthSize` metres long. */
  units: { lengthSize: number; station(metres: number): string };
  /** Where there are pins and controls already. */
  taken: readonly Rectangle[];
  /** Pixels. */
  widthOf(label: Label): number;
}

/** Pixels: of a line of text, from the anchor to the text, and the least between two labels. */
export const LABEL_HEIGHT = 14;
export const LABEL_GAP = 15;
const PADDING = 5;
/** Pixels between stations, at least, on the nearest part of the road. Farther off they may have half of that. */
const STATION_SPACING = 70;
const ROAD_SAMPLES = 1000;
const MOST_LABELS = 80;
/** Metres by which the ground may stand in front of an anchor, as the side of its cutting does. */
const SIGHT_TOLERANCE = 30;
/** Below, right, left and above. */
const SIDES = [1, 0, 2, -1].map((quarter) => (quarter * Math.PI) / 2);

/** Names come first, then the rounder stations. One that finds no room is left out, as is a station that would cover a road. */
export function layOutLabels(input: LabelInput): PlacedLabel[] {
  const { projection, bounds, places } = input;
  const roadPixels = samplesOf(
    bounds.ground.lines.map(({ points }) => points),
    projection,
  ).flatMap((point) => projection.toPixel(point) ?? []);
  const names = places.map(({ name, kind, x, y }) => {
    const anchor = { x, y, z: drawnHeight(bounds.ground.field, x, y, bounds.range.min) };
    return { label: { text: name, kind, anchor }, angles: SIDES };
  });
  const taken = [...input.taken];
  const placed: PlacedLabel[] = [];
  for (const { label, angles } of [...names, ...stationsOf(input)]) {
    const at = projection.shows(label.anchor) && projection.toPixel(label.anchor);
    if (!at || placed.length === MOST_LABELS || (label.kind !== 'site' && isHidden(input, label.anchor)))
      continue;
    const free = angles
      .map((angle) => positionOf(at, angle, input.widthOf(label)))
      .filter(({ box }) => isWithin(box, projection) && !taken.some((other) => overlap(box, other)));
    const best =
      free.find(({ box }) => !roadPixels.some((pixel) => contains(box, pixel))) ??
      (label.kind === 'station' ? undefined : free.at(0));
    if (!best) continue;
    const { left, top, right, bottom } = best.box;
    taken.push({
      left: left - PADDING,
      top: top - PADDING,
      right: right + PADDING,
      bottom: bottom + PADDING,
    });
    placed.push({ ...label, angle: best.angle, offset: best.offset });
  }
  return placed;
}

/** Evenly spread points of these lines, where they are in the picture. */
function samplesOf(lines: readonly (readonly Point3[])[], projection: Projection): Point3[] {
  const stride = Math.ceil(lines.reduce((sum, { length }) => sum + length, 0) / ROAD_SAMPLES);
  return lines.flatMap((line) =>
    line.filter((point, index) => index % stride === 0 && projection.shows(point)),
  );
}

/** Each may stand square to the road, on either side of it. */
function stationsOf(input: LabelInput): { label: Label; angles: number[] }[] {
  const { projection, road, units } = input;
  const spacingAt = (point: Point3): number =>
    (STATION_SPACING * projection.metresPerPixel(point)) / units.lengthSize;
  const shown = samplesOf([road], projection);
  const nearest = Math.min(...shown.map(spacingAt));
  const length = (road.at(-1)?.s ?? -1) / units.lengthSize;
  const stations = [];
  for (let value = 0, interval; value <= length; value = interval * (Math.floor(value / interval) + 1)) {
    const s = value * units.lengthSize;
    const anchor = placeAt(road, s);
    interval = roundInterval(Math.max(shown.length > 0 ? nearest : 0, spacingAt(anchor) / 2));
    const [from, to] = [s - 1, s + 1].map((station) => projection.toPixel(placeAt(road, station)));
    if (!from || !to || value % interval !== 0) continue;
    const right = Math.atan2(to.x - from.x, from.y - to.y);
    const label: Label = { text: units.station(s), kind: 'station', anchor };
    stations.push({
      label,
      angles: [right, right + Math.PI],
      zeros: value === 0 ? 9 : String(value).length - String(value).search(/0*$/),
    });
  }
  return stations.sort((a, b) => b.zeros - a.zeros);
}

/** The first of 20, 50, 100, 200, 500 and so on that is at least `least`. */
function roundInterval(least: number): number {
  const decade = 10 ** Math.max(1, Math.ceil(Math.log10(Math.max(1, least))) - 1);
  return decade * ([2, 5].find((step) => step * decade >= least) ?? 10);
}

/** A place in a tunnel is hidden when the ground over it is. */
function isHidden({ projection: { pose, planDistance }, bounds }: LabelInput, anchor: Point3): boolean {
  if (planDistance !== undefined) return false;
  const top = { ...anchor, z: Math.max(anchor.z, bounds.surfaceAt(anchor)) };
  const ground = bounds.pick(pose.eye, towards(pose.eye, top));
  return ground !== null && distance3(pose.eye, ground) < distance3(pose.eye, top) - SIGHT_TOLERANCE;
}

function positionOf(
  at: Point,
  angle: number,
  width: number,
): { angle: number; offset: Point; box: Rectangle } {
  // The text's side or corner faces the anchor.
  const out = (share: number, size: number): number =>
    Math.round(LABEL_GAP * share + (clamp(2 * share, -1, 1) * size) / 2);
  const offset = { x: out(Math.cos(angle), width), y: out(Math.sin(angle), LABEL_HEIGHT) };
  const [left, top] = [at.x + offset.x - width / 2, at.y + offset.y - LABEL_HEIGHT / 2];
  return { angle, offset, box: { left, top, right: left + width, bottom: top + LABEL_HEIGHT } };
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function contains({ left, top, right, bottom }: Rectangle, { x, y }: Point): boolean {
  return x > left && x < right && y > top && y < bottom;
}

function isWithin({ left, top, right, bottom }: Rectangle, { size }: Projection): boolean {
  return left >= 0 && top >= 0 && right <= size.width && bottom <= size.height;
}
