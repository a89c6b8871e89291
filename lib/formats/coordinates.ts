import { distance, type Point } from '../geometry/point';
import { InputError, isInputError } from '../input-error';
import { isGeographic, transformation, utmZoneAt, WGS84 } from '../terrain/crs';
import { covers, depthOf, widthOf, type Grid } from '../terrain/height-field';
import { fromSource } from '../terrain/summary';
import type { Frame } from '../terrain/terrain';
import { plainSpelling, readOrdinate, type Ordinate } from './ordinate';

/** What a position is read against. A terrain is one. */
export interface Extent {
  field: Grid;
  frame: Frame;
}

export interface ReadPosition {
  /** In the terrain's metres. */
  point: Point;
  /** Completes "Read as …". */
  reading: string;
}

/** A system in which a pair of numbers may be meant. */
interface System {
  name: string;
  isAngular: boolean;
  place(point: Point): Point;
}

type Pair = [Ordinate, Ordinate];

const MOST_LINES = 200;
const LONGEST_LINE = 200;
/** Metres. Readings that are nearer to each other are the same. */
const SAME = 0.5;
/** From the surest to the least sure. The last parts "42N1E". */
const SEPARATORS = [/ *[;\t|/][ \t]*/g, / ?, /g, / /g, /,/g, /(?<=[NSEW])|(?=[NSEW])/g];
const HEIGHT = /[ ,;\t]+-?\d+(\.\d+|(?<=[;\t ]-?\d+),\d+)?( ?M)?$/;
const UTM_ZONE = /^(?:UTM )?(?:ZONE )?([1-9]|[1-5]\d|60) ?[C-HJ-NP-X][ ,;\t]+(?=\d{6}|\d{3} \d{3})/;

/** One position from each line that is not empty. */
export function readPositions(text: string, extent: Extent): ReadPosition[] {
  const lines = text.split(/\r\n?|\n/).flatMap((line, index) => (line.trim() ? [{ line, index }] : []));
  if (lines.length > MOST_LINES) throw new InputError(`That is more than the limit of ${MOST_LINES} lines.`);
  return lines.map(({ line, index }) => {
    try {
      return readPosition(line, extent);
    } catch (error) {
      throw lines.length > 1 && isInputError(error)
        ? new InputError(`Line ${index + 1}: ${error.message}`)
        : error;
    }
  });
}

/**
 * Reads degrees, degrees-minutes-seconds, or an easting and a northing. Of all that the text can mean, it takes
 * what lies on the terrain. Where both orders do, it takes the usual one: latitude first, or easting first.
 */
export function readPosition(text: string, extent: Extent): ReadPosition {
  if (text.length > LONGEST_LINE) throw new InputError('That is too long to be a position.');
  const quoted = `"${text.trim()}"`;
  const plain = bare(text);
  const zone = UTM_ZONE.exec(plain);
  const figures = plain.slice(zone?.[0].length);
  const systems = zone ? utmSystems(Number(zone[1]), extent.frame) : systemsOf(extent.frame);
  const attempts = [pairsIn(figures), pairsIn(figures.replace(HEIGHT, ''))];

  for (const [attempt, pairs] of attempts.entries()) {
    const found = systems.flatMap((system) => readingsIn(system, pairs, extent.field));
    if (found.length === 0) continue;
    const [first] = found;
    const other = found.find(({ point }) => distance(point, first.point) > SAME);
    if (other) {
      throw new InputError(
        `${quoted} could be ${spelled(first)}, or ${spelled(other)}. Write it as "x=… y=…" with no mark between thousands, or with N and E after degrees.`,
      );
    }
    return attempt === 0 ? first : { ...first, reading: `${first.reading}, without the height` };
  }

  const pairs = attempts.flat();
  if (pairs.length === 0) {
    throw new InputError(
      `${quoted} is not a position. Write it like 42.51, 1.53 or 42°30'36"N 1°31'48"E, or as an easting and a northing.`,
    );
  }
  if (
    !extent.frame.crs &&
    (zone || pairs.every((pair) => pair.some(({ lengths }) => lengths.length === 0)))
  ) {
    throw new InputError(
      `This terrain has no place on Earth, so ${quoted} cannot be put on it. Give x and y.`,
    );
  }
  throw new InputError(`${quoted} is off the terrain, which covers ${coverage(extent)}.`);
}

