import type { Point3 } from '../../geometry/point';
import { stretchesOf } from '../../landscape/drape';
import { STRETCH_KINDS } from '../../routing/route-point';
import { rounded, toLongitudes, type ExportFormat } from './drawing';
import { element, xmlDocument, type XmlElement } from './xml';

/** One feature for each stretch of road, tunnel or bridge, so that a GIS can style them. */
export const GEOJSON: ExportFormat = {
  label: 'GeoJSON',
  extension: '.geojson',
  mediaType: 'application/geo+json',
  isGeographic: true,
  write({ name, terrain, routes, sites = [] }) {
    const place = toLongitudes(terrain.frame);
    const features = routes.flatMap((route) =>
      stretchesOf(route.points).map(({ kind, points }) => ({
        type: 'Feature',
        properties: {
          name: route.name,
          network: route.network,
          kind,
          from: rounded(points[0].s, 2),
          to: rounded(points[points.length - 1].s, 2),
          routeCost: rounded(route.cost, 2),
          currency: route.design?.currency,
        },
        geometry: { type: 'LineString', coordinates: points.map(place) },
      })),
    );
    const points = sites.map((site) => ({
      type: 'Feature',
      properties: { name: site.name, kind: site.kind, population: site.population },
      geometry: { type: 'Point', coordinates: place(site) },
    }));
    return `${JSON.stringify({ type: 'FeatureCollection', name, features: [...features, ...points] })}\n`;
  },
};

export const GPX: ExportFormat = {
  label: 'GPX',
  extension: '.gpx',
  mediaType: 'application/gpx+xml',
  isGeographic: true,
  write({ name, terrain, routes, sites = [] }) {
    const place = toLongitudes(terrain.frame);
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
      element('gpx', root, [element('metadata', {}, [element('name', {}, name)]), ...waypoints, ...tracks]),
    );
  },
};

/** Opacity, blue, green, red. */
const KML_COLOURS = { road: 'ff0b50e2', tunnel: 'ff66212b', bridge: 'ffe8b512' };

export const KML: ExportFormat = {
  label: 'KML',
  extension: '.kml',
  mediaType: 'application/vnd.google-earth.kml+xml',
  isGeographic: true,
  write({ name, terrain, routes, sites = [] }) {
    const place = toLongitudes(terrain.frame);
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
        element('Document', {}, [element('name', {}, name), ...styles, ...folders]),
      ]),
    );
  },
};
