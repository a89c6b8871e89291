import type { Point3 } from '../../geometry/point';
import { InputError } from '../../input-error';
import type { Road } from '../../routing/design/road/road';
import type { WrittenStandard } from '../../routing/design/standard';
import type { RoutePoint } from '../../routing/route-point';
import type { SiteKind } from '../../scenario/records/site';
import { conversion, isGeographic, transformation, WGS84 } from '../../terrain/crs';
import type { Frame, Terrain } from '../../terrain/terrain';

/** A route, or a branch of a network. */
export interface DrawnRoute {
  name: string;
  /** The name of a branch's network. */
  network?: string;
  cost: number;
  /** A design's stations, or a trace's nodes. */
  points: readonly RoutePoint[];
  design?: { road: Road; standard: WrittenStandard; currency: string };
}

export interface DrawnSite extends Point3 {
  name: string;
  kind: SiteKind;
  population?: number;
}

/** What is exported: the routes that have a road, the branches and the sites, on their terrain. */
export interface Drawing {
  name: string;
  terrain: Terrain;
  routes: readonly DrawnRoute[];
  sites?: readonly DrawnSite[];
}

export interface ExportFormat {
  label: string;
  extension: string;
  mediaType: string;
  /** Whether it can only hold longitudes and latitudes. */
  isGeographic?: boolean;
  write(drawing: Drawing): string | Uint8Array<ArrayBuffer>;
}

/** Throws where the terrain has no place on Earth. */
export function toLongitudes({
  crs,
}: Frame): (point: Point3) => [longitude: number, latitude: number, height: number] {
  if (!crs) {
    throw new InputError(
      'This format needs longitudes and latitudes, and the terrain has no coordinate system. Use LandXML, DXF or CSV.',
    );
  }
  const convert = transformation(crs, WGS84);
  return (point) => {
    const { x, y } = convert(point);
    return [rounded(x, 8), rounded(y, 8), rounded(point.z, 3)];
  };
}

/** Into the coordinates of the terrain's file. `unit` is the metres in its unit of length, and 1 for degrees. */
export function toSource({ crs, sourceCrs }: Frame): { unit: number; place(point: Point3): Point3 } {
  const isInDegrees = sourceCrs !== null && isGeographic(sourceCrs);
  const scale = sourceCrs?.unit ?? 1;
  const unit = isInDegrees ? 1 : scale;
  const convert = conversion(crs, sourceCrs);
  return {
    unit,
    place(point) {
      const { x, y } = convert(point);
      const digits = isInDegrees ? 9 : 4;
      return { x: rounded(x / scale, digits), y: rounded(y / scale, digits), z: rounded(point.z / unit, 4) };
    },
  };
}

export function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}
