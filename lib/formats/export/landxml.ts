import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import type { Point } from '../../geometry/point';
import { tangentsThrough, whereTangentsMeet } from '../../geometry/tangents';
import type { ProfilePoint } from '../../routing/design/road/alignment';
import type { WrittenStandard } from '../../routing/design/standard';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import type { DrawnRoute, ExportFormat } from './drawing';
import { element, xmlDocument, type XmlElement } from './xml';

/** Writes metres in the file's unit. */
type Length = (metres: number) => string;

/** The code of the Feature that holds a design's standard, in metres whatever the file's unit. */
export const STANDARD_FEATURE = 'trasa.standard';

/** In the terrain's projected system, since an arc is no arc in degrees. A point is its northing, then its easting. */
export const LANDXML: ExportFormat = {
  label: 'LandXML',
  extension: '.xml',
  mediaType: 'application/xml',
  write({
    name,
    terrain: {
      frame: { crs },
    },
    routes,
    sites = [],
  }) {
    const linearUnit = (['ft', 'us-ft'] as const).find(
      (each) => Math.abs(VERTICAL_UNITS[each] - (crs?.unit ?? 1)) < 1e-8,
    );
    const length: Length = (metres) => (metres / VERTICAL_UNITS[linearUnit ?? 'm']).toFixed(6);
    const units = linearUnit
      ? element('Imperial', {
          areaUnit: 'squareFoot',
          linearUnit: linearUnit === 'ft' ? 'foot' : 'USSurveyFoot',
          volumeUnit: 'cubicYard',
          temperatureUnit: 'fahrenheit',
          pressureUnit: 'inHG',
        })
      : element('Metric', {
          areaUnit: 'squareMeter',
          linearUnit: 'meter',
          volumeUnit: 'cubicMeter',
          temperatureUnit: 'celsius',
          pressureUnit: 'HPA',
        });
    const alignments = routes.map((route, index) => alignmentOf(route, uniqueName(routes, index), length));
    const points = sites.map(({ kind, x, y, z }, index) =>
      element('CgPoint', { name: uniqueName(sites, index), code: kind }, [y, x, z].map(length).join(' ')),
    );
    const [date, time] = new Date().toISOString().split(/[T.]/);
    return xmlDocument(
      element('LandXML', { xmlns: 'http://www.landxml.org/schema/LandXML-1.2', version: '1.2', date, time }, [
        element('Units', {}, [units]),
        ...(crs
          ? [element('CoordinateSystem', { name: crs.name, epsgCode: /^EPSG:(\d+)$/.exec(crs.name)?.[1] })]
          : []),
        element('Project', { name }),
        element('Application', { name: 'Trasa' }),
        ...(points.length > 0 ? [element('CgPoints', { name: 'Sites' }, points)] : []),
        ...(alignments.length > 0 ? [element('Alignments', {}, alignments)] : []),
      ]),
    );
  },
};

/** The schema asks that no two alignments or points share a name. */
function uniqueName(all: readonly { name: string }[], index: number): string {
  const { name } = all[index];
  return all.findIndex((other) => other.name === name) === index ? name : `${name} (${index + 1})`;
}

function alignmentOf({ points, design }: DrawnRoute, name: string, length: Length): XmlElement {
  const plan = design?.road.elements.plan ?? tangentsThrough(points);
  const profile: ProfilePoint[] =
    design?.road.alignment.profile ?? points.map(({ s, z }) => ({ s, z, length: 0 }));
  const vertices = profile.map((point) => {
    const place = `${length(point.s)} ${length(point.z)}`;
    return point.length > 0
      ? element('ParaCurve', { length: length(point.length) }, place)
      : element('PVI', {}, place);
  });
  return element('Alignment', { name, length: length(points[points.length - 1].s), staStart: 0 }, [
    element(
      'CoordGeom',
      {},
      plan.map((each) => geometryOf(each, length)),
    ),
    element('Profile', { name }, [element('ProfAlign', { name }, vertices)]),
    ...(design ? [featureOf(design.standard)] : []),
  ]);
}

function featureOf(standard: WrittenStandard): XmlElement {
  const properties = Object.entries(standard)
    .filter(([, value]) => value !== undefined)
    .map(([label, value]) => element('Property', { label, value: String(value) }));
  return element('Feature', { code: STANDARD_FEATURE }, properties);
}

function geometryOf(start: PlanElement, length: Length): XmlElement {
  const { type, heading, startCurvature, endCurvature } = start;
  const end = poseAlong(start, start.length);
  const point = (tag: string, { x, y }: Point): XmlElement => element(tag, {}, `${length(y)} ${length(x)}`);
  const common = { staStart: length(start.s), length: length(start.length) };
  if (type === 'tangent') return element('Line', common, [point('Start', start), point('End', end)]);

  const rot = startCurvature + endCurvature > 0 ? 'ccw' : 'cw';
  const radius = (curvature: number): string => (curvature === 0 ? 'INF' : length(1 / Math.abs(curvature)));
  if (type === 'arc') {
    const centre = {
      x: start.x - Math.sin(heading) / startCurvature,
      y: start.y + Math.cos(heading) / startCurvature,
    };
    return element('Curve', { ...common, rot, crvType: 'arc', radius: radius(startCurvature) }, [
      point('Start', start),
      point('Center', centre),
      point('End', end),
    ]);
  }
  const corner = whereTangentsMeet(start, end);
  const radii = { radiusStart: radius(startCurvature), radiusEnd: radius(endCurvature) };
  return element('Spiral', { ...common, rot, spiType: 'clothoid', ...radii }, [
    point('Start', start),
    point('PI', corner),
    point('End', end),
  ]);
}
