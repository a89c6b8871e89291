import { routeFigures } from '../road';
import { formatTable } from './command';
import type { BranchReport, NetworkReport, Report, RoadReport, RouteReport } from './report';

type Line = Extract<RouteReport, { status: 'ok' }>;

const HEADER = ['Route', 'Cost', 'Length, m', 'Steepest, %', 'Tunnels, m', 'Bridges, m', 'Seconds'];

/** Each is shown where some line has a figure for it. */
const OPTIONAL_COLUMNS: Record<string, (line: Line) => number | undefined> = {
  'Cut, m³': (line) => (line.method === 'design' ? line.quantities.cut : undefined),
  'Fill, m³': (line) => (line.method === 'design' ? line.quantities.fill : undefined),
  'Buildings taken': ({ buildings }) => buildings,
  'People served': ({ served }) => served,
};

export function reportAsText({ routes, networks = [] }: Report): string {
  const tables = networks.map(networkText);
  if (routes.length > 0 || networks.length === 0) tables.unshift(reportText(routes));
  return tables.join('\n');
}

/** A table of the routes, and under it whatever needs a sentence. */
function reportText(routes: RouteReport[]): string {
  const columns = Object.entries(OPTIONAL_COLUMNS).filter(([, figureOf]) =>
    routes.some((route) => route.status === 'ok' && figureOf(route) !== undefined),
  );
  const rowOf = (line: Line): string[] => [
    ...(line.method === 'design' ? roadRow(line) : traceRow(line)),
    ...columns.map(([, figureOf]) => figureOf(line)?.toFixed(0) ?? ''),
  ];
  const rows = routes.flatMap((route) => {
    if (route.status !== 'ok') return [[route.name, 'no route']];
    return [route, ...(route.method === 'design' ? route.alternatives : [])].map(rowOf);
  });
  const header = [...HEADER, ...columns.map(([label]) => label)];
  return [formatTable([header, ...rows]), ...routes.flatMap(remarksOn), ''].join('\n');
}

function traceRow({ name, cost, length, points, seconds }: Exclude<Line, RoadReport>): string[] {
  const { steepestGrade, lengthOf } = routeFigures(points);
  return [
    name,
    cost.toFixed(2),
    length.toFixed(0),
    steepestGrade.toFixed(1),
    lengthOf.tunnel.toFixed(0),
    lengthOf.bridge.toFixed(0),
    seconds.toFixed(2),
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

/** A table of the branches with their total, and under it the sites that are left out. */
function networkText(network: NetworkReport): string {
  const rowOf = ({ name, cost, length }: Omit<BranchReport, 'from' | 'to'>): string[] => [
    name,
    network.method === 'design' ? `${cost.toFixed(0)} ${network.currency}`.trim() : cost.toFixed(2),
    length.toFixed(0),
  ];
  return [
    formatTable([
      [network.name, 'Cost', 'Length, m'],
      ...network.branches.map(rowOf),
      rowOf({ ...network, name: 'Total' }),
    ]),
    ...network.unreached.map(({ name, reason }) => `${name} cannot be reached. ${reason}`),
    '',
  ].join('\n');
}
