import proj4 from 'proj4';
import type { Point } from '../geometry/point';

/** A coordinate reference system. */
export interface Crs {
  /** Such as "EPSG:32631". */
  name: string;
  /** A PROJ string whose coordinates are metres, or degrees. */
  definition: string;
  /** The size of the system's own unit in those metres or degrees: 0.3048 for feet. */
  unit: number;
}

export const WGS84: Crs = { name: 'EPSG:4326', definition: '+proj=longlat +datum=WGS84', unit: 1 };

export function isGeographic(crs: Crs): boolean {
  return crs.definition.includes('+proj=longlat');
}

/** Mercator's metres stretch with latitude: at 60° north they are twice the ground's. */
export function isMercator(crs: Crs): boolean {
  return /\+proj=(web)?merc\b/.test(crs.definition);
}

export function utmZoneAt(longitude: number, latitude: number): Crs {
  const zone = (Math.floor((longitude + 540) / 6) % 60) + 1;
  const southern = latitude < 0;
  return {
    name: `EPSG:${(southern ? 32700 : 32600) + zone}`,
    definition: `+proj=utm +zone=${zone}${southern ? ' +south' : ''} +datum=WGS84`,
    unit: 1,
  };
}

/** Converts points between two systems, each in metres or degrees whatever its own unit. */
export function transformation(from: Crs, to: Crs): (point: Point) => Point {
  const converter = proj4(from.definition, to.definition);
  return (point) => {
    const [x, y] = converter.forward([point.x, point.y]);
    return { x, y };
  };
}

/** As `transformation`, but a point stays as it is where the systems are the same, or either is unknown. */
export function conversion(from: Crs | null, to: Crs | null): (point: Point) => Point {
  return from && to && from.definition !== to.definition ? transformation(from, to) : (point) => point;
}
