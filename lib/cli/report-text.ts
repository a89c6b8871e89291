import { routeFigures } from '../routing/route-figures';
import type { RoadReport, RouteReport } from './route-report';
import { formatTable } from './table';

const HEADER = ['Route', 'Cost', 'Length, m', 'Steepest, %', 'Tunnels, m', 'Bridges, m', 'Seconds'];
const EARTHWORKS = ['Cut, m³', 'Fill, m³'];

/** A table of the routes, and under it whatever needs a sentence. */
export function reportText(routes: RouteReport[]): string {
  const hasRoads = routes.some(({ method, status }) => method === 'design' && status === 'ok');
  const header = hasRoads ? [...HEADER, ...EARTHWORKS] : HEADER;
  return [formatTable([header, ...routes.flatMap(rowsOf)]), ...routes.flatMap(remarksOn), ''].join('\n');
}

function rowsOf(route: RouteReport): string[][] {
  if (route.status !== 'ok') return [[route.name, 'no route']];
  if (route.method === 'design') return [route, ...route.alternatives].map(roadRow);
  const { steepestGrade, lengthOf } = routeFigures(route.points);
  return [
    [
      route.name,
      route.cost.toFixed(2),
      route.length.toFixed(0),
      steepestGrade.toFixed(1),
      lengthOf.tunnel.toFixed(0),
      lengthOf.bridge.toFixed(0),
      route.seconds.toFixed(2),
    ],
  ];
}

function roadRow({ name, cost, currency, length, stations, quantities, seconds }: RoadReport): string[] {
  return [
    name,
    `${cost.toFixed(0)} ${currency}`.trim(),
    length.toFixed(0),
    routeFigures(stations).steepestGrade.toFixed(1),
    quantities.tunnel.toFixed(0),
    quantities.bridge.toFixed(0),
    seconds.toFixed(2),
    quantities.cut.toFixed(0),
    quantities.fill.toFixed(0),
  ];
}

function remarksOn(route: RouteReport): string[] {
  if (route.status === 'ok') {
    const isApproximate = route.method === 'trace' && route.approximate;
    return isApproximate ? [`${route.name}: approximate; a cheaper route may exist.`] : [];
  }
  const breaches = (route.method === 'design' ? route.drawn?.breaches : undefined) ?? [];
  return [
    route.reason,
    ...breaches.map(({ from, to, message }) => `${from.toFixed(0)} to ${to.toFixed(0)} m: ${message}`),
    ...route.remedies.map(({ summary }) => summary),
  ].map((line) => `${route.name}: ${line}`);
}
