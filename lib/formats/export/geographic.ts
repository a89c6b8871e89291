import { worksCost } from '../../cost';
import type { Point3 } from '../../geometry/point';
import { InputError } from '../../input-error';
import { stretchesOf } from '../../landscape/drape';
import { STRETCH_KINDS } from '../../land';
import { structureAt } from '../../scenario/schedules';
import { STORED_UNITS } from '../../scenario/units';
import { epsgCodeOf, WGS84 } from '../../terrain/crs';
import { footprintIn, rounded, type ExportFormat } from './drawing';
import type { Target } from './target';
import { element, xmlDocument, type XmlElement } from './xml';

/** One feature for each stretch of road, tunnel or bridge, so that a GIS can style them. */
export const GEOJSON: ExportFormat = {
  label: 'GeoJSON',
  extension: '.geojson',
  mediaType: 'application/geo+json',
  usual: 'wgs84',
  check({ crs, unit, isInDegrees }) {
    if (crs && !epsgCodeOf(crs))
      throw new InputError(`GeoJSON names a system by its EPSG code, and ${crs.name} has none.`);
    if (crs && !isInDegrees && Math.abs(unit / crs.unit - 1) > 1e-8)
      throw new InputError(
        `GeoJSON cannot say that its unit is not that of ${crs.name}. Leave the unit as the system's own.`,
      );
  },
  write({ name, terrain, routes, sites = [] }, target) {
    const place = positionIn(target);
    const features = routes.flatMap((route) =>
      stretchesOf(route.points).map(({ kind, points }) => ({
        type: 'Feature',
        properties: {
          name: route.name,
          network: route.network,
          kind,
          from: rounded(points[0].s / target.unit, 2),
          to: rounded(points[points.length - 1].s / target.unit, 2),
          routeCost: rounded(route.cost, 2),
          routeWorks: route.design?.road.items && rounded(worksCost(route.design.road), 2),
          currency: route.design?.currency,
        },
        geometry: { type: 'LineString', coordinates: points.map(place) },
      })),
    );
    const works = routes.flatMap((route) => {
      const feature = (kind: string, geometry: object, more?: object): object => ({
        type: 'Feature',
        properties: { name: route.name, network: route.network, kind, ...more },
        geometry,
      });
      return [
        ...footprintIn(terrain, route).map((ring) =>
          feature('footprint', { type: 'Polygon', coordinates: [ring.map(place)] }),
        ),
        ...(route.design?.road.crossings ?? []).map((crossing) =>
          feature(
            'crossing',
            { type: 'Point', coordinates: place(crossing) },
            {
              from: rounded(crossing.s / target.unit, 2),
              structure: structureAt(crossing, STORED_UNITS),
              catchmentHectares: rounded(crossing.catchment, 1),
            },
          ),
        ),
      ];
    });
    const points = sites.map((site) => ({
      type: 'Feature',
      properties: { name: site.name, kind: site.kind, population: site.population },
      geometry: { type: 'Point', coordinates: place(site) },
    }));
    // The `crs` member is from before the standard, and is how a GIS learns of any system but WGS 84.
    const code = target.crs && epsgCodeOf(target.crs);
    const urn = `urn:ogc:def:crs:${code === epsgCodeOf(WGS84) ? 'OGC:1.3:CRS84' : `EPSG::${code}`}`;
    const system = { crs: { type: 'name', properties: { name: urn } }, unit: target.unitName };
    return `${JSON.stringify({ type: 'FeatureCollection', name, ...system, features: [...features, ...points, ...works] })}\n`;
  },
};

const ONLY_WGS84 = { usual: 'wgs84', only: 'wgs84', units: 'metres' } as const;

export const GPX: ExportFormat = {
  label: 'GPX',
  extension: '.gpx',
  mediaType: 'application/gpx+xml',
  ...ONLY_WGS84,
  write({ name, routes, sites = [] }, target) {
    const place = positionIn(target);
    const pointOf = (tag: string, point: Point3, more: XmlElement[] = []): XmlElement => {
      const [lon, lat, height] = place(point);
      // A decimal of XML Schema may have no exponent.
      return element(tag, { lat: lat.toFixed(8), lon: lon.toFixed(8) }, [
        element('ele', {}, height.toFixed(3)),
        ...more,
      ]);
    };
    const waypoints = sites.map((site) =>
      pointOf('wpt', site, [element('name', {}, site.name), element('type', {}, site.kind)]),
    );
    const tracks = routes.map((route) => {
      const points = route.points.map((point) => pointOf('trkpt', point));
      return element('trk', {}, [element('name', {}, route.name), element('trkseg', {}, points)]);
    });
    const root = { xmlns: 'http://www.topografix.com/GPX/1/1', version: '1.1', creator: 'Trasa' };
    return xmlDocument(
      element('gpx', root, [
        element('metadata', {}, [element('name', {}, name), element('desc', {}, target.description)]),
        ...waypoints,
        ...tracks,
      ]),
    );
  },
};

/** Opacity, blue, green, red. */
const KML_COLOURS = { road: 'ff0b50e2', tunnel: 'ff66212b', bridge: 'ffe8b512' };

export const KML: ExportFormat = {
  label: 'KML',
  extension: '.kml',
  mediaType: 'application/vnd.google-earth.kml+xml',
  ...ONLY_WGS84,
  write({ name, routes, sites = [] }, target) {
    const place = positionIn(target);
    const styles = STRETCH_KINDS.map((kind) =>
      element('Style', { id: kind }, [
        element('LineStyle', {}, [element('color', {}, KML_COLOURS[kind]), element('width', {}, '4')]),
      ]),
    );
    const folders = routes.map((route) => {
      const stretches = stretchesOf(route.points).map(({ kind, points }) =>
        element('Placemark', {}, [
          element('name', {}, `${route.name}: ${kind}`),
          element('styleUrl', {}, `#${kind}`),
          element('LineString', {}, [
            element('tessellate', {}, '1'),
            // A globe has other ground than the terrain's, and would bury a cutting or a tunnel.
            element('altitudeMode', {}, kind === 'bridge' ? 'absolute' : 'clampToGround'),
            element('coordinates', {}, points.map(place).join(' ')),
          ]),
        ]),
      );
      return element('Folder', {}, [element('name', {}, route.name), ...stretches]);
    });
    const marks = sites.map((site) =>
      element('Placemark', {}, [
        element('name', {}, site.name),
        element('description', {}, site.kind),
        element('Point', {}, [element('coordinates', {}, place(site).join())]),
      ]),
    );
    if (marks.length > 0) folders.push(element('Folder', {}, [element('name', {}, 'Sites'), ...marks]));
    return xmlDocument(
      element('kml', { xmlns: 'http://www.opengis.net/kml/2.2' }, [
        element('Document', {}, [
          element('name', {}, name),
          element('description', {}, target.description),
          ...styles,
          ...folders,
        ]),
      ]),
    );
  },
};

function positionIn({ place }: Target): (point: Point3) => [x: number, y: number, height: number] {
  return (point) => {
    const { x, y, z } = place(point, 3);
    return [x, y, z];
  };
}