/** Whether the text holds two coordinates, and cannot be taken for one number. */
export function isPosition(text: string): boolean {
  const plain = bare(text).replace(UTM_ZONE, '');
  if (readOrdinate(plain)?.lengths.length) return false;
  return [plain, plain.replace(HEIGHT, '')].some((figures) => pairsIn(figures).length > 0);
}

function bare(text: string): string {
  return plainSpelling(text).replace(/^(GEO:|@|(POINT ?)?\(|\[) *|[ )\],;]+$/g, '');
}

/** Every way to cut the text in two, at the surest kind of separator that gives any. */
function pairsIn(text: string): Pair[] {
  for (const separator of SEPARATORS) {
    const pairs = [...text.matchAll(separator)].flatMap(({ index, 0: mark }): Pair[] => {
      const [first, second] = [text.slice(0, index), text.slice(index + mark.length)].map(readOrdinate);
      return first && second && !(first.axis && first.axis === second.axis) ? [[first, second]] : [];
    });
    if (pairs.length > 0) return pairs;
  }
  return [];
}

function readingsIn(system: System, pairs: readonly Pair[], field: Grid): ReadPosition[] {
  const names = system.isAngular ? ['longitude', 'latitude'] : ['easting', 'northing'];
  const valuesOf = ({ degrees, lengths }: Ordinate): number[] =>
    system.isAngular ? (degrees === undefined ? [] : [degrees]) : lengths;
  for (const isNorthFirst of [system.isAngular, !system.isAngular]) {
    const reading = `${(isNorthFirst ? names.toReversed() : names).join(' and ')} in ${system.name}`;
    const points = pairs.flatMap((pair) => {
      const [east, north] = isNorthFirst ? pair.toReversed() : pair;
      if (east.axis === 'y' || north.axis === 'x') return [];
      return valuesOf(east).flatMap((x) => valuesOf(north).flatMap((y) => placed(system, { x, y })));
    });
    const onTerrain = points.filter(({ x, y }) => covers(field, x, y));
    if (onTerrain.length > 0) return onTerrain.map((point) => ({ point, reading }));
  }
  return [];
}

function placed({ isAngular, place }: System, point: Point): Point[] {
  if (isAngular && Math.abs(point.y) > 90) return [];
  try {
    return [place(point)];
  } catch {
    // A projection refuses what lies far outside it.
    return [];
  }
}

function systemsOf(frame: Frame): System[] {
  const { crs, sourceCrs } = frame;
  const own: System = {
    name: crs ? `${crs.name}, in metres` : 'metres',
    isAngular: false,
    place: (point) => point,
  };
  if (!crs) return [own];
  const systems = [own, { name: 'WGS 84', isAngular: true, place: transformation(WGS84, crs) }];
  if (!sourceCrs || isGeographic(sourceCrs)) return systems;
  const name = `${sourceCrs.name}, in ${sourceCrs.unit === 1 ? 'metres' : 'its own unit'}`;
  return [...systems, { name, isAngular: false, place: fromSource(frame, transformation) }];
}

/** An "S" after the zone is the south to some and a northern band to others, so both hemispheres are tried. */
function utmSystems(zone: number, { crs }: Frame): System[] {
  if (!crs) return [];
  return [1, -1].map((latitude) => {
    const utm = utmZoneAt(6 * zone - 183, latitude);
    return { name: utm.name, isAngular: false, place: transformation(utm, crs) };
  });
}

function spelled({ point: { x, y }, reading }: ReadPosition): string {
  return `x ${Number(x.toFixed(3))}, y ${Number(y.toFixed(3))} (${reading})`;
}

function coverage({ field, frame: { crs } }: Extent): string {
  const low = { x: field.west, y: field.south };
  const high = { x: low.x + widthOf(field), y: low.y + depthOf(field) };
  const span = (from: number, to: number, digits: number): string =>
    `${from.toFixed(digits)} to ${to.toFixed(digits)}`;
  const metres = `x ${span(low.x, high.x, 0)} and y ${span(low.y, high.y, 0)}`;
  if (!crs) return metres;
  const [from, to] = [low, high].map(transformation(crs, WGS84));
  return `${metres}, or about latitude ${span(from.y, to.y, 3)} and longitude ${span(from.x, to.x, 3)}`;
}

/** Such as "Added 2 sites, read as latitude and longitude." */
export function addedAs(positions: readonly { reading: string }[], noun: string): string {
  const readings = [...new Set(positions.map(({ reading }) => reading))].join('; ');
  return `Added ${positions.length === 1 ? `a ${noun}` : `${positions.length} ${noun}s`}, read as ${readings}.`;
}
