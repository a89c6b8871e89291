import proj4 from 'proj4';
import type { Point } from '../geometry/point';
import { backThroughTies, throughTies, type TiePoints } from './tie-points';

/** A coordinate reference system. */
export interface Crs {
  /** Such as "EPSG:32631". */
  name: string;
  /** A PROJ string whose coordinates are metres, or degrees. It may lack the datum shift. */
  definition: string;
  /** The size of the system's own unit in those metres or degrees: 0.3048 for feet. */
  unit: number;
  /** Its full definition, where PROJ cannot look that up by its name. */
  wkt?: string;
  /** What PROJ made of it over one terrain, so that the page need not load PROJ. */
  local?: LocalFit;
}

export interface LocalFit {
  /** The EPSG code of the UTM zone that the tie points lead to. */
  utm: number;
  ties: TiePoints;
  shift?: DatumShift;
}

/** How well a datum is tied to WGS 84 at some place. */
export interface DatumShift {
  datum: string;
  /** Metres. Null where no shift is known, and none is made. */
  accuracy: number | null;
  /** A better one needs a grid, and Trasa has none. */
  needsGrid: boolean;
}

export type Transformation = (point: Point) => Point;
/** Gives what converts points between two systems, each in metres or degrees whatever its own unit. */
export type Transformer = (from: Crs, to: Crs) => Transformation;

/** A local fit stands in for PROJ where it is at least this close to it, m. */
const GOOD_FIT = 0.05;

export const WGS84: Crs = { name: 'EPSG:4326', definition: '+proj=longlat +datum=WGS84', unit: 1 };
export const WEB_MERCATOR: Crs = {
  name: 'EPSG:3857',
  definition: '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +nadgrids=@null',
  unit: 1,
};

/** The systems on WGS 84 that most files are in, which need no PROJ. */
export function builtInCrs(code: number): Crs | undefined {
  const isUtm = [326, 327].includes(Math.floor(code / 100)) && code % 100 >= 1 && code % 100 <= 60;
  return isUtm ? utmZone(code) : [WGS84, WEB_MERCATOR].find((crs) => epsgCodeOf(crs) === code);
}

export function isBuiltIn(crs: Crs): boolean {
  return builtInCrs(epsgCodeOf(crs) ?? 0) !== undefined;
}

/** Whether `transformation` gives for it what PROJ would. */
export function needsNoProj(crs: Crs): boolean {
  return isBuiltIn(crs) || (crs.local !== undefined && crs.local.ties.residual <= GOOD_FIT);
}

export function epsgCodeOf({ name }: Crs): number | undefined {
  return Number(/^EPSG:(\d+)$/.exec(name)?.[1]) || undefined;
}

export function isGeographic(crs: Crs): boolean {
  return crs.definition.includes('+proj=longlat');
}

/** Mercator's metres stretch with latitude: at 60° north they are twice the ground's. */
export function isMercator(crs: Crs): boolean {
  return /\+proj=(web)?merc\b/.test(crs.definition);
}

/** Two codes may share a PROJ string and differ in their datum. */
export function isSameSystem(a: Crs, b: Crs): boolean {
  return epsgCodeOf(a) && epsgCodeOf(b) ? a.name === b.name : a.definition === b.definition;
}

export function utmZoneAt(longitude: number, latitude: number): Crs {
  const zone = (Math.floor((longitude + 540) / 6) % 60) + 1;
  return utmZone((latitude < 0 ? 32700 : 32600) + zone);
}

function utmZone(code: number): Crs {
  const definition = `+proj=utm +zone=${code % 100}${code > 32700 ? ' +south' : ''} +datum=WGS84`;
  return { name: `EPSG:${code}`, definition, unit: 1 };
}

/** The `Transformer` for built-in systems, and for those with a local fit. Any other needs `transformerFor`. */
export function transformation(from: Crs, to: Crs): Transformation {
  if (isSameSystem(from, to)) return (point) => point;
  const [source, target] = [from, to].map((crs) => (crs.local ? utmZone(crs.local.utm) : crs));
  const converter = proj4(source.definition, target.definition);
  return (point) => {
    const start = from.local ? throughTies(from.local.ties, point) : point;
    const [x, y] = converter.forward([start.x, start.y]);
    return to.local ? backThroughTies(to.local.ties, { x, y }) : { x, y };
  };
}

/** A point stays as it is where either system is unknown. */
export function conversion(from: Crs | null, to: Crs | null, transformer: Transformer): Transformation {
  return from && to ? transformer(from, to) : (point) => point;
}

/** Between coordinates as a file writes them, in their own unit, and a terrain's metres. */
export interface Projection {
  toGround: Transformation;
  toFile: Transformation;
}

/** A file's longitudes may run past 180°. They are given within half a turn of `nearX`. */
export function projectionBetween(
  file: Crs | null,
  ground: Crs | null,
  transformer: Transformer,
  nearX = 0,
): Projection {
  const unit = file?.unit ?? 1;
  const [toGround, toFile] = [conversion(file, ground, transformer), conversion(ground, file, transformer)];
  const isAngular = file !== null && isGeographic(file);
  return {
    toGround: ({ x, y }) => toGround({ x: x * unit, y: y * unit }),
    toFile(point) {
      const { x, y } = toFile(point);
      return { x: (isAngular ? longitudeNear(nearX * unit, x) : x) / unit, y: y / unit };
    },
  };
}

export function longitudeNear(near: number, longitude: number): number {
  return longitude + 360 * Math.round((near - longitude) / 360);
}
