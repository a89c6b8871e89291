import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import type { Point } from '../../geometry/point';
import { tangentsThrough, whereTangentsMeet } from '../../geometry/plan-element';
import { InputError } from '../../input-error';
import type { ProfilePoint, WrittenStandard } from '../../road';
import { epsgCodeOf } from '../../terrain/crs';
import type { HeightField } from '../../terrain/height-field';
import type { DrawnRoute, ExportFormat } from './drawing';
import { crossSections, superelevations } from './landxml-sections';
import { reprojected } from './reproject-alignment';
import type { Target } from './target';
import { element, plainText, xmlDocument, type XmlElement } from './xml';

/** Writes metres in the file's unit. */
type Length = (metres: number) => string;

/** The code of the Feature that holds a design's standard, in metres whatever the file's unit. */
export const STANDARD_FEATURE = 'trasa.standard';

/** A grid that stretches one way more than another by this share turns arcs into something else. */
const MOST_ANISOTROPY = 0.001;

/** In a projected system, since an arc is no arc in degrees. A point is its northing, then its easting. */
export const LANDXML: ExportFormat = {
  label: 'LandXML',
  extension: '.xml',
  mediaType: 'application/xml',
  usual: 'terrain',
  only: 'projected',
  units: 'metres or feet',
  check({ crs, distortion }) {
    if (distortion && distortion.anisotropy > MOST_ANISOTROPY)
      throw new InputError(
        `${crs?.name} does not keep shapes here, so LandXML's arcs cannot be written in it.`,
      );
  },
  write({ name, terrain, routes, sites = [] }, target) {
    const { crs, unit, unitName } = target;
    const linearUnit = unitName === 'm' ? undefined : unitName;
    const length: Length = (metres) => (metres / unit).toFixed(6);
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
    const [routeNames, siteNames] = [uniqueNames(routes), uniqueNames(sites)];
    const alignments = routes.map((route, index) =>
      alignmentOf(route, routeNames[index], terrain.field, target, length),
    );
    const points = sites.map((site, index) => {
      const { x, y } = target.project(site);
      const place = [y, x, site.z].map(length).join(' ');
      return element('CgPoint', { name: siteNames[index], code: site.kind }, place);
    });
    const ogcWktCode = crs?.wkt?.replace(/\n\s*/g, '');
    const [date, time] = new Date().toISOString().split(/[T.]/);
    return xmlDocument(
      element('LandXML', { xmlns: 'http://www.landxml.org/schema/LandXML-1.2', version: '1.2', date, time }, [
        element('Units', {}, [units]),
        crs && element('CoordinateSystem', { name: crs.name, epsgCode: epsgCodeOf(crs), ogcWktCode }),
        element('Project', { name }),
        element('Application', { name: 'Trasa' }),
        points.length > 0 && element('CgPoints', { name: 'Sites' }, points),
        alignments.length > 0 && element('Alignments', {}, alignments),
      ]),
    );
  },
};

/** The schema asks that no two alignments or points share a name, and CAD takes no notice of case. */
function uniqueNames(all: readonly { name: string }[]): string[] {
  const keyOf = (name: string): string => plainText(name).replace(/\s+/g, ' ').trim().toLowerCase();
  const given = new Set(all.map(({ name }) => keyOf(name)));
  const taken = new Set<string>();
  return all.map(({ name }, index) => {
    // A numbered name must not take one that is still to come.
    const isFree = (each: string): boolean =>
      !taken.has(keyOf(each)) && (each === name || !given.has(keyOf(each)));
    let unique = name;
    for (let number = index + 1; !isFree(unique); number++) unique = `${name} (${number})`;
    taken.add(keyOf(unique));
    return unique;
  });
}

function alignmentOf(
  { points, design }: DrawnRoute,
  name: string,
  field: HeightField,
  target: Target,
  length: Length,
): XmlElement {
  const own = {
    plan: design?.road.elements.plan ?? tangentsThrough(points),
    profile: design?.road.alignment.profile ?? points.map(({ s, z }): ProfilePoint => ({ s, z, length: 0 })),
    end: points[points.length - 1].s,
  };
  const { plan, profile, end, stationOf } = target.distortion
    ? reprojected(own, target.project, target.distortion.isMirrored)
    : { ...own, stationOf: (s: number) => s };
  const across = { unit: target.unit, stationOf, isMirrored: target.distortion?.isMirrored ?? false };
  const geometry = plan.map((each) => geometryOf(each, length));
  const vertices = profile.map((point) => {
    const place = `${length(point.s)} ${length(point.z)}`;
    return point.length > 0
      ? element('ParaCurve', { length: length(point.length) }, place)
      : element('PVI', {}, place);
  });
  return element('Alignment', { name, length: length(end), staStart: 0 }, [
    element('CoordGeom', {}, geometry),
    element('Profile', { name }, [element('ProfAlign', { name }, vertices)]),
    ...(design
      ? [crossSections(field, design, across), ...superelevations(design, across), featureOf(design.standard)]
      : []),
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
