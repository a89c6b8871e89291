import { longestOf } from '../appraisal';
import { gapsFrom, type Gaps } from '../geometry/line-gaps';
import {
  appraisalReport,
  assessmentOf,
  COST_PART_LABELS,
  reignsInWords,
  type AppraisalReport,
  type OptionReport,
} from '../scenario/appraisal-report';
import { keysOf } from '../scenario/number-spec';
import { roadsOfRoute } from '../scenario/route-roads';
import type { ScenarioContent } from '../scenario/scenario';
import { candidatesOf, compareRoads, type Candidate } from '../solve/compare';
import type { SolverJobs } from '../solve/solve';
import type { SolvedScenario } from '../solve/solve-scenario';
import { formatTable } from './command';

/** What the command line says of an appraisal, beyond what the page does. */
export interface FullAppraisal extends AppraisalReport {
  options: (OptionReport & {
    length: number;
    longestTunnel: number;
    /** How far it lies from each locked line, by that line's name. */
    distances: (Gaps & { from: string })[];
  })[];
  elsewhere: string[];
}

/** Of the roads that join the same places as the route that was explored, or else as the first. */
export async function appraisalOf(
  jobs: SolverJobs,
  scenario: ScenarioContent,
  solved: SolvedScenario,
): Promise<FullAppraisal | undefined> {
  const candidates = candidatesIn(solved);
  const like = candidates.find(({ route }) => route === solved.study?.route) ?? candidates.at(0);
  if (!like || scenario.traffic === undefined) return undefined;
  const comparison = await compareRoads(jobs, solved.land, scenario, candidates, like.road);
  const assessment = assessmentOf(comparison, scenario);
  if (!assessment) return undefined;
  const report = appraisalReport(comparison, assessment);
  const lines = comparison.options
    .filter(({ route }, index, all) => route.design.alignment && all[index - 1]?.route !== route)
    .map(({ name, road }) => ({ name, road, measure: gapsFrom(road.stations) }));
  const options = comparison.options.map(({ road }, index) => ({
    ...report.options[index],
    length: road.length,
    longestTunnel: longestOf(road, 'tunnel'),
    distances: lines.flatMap((line) =>
      line.road === road ? [] : { from: line.name, ...line.measure(road.stations) },
    ),
  }));
  return { ...report, options, elsewhere: comparison.elsewhere };
}

function candidatesIn({ routes, study }: SolvedScenario): Candidate[] {
  return routes.flatMap(({ route, result }) =>
    route.design
      ? candidatesOf(route, roadsOfRoute(route, result, route === study?.route ? study.options : []))
      : [],
  );
}

export function appraisalAsText(appraisal: FullAppraisal): string {
  const { options, given, currency, base, ratesOf, bestByTraffic, elsewhere } = appraisal;
  const parts = keysOf(COST_PART_LABELS);
  const table = formatTable([
    [`Present value, ${currency}`, ...parts.map((part) => COST_PART_LABELS[part]), 'NPV', 'BCR', 'Chance, %'],
    ...options.map((option) => [
      option.name,
      ...parts.map((part) => option[part].toFixed(0)),
      option.netPresentValue.toFixed(0),
      option.benefitCostRatio?.toFixed(2) ?? '',
      (100 * option.chance).toFixed(0),
    ]),
  ]);
  const names = options.map(({ name }) => `“${name}”`);
  const amount = { number: String, withUnit: (count: number) => `${count} vehicles a day` };
  return [
    table,
    `For ${given.traffic} vehicles a day over ${given.years} years at ${given.discountRate} %, against ${names[base]}, at the rates of ${ratesOf}.`,
    ...reignsInWords(bestByTraffic, names, amount),
    ...options.flatMap(({ name, isExisting, asNew }) =>
      isExisting ? `${name} would cost ${asNew.toFixed(0)} ${currency} to build.` : [],
    ),
    ...(elsewhere.length > 0 ? [`Left out, as they join other places: ${elsewhere.join(', ')}.`] : []),
    '',
  ].join('\n');
}
