import { worksCost } from '../cost';
import { routeFigures, type Finding } from '../road';
import { appraisalAsText } from './appraisal';
import type { Audit } from './audit';
import { formatTable } from './command';
import type { BranchReport, NetworkReport, Report, RouteReport } from './report';
import type { WorksReport } from './works';

type Line = Extract<RouteReport, { status: 'ok' }>;

const HEADER = ['Route', 'Cost', 'Length, m', 'Steepest, %', 'Tunnels, m', 'Bridges, m', 'Seconds'];

/** Each is shown where some line has a figure for it. */
const OPTIONAL_COLUMNS: Record<string, (line: Line) => number | undefined> = {
  'Cut, m³': (line) => (line.method === 'design' ? line.quantities.cut : undefined),
  'Fill, m³': (line) => (line.method === 'design' ? line.quantities.fill : undefined),
  Crossings: (line) => (line.method === 'design' ? line.crossings?.length : undefined),
  'Buildings taken': ({ buildings }) => buildings,
  'People served': ({ served }) => served,
};

export function reportAsText({ routes, networks = [], study, appraisal }: Report): string {
  const tables = networks.map(networkText);
  if (routes.length > 0 || networks.length === 0) tables.unshift(reportText(routes, study?.options));
  if (appraisal) tables.push(appraisalAsText(appraisal));
  return tables.join('\n');
}

/** A table of the routes, and under it whatever needs a sentence. */
function reportText(routes: RouteReport[], explored: readonly Line[] = []): string {
  const columns = Object.entries(OPTIONAL_COLUMNS).filter(([, figureOf]) =>
    routes.some((route) => route.status === 'ok' && figureOf(route) !== undefined),
  );
  const rowOf = (line: Line): string[] => [
    ...usualCells(line),
    ...columns.map(([, figureOf]) => figureOf(line)?.toFixed(0) ?? ''),
  ];
  const rows = routes.flatMap((route) => {
    if (route.status !== 'ok') return [[route.name, 'no route']];
    return [route, ...(route.method === 'design' ? route.alternatives : [])].map(rowOf);
  });
  rows.push(...explored.map(rowOf));
  const header = [...HEADER, ...columns.map(([label]) => label)];
  return [formatTable([header, ...rows]), ...routes.flatMap(remarksOn), ''].join('\n');
}

function usualCells(line: Line): string[] {
  const isRoad = line.method === 'design';
  const { steepestGrade, lengthOf } = routeFigures(isRoad ? line.stations : line.points);
  const { tunnel, bridge } = isRoad ? line.quantities : lengthOf;
  return [
    line.name,
    costText(isRoad ? worksCost(line) : line.cost, isRoad ? line.currency : undefined),
    line.length.toFixed(0),
    steepestGrade.toFixed(1),
    tunnel.toFixed(0),
    bridge.toFixed(0),
    line.seconds.toFixed(2),
  ];
}

/** A trace's cost is no price, and has no currency. */
function costText(cost: number, currency: string | undefined): string {
  return currency === undefined ? cost.toFixed(2) : `${cost.toFixed(0)} ${currency}`.trim();
}

function remarksOn(route: RouteReport): string[] {
  const audit = route.method === 'design' ? route.audit : undefined;
  const isApproximate = route.status === 'ok' && route.method === 'trace' && route.approximate;
  const remarks =
    route.status === 'ok'
      ? [
          isApproximate && 'approximate; a cheaper route may exist.',
          route.method === 'design' &&
            route.mended &&
            'mended from its "earlier" road; without that, a full search may find a better one.',
          audit && (audit.findings.length > 0 ? existingText(audit) : keptText(audit)),
          ...worksText(route, route.method === 'design' ? route.currency : ''),
        ]
      : [
          route.reason,
          audit && `Its standard is “${audit.standard}”.`,
          ...(audit?.findings.map(findingText) ?? []),
          ...route.remedies.map(({ summary }) => summary),
        ];
  return remarks.flatMap((line) => (line ? `${route.name}: ${line}` : []));
}

function worksText({ estimate, warnings = [] }: WorksReport, currency = ''): string[] {
  const messages = warnings.map(({ message }) => message);
  if (!estimate) return messages;
  const { range, additions, total, carbon, date } = estimate;
  const sentences = [
    `the works cost ${range.p10.toFixed(0)} (P10) to ${costText(range.p90, currency)} (P90)${date ? ` at prices of ${date}` : ''},`,
    `and emit ${(carbon / 1000).toFixed(0)} t CO2e.`,
    additions.length > 0 && `With add-ons and contingency the estimate is ${costText(total, currency)}.`,
  ];
  return [sentences.filter(Boolean).join(' '), ...messages];
}

function keptText({ standard }: Audit): string {
  return `keeps every rule of “${standard}”.`;
}

function existingText({ standard, findings }: Audit): string {
  return `is today’s road. It falls short of “${standard}” in ${findings.length} ${findings.length > 1 ? 'places' : 'place'}.`;
}

function findingText({ from, to, message, departure }: Finding): string {
  const accepted = departure ? ` Accepted as a departure: ${departure.reason}` : '';
  return `${from.toFixed(0)} to ${to.toFixed(0)} m: ${message}${accepted}`;
}

/** A table of the branches with their total, and under it the sites that are left out. */
function networkText(network: NetworkReport): string {
  const rowOf = ({ name, cost, length, quantities }: Omit<BranchReport, 'from' | 'to'>): string[] => [
    name,
    costText(quantities ? worksCost({ cost, quantities }) : cost, network.currency),
    length.toFixed(0),
  ];
  const faults = network.branches.flatMap(({ name, audit }) =>
    (audit?.findings ?? []).map(({ message }) => `${name}: ${message}`),
  );
  return [
    formatTable([
      [network.name, 'Cost', 'Length, m'],
      ...network.branches.map(rowOf),
      rowOf({ ...network, name: 'Total' }),
    ]),
    ...(faults.length > 0
      ? faults
      : network.branches
          .slice(0, 1)
          .flatMap(({ audit }) => (audit ? `${network.name}: ${keptText(audit)}` : []))),
    ...worksText(network, network.currency).map((line) => `${network.name}: ${line}`),
    ...network.unreached.map(({ name, reason }) => `${name} cannot be reached. ${reason}`),
    '',
  ].join('\n');
}
