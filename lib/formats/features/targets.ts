import { simplified, thinned } from '../../geometry/simplify';
import type { AreaGeometry, Position, Zone, ZoneRule } from '../../land';
import type { Additions } from '../../scenario/edits/import-edits';
import { packFootprints } from '../../scenario/packed-footprints';
import { footprintFrom } from '../../scenario/records/building-set';
import { USUAL_LAYERS, type Geology } from '../../scenario/records/geology';
import { tidyName } from '../../scenario/records/name';
import type { Reference } from '../../scenario/records/reference';
import { newRoute, type RouteContent } from '../../scenario/records/route';
import { SITE_NUMBERS, type SiteKind } from '../../scenario/records/site';
import { USUAL_HEADROOM } from '../../scenario/records/zone';
import type { Feature, FeatureKind } from './feature';
import { joinedLines } from './join-lines';

const CIRCLE_CORNERS = 24;

/** Each target reads those that concern it. */
interface TargetSettings {
  rule: ZoneRule;
  /** Of a line, or across the circle round a point, m. */
  width: number;
  price: number;
  /** How many of a line's points become waypoints. */
  waypointCount: number;
  siteKind: SiteKind;
  layers: Geology['layers'];
  topsoil?: number;
  /** Of a parcel, for a m². */
  landPrice?: number;
  forest?: boolean;
}

export interface Target {
  label: string;
  kinds: readonly FeatureKind[];
  /** The features are all of one kind. `title` names what has no name of its own. */
  make(features: readonly Feature[], settings: TargetSettings, title: string): Partial<Additions>;
}

/** What features can become. */
export const TARGETS = {
  waypoints: {
    label: 'Waypoints of a route',
    kinds: ['point', 'line'],
    make(features, { waypointCount }, title) {
      if (features[0].kind === 'point') {
        const points = features.map(({ paths }) => paths[0][0]);
        return { routes: [routeThrough(tidyName(title), points)] };
      }
      const routes = linesOf(features, title).map(({ name, coordinates }) =>
        routeThrough(name, thinned(coordinates, waypointCount)),
      );
      return { routes };
    },
  },
  sites: {
    label: 'Sites',
    kinds: ['point'],
    make: (features, { siteKind }, title) => ({
      sites: features.map(({ paths: [[[x, y]]], attributes }, index) => ({
        name: nameOf(features, index, title),
        kind: siteKind,
        x,
        y,
        population: siteKind === 'town' ? populationIn(attributes) : undefined,
      })),
    }),
  },
  zones: {
    label: 'Zones',
    kinds: ['point', 'line', 'area'],
    make: (features, { rule, width, price }, title) => ({
      zones: features.map((feature, index) => ({
        name: nameOf(features, index, title),
        rule,
        width: feature.kind === 'line' ? width : undefined,
        price: rule === 'cost' ? price : undefined,
        headroom: rule === 'water' ? USUAL_HEADROOM : undefined,
        geometry: geometryOf(feature, width),
      })),
    }),
  },
  buildings: {
    label: 'Buildings',
    kinds: ['area'],
    make(features, _settings, title) {
      // A courtyard goes with its building.
      const outlines = features
        .map(({ paths }) => footprintFrom(paths[0]))
        .filter(({ length }) => length >= 3);
      return { buildings: [{ name: tidyName(title), footprints: packFootprints(outlines) }] };
    },
  },
  geology: {
    label: 'Geology',
    kinds: ['area'],
    make: (features, { layers, topsoil }, title) => ({
      geology: areasOf(features, title).map((area) => ({ ...area, layers, topsoil })),
    }),
  },
  parcels: {
    label: 'Parcels or forest',
    kinds: ['area'],
    make: (features, { landPrice, forest }, title) => ({
      parcels: areasOf(features, title).map((area) => ({ ...area, price: landPrice, forest })),
    }),
  },
  references: {
    label: 'Reference lines',
    kinds: ['line', 'area'],
    make: (features, _settings, title) => ({ references: linesOf(features, title) }),
  },
  roads: {
    label: 'Existing roads',
    kinds: ['line'],
    make: (features, _settings, title) => ({
      references: linesOf(features, title).map((line) => ({ ...line, existing: true })),
    }),
  },
} satisfies Record<string, Target>;

export type TargetId = keyof typeof TARGETS;

export interface GroupChoice extends TargetSettings {
  /** Absent for a group that is left out. */
  target?: TargetId;
}

/** What a group is offered as, until the user says otherwise. */
export function startingPlan(kind: FeatureKind): GroupChoice {
  const target = ({ point: 'waypoints', line: 'references', area: 'zones' } as const)[kind];
  return {
    target,
    rule: 'avoid',
    width: 10,
    price: 100,
    waypointCount: 5,
    siteKind: 'town',
    layers: USUAL_LAYERS,
  };
}

/** With only the vertices that keep it within `tolerance` metres of its course. */
export function simplifiedFeature(feature: Feature, tolerance: number): Feature {
  const paths = feature.paths.map((path) => {
    const simple = simplified(path, tolerance);
    return feature.kind === 'area' && simple.length < 4 ? thinned(path, 4) : simple;
  });
  return { ...feature, paths };
}

function routeThrough(name: string, positions: readonly Position[]): RouteContent {
  return { ...newRoute(name), waypoints: positions.map(([x, y]) => ({ x, y })) };
}

function nameOf(features: readonly Feature[], index: number, title: string): string {
  return features[index].name || tidyName(features.length > 1 ? `${title} ${index + 1}` : title);
}

/** A count of people is whole, so a mark before three digits can only set off thousands. */
function populationIn(attributes: Feature['attributes']): number | undefined {
  const [, text = ''] = Object.entries(attributes).find(([key]) => /^pop(ulation)?$/i.test(key)) ?? [];
  const isGrouped = /^\d{1,3}([\s.,']\d{3})+$/.test(text.trim());
  const digits = text.trim().replace(isGrouped ? /\D/g : /[.,]0+$/, '');
  return /^\d+$/.test(digits) && Number(digits) <= SITE_NUMBERS.population.max ? Number(digits) : undefined;
}

function areasOf(features: readonly Feature[], title: string): { name: string; geometry: AreaGeometry }[] {
  return features.map(({ paths }, index) => ({
    name: nameOf(features, index, title),
    geometry: { type: 'Polygon', coordinates: paths },
  }));
}

function linesOf(features: readonly Feature[], title: string): Reference[] {
  const whole = features[0].kind === 'line' ? joinedLines(features) : features;
  return whole.flatMap(({ paths }, index) =>
    paths.map((coordinates) => ({ name: nameOf(whole, index, title), coordinates })),
  );
}

function geometryOf({ kind, paths }: Feature, width: number): Zone['geometry'] {
  if (kind === 'area') return { type: 'Polygon', coordinates: paths };
  if (kind === 'line') return { type: 'LineString', coordinates: paths[0] };
  const [x, y] = paths[0][0];
  const ring = Array.from({ length: CIRCLE_CORNERS + 1 }, (_, corner): Position => {
    const angle = (2 * Math.PI * (corner % CIRCLE_CORNERS)) / CIRCLE_CORNERS;
    return [x + (width / 2) * Math.cos(angle), y + (width / 2) * Math.sin(angle)];
  });
  return { type: 'Polygon', coordinates: [ring] };
}
